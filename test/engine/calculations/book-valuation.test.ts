import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bookValuation } from "../../../worker/cli/library/index.ts";
import { post } from "../../support/api.ts";
import { expectWithin, publishedRates } from "../actuarial/reference.ts";
import { bySex, livingOf, monthsFromTo, plainValuation } from "./book-plain-sum.ts";
import { amountUpTo, anySchedule, IMPROVING, oneOf, resultOf, resultsOf, sample, sometimes, whole } from "./cases.ts";

const RATES = { male: publishedRates("iam-1996", "male"), female: publishedRates("iam-1996", "female") };
const YEAR_END = { valuationDate: "2026-12-31", table: "iam-1996" };
const HIS = { id: "P1", sex: "male", birthDate: "1951-03-31", startDate: "2016-04-01", income: 450000 };
const WIFE = { survivorSex: "female", survivorBirthDate: "1955-09-12", survivorShare: 0.7 };

const valued = (policies, more = {}) => resultOf("book-valuation", { ...YEAR_END, policies, ...more });
const refusalOf = async (more) => (await post("book-valuation", { ...YEAR_END, ...more })).json();
const sum = (values) => values.reduce((total, value) => total + Number(value), 0);
const dayAt = (time) => new Date(time).toISOString().slice(0, 10);

/** Half of the days are at a month's end, where the counting of months can slip. */
function dayIn(firstYear, lastYear) {
  const parts = fc.tuple(whole(firstYear, lastYear), whole(0, 11), fc.oneof(whole(1, 28), whole(-2, 1)));
  return parts.map((each) => dayAt(Date.UTC(...each)));
}

const anyForm = fc.oneof(
  fc.record({ refundLeft: amountUpTo(2e8) }),
  fc.record({
    guaranteeYears: oneOf(0, 5, 15),
    termYears: sometimes(oneOf(15, 25)),
    escalation: oneOf(0, 0.04, -0.02),
  }),
);
const anyPartner = fc.record({
  survivorSex: oneOf("male", "female"),
  survivorBirthDate: dayIn(1930, 1990),
  survivorShare: oneOf(0.5, 0.7, 1),
  survivorDeathDate: sometimes(dayIn(2025, 2028)),
});

async function anyBook(count, seed) {
  const fields = {
    sex: oneOf("male", "female"),
    birthDate: dayIn(1920, 1970),
    startDate: dayIn(2000, 2023),
    income: amountUpTo(1e6),
    deathDate: sometimes(dayIn(2025, 2029)),
    ...anySchedule,
    form: anyForm,
    partner: sometimes(anyPartner),
  };
  return (await sample(fields, count, seed)).map(({ form, partner, ...policy }, id) => ({
    id: String(id),
    ...policy,
    ...form,
    ...(!form.refundLeft && partner),
  }));
}

function expectPlain(result, plain) {
  const near = (got, wanted, context) => expectWithin(Number(got), wanted, 0.0051 + 1e-12 * wanted, context);
  for (const [row, { reserve }] of result.policies.entries()) near(reserve, plain.reserves[row], row);
  for (const [name, total] of Object.entries(result.sensitivities)) near(total, plain[name], name);
  expect(result.cashFlows).toHaveLength(plain.paid.length);
  for (const { year, payments, presentValue } of result.cashFlows) {
    near(payments, plain.paid[year - 1], year);
    near(presentValue, plain.worth[year - 1], year);
  }
  expect(result.totals.duration).toBeCloseTo(plain.timed / sum(plain.reserves), 9);
}

