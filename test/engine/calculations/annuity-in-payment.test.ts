import { describe, expect, test } from "vitest";
import { ask, faultsOf, get } from "../../support/api.ts";
import { chanceOfLiving, expectRelative, expectWithin, lifeOn, referenceFactor } from "../actuarial/reference.ts";
import {
  anyLife,
  anyMethod,
  anySchedule,
  anySurvivor,
  fractionOf,
  IMPROVING,
  oneOf,
  percentBetween,
  resultOf,
  resultsOf,
  sample,
  sometimes,
  whole,
} from "./cases.ts";

const MAN = { sex: "male", age: 65 };
const WIFE = { survivorSex: "female", survivorAge: 63, survivorShare: 0.7 };
const STATES = ["all", "annuitant", "survivor", "none"];

describe("increases", () => {
  const month = (monthlyReferenceRate, monthlyInvestmentReturn) => ({ monthlyReferenceRate, monthlyInvestmentReturn });

  test("Silva Quintana, 4.11", async () => {
    const { income, months } = await resultOf("annuity-increase", { income: 100, months: [month(0.0203, 0.0505)] });
    expect(income).toBe("103.20");
    expectWithin(months[0].guaranteedFactor, 1.016971, 1e-6);
    expectWithin(months[0].additionalFactor, 1.01475, 5e-6);
  });

  test("a loss never lowers the income", async () => {
    const { months } = await resultOf("annuity-increase", { income: 1234.56, months: [month(-0.01, -0.3)] });
    expect(months).toEqual([{ guaranteedFactor: 1, additionalFactor: 1, income: "1234.56" }]);
  });

  test("the income carries forward unrounded: 1 × 1.004¹²⁰ = 1.6145", async () => {
    const { income } = await resultOf("annuity-increase", {
      income: 1,
      interest: 0,
      months: Array(120).fill(month(0.004, 0)),
    });
    expect(income).toBe("1.61");
  });
});

test.each([
  ["for life", {}, 138.95906, 121.31607],
  ["both alive (corrected)", WIFE, 171.17103, 153.8631],
  ["the annuitant alone", { ...WIFE, alive: "annuitant" }, 138.95906, 121.31607],
  ["the survivor alone", { ...WIFE, alive: "survivor" }, 117.11271, 104.19257],
  ["guaranteed (CSO corrected)", { guaranteeYears: 10 }, 142.40532, 126.20269],
  ["guaranteed, after death", { guaranteeYears: 10, alive: "none" }, 64.05075, 64.05075],
  ["temporary", { termYears: 10 }, 60.6045, 59.16413],
])("Silva Quintana, 4.12: the reserve after four years, %s", async (_, form, iam, cso) => {
  const { results } = await ask("annuity-reserve", { ...MAN, ...form, elapsedYears: 4 });
  expectWithin(results[0].factor, iam, 2e-5);
  expectWithin(results[1].factor, cso, 2e-5);
});

test("a reserve is a year's payments plus next year's reserves, weighted by who may be alive", async () => {
  const cases = await sample(
    {
      ...anyLife,
      ...anySurvivor,
      ...anySchedule,
      age: whole(50, 90),
      survivorAge: whole(40, 90),
      method: anyMethod,
      interest: percentBetween(-10, 50),
      guaranteeYears: oneOf(0, 5, 10),
      termYears: sometimes(whole(12, 20)),
      elapsedYears: whole(0, 11),
    },
    60,
    1,
  );
  const reserves = (years) =>
    resultsOf(
      "annuity-reserve",
      cases.flatMap((input) => STATES.map((alive) => ({ ...input, alive, elapsedYears: input.elapsedYears + years }))),
    );
  const [now, next] = [await reserves(0), await reserves(1)];
  cases.forEach((input, row) => {
    const { elapsedYears: t, table } = input;
    const interest = fractionOf(input.interest);
    STATES.forEach((state, column) => {
      const annuitant = ["all", "annuitant"].includes(state) ? lifeOn(table, input.sex, input.age + t) : undefined;
      const survivor = ["all", "survivor"].includes(state)
        ? lifeOn(table, input.survivorSex, input.survivorAge + t)
        : undefined;
      const year = referenceFactor(
        { ...input, termYears: 1, guaranteeYears: t < input.guaranteeYears ? 1 : 0 },
        interest,
        annuitant,
        survivor,
      );
      const [p, r] = [annuitant, survivor].map((life) => (life ? chanceOfLiving(life)(12).toNumber() : 0));
      const chances = [p * r, p * (1 - r), (1 - p) * r, (1 - p) * (1 - r)];
      const later = chances.reduce((sum, chance, index) => sum + chance * next[4 * row + index].factor, 0);
      expectRelative(now[4 * row + column].factor, year.toNumber() + later / (1 + interest), 1e-12, {
        ...input,
        state,
      });
    });
  });
});

test("the schedule starts at the price and ends at nothing", async () => {
  const { schedule, reserve } = await resultOf("annuity-reserve", {
    ...MAN,
    termYears: 10,
    income: 100,
    elapsedYears: 12,
  });
  expect(reserve).toBe("0.00");
  expect([0, 4, 10].map((year) => schedule[year])).toEqual([
    { elapsedYears: 0, reserve: "9262.45" },
    { elapsedYears: 4, reserve: "6060.45" },
    { elapsedYears: 10, reserve: "0.00" },
  ]);
});

