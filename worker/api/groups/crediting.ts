import { TRANSFER_SHARE_RANGE } from "../../products/plan-terms.ts";
import { refuse } from "../../products/refusal.ts";
import { text } from "../../products/text.ts";
import { type Field, optional, required, type Values } from "../fields/field.ts";
import { type Numeric, rate, share } from "../fields/numbers.ts";
import { LIMITS } from "../limits.ts";

export const MONTHLY_RANGE = { min: -1, max: 2, aboveMin: true };

export const monthRateFields = {
  monthlyReferenceRate: required(rate(MONTHLY_RANGE), "The month's reference rate (tasa testigo)."),
  monthlyInvestmentReturn: required(rate(MONTHLY_RANGE), "The month's return on the insurer's investments."),
};

export function transferShareField(planShare: number): Field<Numeric | null | undefined, number> {
  return optional(share(TRANSFER_SHARE_RANGE), "Share of the investment return that is passed on.", planShare);
}

const RUNAWAY = text(
  `Compounded, these rates multiply an amount by over 10^${LIMITS.growthDigits}. Check that they are monthly, or send fewer months.`,
  `Acumuladas, estas tasas multiplican un importe por más de 10^${LIMITS.growthDigits}. Revisá que sean mensuales o enviá menos meses.`,
);

type MonthRates = Values<typeof monthRateFields> & { tariffIncrease?: number };

/** Writing out amounts of a thousand digits for every month would exhaust a Worker's memory. */
export function growthWithinReason({ months }: { months: readonly MonthRates[] }): void {
  let digits = 0;
  for (const { monthlyReferenceRate, monthlyInvestmentReturn, tariffIncrease = 0 } of months)
    digits += Math.log10(1 + Math.max(0, monthlyReferenceRate, monthlyInvestmentReturn, tariffIncrease));
  if (digits > LIMITS.growthDigits) refuse("months", "out_of_range", RUNAWAY);
}
