import type { Method } from "../values/plan.ts";
import type { PaymentSchedule } from "./interest.ts";

export interface AnnuityTerms extends PaymentSchedule {
  readonly method: Method;
  /** Years until payments start: d in docs/method.md, which also defines the letters below. */
  readonly deferYears: number;
  /** Years paid even after a death, g. It is 0 for a deferred annuity with a survivor. */
  readonly guaranteeYears: number;
  /** Years of payment, n, with the guaranteed ones included. It is `Infinity` for a life annuity. */
  readonly termYears: number;
  /** The share of each payment that goes on to a survivor, s. */
  readonly survivorShare: number;
  /** The rise of the payments on each anniversary, e. */
  readonly escalation: number;
  /** At death, heirs get what is left of this many payments, K, or of the annuity's own price. 0 means no refund. */
  readonly refunded: number | "price";
}

export const MONTHLY_FOR_LIFE: AnnuityTerms = {
  frequency: 12,
  timing: "arrears",
  method: "woolhouse",
  deferYears: 0,
  guaranteeYears: 0,
  termYears: Number.POSITIVE_INFINITY,
  survivorShare: 0,
  escalation: 0,
  refunded: 0,
};

/** Says whether every payment is the same, as the commutation formula needs. */
export function hasLevelPayments({ escalation }: AnnuityTerms): boolean {
  return escalation === 0;
}

/** A payment's size as a multiple of the first, some whole years after the payments start. */
export function stepAfter({ escalation }: AnnuityTerms, years: number): number {
  return (1 + escalation) ** years;
}

/** What is left of an immediate annuity's terms after whole years. `refunded` is the refund at its start, in payments. */
export function termsAfter(terms: AnnuityTerms, years: number, refunded: number): AnnuityTerms {
  return {
    ...terms,
    guaranteeYears: Math.max(0, terms.guaranteeYears - years),
    termYears: Math.max(0, terms.termYears - years),
    refunded: Math.max(0, refunded - terms.frequency * years),
  };
}
