import { monthsOf } from "../../input/numbers.ts";
import { type Rule, rule } from "../../input/rules.ts";
import { type SaverSchedule, saverScheduleRules } from "../../input/saver-schedule.ts";
import { monthsToRetirement, RETIREMENT_NEEDS, type SavingFields, savingRules } from "../../input/saving.ts";
import { conflict, type Fault, fault } from "../../values/input-error.ts";
import { text } from "../../values/text.ts";
import { paysNothing } from "./fields.ts";
import type { Amounts } from "./premiums.ts";

const NO_AMOUNT = text(
  "Send monthlyPremium, singlePremium, savings, or the income wanted.",
  "Ingresá un aporte mensual, un aporte único, lo ya ahorrado o la renta que querés cobrar.",
);
const NO_MONTH_LEFT = text(
  "Retiring now leaves no month to pay in. Send a later retirementAge, or savings or singlePremium in place of monthlyPremium.",
  "Si te retirás ahora no quedan meses para aportar. Elegí una edad de retiro mayor, o partí del fondo que ya tenés.",
);
const FOUND = {
  monthlyPremium: text(
    "income finds the monthly premium. Send only one of the two.",
    "El aporte mensual se calcula a partir de la renta. Ingresá solo uno de los dos.",
  ),
  singlePremium: text(
    "When retiring now, income finds the single premium. Send only one of the two.",
    "Si te retirás ahora, el aporte único se calcula a partir de la renta. Ingresá solo uno de los dos.",
  ),
};

function someAmount(sent: Partial<Amounts>): Fault | false {
  return paysNothing(sent) && sent.income === undefined && fault("monthlyPremium", "required", NO_AMOUNT);
}

function notBoth(amounts: Amounts, found: keyof typeof FOUND): Fault[] | false {
  const areBoth = amounts.income !== undefined && amounts[found] !== undefined;
  return areBoth && conflict(["income", found], FOUND[found]);
}

function retiringNow(fields: SavingFields & Amounts): Fault | Fault[] | false {
  if (monthsToRetirement(fields) > 0) return false;
  return fields.monthlyPremium?.gt(0)
    ? fault("monthlyPremium", "conflict", NO_MONTH_LEFT)
    : notBoth(fields, "singlePremium");
}

/** The rules for what a saver pays, and when she retires. */
export const payingRules: readonly Rule<SavingFields & Amounts & SaverSchedule>[] = [
  rule([], (_, __, sent) => someAmount(sent)),
  rule(["income", "monthlyPremium"], (fields: Amounts) => notBoth(fields, "monthlyPremium")),
  ...savingRules(0),
  ...saverScheduleRules(["retirementAge"], ({ retirementAge }: SavingFields) => ({
    pause: monthsOf(retirementAge),
    topUp: monthsOf(retirementAge) - 1,
  })),
  rule([...RETIREMENT_NEEDS, "income", "monthlyPremium", "singlePremium"], retiringNow),
];
