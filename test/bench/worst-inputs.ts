import { many } from "./requests.ts";

// Each field lists values that may make a request dear. The search tries them together, on the routes that take them.

const longLived = (q) => ({ firstAge: 0, q: [...many(150, (age) => q * 1.02 ** age), 1], improvement: [0.001] });
const inline = (q) => ({ baseYear: 2012, male: longLived(q), female: longLived(q) });
const SHORT_INLINE = { unisex: { firstAge: 0, q: [...many(150, () => 0), 1] } };
const months = (count) =>
  many(count, (row) => ({
    month: new Date(Date.UTC(1925, row)).toISOString().slice(0, 7),
    monthlyReferenceRate: (row % 90) / 1e4,
    monthlyInvestmentReturn: ((37 * row) % 200) / 1e4,
  }));
const offers = (terms) => many(6, (row) => ({ income: 90_000 + 999 * row, ...terms }));
const EIGHT_TABLES = many(8, () => "argentina-2025").join();
const LENGTHS = [1, 12, 120, 990, 1200];

function statement(length, movements) {
  const rows = months(length).map((row) => ({ ...row, tariffIncrease: 0.001 }));
  const movement = (row) => ({
    date: `${rows[Math.floor((row * length) / movements)].month}-${10 + (row % 19)}`,
    type: row % 5 === 4 ? "withdrawal" : "premium",
    amount: row % 5 === 4 ? 1 : 1000.37 + row,
  });
  return { startDate: "1925-01-01", months: rows, movements: many(movements, movement), exitDate: undefined };
}

/** Lists of alternatives. An alternative is one or more fields, and a request takes at most one from each list. */
export const DEAR_OPTIONS = [
  [0, 0.5, 5, 5.5, 20, 20.5].map((age) => ({ age })),
  ["female", "unisex"].map((sex) => ({ sex })),
  [
    ...["iam-1996", "argentina-2025", "cso-2001", EIGHT_TABLES],
    ...[SHORT_INLINE, inline(1e-4), many(8, () => inline(1e-4))],
  ].map((table) => ({ table })),
  [{ mortalityScale: 0.01 }],
  [1e-5, 0.0371, -0.05, 1.5].map((interest) => ({ interest: `${100 * interest}%` })),
  [{ yieldCurve: [0.03, 0.04] }, { yieldCurve: many(150, (year) => 0.03 + year / 1e4) }],
  [{ method: "udd" }],
  [
    { cashRefund: true },
    { escalation: 0.01 },
    { escalation: -0.1 },
    { escalation: "100%" },
    { guaranteeYears: 15 },
    { termYears: 140 },
  ],
  [0.5, 5.5, 20.5].map((survivorAge) => ({ survivorAge, survivorSex: "unisex", survivorShare: 0.7 })),
  [{ survivorAge: 5.5, survivorSex: "female", offers: offers({ survivorShare: 0.7, escalation: 0.01 }) }],
  [{}, { cashRefund: true }, { escalation: -0.1 }, { escalation: 0.01 }].map((terms) => ({ offers: offers(terms) })),
  [6, 21, 100, 145].map((retirementAge) => ({ retirementAge })),
  [{ income: 0.01 }, { income: 9e12 }],
  [{ savings: 5e10 }],
  [{ explain: true }],
  [{ elapsedYears: 1 }],
  [{ inflation: 0.0371, realReturn: 0.0123 }, { inflation: "300%", todaysMoney: false }, { premiumGrowth: "300%" }],
  [1, 10, 100, 990, 1200].map((count) => ({
    age: undefined,
    lives: undefined,
    cohorts: many(count, (row) => ({ age: 20 + row / 24, lives: 100 })),
  })),
  [1, 12, 60, 300, 1200].flatMap((count) =>
    [0, 20].map((youngest) => ({
      members: many(count, (row) => ({ id: row, sex: "unisex", age: youngest + (row % 500) / 12, salary: 1e6 + row })),
    })),
  ),
  [1, 10, 31, 1200].flatMap((count) =>
    [{}, { refundLeft: 1e12 }, { survivorSex: "unisex", survivorBirthDate: "2001-01-01", survivorShare: 0.7 }].map(
      (own) => ({
        policies: many(count, (row) => ({
          ...{ id: row, sex: "unisex", income: 1e6 + row, ...own },
          birthDate: `${2005 - (row % 40)}-01-01`,
          startDate: new Date(Date.UTC(2026 - (row % 7), 0, 1 + (row % 31))).toISOString().slice(0, 10),
        })),
      }),
    ),
  ),
  [{ experienceFrom: "2020-01-01" }],
  [{ thirteenthPremium: true }],
  [{ monthlyFee: 100 }],
  [{ yearByYear: true }],
  LENGTHS.map((count) => ({ returns: many(count + 9, (row) => (row % 97) / 500).slice(0, 1200) })),
  LENGTHS.map((count) => ({ months: months(count).map(({ month: _, ...rates }) => rates) })),
  LENGTHS.flatMap((length) => [0, length, 1900, 9000].map((movements) => statement(length, movements))),
];

const YOUNG = { age: 20.5, sex: "unisex", table: EIGHT_TABLES, mortalityScale: 0.01 };

/** Combinations that are known to be dear, from which the search also starts. */
export const SUSPECTS = [
  { ...YOUNG, interest: "150%" },
  { ...YOUNG, method: "udd", escalation: 0.01, survivorAge: 20.5, survivorSex: "unisex", survivorShare: 0.7 },
];

/** Simulations are always heavy, and cannot be batched, so each has one largest request. */
export const LARGEST_SIMULATIONS = {
  projection: {
    ...{ sex: "unisex", age: 0, retirementAge: 149, monthlyPremium: 1000, table: many(8, () => inline(1e-4)) },
    ...{ distribution: "lognormal", mean: 0.05, sd: 0.1, transferShare: 0.7, paths: 100_000 },
  },
  "term-cover-value": {
    ...{ sex: "unisex", age: 0, termYears: 100, sumInsured: 1000, table: many(8, () => inline(1e-4)) },
    paths: 1_000_000,
  },
};

const unknownFields = (count) => Object.fromEntries(many(count, (index) => [`k${index}`, 1]));

/** Bodies that are dear to refuse. */
export const JUNK = {
  "80,000 unknown fields": ["quote", unknownFields(80_000)],
  "3,900 unknown fields": ["quote", unknownFields(3900)],
  "200 long unknown fields": [
    "illustration",
    Object.fromEntries(many(200, (index) => [`${index}`.padStart(60, "survivorMortality"), 1])),
  ],
  "10,000 empty movements": ["policy-statement", { movements: many(10_000, () => ({})) }],
  "3,900 empty movements": ["policy-statement", { movements: many(3900, () => ({})) }],
  "a batch of 16 with 240 unknown fields each": [
    "batch",
    { requests: many(16, () => ({ route: "quote", input: unknownFields(240) })) },
  ],
  "a batch of 1,000 with 100 unknown fields each": [
    "batch",
    { requests: many(1000, () => ({ route: "quote", input: unknownFields(100) })) },
  ],
};
