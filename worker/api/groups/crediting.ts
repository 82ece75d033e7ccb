import { TRANSFER_SHARE_RANGE } from "../../products/plan-terms.ts";
import { type Field, optional, required } from "../fields/field.ts";
import { type Numeric, rate, share } from "../fields/numbers.ts";

export const MONTHLY_RANGE = { min: -1, max: 2, aboveMin: true };

export const monthRateFields = {
  monthlyReferenceRate: required(rate(MONTHLY_RANGE), "The month's reference rate (tasa testigo)."),
  monthlyInvestmentReturn: required(rate(MONTHLY_RANGE), "The month's return on the insurer's investments."),
};

export function transferShareField(planShare: number): Field<Numeric | null | undefined, number> {
  return optional(share(TRANSFER_SHARE_RANGE), "Share of the investment return that is passed on.", planShare);
}