describe("a book is the plain sum of its payments", () => {
  test.each(["2026-12-31", "2024-02-29", "2025-02-28", "2026-03-01", "2026-06-30"])("on %s", async (day) => {
    const policies = await anyBook(150, Date.parse(day) / 1e5);
    const result = await valued(policies, { valuationDate: day });
    const plain = plainValuation(policies, day, [0.04], bySex(RATES));
    expectPlain(result, plain);
    expect(result.policies.map(({ status }) => status)).toEqual(
      plain.reserves.map((r) => (r ? "in_payment" : "ended")),
    );
  });

  test("on a curve, with a scale for every life", async () => {
    const policies = (await anyBook(80, 2)).filter(({ refundLeft }) => !refundLeft);
    const yieldCurve = [0.09, 0.06, 0.045, 0.05];
    const livingAt = (scale) => bySex(RATES)(0.8 * scale);
    const plain = plainValuation(policies, "2026-12-31", yieldCurve, livingAt);
    expectPlain(await valued(policies, { yieldCurve, mortalityScale: 0.8 }), plain);
  });

  const ageAtStart = (born, start) => Math.floor(monthsFromTo(born, start) / 12);
  const ULTIMATE = IMPROVING.unisex.q;
  const SELECT = ULTIMATE.slice(0, 40).map((rate, index) => [rate / 2, 0.8 * ULTIMATE[index + 1]]);
  test.each([
    [
      "a cohort",
      IMPROVING,
      (age, start) => ULTIMATE.map((q, at) => Math.min(1, q * 0.98 ** (parseInt(start, 10) - age + 50 + at - 2000))),
    ],
    [
      "selection",
      { unisex: { firstAge: 50, q: ULTIMATE, select: { firstAge: 50, q: SELECT } } },
      (age) => ULTIMATE.map((q, at) => SELECT[age - 50][at + 50 - age] ?? q),
    ],
  ])("with %s taken at each policy's start", async (_, table, ratesOf) => {
    const fields = { birthDate: dayIn(1945, 1965), startDate: dayIn(2022, 2026), survivorBirthDate: dayIn(1945, 1965) };
    const policies = (await sample(fields, 30, 3)).map((dates) => ({ ...HIS, ...WIFE, ...dates }));
    const lastAge = ULTIMATE.indexOf(1) + 1;
    const livingAt = (scale) => (__, born, start) =>
      livingOf({ firstAge: 50, q: ratesOf(ageAtStart(born, start), start).slice(0, lastAge) }, scale);
    expectPlain(await valued(policies, { table }), plainValuation(policies, "2026-12-31", [0.04], livingAt));
  });

  test.each(["advance", "arrears"])("in a table's last year, with a refund that outlasts it, in %s", async (timing) => {
    const policies = [1, 12].flatMap((frequency) =>
      ["1911-01-15", "1911-07-01", "1911-12-31"].map((birthDate) => ({
        ...HIS,
        birthDate,
        frequency,
        timing,
        refundLeft: 1e8,
      })),
    );
    expectPlain(await valued(policies), plainValuation(policies, "2026-12-31", [0.04], bySex(RATES)));
  });
});

test("on an anniversary that is also the birthday, a policy equals its annuity-reserve under udd", async () => {
  const fields = {
    sex: oneOf("male", "female"),
    age: whole(50, 80),
    elapsedYears: whole(0, 20),
    income: amountUpTo(1e6),
    guaranteeYears: oneOf(0, 10),
    termYears: sometimes(oneOf(10, 25)),
    escalation: oneOf(0, 0.03),
    survivorAge: sometimes(whole(40, 80)),
    ...anySchedule,
  };
  const cases = await sample(fields, 80, 4);
  const partner = (survivorAge) => survivorAge && { survivorSex: "female", survivorShare: 0.6 };
  const inputs = cases.map((each) => ({ ...each, ...partner(each.survivorAge), table: "iam-1996", method: "udd" }));
  const policies = cases.map(({ age, elapsedYears, survivorAge, ...terms }, id) => {
    const yearsAgo = (years) => `${2026 - elapsedYears - years}-12-31`;
    const survivorBirthDate = survivorAge && yearsAgo(survivorAge);
    return {
      id,
      ...terms,
      ...partner(survivorAge),
      survivorBirthDate,
      birthDate: yearsAgo(age),
      startDate: yearsAgo(0),
    };
  });
  const reserves = (await resultsOf("annuity-reserve", inputs)).map(({ reserve }) => reserve);
  expect((await valued(policies)).policies.map(({ reserve }) => reserve)).toEqual(reserves);
});

