import { realRate } from "../actuarial/interest.ts";
import { METHODS, type Method, type Plan, TIMINGS, type Timing } from "../values/plan.ts";
import type { BasisFields } from "./basis.ts";
import { type Context, type Defaulted, type Field, fromPlan, optional } from "./field.ts";
import { oneOf } from "./words.ts";

// Above this rate, Woolhouse's method overprices a monthly annuity by more than about 0.06%, and by 10% at 200%.
const HIGHEST_RATE_FOR_WOOLHOUSE = 0.06;

const frequency = optional(oneOf([1, 2, 3, 4, 6, 12]), "Payments a year.", 12);
const method = optional(
  oneOf(METHODS),
  "Woolhouse's approximation, or the sum of every single payment. Default: the plan's, but `udd` at any rate over 6%, after indexation, that is not the plan's own.",
);

export type PaymentShape = { frequency: typeof frequency; timing: Defaulted<Field<Timing>>; method: typeof method };

/** These fields say when an annuity pays, and how its payments are added up. */
export function paymentFields({ plan }: Context): PaymentShape {
  const timing = fromPlan(oneOf(TIMINGS), "Paid at the end of each period, or at its start.", plan.timing);
  return { frequency, timing, method };
}

/** At the plan's own rate, the plan's method is the contract's price. At another high rate, only the exact sum is right. */
export function usualMethod(sent: Partial<BasisFields>, plan: Plan): Method {
  const { interest = plan.interest, indexation = 0, yieldCurve } = sent;
  const isHigh = (rate: number): boolean => {
    // Rounding keeps a rate that is exactly 6% after indexation from passing it by a double's error.
    const real = indexation ? Number(realRate(rate, indexation).toFixed(12)) : rate;
    return real > HIGHEST_RATE_FOR_WOOLHOUSE && real !== plan.interest;
  };
  return (yieldCurve ?? [interest]).some(isHigh) ? "udd" : plan.method;
}
