import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ask, faultsOf, get, post } from "../../support/api.ts";
import { expectRelative, expectWithin, lifeOn, referenceFactor } from "../actuarial/reference.ts";
import {
  ageBetween,
  anyInterest,
  anyLife,
  anyMethod,
  anySchedule,
  anySurvivor,
  factorsOf,
  fractionOf,
  oneOf,
  resultOf,
  resultsOf,
  sample,
  sometimes,
  whole,
} from "./cases.ts";

const MAN = { sex: "male", age: 65, table: "iam-1996" };
const WIFE = { survivorSex: "female", survivorAge: 62, survivorShare: 1 };
const CURVE = [0.0443, 0.0409, 0.0399];
const thousandths = (min, max) => whole(min, max).map((count) => count / 1000);
const anyStep = thousandths(-100, 999);
const anyCurve = fc.array(thousandths(-50, 400), { minLength: 1, maxLength: 60, size: "max" });
const anyForm = { ...anyLife, ...anySchedule, method: anyMethod, termYears: sometimes(whole(20, 40)) };
const ONE_OR_TWO = [
  ["one life", { guaranteeYears: sometimes(whole(0, 20)), deferYears: sometimes(whole(0, 15)) }],
  ["two lives and a guarantee", { ...anySurvivor, guaranteeYears: whole(0, 20) }],
  ["two lives, deferred", { ...anySurvivor, deferYears: whole(1, 15) }],
];
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

async function expectSamePrices(inputs, one, other) {
  const [got, wanted] = [await factorsOf(inputs.map(one)), await factorsOf(inputs.map(other))];
  for (const [row, input] of inputs.entries()) expectRelative(got[row], wanted[row], 1e-12, input);
}

describe.each(ONE_OR_TWO)("for %s", (_, lives) => {
  test.each([
    ["at one rate", { interest: anyInterest }],
    ["on a curve", { yieldCurve: anyCurve, indexation: oneOf(0, 0.02) }],
  ])("%s, any step agrees to 1e-12 with a sum of every payment", async (_, discount) => {
    const inputs = await sample({ ...anyForm, ...lives, ...discount, escalation: sometimes(anyStep) }, 30, 21);
    for (const [row, factor] of (await factorsOf(inputs)).entries()) {
      const { table, sex, age, survivorSex, survivorAge, interest = "0%" } = inputs[row];
      const [annuitant, survivor] = [lifeOn(table, sex, age), survivorSex && lifeOn(table, survivorSex, survivorAge)];
      expectRelative(
        factor,
        referenceFactor(inputs[row], fractionOf(interest), annuitant, survivor),
        1e-12,
        inputs[row],
      );
    }
  });

  test("a step of 0 changes nothing", async () => {
    const inputs = await sample({ ...anyForm, ...lives, interest: anyInterest }, 50, 22);
    const stepped = inputs.map((input) => ({ ...input, escalation: 0 }));
    expect(await resultsOf("annuity-price", stepped)).toEqual(await resultsOf("annuity-price", inputs));
  });

  // A curve is always added up year by year, so this also holds the commutation formula to that sum.
  test("a flat curve changes nothing", async () =>
    expectSamePrices(
      await sample({ ...anyForm, ...lives, interest: anyInterest, years: oneOf(1, 7, 150) }, 200, 23),
      ({ interest, years, ...input }) => ({ ...input, yieldCurve: Array(years).fill(interest) }),
      ({ years, ...input }) => input,
    ));
});

test("with yearly payments in advance, a step e is the rate (1+i)/(1+e) − 1", async () =>
  expectSamePrices(
    await sample(
      {
        ...anyForm,
        ...ONE_OR_TWO[1][1],
        frequency: oneOf(1),
        timing: oneOf("advance"),
        i: thousandths(200, 900),
        e: thousandths(-100, 300),
      },
      200,
      24,
    ),
    ({ i, e, ...input }) => ({ ...input, interest: i, escalation: e }),
    ({ i, e, ...input }) => ({ ...input, interest: `${100 * ((1 + i) / (1 + e) - 1).toFixed(15)}%` }),
  ));

