import type { Language, Text } from "./text.ts";

/** A way to reach the insurer. Its address tells what kind it is. */
export interface Contact {
  readonly url: string;
  readonly label?: Text;
  /** For the insurer's own form: the parameters that take the quote's summary and link. */
  readonly parameters?: { readonly summary: string; readonly link: string };
}

/** One plan's terms, with the insurer's brand. docs/plan.md explains each. Rates are yearly fractions. */
export interface Plan {
  readonly id: string;
  readonly name: Text;
  readonly brand: {
    readonly name: string;
    readonly contactUrl: string;
    readonly siteUrl: string;
    readonly contacts: readonly Contact[];
  };
  readonly currency: string;
  readonly timeZone: string;
  readonly interest: number;
  readonly charges: Readonly<Record<"admin" | "sales" | "cap" | "levy", number>>;
  /** What an illustration starts from. */
  readonly assumptions: Readonly<Record<"inflation" | "realReturn" | "spread", number>>;
  readonly minimumPremiums: Readonly<Record<"monthly" | "single", number>>;
  readonly exampleAmounts: Readonly<Record<"monthlyPremium" | "singlePremium" | "income" | "fund", number>>;
  /** Ascending, from year 0: each charge applies from that policy anniversary on. */
  readonly surrenderScale: readonly { readonly fromYear: number; readonly charge: number }[];
  readonly transferShares: { readonly saver: number; readonly annuitant: number };
  readonly maxGuaranteeYears: number;
  readonly retirementAge: number;
  readonly defaultTables: { readonly annuity: readonly string[]; readonly lifeInsurance: readonly string[] };
}

export function surrenderCharge({ surrenderScale }: Plan, policyMonths: number): number {
  return surrenderScale.findLast(({ fromYear }) => policyMonths >= 12 * fromYear)?.charge ?? 0;
}

/** `formatVersion` is that of this answer, which has only gained fields since format 1 of the plan file. */
export type ListedPlan = Omit<Plan, "name"> & { name: string; formatVersion: 1 };

export function listedPlan(plan: Plan, language: Language): ListedPlan {
  return { formatVersion: 1, ...plan, name: plan.name[language] };
}
