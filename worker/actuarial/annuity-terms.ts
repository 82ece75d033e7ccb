import type { Life } from "./commutation.ts";
import type { PaymentSchedule } from "./interest.ts";

export type Method = "woolhouse" | "udd";

export interface AnnuityTerms extends PaymentSchedule {
  readonly method: Method;
  /** d. A deferred annuity has no survivor. */
  readonly deferYears: number;
  /** g */
  readonly guaranteeYears: number;
  /** n, the guarantee included; `Infinity` for life. */
  readonly termYears: number;
  /** s */
  readonly survivorShare: number;
}

/** A life is null when that person is dead, or there is none. Both lives' columns are at `interest`. */
export interface Annuity {
  readonly terms: AnnuityTerms;
  readonly interest: number;
  readonly annuitant: Life | null;
  readonly survivor: Life | null;
}

export const MONTHLY_FOR_LIFE: AnnuityTerms = {
  frequency: 12,
  timing: "arrears",
  method: "woolhouse",
  deferYears: 0,
  guaranteeYears: 0,
  termYears: Number.POSITIVE_INFINITY,
  survivorShare: 0,
};
