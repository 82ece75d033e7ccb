import { describe, expect, test } from "vitest";
import { engine } from "../../../worker/cli/engine.ts";
import { ask } from "../../support/api.ts";
import { expectWithin } from "../actuarial/reference.ts";

/** The normal distribution function, by the midpoint rule. */
function Φ(z) {
  let area = 0;
  for (let slice = 0.5; slice < 1e5; slice++) area += Math.exp(-(((slice * z) / 1e5) ** 2) / 2);
  return 0.5 + (area * z) / 1e5 / Math.sqrt(2 * Math.PI);
}

const FUNCTIONS = {
  max: Math.max,
  min: Math.min,
  sqrt: Math.sqrt,
  exp: Math.exp,
  floor: Math.floor,
  ceil: Math.ceil,
  Φ,
};

function evaluate({ formula, values }) {
  const scope = {
    ...FUNCTIONS,
    ...Object.fromEntries(Object.entries(values).map(([name, value]) => [name, Number(value)])),
  };
  const expression = formula.slice(formula.indexOf("=") + 1).replaceAll("^", "**");
  return new Function(...Object.keys(scope), `return ${expression}`)(...Object.values(scope));
}

const WIFE = { survivorSex: "female", survivorAge: 57.75, survivorShare: 0.7 };
const RATES = [{ interest: 0 }, { interest: -0.03 }, { interest: 0.3, indexation: 0.25 }];
const FORMS = [
  { age: 59.5, ...WIFE, guaranteeYears: 5, termYears: 20 },
  { age: 59.5, ...WIFE, guaranteeYears: 5, method: "udd" },
  { timing: "advance", frequency: 4, guaranteeYears: 10 },
  { interest: -0.03, termYears: 10, guaranteeYears: 2 },
  { age: 59.5, ...WIFE, survivorMortalityScale: 0.8, guaranteeYears: 5, escalation: 0.03 },
  { escalation: -0.02, method: "udd" },
  { age: 59.5, cashRefund: true, termYears: null, guaranteeYears: 0 },
];
const BOUGHT_TODAY = ["woolhouse", "udd"].flatMap((method) => [
  { method, deferYears: 5, guaranteeYears: 10 },
  { method, deferYears: 5, guaranteeYears: 0, ...WIFE },
  { method, yieldCurve: [0.06, 0.05, 0.045], indexation: method === "udd" ? 0 : 0.02 },
]);
const MOVEMENTS = [
  { date: "2025-03-02", type: "extra-premium", amount: 700 },
  { date: "2025-03-20", type: "withdrawal", amount: 300 },
  { date: "2025-04-03", type: "premium", amount: 250 },
  { date: "2025-04-05", type: "withdrawal", amount: 100, special: true },
];
const CHARGED = {
  adminCharge: 0.01,
  levy: 0.006,
  monthlyFee: 15,
  fundCharge: 0.01,
  salesScale: [
    { fromYear: 0, charge: 0.09 },
    { fromYear: 2, charge: 0.03 },
  ],
};
const SCHEDULE = { pauses: [{ fromAge: 45, toAge: 47 }], topUps: [{ age: 50, amount: 9000 }], thirteenthPremium: true };
const NO_TABLE = { sex: null, age: null };

