import type { Input } from "../../../lib/api.ts";
import type { Categories, CategoryRates } from "../protocol.ts";
import { answersOf } from "./questions.ts";
import { type VestingStep, vestingOf } from "./vesting.ts";

type Rate = string | undefined;

/** One design, as its questions were answered. Rates are percentages with their sign. */
export interface Design {
  readonly employerRate: Rate;
  readonly employeeRate: Rate;
  readonly thirteenthPremium: boolean;
  readonly vesting?: readonly VestingStep[];
  /** Only the categories that have a rate of their own are here. */
  readonly categories?: Categories;
  /** These start above the salaries on which `employerRate` is paid. */
  readonly bands: readonly { readonly fromSalary: number; readonly rate: string }[];
  readonly salaryCap?: number;
  readonly matchShare: Rate;
  readonly matchUpTo: Rate;
  readonly pastServiceShare: Rate;
}

export function designOf(values: Input, suffix: string): Design {
  const answers = answersOf(values, suffix);
  const { by, categories = [], bands = [], keeps, vestingYears, vesting, ...plain } = answers;
  const rates = (categories as CategoryRates[]).filter((row) => row.employerRate ?? row.employeeRate);
  return {
    ...(plain as Omit<Design, "bands">),
    thirteenthPremium: Boolean(plain.thirteenthPremium),
    vesting: vestingOf(answers),
    categories: by ? { column: String(by), rates } : undefined,
    bands: [...(bands as Design["bands"])].sort((one, other) => one.fromSalary - other.fromSalary),
  };
}

/** The fields of `group-quote` for a design. Its categories are not among them, since they become each member's own rates. */
export function fieldsOf({ categories, bands, employerRate, ...fields }: Design): Input {
  if (bands.length === 0) return { ...fields, employerRate };
  return { ...fields, employerBands: [{ fromSalary: 0, rate: employerRate ?? 0 }, ...bands] };
}