test.each([
  ["one life", {}],
  ["two lives", anySurvivor],
  ["two lives on a curve", { ...anySurvivor, yieldCurve: anyCurve }],
])(
  "for %s, deferred plus temporary is the whole, once the deferred payments have taken their steps",
  async (_, more) => {
    const inputs = await sample(
      { ...anyLife, ...anySchedule, method: anyMethod, escalation: oneOf(0, 0.05), ...more },
      150,
      25,
    );
    const years = (row) => 1 + (row % 20);
    const temporary = await factorsOf(inputs.map((input, row) => ({ ...input, termYears: years(row) })));
    const deferred = await factorsOf(inputs.map((input, row) => ({ ...input, deferYears: years(row) })));
    for (const [row, factor] of (await factorsOf(inputs)).entries())
      expectRelative(
        temporary[row] + (1 + inputs[row].escalation) ** years(row) * deferred[row],
        factor,
        1e-12,
        inputs[row],
      );
  },
);

test("indexation overprices a yearly step of 25% by 12%", async () => {
  const [indexed, stepped] = await factorsOf(
    ["indexation", "escalation"].map((name) => ({ ...MAN, interest: 0.3, [name]: 0.25 })),
  );
  expectWithin(indexed / stepped, 1.12, 0.005);
});

describe("a survivor's own health", () => {
  test("each life is scaled by its own multiplier", async () => {
    const scale = oneOf(0.5, 1, 2);
    const ages = { age: ageBetween(50, 85), survivorAge: ageBetween(50, 85) };
    const scales = { mortalityScale: scale, survivorMortalityScale: scale };
    const inputs = await sample({ ...anyForm, ...anySurvivor, ...ages, ...scales }, 30, 26);
    for (const [row, factor] of (await factorsOf(inputs)).entries()) {
      const { table, mortalityScale, survivorMortalityScale, ...input } = inputs[row];
      const annuitant = lifeOn(table, input.sex, input.age, mortalityScale);
      const survivor = lifeOn(table, input.survivorSex, input.survivorAge, survivorMortalityScale);
      expectRelative(factor, referenceFactor(input, 0.04, annuitant, survivor), 1e-12, inputs[row]);
    }
  });

  test.each([
    ["annuity-amount", { fund: 1000, ...WIFE }],
    ["quote", { age: 40, income: 1000, ...WIFE }],
    ["offer-ranking", { fund: 1000, offers: [{ income: 5 }], survivorSex: "female", survivorAge: 62 }],
  ])("%s asks whose health a multiplier is", async (route, fields) => {
    const couple = { ...MAN, ...fields };
    expect(await faultsOf(route, { ...couple, mortalityScale: 3 })).toEqual(["survivorMortalityScale required"]);
    expect(await resultOf(route, { ...couple, mortalityScale: 1 })).toEqual(await resultOf(route, couple));
  });

  test("its default is not echoed, so an echoed request can still lose its survivor", async () => {
    expect((await ask("annuity-price", { ...MAN, ...WIFE })).input).not.toHaveProperty("survivorMortalityScale");
  });

  test("a multiplier that ends the survivor's table before their age is refused", async () => {
    const old = { ...MAN, ...WIFE, survivorAge: 105 };
    expect(await faultsOf("annuity-price", { ...old, survivorMortalityScale: 10 })).toEqual([
      "survivorAge out_of_range",
    ]);
    await ask("annuity-price", { ...old, mortalityScale: 10, survivorMortalityScale: 1 });
  });
});

describe("a step in payment", () => {
  test("the reserve's schedule is that of each year's own payment", async () => {
    const terms = { escalation: 0.1, guaranteeYears: 8, termYears: 12 };
    const { reserve, schedule } = await resultOf("annuity-reserve", {
      ...MAN,
      ...terms,
      income: 1331,
      elapsedYears: 3,
    });
    expect([schedule.length, schedule[3].reserve]).toEqual([13, reserve]);
    schedule.forEach((row, year) => {
      const left = { ...terms, guaranteeYears: Math.max(0, 8 - year), termYears: 12 - year };
      const factor = referenceFactor(left, 0.04, lifeOn("iam-1996", "male", 65 + year));
      expectWithin(row.reserve, 1000 * 1.1 ** year * factor, 0.0051);
    });
  });

  // 12 × 100 + 12 × 110 + 12 × 121 = 3,972
  test.each([
    [{ fund: 1200 }, 66],
    [{ fund: 3972 }, 68],
    [{ fund: 3972.01 }, 68 + 1 / 12],
    [{ fund: 3972, timing: "advance", deferYears: 2 }, 70 - 1 / 12],
    [{ fund: 3972.01, termYears: 3 }, null],
    [{ fund: 12000, escalation: -0.1, explain: true }, null],
  ])("break-even adds up the stepped payments, with %j", async (change, age) => {
    const offer = { ...MAN, income: 100, escalation: 0.1, rises: "never" };
    const { breakEvenAge } = await resultOf("offer-check", { ...offer, ...change });
    expect(breakEvenAge).toEqual(age && expect.closeTo(age, 10));
  });

  test.each([{ escalation: 0.03 }, { yieldCurve: CURVE }, { cashRefund: true }, { ...WIFE, deferYears: 3 }])(
    "an offer with %j is fair at its implied interest",
    async ({ yieldCurve, ...form }) => {
      const offer = { ...MAN, ...form, age: 65.5, fund: 30000, income: 150 };
      const { impliedInterest: interest } = await resultOf("offer-check", { ...offer, yieldCurve });
      expectWithin((await resultOf("offer-check", { ...offer, interest })).moneysWorth, 1, 1e-10);
    },
  );
});