test("someone given as alive past the table is refused, but their survivor is not", async () => {
  const late = { ...MAN, ...WIFE, table: "iam-1996", elapsedYears: 51 };
  expect(await faultsOf("annuity-reserve", late)).toEqual(["elapsedYears out_of_range"]);
  const { factor } = await resultOf("annuity-reserve", { ...late, alive: "survivor" });
  expectRelative(factor, referenceFactor({}, 0.04, lifeOn("iam-1996", "female", 114)).times(0.7));
});

describe("a reserve's ages are those of its start", () => {
  const today = new Date().toLocaleDateString("en-CA", { timeZone: "America/Argentina/Buenos_Aires" });
  const year = Number(today.slice(0, 4));
  // Multiples of four keep a 29 February.
  const yearsAgo = (years) => `${year - years}${today.slice(4)}`;
  const RESERVE = { sex: "male", table: "iam-1996", income: 1000, elapsedYears: 12 };

  test("from birth dates", async () => {
    const partner = { survivorSex: "female", survivorShare: 0.7 };
    const { input, results } = await ask("annuity-reserve", {
      ...RESERVE,
      ...partner,
      age: 64,
      survivorBirthDate: yearsAgo(72),
    });
    expect(input.date).toBe(yearsAgo(12));
    const [him, her] = [lifeOn("iam-1996", "male", 76), lifeOn("iam-1996", "female", 72)];
    expectRelative(results[0].factor, referenceFactor(partner, 0.04, him, her));
    expectRelative(
      (await resultOf("annuity-reserve", { ...RESERVE, birthDate: yearsAgo(76) })).factor,
      referenceFactor({}, 0.04, him),
    );
  });

  test("from a date that is sent", async () => {
    const sent = { ...RESERVE, birthDate: "1951-12-01", elapsedYears: 10, date: "2016-12-22" };
    expect((await resultOf("annuity-reserve", sent)).reserve).toBe("112769.28");
  });

  test("on a generational table it is today's price for the age reached", async () => {
    const { input, results } = await ask("annuity-reserve", { ...RESERVE, table: IMPROVING, age: 64 });
    expect(input.year).toBe(year - 12);
    expectRelative(
      results[0].factor,
      (await resultOf("annuity-price", { sex: "male", table: IMPROVING, age: 76 })).factor,
    );
  });

  test("and such an answer is kept until midnight at most", async () => {
    const { headers } = await get("annuity-reserve", { ...RESERVE, birthDate: yearsAgo(76) });
    expect(headers.get("cache-control")).toMatch(/^private, max-age=[1-9]/);
    expect(headers.get("etag")).toContain(yearsAgo(12));
  });
});

test("a term that has ended has no reserve, however old the annuitant would be", async () => {
  expect((await resultOf("annuity-reserve", { ...MAN, termYears: 10, elapsedYears: 70 })).reserve).toBe("0.00");
});

test.each([
  ["10%", 0.1],
  ["-10%", 0],
  [undefined, 0],
])("3.8: a tariff rise of %s adds %s of the reserve", async (tariffIncrease, share) => {
  const reserve = referenceFactor({}, 0.04, lifeOn("iam-1996", "male", 65)).times(1000);
  const annuity = { sex: "male", age: 60, income: 1000, elapsedYears: 5, tariffIncrease };
  expect(await resultOf("annuity-reserve", annuity)).toMatchObject({
    reserve: "156334.43",
    recomposition: reserve.times(share).toFixed(2),
    recomposedReserve: reserve.times(1 + share).toFixed(2),
  });
});

test("each year of a udd schedule is the sum of the payments that are left", async () => {
  const form = oneOf({}, { guaranteeYears: 7, termYears: 12 }, { escalation: 0.05, guaranteeYears: 4 }, WIFE, {
    ...WIFE,
    escalation: -0.02,
  });
  const cases = await sample({ age: oneOf(60, 71.25), ...anySchedule, form, year: whole(1, 11) }, 20, 19);
  const inputs = cases.map(({ form, year: _, ...rest }) => ({
    sex: "male",
    income: 1000,
    elapsedYears: 0,
    method: "udd",
    ...rest,
    ...form,
  }));
  for (const [row, { schedule }] of (await resultsOf("annuity-reserve", inputs)).entries()) {
    const [{ year }, { age, guaranteeYears = 0, termYears, escalation = 0, survivorAge }] = [cases[row], inputs[row]];
    const left = {
      ...inputs[row],
      guaranteeYears: Math.max(0, guaranteeYears - year),
      termYears: termYears && termYears - year,
    };
    const wife = survivorAge && lifeOn("iam-1996", "female", survivorAge + year);
    const factor = referenceFactor(left, 0.04, lifeOn("iam-1996", "male", age + year), wife);
    expectWithin(schedule[year].reserve, factor.times(1000 * (1 + escalation) ** year), 0.0051, inputs[row]);
  }
});