/** Changes to each calculation's own example, to reach every kind of step. */
const VARIANTS = {
  quote: [
    ...RATES,
    ...FORMS,
    { savings: 5000 },
    { levy: 0.012 },
    { income: null, monthlyPremium: 300, levy: 0.012 },
    { savings: 1e6 },
    { income: null, monthlyPremium: 300, savings: 10 },
    { income: null, singlePremium: 300 },
    { fundCharge: 0.01, indexation: 0.02 },
    CHARGED,
    { ...CHARGED, income: null, monthlyPremium: 300, savings: 10 },
  ],
  illustration: [
    ...FORMS,
    { inflation: 0, interest: 0, todaysMoney: false },
    { premiumGrowth: 0.05, realReturn: -0.2, depositReturn: 0.1, todaysMoney: false },
    { savings: 5000, singlePremium: 300, levy: 0.012, age: 51.25 },
    { monthlyPremium: null, income: 1000, singlePremium: 300, levy: 0.012 },
    { monthlyPremium: null, income: 1000, savings: 1e8 },
    { fundCharge: 0.01, lumpSumShare: 0.25, taxRate: 0.35 },
    { ...CHARGED, singlePremium: 300, todaysMoney: false },
    { ...CHARGED, monthlyPremium: null, income: 1000 },
    { monthlyPremium: null, income: 1000, savings: 10, age: 60 },
    { ...SCHEDULE, taxRate: 0.35 },
    { ...SCHEDULE, ...CHARGED, monthlyPremium: null, income: 90000 },
  ],
  "retirement-age": [SCHEDULE, { ...SCHEDULE, ...CHARGED, savings: 1e9 }, { ...CHARGED, ...WIFE, income: 1e9 }],
  "income-gap": [
    { ...SCHEDULE, ...CHARGED, otherIncomes: [{ amount: 60000, fromAge: 65 }] },
    { monthlyPremium: null, savings: 1e6, policyYears: 1, ...CHARGED, termYears: 5, frequency: 4 },
    { need: 1 },
  ],
  "track-record": [
    CHARGED,
    { history: [{ year: 2020, inflation: 0.04, referenceRate: 0, depositRate: 0, credited: 0.1 }] },
  ],
  "group-quote": [
    { ...CHARGED, thirteenthPremium: true, premiumGrowth: 0.25, frequency: 4 },
    { yearByYear: true, vesting: [0, 3].map((fromYear) => ({ fromYear, share: fromYear / 4 })), levy: 0.012 },
    { matchShare: 0.5, matchUpTo: 0.01, pastServiceShare: 0.5, salaryCap: 2e6, yearByYear: true, fundCharge: 0.01 },
    {
      employerRate: undefined,
      employerBands: [0, 2e6].map((fromSalary) => ({ fromSalary, rate: 0.02 + fromSalary / 1e8 })),
    },
  ],
  "annuity-amount": [...RATES, ...FORMS, ...BOUGHT_TODAY],
  "annuity-price": [...RATES, ...FORMS, ...BOUGHT_TODAY],
  "annuity-reserve": [
    { tariffIncrease: 0.1 },
    ...RATES,
    ...FORMS,
    { ...WIFE, alive: "survivor" },
    { guaranteeYears: 8, alive: "none" },
  ],
  "book-valuation": [
    { yieldCurve: [0.06, 0.05], experienceFrom: "2020-01-01" },
    {
      experienceFrom: "2020-01-01",
      policies: [{ refundLeft: 9e4 }, { deathDate: "2024-03-01", guaranteeYears: 15 }, { startDate: "2030-01-01" }].map(
        (own) => ({ id: "1", sex: "male", birthDate: "1951-03-31", startDate: "2016-04-01", income: 4500, ...own }),
      ),
    },
  ],
  "annuity-increase": [{ interest: 0.5 }],
  "policy-statement": [
    { openingRecompositionFund: 80, movements: MOVEMENTS, exitDate: "2025-04-10" },
    { interest: 0.9 },
    { movements: MOVEMENTS, levy: 0.012 },
    { ...CHARGED, movements: MOVEMENTS, openingRecompositionFund: 80 },
  ],
  "life-expectancy": [{ age: 70.25 }],
  "programmed-withdrawal": [...RATES, { age: 70.25, timing: "advance" }],
  "offer-check": [
    ...RATES,
    ...FORMS,
    ...BOUGHT_TODAY,
    { rises: "never", escalation: 0.1 },
    { rises: "with-prices", realReturn: 0.01, deferYears: 5, incomeIsFirstPayment: true },
    { rises: "with-prices", inflation: 0.01 },
  ],
  "offer-ranking": [
    {
      interest: 0.04,
      survivorSex: "female",
      survivorAge: 61.5,
      offers: [
        { income: 150000, cashRefund: true },
        { income: 150000, survivorShare: 0.7 },
        { income: 140000, escalation: 0.02, indexation: 0.01 },
      ],
    },
  ],
  "life-insurance": [...RATES, { age: 40.5, endowment: true, deferYears: 3 }, { termYears: null }],
  "term-cover-value": [
    { paths: 1000, markup: 0.1 },
    { riskFreeRate: 0 },
    { ...NO_TABLE, maxYears: 75 },
    { sex: null, deaths: [{ from: 30, to: 90, count: 10 }] },
  ],
  "safety-loading": [...RATES, { age: null, lives: null, cohorts: [55, 85].map((age) => ({ age, lives: 500 })) }],
  "return-fit": [{ returns: [0.1, -0.1] }],
  projection: [...FORMS, { floorReturns: false, transferShare: 0.7 }, { levy: 0.012 }, CHARGED],
};

describe.each([...engine.routes.values()])("$name", ({ name, example }) => {
  test.each([{}, ...VARIANTS[name]])("each step's formula gives its value, with %j", async (variant) => {
    const [plain, explained] = await Promise.all(
      [false, true].map((explain) => ask(name, { ...example, ...variant, explain })),
    );
    const results = explained.results ?? [explained.result];
    expect(results.map(({ working, ...figures }) => figures)).toEqual(plain.results ?? [plain.result]);
    const steps = results.flatMap(({ working }) => working).filter(({ formula }) => !/[ΣΠ→]/.test(formula));
    expect(steps.length).toBeGreaterThan(0);
    for (const step of steps) expectWithin(evaluate(step), step.value, 1e-11 * Math.max(1, Math.abs(step.value)), step);
  });
});