describe("a curve as it is sent", () => {
  test.each(["0.0443,0.0409,0.0399", "4.43%, 4.09%, 3.99%", "4,43 %; 4,09 %; 3,99 %;"])(
    "a GET takes %s",
    async (text) => {
      const answer = await (await get("annuity-price", { ...MAN, yieldCurve: text })).json();
      expect(answer).toEqual(await ask("annuity-price", { ...MAN, yieldCurve: CURVE }));
      expect(answer.input.yieldCurve).toEqual(CURVE);
      expect(answer.input).not.toHaveProperty("interest");
    },
  );

  test.each([
    ["0,5%,0,6%", "yieldCurve ambiguous"],
    ["0,04", "yieldCurve ambiguous"],
    ["4%,,5%", "yieldCurve.1 invalid"],
    [[0.04, 4], "yieldCurve.1 ambiguous"],
    [[0.04, null], "yieldCurve.1 invalid"],
    [[-0.2], "yieldCurve.0 out_of_range"],
    [[], "yieldCurve out_of_range"],
    [{ 1: 0.04 }, "yieldCurve invalid"],
    [Array(151).fill(0), "yieldCurve too_large"],
  ])("refuses %j", async (yieldCurve, fault) => {
    expect(await faultsOf("annuity-price", { ...MAN, yieldCurve })).toEqual([fault]);
  });

  test("every rate must be in range after indexation", async () => {
    const input = { ...MAN, yieldCurve: [0.3, 0.04], indexation: 0.25 };
    expect(await faultsOf("annuity-price", input)).toEqual(["indexation out_of_range"]);
    await ask("annuity-price", { ...input, yieldCurve: [0.3] });
  });

  test("Woolhouse's method warns at a high spot rate", async () => {
    const results = await resultsOf(
      "annuity-price",
      [0.12, 0.13].map((rate) => ({ ...MAN, yieldCurve: [0.04, rate], method: "woolhouse" })),
    );
    expect(results.map(codesOf)).toEqual([[], ["approximate_at_high_interest"]]);
  });
});

test.each([
  [{ cashRefund: true, guaranteeYears: 10 }, "cashRefund", "guaranteeYears"],
  [{ cashRefund: true, termYears: 10 }, "cashRefund", "termYears"],
  [{ cashRefund: true, ...WIFE }, "cashRefund", "survivorSex"],
  [{ cashRefund: true, deferYears: 1 }, "cashRefund", "deferYears"],
  [{ cashRefund: true, escalation: -0.01 }, "cashRefund", "escalation"],
  [{ cashRefund: true, yieldCurve: CURVE }, "cashRefund", "yieldCurve"],
  [{ cashRefund: true, interest: 0 }, "cashRefund", "interest"],
  [{ cashRefund: true, indexation: 0.04 }, "cashRefund", "interest"],
  [{ yieldCurve: CURVE, interest: 0.04 }, "yieldCurve", "interest"],
  [{ ...WIFE, deferYears: 1, guaranteeYears: 1 }, "deferYears", "guaranteeYears"],
  [{ survivorMortalityScale: 1 }, "survivorMortalityScale", "survivorSex"],
])("%j is refused, naming %s and %s", async (options, ...fields) => {
  const { errors } = await (await post("annuity-price", { ...MAN, ...options })).json();
  expect(errors.map(({ field }) => field)).toEqual(fields);
  for (const field of fields) expect(errors[0].message).toContain(field);
});

test("the working of a step lists each year, and the years add up to the factor", async () => {
  const { factor, working } = await resultOf("annuity-price", {
    ...MAN,
    escalation: 0.03,
    termYears: 9,
    explain: true,
  });
  const years = working.filter(({ formula }) => formula.startsWith("Y ="));
  expect(years).toHaveLength(9);
  expectRelative(years.at(-1).values.payment, 1.03 ** 8);
  expectRelative(
    years.reduce((sum, { value }) => sum + value, 0),
    factor,
  );
});
