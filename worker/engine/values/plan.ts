/** The insurer's terms, as in `tables/plan.json`. Rates are yearly fractions. */
export interface Plan {
  readonly formatVersion: 1;
  readonly brand: { readonly name: string; readonly contactUrl: string; readonly siteUrl: string };
  readonly currency: string;
  readonly timeZone: string;
  readonly interest: number;
  readonly charges: { readonly admin: number; readonly sales: number; readonly cap: number };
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
