import { agesInWords } from "../../input/age-limits.ts";
import { sexesSoldInWords } from "../../input/sexes-sold.ts";
import { entryAges, isWithin, retirementAgesOfSaver } from "../../values/age-limits.ts";
import { amountInWords } from "../../values/currency.ts";
import type { Money } from "../../values/money.ts";
import type { Warning } from "../../values/notes.ts";
import type { Plan } from "../../values/plan.ts";
import type { Sex } from "../../values/sex.ts";
import { numeral, text } from "../../values/text.ts";

// These say why a member is not quoted. They speak to the employer, where a refusal would speak to the saver.

export function exitReason(exitDate: string | undefined, day: string | undefined): Warning | undefined {
  if (!exitDate || !day || exitDate > day) return undefined;
  return { code: "left", message: text("No longer works for the employer.", "Ya no trabaja en la empresa.") };
}

export function sexReason(sex: Sex, plan: Plan): Warning | undefined {
  return plan.sexes.includes(sex) ? undefined : { code: "sex_not_sold", message: sexesSoldInWords(plan) };
}

export function ageReason(age: number, retirementAge: number, plan: Plan): Warning | undefined {
  const retiring = numeral(Number(retirementAge.toFixed(2)));
  if (age >= retirementAge) {
    const message = text(
      `Already at or past the retirement age of ${retiring.en}.`,
      `Ya alcanzó la edad de retiro, de ${retiring.es} años.`,
    );
    return { code: "retired", message };
  }
  if (!isWithin(age, entryAges(plan))) {
    const { en, es } = agesInWords(entryAges(plan));
    const message = text(`Saving in this plan can start ${en}.`, `En este plan se puede empezar a ahorrar ${es}.`);
    return { code: "entry_age", message };
  }
  const allowed = retirementAgesOfSaver(plan, age);
  if (isWithin(retirementAge, allowed)) return undefined;
  const { en, es } = agesInWords(allowed);
  const message = text(
    `Under this plan, someone of this age can retire ${en}, and not at ${retiring.en}.`,
    `En este plan, alguien de esta edad puede retirarse ${es}, y no a los ${retiring.es}.`,
  );
  return { code: "retirement_age", message };
}

/** The whole age nearest to a retirement age that rules her out. There is none if she could not join at any. */
export function nearestRetirementAge(age: number, planned: number, plan: Plan): number | undefined {
  const { min, max } = retirementAgesOfSaver(plan, age);
  const earliest = Math.max(Math.ceil(min), Math.floor(age) + 1);
  const nearest = Math.min(max, Math.max(earliest, Math.ceil(planned)));
  return ageReason(age, nearest, plan) ? undefined : nearest;
}

export const NO_PREMIUM: Warning = {
  code: "no_premium",
  message: text(
    "At this salary and these rates, nothing would be paid in.",
    "Con este sueldo y estos porcentajes no se aportaría nada.",
  ),
};

/** `least` is the smallest premium that covers the monthly fee. */
export function feeReason(premium: Money, least: Money, { currency }: Plan): Warning | undefined {
  if (premium.isZero() || premium.gte(least)) return undefined;
  const { en, es } = amountInWords(least.toNumber(), currency);
  const message = text(
    `The two premiums add up to less than ${en}, which is needed to cover the monthly fee.`,
    `Los dos aportes suman menos de ${es}, que es lo que hace falta para cubrir el cargo fijo mensual.`,
  );
  return { code: "under_fee", message };
}

export const OUTSIDE_TABLE: Warning = {
  code: "outside_table",
  message: text(
    "This table has no rates for that sex at that retirement age.",
    "Esta tabla no tiene tasas para ese sexo a esa edad de retiro.",
  ),
};
