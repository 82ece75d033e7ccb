import { expect, test } from "vitest";
import { ask, faultsOf, post } from "../../support/api.ts";
import { expectRelative, expectWithin, lifeOn, referenceFactor } from "../actuarial/reference.ts";
import { ageBetween, oneOf, resultOf, resultsOf, sample, whole } from "./cases.ts";

const HIM = { sex: "male", age: 65, fund: 30e6, table: "iam-1996" };
const WIFE = { survivorSex: "female", survivorAge: 63 };
const factorAt = (rate, terms = {}, age = 65) =>
  referenceFactor({ method: "udd", ...terms }, rate, lifeOn("iam-1996", "male", age)).toNumber();

test("an offer is worth its payments, risen as it says and discounted at the fund's return", async () => {
  const offers = await sample(
    {
      age: ageBetween(55, 80),
      rises: oneOf("with-fund", "never", "with-prices"),
      inflation: oneOf(0, 0.03, 0.2, 0.6),
      realReturn: oneOf(-0.05, 0, 0.02),
      escalation: oneOf(0, 0.03),
      deferYears: whole(0, 6),
      incomeIsFirstPayment: oneOf(true, false),
    },
    60,
    33,
  );
  const inputs = offers.map((offer) => ({ ...HIM, ...offer, income: 150_000, method: "udd" }));
  for (const [row, result] of (await resultsOf("offer-check", inputs)).entries()) {
    const { age, rises, inflation, realReturn, incomeIsFirstPayment, ...terms } = offers[row];
    const G = Math.max(1.04, (1 + realReturn) * (1 + inflation));
    const rise = { "with-fund": G / 1.04, never: 1, "with-prices": 1 + inflation }[rises];
    const today = incomeIsFirstPayment ? 150_000 / rise ** terms.deferYears : 150_000;
    const worthAt = (yearly) => (today * factorAt(yearly / rise - 1, terms, age)) / 30e6;
    expectRelative(result.moneysWorth, worthAt(G), 1e-11, offers[row]);
    expectWithin(result.fairIncome, 150_000 / worthAt(G), 0.0051, offers[row]);
    expectWithin(result.discountRate, G - 1, 1e-14);
    expectWithin(result.yearlyRise, rise - 1, 1e-14);
    if (result.impliedReturn !== null) expectRelative(worthAt(1 + result.impliedReturn), 1, 1e-8, offers[row]);
  }
});

test("an offer that pays back less than its fund earns a negative return", async () => {
  // At -6.580298% a year, 120 certain payments of 174,000 are worth 30 million.
  // They also rise by what the dollar fund earns, 1.5% above inflation of 2.5%, beyond the plan's rate of 2%.
  const offer = { ...HIM, plan: "dollars", income: 174_000, guaranteeYears: 10, termYears: 10, method: "udd" };
  const { impliedReturn } = await resultOf("offer-check", offer);
  expectWithin(impliedReturn, ((1 - 0.06580298) * 1.015 * 1.025) / 1.02 - 1, 1e-8);
});

test.each([
  {},
  { guaranteeYears: 15 },
  { termYears: 20 },
  { escalation: 0.04 },
  { cashRefund: true },
  { survivorShare: 0.7 },
  { escalation: 0.04, guaranteeYears: 10, survivorShare: 1 },
])("the annuity that our own quote sells with %j is worth its fund", async (form) => {
  const { fund, ...life } = { ...HIM, ...(form.survivorShare && WIFE) };
  const { income } = await resultOf("illustration", { ...life, ...form, savings: fund, retirementAge: 65 });
  const ours = { ...form, income: income.projected, rises: "with-fund" };
  const worthAmong = async (...others) =>
    (await resultOf("offer-ranking", { ...life, fund, offers: [ours, ...others] })).offers[0].moneysWorth;
  expectWithin(await worthAmong(), 1, 1e-7);
  expectWithin(await worthAmong({ income: 300_000, rises: "never" }), 1, 1e-3);
});

test.each([
  [["with-fund", undefined], "woolhouse"],
  [["with-fund", "never"], "udd"],
  [["with-prices"], "udd"],
])("offers that rise %j share the method %s", async (rises, method) => {
  const offers = rises.map((each) => ({ income: 150_000, rises: each }));
  expect((await ask("offer-ranking", { ...HIM, offers })).input.method).toBe(method);
});

test("an offer rises with the fund unless it says otherwise, on the assumptions of its plan", async () => {
  const offer = { ...HIM, income: 150_000 };
  expect(await resultOf("offer-check", offer)).toEqual(await resultOf("offer-check", { ...offer, rises: "with-fund" }));
  const { factor } = await resultOf("offer-check", { ...offer, plan: "dollars", rises: "never" });
  expectRelative(factor, factorAt(1.015 * 1.025 - 1));
});

test("an indexed offer needs the rate that discounts it, and is told of rises", async () => {
  const indexed = { ...HIM, income: 60_000, indexation: 0.15 };
  expect((await (await post("offer-check", indexed)).json()).errors).toMatchObject([
    { field: "interest", code: "required", message: expect.stringContaining("rises") },
  ]);
  expectRelative((await resultOf("offer-check", { ...indexed, interest: 0.25 })).factor, factorAt(1.25 / 1.15 - 1));
  await ask("offer-check", { ...indexed, yieldCurve: [0.25] });
  expect(await faultsOf("offer-check", { ...indexed, rises: "never" })).toEqual([
    "rises conflict",
    "indexation conflict",
  ]);
});

test("a refund is priced at the rate that discounts its offer, whatever the technical rate", async () => {
  const offer = { ...HIM, income: 450_000, cashRefund: true };
  const { factor } = await resultOf("offer-check", { ...offer, rises: "never", interest: 0 });
  expectRelative(factor, (await resultOf("offer-check", { ...offer, interest: 0.2 })).factor);
});

test("the interest that it names for another winner gives that winner", async () => {
  const offers = [{ income: 178_000 }, { income: 440_000, rises: "never" }];
  const { offers: ranked, otherBest } = await resultOf("offer-ranking", { ...HIM, offers });
  const winnerAt = (rate) => (178_000 * factorAt(rate) > 440_000 * factorAt(0.2) ? 0 : 1);
  expect([ranked[0].index, otherBest]).toEqual([winnerAt(0.04), { interest: 0.05, index: winnerAt(0.05) }]);
});
