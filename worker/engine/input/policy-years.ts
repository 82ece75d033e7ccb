import { type Fault, fault } from "../values/input-error.ts";
import type { Money } from "../values/money.ts";
import { text } from "../values/text.ts";
import { optional } from "./field.ts";
import { type AgeFields, ageMonthsOf, ageNeeds } from "./lives.ts";
import { duration, monthsOf } from "./numbers.ts";
import { type Rule, rule } from "./rules.ts";

export interface PolicyAge {
  readonly policyYears?: number;
}

export const policyYearsField = {
  policyYears: optional(
    duration,
    "The years that the policy holding `savings` has run. The sales and surrender scales go on from there. Default: a new policy.",
  ),
};

export function policyMonthsOf({ policyYears = 0 }: PolicyAge): number {
  return monthsOf(policyYears);
}

const NO_SAVINGS = text(
  "policyYears is the age of the policy that holds savings. Send savings too, or leave it out.",
  "Los años de la póliza van con lo que ya ahorraste en ella. Ingresá ese importe, o quitá los años.",
);
const OLDER_THAN_SAVER = text(
  "The policy cannot be older than the saver. Send the years that it has run.",
  "La póliza no puede tener más años que vos. Ingresá cuántos años lleva.",
);

function policyIsHers(fields: PolicyAge & AgeFields & { savings?: Money }): Fault | false {
  const months = policyMonthsOf(fields);
  if (months > ageMonthsOf(fields)) return fault("policyYears", "out_of_range", OLDER_THAN_SAVER);
  return months > 0 && !fields.savings?.gt(0) && fault("policyYears", "conflict", NO_SAVINGS);
}

export const policyYearsRule: Rule<PolicyAge & AgeFields> = rule(
  ["policyYears", "savings", ...ageNeeds()],
  policyIsHers,
);
