import type * as z from "zod/mini";
import { type Fault, fault } from "../values/input-error.ts";
import { LEVY_RANGE } from "../values/limits.ts";
import type { Plan } from "../values/plan.ts";
import { percent, type Text, text } from "../values/text.ts";
import type { AnnuityFields } from "./annuity.ts";
import { guaranteeWithinPlan, lifeAndOptionRules } from "./annuity-rules.ts";
import { type Context, type Defaulted, fromPlan, optional } from "./field.ts";
import {
  ageMonthsOf,
  ageNeeds,
  COVERAGE_NEEDS,
  coverageFaults,
  personOf,
  SURVIVOR_NEEDS,
  survivorFaults,
} from "./lives.ts";
import { age, type MoneyField, money, monthsOf, type NumberField, rate } from "./numbers.ts";
import { type Rule, rule } from "./rules.ts";

const charge = rate({ min: 0, max: 1 });
// The sum of two doubles can miss its decimal value by this much: 0.07 + 0.03 is above 0.1.
const NOISE = 1e-15;

export interface Charges {
  readonly adminCharge: number;
  readonly salesCharge: number;
  readonly levy: number;
}

export function chargeFields({ plan: { charges } }: Context): Record<keyof Charges, Defaulted<NumberField>> {
  return {
    adminCharge: fromPlan(charge, "Administration charge, as a share of the gross premium.", charges.admin),
    salesCharge: fromPlan(charge, "Sales charge, as a share of the gross premium.", charges.sales),
    levy: fromPlan(
      rate(LEVY_RANGE),
      "Taxes and stamp duty, added to each payment. Outside the cap on charges.",
      charges.levy,
    ),
  };
}

/** Blames the charge that was raised above the plan's. */
function chargeFault({ adminCharge }: Charges, plan: Plan, message: Text): Fault {
  return fault(adminCharge > plan.charges.admin ? "adminCharge" : "salesCharge", "out_of_range", message);
}

export const chargesWithinPlan: Rule<Charges> = rule(["plan", "adminCharge", "salesCharge"], (charges, { plan }) => {
  const total = charges.adminCharge + charges.salesCharge;
  if (total <= plan.charges.cap + NOISE) return;
  const [sum, cap] = [percent(total), percent(plan.charges.cap)];
  const message = text(
    `adminCharge and salesCharge add up to ${sum.en}, and the plan allows ${cap.en}. Lower one of them.`,
    `Los gastos suman ${sum.es} y el plan admite hasta ${cap.es}. Bajá alguno de los dos.`,
  );
  return chargeFault(charges, plan, message);
});

export const chargesLeaveSomething: Rule<Charges> = rule(["adminCharge", "salesCharge"], (charges, { plan }) => {
  if (charges.adminCharge + charges.salesCharge < 1 - NOISE) return;
  const message = text(
    "adminCharge and salesCharge take the whole premium. Keep their sum under 100%.",
    "Los gastos se llevan toda la prima. Su suma debe ser menor al 100 %.",
  );
  return chargeFault(charges, plan, message);
});

export function retirementFields(
  context: Context,
  earliest = "It is at least a month away.",
): {
  retirementAge: Defaulted<NumberField>;
  savings: z.ZodMiniOptional<MoneyField>;
} {
  return {
    retirementAge: fromPlan(age, `Age at which the annuity starts. ${earliest}`, context.plan.retirementAge),
    savings: optional(money(context), "Already in the fund today. Default 0."),
  };
}

export type SavingFields = AnnuityFields & Charges & { retirementAge: number };

export function monthsToRetirement(fields: SavingFields): number {
  return monthsOf(fields.retirementAge) - ageMonthsOf(fields);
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

/** The rules for a saver. Tables need only cover the ages at retirement, since no earlier death is priced. */
export function savingRules(fewestMonths: 0 | 1 = 1): Rule<SavingFields>[] {
  const tooEarly = fault("retirementAge", "out_of_range", fewestMonths ? ALREADY_RETIRED : BEFORE_TODAY);
  return [
    ...lifeAndOptionRules,
    guaranteeWithinPlan,
    chargesWithinPlan,
    rule(RETIREMENT_NEEDS, (fields) => monthsToRetirement(fields) < fewestMonths && tooEarly),
    rule([...RETIREMENT_NEEDS, ...COVERAGE_NEEDS, "sex"], (fields) =>
      coverageFaults(fields, personOf(fields), "sex", [
        { field: "retirementAge", monthsLater: monthsToRetirement(fields) },
      ]),
    ),
    rule([...RETIREMENT_NEEDS, ...SURVIVOR_NEEDS], (fields) => survivorFaults(fields, monthsToRetirement(fields))),
  ];
}
