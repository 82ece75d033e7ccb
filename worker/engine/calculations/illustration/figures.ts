import * as z from "zod/mini";
import { described } from "../../input/field.ts";
import { amount, askedBy, factorFigure, figure, netRateFigure } from "../figures.ts";

export const scenarios = z.object({
  guaranteed: amount("Credited the technical rate alone."),
  low: amount("Credited `realReturn` less `spread`, and never under the guarantee."),
  projected: amount("Credited `realReturn`, and never under the guarantee."),
  high: amount("Credited `realReturn` plus `spread`, and never under the guarantee."),
});

const savingRow = z.object({
  age: figure("In years."),
  paidIn: amount("Savings and the gross premiums paid before this day's."),
  fund: described(scenarios, "Before this day's monthly premium."),
  surrenderValue: described(scenarios, "The fund less that policy year's charge."),
});
export type SavingRow = z.infer<typeof savingRow>;

const payoutRow = z.object({
  age: figure("In years."),
  income: described(scenarios, "The level of a payment on this day."),
  probabilityAlive: figure("The annuitant's, given alive at retirement."),
});
export type PayoutRow = z.infer<typeof payoutRow>;

const deposit = z.object({
  fund: amount("At retirement, from the same savings and gross premiums."),
  runsOutAge: described(
    z.nullable(z.number()),
    "At the first projected payment it cannot cover; null if there is none.",
  ),
  outliveProbability: figure("The annuitant's chance of being alive then, given alive at retirement."),
});
export type Deposit = z.infer<typeof deposit>;

export const illustrationFigures = z.object({
  factor: factorFigure,
  monthsToRetirement: figure("Also the number of monthly premiums."),
  singlePremium: amount("Gross, paid today: as sent, or found."),
  monthlyPremium: amount("Gross, the first month's: as sent, or found."),
  paidIn: amount("Savings and all gross premiums."),
  fund: described(scenarios, "At retirement, before any cash is taken."),
  income: described(scenarios, "Each payment, at retirement."),
  lumpSum: askedBy(
    "lumpSumShare",
    described(scenarios, "The cash taken at retirement, less that policy year's surrender charge."),
  ),
  lumpSumCharge: askedBy("lumpSumShare", figure("The share of that cash which the surrender charge took.")),
  taxSaving: askedBy(
    "taxRate",
    z.nullable(amount("Income tax saved in the first year, in today's money. Null without `taxRate`.")),
  ),
  costShare: described(
    z.nullable(z.number()),
    "The share of the projected fund that all charges and the levy take, leaving out any surrender charge. Null when nothing is paid in.",
  ),
  netGuaranteedRate: netRateFigure,
  expectedAge: figure("The age to which the table expects the annuitant to live, given alive at retirement."),
  saving: described(z.array(savingRow), "Today, each anniversary and retirement. Empty unless `yearByYear`."),
  payout: described(z.array(payoutRow), "Retirement and each anniversary, up to age 100. Empty unless `yearByYear`."),
  deposit: described(deposit, "A bank deposit that pays the same. It can be withdrawn, and passes to heirs."),
});
export type Illustration = z.infer<typeof illustrationFigures>;
