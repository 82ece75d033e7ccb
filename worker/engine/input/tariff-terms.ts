import type { Plan } from "../values/plan.ts";
import { USUAL_MALE_SHARE } from "../values/sex.ts";

/** Gives the plan's value of each field that a tariff fixes, apart from the tables. A field that takes a list gives none. */
export const TARIFF_TERMS: Readonly<Record<string, (plan: Plan, year: number) => number | string | undefined>> = {
  interest: (plan) => plan.interest,
  yieldCurve: () => undefined,
  indexation: () => 0,
  adminCharge: ({ charges }) => charges.admin,
  salesCharge: ({ charges }) => (charges.salesScale ? undefined : charges.sales),
  salesScale: () => undefined,
  levy: ({ charges }) => charges.levy,
  monthlyFee: ({ charges }) => charges.monthlyFee,
  fundCharge: ({ charges }) => charges.fundCharge,
  timing: (plan) => plan.timing,
  method: (plan) => plan.method,
  year: (_, year) => year,
  mortalityScale: () => 1,
  survivorMortalityScale: () => 1,
  maleShare: () => USUAL_MALE_SHARE,
};
