import type * as z from "zod/mini";
import { fault } from "../values/input-error.ts";
import { usualRetirementAge } from "../values/plan.ts";
import { text } from "../values/text.ts";
import { saverWithinLimits } from "./age-limits.ts";
import type { AnnuityFields } from "./annuity.ts";
import { guaranteeWithinPlan, lifeAndOptionRules } from "./annuity-rules.ts";
import { feeRule, type SavingCharges, salesUnlessSent, savingChargeRules } from "./charges.ts";
import { type Context, optional } from "./field.ts";
import { fixedTariffRules } from "./fixed-tariff.ts";
import {
  ageNeeds,
  COVERAGE_NEEDS,
  coverageFaults,
  monthsUntil,
  personOf,
  SURVIVOR_NEEDS,
  survivorFaults,
} from "./lives.ts";
import { age, type MoneyField, money, type NumberField } from "./numbers.ts";
import { policyYearsField, policyYearsRule } from "./policy-years.ts";
import { type Rule, rule } from "./rules.ts";
import { sexSoldRules } from "./sexes-sold.ts";

type SavingsShape = { savings: z.ZodMiniOptional<MoneyField> } & typeof policyYearsField;

export function retirementFields(
  context: Context,
  earliest = "It is at least a month away.",
): { retirementAge: z.ZodMiniOptional<NumberField> } & SavingsShape {
  return {
    retirementAge: optional(age, `Age at which the annuity starts. ${earliest} Default: the plan's, for that sex.`),
    ...savingsFields(context),
  };
}

export function savingsFields(context: Context): SavingsShape {
  return { savings: optional(money(context), "Already in the fund today. Default 0."), ...policyYearsField };
}

export type SavingFields = AnnuityFields & SavingCharges & { retirementAge: number };

/** The plan's defaults that depend on what else was sent. */
export function savingDefaults(
  sent: Partial<SavingFields>,
  context: Context,
): Pick<SavingFields, "retirementAge" | "salesCharge" | "salesScale"> {
  return Object.assign(salesUnlessSent(sent, context), { retirementAge: usualRetirementAge(context.plan, sent.sex) });
}

export function monthsToRetirement(fields: SavingFields): number {
  return monthsUntil(fields.retirementAge, fields);
}

const ALREADY_RETIRED = text(
  "Retirement must be at least a month away. Send a later retirementAge, or use annuity-amount to retire now.",
  "La edad de retiro debe superar la edad actual en un mes o más. Elegí una mayor, o calculá la renta de quien se retira ahora.",
);

const BEFORE_TODAY = text(
  "Retirement cannot be in the past. Send a retirementAge from today's age on.",
  "La edad de retiro no puede ser menor que la edad actual. Elegí tu edad de hoy o una mayor.",
);

export const RETIREMENT_NEEDS = ["plan", "retirementAge", ...ageNeeds()];

/** The rules for a saver that do not depend on when she retires. */
export const saverRules: readonly Rule<AnnuityFields & SavingCharges>[] = [
  ...fixedTariffRules,
  ...sexSoldRules,
  ...lifeAndOptionRules,
  guaranteeWithinPlan,
  ...savingChargeRules,
  policyYearsRule,
  feeRule,
];

/** The rules for a saver. Tables need only cover the ages at retirement, since no earlier death is priced. */
export function savingRules(fewestMonths: 0 | 1 = 1): Rule<SavingFields>[] {
  const tooEarly = fault("retirementAge", "out_of_range", fewestMonths ? ALREADY_RETIRED : BEFORE_TODAY);
  return [
    ...saverRules,
    saverWithinLimits(fewestMonths),
    rule(RETIREMENT_NEEDS, (fields) => monthsToRetirement(fields) < fewestMonths && tooEarly),
    rule([...RETIREMENT_NEEDS, ...COVERAGE_NEEDS, "sex"], (fields) =>
      coverageFaults(fields, personOf(fields), "sex", [
        { field: "retirementAge", monthsLater: monthsToRetirement(fields) },
      ]),
    ),
    rule([...RETIREMENT_NEEDS, ...SURVIVOR_NEEDS], (fields) => survivorFaults(fields, monthsToRetirement(fields))),
  ];
}
