import type { Language, Text } from "./text.ts";

export const TIMINGS = ["arrears", "advance"] as const;
export type Timing = (typeof TIMINGS)[number];

export const METHODS = ["woolhouse", "udd"] as const;
export type Method = (typeof METHODS)[number];

/** The values of a case that a contact form can take one by one. */
export const LEAD_VALUES = [
  "plan",
  "currency",
  "age",
  "sex",
  "retirementAge",
  "monthlyPremium",
  "singlePremium",
  "fund",
  "income",
  "tariff",
  "reference",
] as const;
export type LeadValue = (typeof LEAD_VALUES)[number];

/** A way to reach the insurer. Its `url` tells whether it is e-mail, WhatsApp, a phone or a form. */
export interface Contact {
  readonly url: string;
  readonly label?: Text;
  /** Names the query parameters in which the insurer's own form takes the quote, and any of its plain values. */
  readonly parameters?: Readonly<Record<"summary" | "link", string> & Partial<Record<LeadValue, string>>>;
}

/** A charge that changes with the policy's age. The steps rise from year 0, and each applies from that anniversary on. */
export type Scale = readonly { readonly fromYear: number; readonly charge: number }[];

/** Both ends are allowed, in completed years. */
export interface AgeLimit {
  readonly min?: number;
  readonly max?: number;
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
    readonly legal?: Text;
    readonly leadForm?: { readonly consent: Text };
  };
  readonly currency: string;
  readonly timeZone: string;
  readonly interest: number;
  readonly timing: Timing;
  readonly method: Method;
  /** With a `salesScale`, `sales` is its first step. */
  readonly charges: Readonly<Record<"admin" | "sales" | "cap" | "levy" | "monthlyFee" | "fundCharge", number>> & {
    readonly salesScale?: Scale;
  };
  /** An illustration uses these unless the request sends its own. */
  readonly assumptions: Readonly<Record<"inflation" | "realReturn" | "spread", number>>;
  readonly minimumPremiums: Readonly<Record<"monthly" | "single", number>>;
  readonly exampleAmounts: Readonly<Record<"monthlyPremium" | "singlePremium" | "income" | "fund", number>>;
  readonly surrenderScale: Scale;
  readonly transferShares: { readonly saver: number; readonly annuitant: number };
  readonly maxGuaranteeYears: number;
  /** Those that it sells to, in the order female, male, unisex. */
  readonly sexes: readonly ("female" | "male" | "unisex")[];
  readonly retirementAge: number;
  readonly retirementAgeBySex?: Readonly<Partial<Record<"male" | "female" | "unisex", number>>>;
  readonly limits: {
    readonly entryAge?: AgeLimit;
    readonly retirementAge?: AgeLimit;
    readonly yearsToRetirement?: number;
  };
  readonly fixedTariff: boolean;
  readonly quoteValidDays?: number;
  readonly defaultTables: { readonly annuity: readonly string[]; readonly lifeInsurance: readonly string[] };
  readonly comparisonTables?: readonly string[];
  readonly taxDeduction?: { readonly year: number; readonly cap: number };
  readonly history?: readonly PastYear[];
  /** Says where the figures of `history` come from, wherever they are shown. */
  readonly historySource?: Text;
}

export type PastYear = Readonly<Record<"year" | "inflation" | "referenceRate" | "depositRate", number>> & {
  readonly credited?: number;
};

export function areConsecutive(history: readonly PastYear[]): boolean {
  return history.every(({ year }, row) => year === history[0].year + row);
}

/** A plan as `/v1/plan` gives it. Its `formatVersion` stays 1, because that answer has only ever gained fields. */
export type ListedPlan = Omit<Plan, "name"> & { name: string; formatVersion: 1 };

export function listedPlan(plan: Plan, language: Language): ListedPlan {
  return { formatVersion: 1, ...plan, name: plan.name[language] };
}

/** The charge that a scale sets when the policy is so many months old. */
export function chargeAt(scale: Scale, policyMonths: number): number {
  let step = scale.length - 1;
  while (step > 0 && policyMonths < 12 * scale[step].fromYear) step--;
  return scale[step].charge;
}

/** Leaves out the steps that are over when the policy is so many months old. */
export function stepsAhead(scale: Scale, policyMonths: number): Scale {
  return scale.filter((_, step) => step === scale.length - 1 || policyMonths < 12 * scale[step + 1].fromYear);
}

export function startsAtZeroAndRises(scale: readonly { readonly fromYear: number }[]): boolean {
  return scale.every(({ fromYear }, step) => (step === 0 ? fromYear === 0 : fromYear > scale[step - 1].fromYear));
}

const USUAL_VALID_DAYS = 30;

/** The days after its issue for which a signed proposal stands. */
export function validDaysOf({ quoteValidDays }: Pick<Plan, "quoteValidDays">): number {
  return quoteValidDays ?? USUAL_VALID_DAYS;
}

/** A plan that sells to one sex has one usual age, whatever sex a visitor gave elsewhere. */
export function usualRetirementAge(
  { sexes, retirementAge, retirementAgeBySex }: Pick<Plan, "sexes" | "retirementAge" | "retirementAgeBySex">,
  sex: unknown,
): number {
  return retirementAgeBySex?.[sexes.length > 1 ? (sex as "male") : sexes[0]] ?? retirementAge;
}

/** The table that the plan sells, and then those that savers are shown beside it. */
export function shownTables(plan: Plan, catalogue: Iterable<{ id: string; purpose: string }>): string[] {
  const { annuity } = plan.defaultTables;
  // Under a fixed tariff, the catalogue's other annuity tables may be those of other plans, so they are left out.
  const isShown = (purpose: string): boolean =>
    plan.fixedTariff ? purpose === "population" : purpose !== "life-insurance";
  const others = [...catalogue].filter(({ purpose }) => isShown(purpose)).map(({ id }) => id);
  return [...new Set([annuity[0], ...(plan.comparisonTables ?? [...annuity, ...others])])];
}
