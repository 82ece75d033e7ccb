import type { Language, Text } from "./text.ts";

/** A way to reach the insurer. Its `url` tells whether it is e-mail, WhatsApp, a phone or a form. */
export interface Contact {
  readonly url: string;
  readonly label?: Text;
  /** Names the query parameters in which the insurer's own form takes the quote's summary and link. */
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
  /** An illustration uses these unless the request sends its own. */
  readonly assumptions: Readonly<Record<"inflation" | "realReturn" | "spread", number>>;
  readonly minimumPremiums: Readonly<Record<"monthly" | "single", number>>;
  readonly exampleAmounts: Readonly<Record<"monthlyPremium" | "singlePremium" | "income" | "fund", number>>;
  /** The steps are in order, from year 0. Each charge applies from that policy anniversary on. */
  readonly surrenderScale: readonly { readonly fromYear: number; readonly charge: number }[];
  readonly transferShares: { readonly saver: number; readonly annuitant: number };
  readonly maxGuaranteeYears: number;
  readonly retirementAge: number;
  readonly defaultTables: { readonly annuity: readonly string[]; readonly lifeInsurance: readonly string[] };
}

/** A plan as `/v1/plan` gives it. Its `formatVersion` stays 1, because that answer has only ever gained fields. */
export type ListedPlan = Omit<Plan, "name"> & { name: string; formatVersion: 1 };

export function listedPlan(plan: Plan, language: Language): ListedPlan {
  return { formatVersion: 1, ...plan, name: plan.name[language] };
}
