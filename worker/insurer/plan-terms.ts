import * as z from "zod";
import {
  ASSUMPTION_RANGES,
  areConsecutive,
  FUND_CHARGE_RANGE,
  INTEREST_RANGE,
  isCurrency,
  LARGEST_AMOUNT,
  LEVY_RANGE,
  METHODS,
  MOST_PAST_YEARS,
  MOST_TABLES,
  Money,
  OLDEST_AGE,
  PAST_RATE_RANGE,
  type Plan,
  SEXES,
  type Sex,
  startsAtZeroAndRises,
  TIMINGS,
  TRANSFER_SHARE_RANGE,
  YEAR_RANGE,
} from "../engine/index.ts";
import { id, inBothLanguages, numberIn, rateIn, someText, wholeNumberIn } from "./json-file.ts";

const charge = rateIn({ min: 0, max: 0.99 }, "0.05 for 5%");
const transferShare = rateIn(TRANSFER_SHARE_RANGE, "0.7 for 70%");
const years = wholeNumberIn({ min: 0, max: OLDEST_AGE }, "15");
const age = wholeNumberIn({ min: 1, max: OLDEST_AGE }, "65");
const calendarYear = wholeNumberIn(YEAR_RANGE, "2026");
const amount = numberIn({ min: 0, max: LARGEST_AMOUNT }, "15");
const exampleAmount = numberIn({ min: 1, max: LARGEST_AMOUNT }, "100");

function tableIds(fewest: number, most: number): z.ZodArray<z.ZodString> {
  const fix = `list ${fewest} to ${most} table ids.`;
  return z.array(someText, fix).min(fewest, fix).max(most, fix);
}

const scale = z
  .array(z.strictObject({ fromYear: years, charge }))
  .refine(
    (steps) => steps.length > 0 && startsAtZeroAndRises(steps),
    "start at fromYear 0, and list the steps by rising year.",
  );

const charges = z
  .strictObject({
    admin: charge,
    sales: charge.optional(),
    salesScale: scale.optional(),
    cap: charge,
    levy: rateIn(LEVY_RANGE, "0.006 for 0.6%").default(0),
    monthlyFee: amount
      .refine((fee) => new Money(fee).dp() <= 2, "write at most two decimals, and no thousands separator.")
      .default(0),
    fundCharge: rateIn(FUND_CHARGE_RANGE, "0.01 for 1%").default(0),
  })
  .refine(({ sales, salesScale }) => (sales === undefined) !== !salesScale, "give either sales or salesScale.")
  .refine(
    ({ admin, sales = 0, salesScale = [], cap }) =>
      new Money(admin).plus(Math.max(sales, ...salesScale.map((step) => step.charge))).lte(cap),
    "admin and sales exceed the cap. Lower them, or raise it.",
  );

const ageLimit = z
  .strictObject({ min: years.optional(), max: age.optional() }, 'write it as {"min": 18, "max": 65}.')
  .refine(({ min = 0, max = OLDEST_AGE }) => min <= max, "write a max of at least the min.");

const sexes = z
  .array(z.enum(SEXES, 'write "female", "male" or "unisex".'), 'write a list, such as ["female", "male"].')
  .min(1, "list at least one of female, male and unisex, or leave it out for all three.");

const pastRate = rateIn(PAST_RATE_RANGE, '0.25 or "25%"');
const history = z
  .array(
    z.strictObject({
      year: calendarYear,
      inflation: pastRate,
      referenceRate: pastRate,
      depositRate: pastRate,
      credited: pastRate.optional(),
    }),
  )
  .max(MOST_PAST_YEARS, `list at most ${MOST_PAST_YEARS} years.`)
  .refine((rows) => rows.length > 0 && areConsecutive(rows), "list consecutive years, in order.");

/** One plan's terms, as an actuary writes them. */
export const terms = z.strictObject({
  currency: someText.refine(isCurrency, "write an ISO 4217 code, such as ARS or CLF, or else UVA."),
  // A rate of 1 or more is refused, as in the API: it was probably meant as a percentage.
  interest: rateIn({ min: INTEREST_RANGE.min, max: 0.99 }, "0.04 for 4%"),
  timing: z.enum(TIMINGS, 'write "arrears" or "advance".').default("arrears"),
  method: z.enum(METHODS, 'write "woolhouse" or "udd".').default("woolhouse"),
  charges,
  surrenderScale: scale,
  transferShares: z.strictObject({ saver: transferShare, annuitant: transferShare }),
  maxGuaranteeYears: years,
  sexes: sexes.optional(),
  retirementAge: age,
  retirementAgeBySex: z.strictObject({ male: age, female: age, unisex: age }).partial().optional(),
  limits: z
    .strictObject({ entryAge: ageLimit, retirementAge: ageLimit, yearsToRetirement: years })
    .partial()
    .prefault({}),
  fixedTariff: z.boolean("write true or false, without quotes.").default(false),
  quoteValidDays: wholeNumberIn({ min: 0, max: 3660 }, "30").optional(),
  assumptions: z
    .strictObject({
      inflation: rateIn(ASSUMPTION_RANGES.inflation, "0.2 for 20%").default(0),
      realReturn: rateIn(ASSUMPTION_RANGES.realReturn, "0.015 for 1.5%").default(0),
      spread: rateIn(ASSUMPTION_RANGES.spread, "0.03 for 3 points").default(0),
    })
    .prefault({}),
  minimumPremiums: z.strictObject({ monthly: amount.default(0), single: amount.default(0) }).prefault({}),
  exampleAmounts: z
    .strictObject({
      monthlyPremium: exampleAmount,
      singlePremium: exampleAmount,
      income: exampleAmount,
      fund: exampleAmount,
    })
    .optional(),
  defaultTables: z.strictObject({ annuity: tableIds(1, MOST_TABLES), lifeInsurance: tableIds(1, MOST_TABLES) }),
  comparisonTables: tableIds(0, MOST_TABLES - 1).optional(),
  taxDeduction: z.strictObject({ year: calendarYear, cap: amount }).optional(),
  history: history.optional(),
  historySource: inBothLanguages.optional(),
});
export type Terms = z.infer<typeof terms>;

export const namedTerms = terms.extend({ id, name: inBothLanguages });
export type NamedTerms = z.infer<typeof namedTerms>;

const EXAMPLES: Record<string, Plan["exampleAmounts"]> = {
  ARS: { monthlyPremium: 80_000, singlePremium: 5_000_000, income: 500_000, fund: 30_000_000 },
  CLF: { monthlyPremium: 3, singlePremium: 300, income: 15, fund: 1500 },
};
const EXAMPLES_OTHERWISE = { monthlyPremium: 100, singlePremium: 10_000, income: 500, fund: 50_000 };

/** The sexes that a plan sells to, once each and in the order in which pages offer them. */
export function sexesSold({ sexes }: Pick<Terms, "sexes">): Sex[] {
  return (["female", "male", "unisex"] as const).filter((sex) => sexes?.includes(sex) ?? true);
}

/** The terms as the engine takes them. */
export function planOf({ id, name, exampleAmounts, ...plan }: NamedTerms, timeZone: string): Omit<Plan, "brand"> {
  const { admin, sales, ...others } = plan.charges;
  return {
    id,
    name,
    timeZone,
    ...plan,
    sexes: sexesSold(plan),
    charges: { admin, sales: sales ?? others.salesScale?.[0].charge ?? 0, ...others },
    exampleAmounts: exampleAmounts ?? EXAMPLES[plan.currency] ?? EXAMPLES_OTHERWISE,
  };
}