test.each([5, 6, 7])("the cash flows add up to the reserve, and two books add up, with seed %i", async (seed) => {
  const policies = await anyBook(120, seed);
  const books = [policies, policies.slice(0, 50), policies.slice(50)];
  const [both, ...parts] = await Promise.all(books.map((book) => valued(book, { experienceFrom: "2020-01-01" })));
  const cents = (amounts) => sum(amounts.map((amount) => Math.round(100 * amount)));
  const roundings = (policies.length + both.cashFlows.length) / 200;
  expectWithin(sum(both.cashFlows.map(({ presentValue }) => presentValue)), both.totals.reserve, roundings);
  expect(cents(both.policies.map(({ reserve }) => reserve))).toBe(cents([both.totals.reserve]));
  expect(cents(parts.map(({ totals }) => totals.reserve))).toBe(cents([both.totals.reserve]));
  for (const figure of [
    ...["interestDown", "interestUp", "longerLives"].map((name) => (book) => book.sensitivities[name]),
    ...["actual", "expected"].map((name) => (book) => book.experience[name]),
    (book) => book.cashFlows[9].payments,
  ])
    expectWithin(sum(parts.map(figure)), figure(both), 0.016);
});

test("a policy that has not started has no reserve, and one that has ended has none left", async () => {
  const own = [{ startDate: "2027-01-01" }, { termYears: 10, birthDate: "1880-01-01" }, { deathDate: "2026-12-31" }];
  const { policies, totals, cashFlows, experience, note } = await valued(
    own.map((each, id) => ({ ...HIS, ...each, id })),
  );
  expect(policies.map(({ status, reserve }) => `${status} ${reserve}`)).toEqual([
    "not_started null",
    "ended 0.00",
    "ended 0.00",
  ]);
  expect([totals, cashFlows, experience]).toEqual([{ inPayment: 0, reserve: "0.00", duration: null }, [], null]);
  expect(note).toContain("no future rises");
});

describe("deaths against a table", () => {
  const l = livingOf(RATES.male);
  const experienceOf = async (policies, more) =>
    (await valued(policies, { experienceFrom: "2022-01-01", ...more })).experience;

  test("are watched from the later of the day and the start, until death, the term's end or the valuation", async () => {
    const watched = [
      [{}, "2022-01-01", "2026-12-31"],
      [{ startDate: "2024-05-10", deathDate: "2027-01-01" }, "2024-05-10", "2026-12-31"],
      [{ deathDate: "2022-01-01" }, "2022-01-01", "2022-01-01"],
      [{ deathDate: "2026-12-31", ...WIFE, survivorDeathDate: "2023-01-01" }, "2022-01-01", "2026-12-31"],
      [{ termYears: 8, deathDate: "2024-04-02" }, "2022-01-01", "2024-04-01"],
      [{ termYears: 8, deathDate: "2024-04-01" }, "2022-01-01", "2024-04-01"],
    ];
    const unwatched = [{ deathDate: "2021-12-31" }, { termYears: 5 }, { startDate: "2027-02-01" }];
    const policies = [...watched.map(([own]) => own), ...unwatched].map((own) => ({ ...HIS, ...own }));
    const livingOn = (day) => l(monthsFromTo(HIS.birthDate, day) / 12);
    const { actual, expected } = await experienceOf(policies);
    expect(actual).toBe(3);
    expect(expected).toBeCloseTo(sum(watched.map(([, from, to]) => Math.log(livingOn(from) / livingOn(to)))), 12);
  });

  const book = (alive, dead) => [...Array(alive).fill(HIS), ...Array(dead).fill({ ...HIS, deathDate: "2024-07-01" })];

  // The exact Poisson interval of 10 deaths is 4.795 to 18.390, and that of none ends at 3.689.
  test.each([
    [10, 4.795, 18.39],
    [0, 0, 3.689],
  ])("%i deaths have nearly the exact interval", async (dead, least, most) => {
    const { low, high, expected } = await experienceOf(book(50, dead));
    expectWithin(low * expected, least, 0.025);
    expectWithin(high * expected, most, 0.025);
  });

  // A man of that age has about one chance in eight of dying in those five years.
  test.each([
    [20, 3, "too_few"],
    [900, 125, "consistent"],
    [900, 60, "fewer_deaths"],
    [100, 0, "fewer_deaths"],
    [20, 20, "more_deaths"],
  ])("%i alive and %i dead are %s", async (alive, dead, verdict) => {
    expect((await experienceOf(book(alive, dead))).verdict).toBe(verdict);
  });

  test("with no time watched, there is no ratio", async () => {
    const nothing = { actual: 0, expected: 0, ratio: null, low: null, high: null, verdict: "too_few" };
    expect(await experienceOf([HIS], { experienceFrom: "2026-12-31" })).toEqual(nothing);
  });

  test("simulated from that table, they fall inside its interval about 95 times in 100", async () => {
    const [books, lives] = [300, 100];
    const draws = await fc.sample(whole(1, 1e9), { numRuns: books * lives, seed: 8, unbiased: true });
    const old = { ...HIS, birthDate: "1937-01-01", startDate: "2022-01-01", frequency: 1, termYears: 5 };
    const deathOf = (draw) => {
      let [from, to] = [85, 116];
      while (to - from > 1e-4)
        if (l((from + to) / 2) > (draw / 1e9) * l(85)) from = (from + to) / 2;
        else to = (from + to) / 2;
      return dayAt(Date.UTC(2022, 0, 1) + (from - 85) * 365.25 * 86_400_000);
    };
    const inside = Array.from({ length: books }, (_, at) => {
      const policies = draws.slice(at * lives, (at + 1) * lives).map((draw) => ({ ...old, deathDate: deathOf(draw) }));
      const { low, high } = bookValuation({ ...YEAR_END, policies, experienceFrom: "2022-01-01" }).results[0]
        .experience;
      return low <= 1 && high >= 1;
    });
    expectWithin(sum(inside) / books, 0.95, 0.035);
  });
});

