import { UNADJUSTED } from "../mortality/table.ts";
import type { Plan } from "../values/plan.ts";

/** Gives the plan's own value of each field of its tariff, but for the tables. A list has none that a message could give. */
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
  maleShare: () => UNADJUSTED.maleShare,
};
