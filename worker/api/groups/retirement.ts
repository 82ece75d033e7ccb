import { plan } from "../../products/built.ts";
import { type Money, ZERO } from "../../products/money.ts";
import type { Charges } from "../../products/premium.ts";
import { refuse, refuseIfAny } from "../../products/refusal.ts";
import { text } from "../../products/text.ts";
import { optional } from "../fields/field.ts";
import { age, money, monthsOf } from "../fields/numbers.ts";
import type { Rule } from "../rules.ts";
import { basisRules } from "./basis.ts";
import { chargesWithinPlan } from "./charges.ts";
import { coverageFaults, survivorCovered } from "./coverage.ts";
import { type FormFields, formRules, guaranteeWithinPlan } from "./form.ts";
import { ageMonthsOf, personOf, settleAge } from "./life.ts";

export const retirementFields = {
  retirementAge: optional(age, "Age at which the annuity starts, at least a month away.", plan.retirementAge),
  savings: optional(money, "Already in the fund today. Default 0."),
};

type RetirementFields = FormFields & Charges & { retirementAge: number };

export function monthsToRetirement(fields: RetirementFields): number {
  return monthsOf(fields.retirementAge) - ageMonthsOf(fields);
}

export function savingsOf(fields: { savings?: Money }): Money {
  return fields.savings ?? ZERO;
}

const ALREADY_RETIRED = text(
  "Retirement must be at least a month away. Send a later retirementAge, or use annuity-amount to retire now.",
  "La edad de retiro debe superar la edad actual en un mes o más. Elegí una mayor, o calculá la renta de quien se retira ahora.",
);

function retiresLater(fields: RetirementFields): void {
  if (monthsToRetirement(fields) < 1) refuse("retirementAge", "out_of_range", ALREADY_RETIRED);
}

/** Tables need not cover today's ages: there is no mortality before retirement. */
function coveredAtRetirement(fields: RetirementFields): void {
  refuseIfAny(
    coverageFaults(fields, personOf(fields), "sex", [
      { field: "retirementAge", monthsLater: monthsToRetirement(fields) },
    ]),
  );
}

/** Saving under the plan for an annuity that starts at retirement. */
export const retirementRules: readonly Rule<RetirementFields>[] = [
  settleAge,
  ...formRules,
  ...basisRules,
  guaranteeWithinPlan,
  chargesWithinPlan,
  retiresLater,
  coveredAtRetirement,
  (fields) => survivorCovered(fields, monthsToRetirement(fields)),
];
