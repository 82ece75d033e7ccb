import * as fc from "fast-check";
import { expect, test } from "vitest";
import { ask, faultsOf } from "../../support/api.ts";
import { expectRelative, expectWithin, lifeOn, referenceFactor } from "../actuarial/reference.ts";
import { ageBetween, anyMethod, anySchedule, oneOf, resultOf, resultsOf, sample, whole } from "./cases.ts";

const MAN = { sex: "male", age: 65, fund: 30_000_000 };
const WIFE = { survivorSex: "female", survivorAge: 63 };
const namesIn = ({ offers }) => offers.map(({ name }) => name);
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

// Silva Quintana's factors (4.9): 156.33443 for life, 162.81246 with ten years guaranteed, 187.4266 with 70% to his wife.
test("the highest income is the worst offer when the others pay for longer", async () => {
  const { offers } = await resultOf("offer-ranking", {
    ...MAN,
    ...WIFE,
    offers: [
      { name: "life", income: 178_000 },
      { name: "guaranteed", income: 174_000, guaranteeYears: 10 },
      { name: "joint", income: 155_000, survivorShare: 0.7 },
    ],
  });
  const best = 155_000 * 187.4266;
  expect(offers.map(({ name, index, rank }) => [name, index, rank])).toEqual([
    ["joint", 2, 1],
    ["guaranteed", 1, 2],
    ["life", 0, 3],
  ]);
  expectRelative(offers[0].moneysWorth, best / 30e6, 1e-6);
  expect(offers[0]).toMatchObject({ yearlyLoss: "0.00", matchingIncome: "155000.00" });
  expectWithin(offers[1].yearlyLoss, 12 * (best / 162.81246 - 174_000), 1);
  expectWithin(offers[2].yearlyLoss, 12 * (best / 156.33443 - 178_000), 1);
  expect(offers.map(({ breakEvenAge }) => Math.round(12 * (breakEvenAge - 65)))).toEqual([194, 173, 169]);
});

test.each([{}, { escalation: 0.03 }, { cashRefund: true }])(
  "between offers of one form, %j, the loss is twelve times the difference, and equals share a rank",
  async (form) => {
    const offers = [150_000, 160_000.5, 150_000].map((income) => ({ ...form, income }));
    expect((await resultOf("offer-ranking", { ...MAN, offers })).offers).toMatchObject([
      { index: 1, rank: 1, name: null, yearlyLoss: "0.00" },
      { index: 0, rank: 2, yearlyLoss: "120006.00" },
      { index: 2, rank: 2, yearlyLoss: "120006.00" },
    ]);
  },
);

// A guarantee is worth 4.1% more under IAM 1996, and 6.9% more under CSO 2001.
test("it says when the order depends on the table", async () => {
  const against = (income) => [
    { name: "life", income },
    { name: "guaranteed", income: 170_000, guaranteeYears: 10 },
  ];
  const { results } = await ask("offer-ranking", { ...MAN, offers: against(179_000) });
  expect(results.map(namesIn)).toEqual([
    ["life", "guaranteed"],
    ["guaranteed", "life"],
  ]);
  expect(results.map(codesOf)).toEqual([[], ["life_insurance_table", "order_depends_on_table"]]);
  const settled = await ask("offer-ranking", { ...MAN, offers: against(183_000) });
  expect(settled.results.flatMap(codesOf)).toEqual(["life_insurance_table"]);
});

test.each([
  [0.04, 1, { interest: 0.06, index: 0 }, 0.05],
  [0.2, 0, { interest: 0.04, index: 1 }, 0.12],
])("at %d it names the nearest rate at which the other offer wins", async (interest, best, otherBest, nearer) => {
  const offers = [{ income: 180_000 }, { income: 138_000, escalation: 0.03 }];
  const winnerAt = (rate) => {
    const [level, stepped] = offers.map(({ income, ...form }) =>
      referenceFactor(form, rate, lifeOn("iam-1996", "male", 65)).times(income),
    );
    return level.gt(stepped) ? 0 : 1;
  };
  expect([interest, nearer, otherBest.interest].map(winnerAt)).toEqual([best, best, otherBest.index]);
  expect((await resultOf("offer-ranking", { ...MAN, interest, offers })).otherBest).toEqual(otherBest);
  const level = offers.map(({ income }) => ({ income }));
  expect((await resultOf("offer-ranking", { ...MAN, interest, offers: level })).otherBest).toBeNull();
});