test.each([
  [{ birthDate: "2017-01-01" }, "birthDate", "after the annuity's start"],
  [{ deathDate: "2016-03-31" }, "deathDate", "before the annuity's start"],
  [{ ...WIFE, survivorDeathDate: "2010-01-01" }, "survivorDeathDate", "before the annuity's start"],
  [{ survivorShare: 0.7 }, "survivorSex", "needs survivorSex"],
  [{ survivorSex: "female" }, "survivorBirthDate", "needs survivorBirthDate"],
  [{ ...WIFE, survivorShare: undefined }, "survivorShare", "needs survivorShare"],
  [{ guaranteeYears: 15, termYears: 12 }, "guaranteeYears", "at most 12 years"],
  [{ refundLeft: 1000, ...WIFE }, "refundLeft", "cannot go with survivorSex"],
  [{ birthDate: "1910-12-31" }, "birthDate", "alive at 116 on 31 December 2026"],
  [{ ...WIFE, survivorBirthDate: "1900-01-01" }, "survivorBirthDate", "alive at 126"],
])("%j is a fault of that policy", async (own, field, words) => {
  const { errors } = await refusalOf({ policies: [HIS, { ...HIS, ...own }] });
  expect(errors).toEqual([
    { field: `policies.1.${field}`, code: expect.any(String), message: expect.stringContaining(words) },
  ]);
});

test.each([
  [{ experienceFrom: "2027-01-01" }, ["experienceFrom"]],
  [{ interest: 0.03, yieldCurve: [0.04] }, ["yieldCurve", "interest"]],
  [{ maleShare: 0.4 }, ["maleShare"]],
  [{ explain: true, policies: Array(11).fill(HIS) }, ["explain"]],
  [{ yieldCurve: [0.04], policies: [{ ...HIS, refundLeft: 1 }] }, ["policies.0.refundLeft"]],
])("%j is refused", async (more, fields) => {
  expect((await refusalOf({ policies: [HIS], ...more })).errors.map(({ field }) => field)).toEqual(fields);
});

test("a policy's working lists its years, which add up to its factor", async () => {
  const { working, warnings } = await valued([HIS, HIS], { explain: true });
  const years = working.filter(({ label }) => label.startsWith("P1: Payments of policy year"));
  expect(years[0]).toMatchObject({ label: "P1: Payments of policy year 11", values: { n: 4 } });
  expect(years[0].values.t_0).toBeCloseTo(1 / 31 / 12, 12);
  expectWithin((450000 * sum(years.map(({ value }) => value))) / 2, 49714261.07, 0.006);
  expect(warnings.map(({ code }) => code)).toEqual(["repeated_id"]);
});