test("each offer has the figures of its own check, and would tie with the best at its matching income", async () => {
  const form = oneOf(
    {},
    { guaranteeYears: 12, termYears: 25 },
    { survivorShare: 0.6, deferYears: 2 },
    { escalation: 0.04 },
    { indexation: 0.02 },
    { cashRefund: true },
    { rises: "never", cashRefund: true },
    { rises: "with-prices", escalation: 0.01, deferYears: 3, incomeIsFirstPayment: true },
  );
  const offer = fc.tuple(form, whole(90_000, 220_000)).map(([terms, income]) => ({ ...terms, income }));
  const offers = fc.array(offer, { minLength: 1, maxLength: 6 });
  for (const asked of await sample({ age: ageBetween(50, 80), method: anyMethod, ...anySchedule, offers }, 25, 41)) {
    const { offers: sent, ...shared } = { ...MAN, ...asked, table: "iam-1996", interest: 0.04 };
    const { offers: ranked } = await resultOf("offer-ranking", { ...shared, ...WIFE, offers: sent });
    const checks = (change) =>
      resultsOf(
        "offer-check",
        ranked.map((row) => ({
          ...shared,
          ...sent[row.index],
          ...(sent[row.index].survivorShare && WIFE),
          ...change(row),
        })),
      );
    expect(ranked).toMatchObject((await checks(() => ({}))).map(({ table, warnings, ...figures }) => figures));
    const worths = ranked.map(({ moneysWorth }) => moneysWorth);
    expect(worths).toEqual(worths.toSorted((one, other) => other - one));
    for (const { moneysWorth } of await checks(({ matchingIncome }) => ({ income: matchingIncome })))
      expectRelative(moneysWorth, worths[0], 1e-7, asked);
  }
});

test.each([
  [{ cashRefund: true, survivorShare: 1 }, WIFE, ["offers.1.cashRefund conflict", "offers.1.survivorShare conflict"]],
  [{ cashRefund: true }, { interest: 0 }, ["offers.1.cashRefund no_solution", "interest no_solution"]],
  [{ guaranteeYears: 11, termYears: 10 }, {}, ["offers.1.guaranteeYears conflict"]],
  [{ deferYears: 60 }, { table: "iam-1996" }, ["offers.1.deferYears out_of_range"]],
  [{ indexation: 0.5 }, { interest: 0.04 }, ["offers.1.indexation out_of_range"]],
  [{ indexation: 0.15 }, {}, ["interest required"]],
  [{ indexation: 0.15, rises: "never" }, {}, ["offers.1.rises conflict", "offers.1.indexation conflict"]],
  [{ rises: "with-fund" }, { yieldCurve: [0.04] }, ["offers.1.rises conflict", "yieldCurve conflict"]],
  [{ escalation: 0.2 }, {}, ["offers.1.rises required"]],
  [{ rises: "with-prices", cashRefund: true }, {}, ["offers.1.cashRefund no_solution", "realReturn no_solution"]],
  [{ rises: "with-prices" }, { realReturn: -0.12 }, ["realReturn out_of_range"]],
  [{ rises: "never" }, { inflation: "250%" }, ["inflation out_of_range"]],
  [{ survivorShare: 0.7 }, {}, ["survivorSex required"]],
  [{ survivorShare: 0.7 }, { survivorSex: "female" }, ["survivorAge required"]],
  [{ income: null }, {}, ["offers.1.income required"]],
  [{}, { offers: Array(7).fill({ income: 1 }) }, ["offers too_large"]],
])("an offer with %j, beside %j, is refused by its place", async (terms, shared, faults) => {
  const offers = [{ income: 1000 }, { income: 1000, ...terms }];
  expect(await faultsOf("offer-ranking", { ...MAN, offers, ...shared })).toEqual(faults);
});

test("the working names the offer of each step", async () => {
  const offers = [{ name: "Sur", income: 1000 }, { income: 900 }];
  const { working } = await resultOf("offer-ranking", { ...MAN, offers, explain: true });
  expect(new Set(working.map(({ label }) => label.split(":")[0]))).toEqual(new Set(["Sur", "#2"]));
});

test("the same income with two guaranteed years does not lose at 20%, as Woolhouse's error would have it", async () => {
  const offers = [{ income: 140_000 }, { income: 140_000, guaranteeYears: 2 }];
  const result = await resultOf("offer-ranking", { sex: "female", age: 55, fund: 30e6, offers });
  expect([result.offers[0].index, result.otherBest]).toEqual([1, null]);
});

test("a better contract never loses, at any rate", async () => {
  const improvement = oneOf(
    { guaranteeYears: 1 },
    { guaranteeYears: 9 },
    { survivorShare: 0.1 },
    { escalation: 0.001 },
    { cashRefund: true },
    { income: 140_000.01 },
  );
  const cases = await sample(
    { sex: oneOf("male", "female"), age: ageBetween(30, 85), points: whole(1, 150), ...anySchedule, improvement },
    150,
    8,
  );
  const inputs = cases.map(({ points, improvement, ...life }) => ({
    ...life,
    ...WIFE,
    fund: 30e6,
    interest: `${points}%`,
    method: "udd",
    offers: [{ income: 140_000 }, { income: 140_000, ...improvement }],
  }));
  for (const [row, { offers, otherBest }] of (await resultsOf("offer-ranking", inputs)).entries())
    expect([offers.find(({ index }) => index === 1).rank, otherBest], JSON.stringify(inputs[row])).toEqual([1, null]);
});

test.each([
  [{ escalation: 0.2, rises: "with-fund" }, {}, true],
  [{ escalation: 0.2, rises: "never" }, {}, false],
  [{ escalation: 0.09 }, {}, false],
  [{ escalation: 0.2 }, { interest: 0.2 }, false],
  [{}, { interest: -0.1 }, false],
])("an offer with %j on the basis %j is warned of as a steep step: %s", async (form, basis, isWarned) => {
  const result = await resultOf("offer-ranking", { ...MAN, ...basis, offers: [{ income: 10_000, ...form }] });
  expect(codesOf(result).includes("step_above_interest")).toBe(isWarned);
});
