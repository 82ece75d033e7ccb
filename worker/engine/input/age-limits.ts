import { type AgeRange, entryAges, isWithin, retirementAges, retirementAgesOfSaver } from "../values/age-limits.ts";
import { type Fault, fault } from "../values/input-error.ts";
import { OLDEST_AGE } from "../values/limits.ts";
import type { Plan } from "../values/plan.ts";
import { type Text, text } from "../values/text.ts";
import { type AgeFields, ageFieldOf, ageMonthsOf, ageNeeds } from "./lives.ts";
import { type Rule, rule } from "./rules.ts";

export function agesInWords({ min, max }: AgeRange): Text {
  const from = Math.ceil(min);
  if (from >= max) return text(`at ${max}`, `a los ${max} años`);
  if (max >= OLDEST_AGE) return text(`from the age of ${from}`, `desde los ${from} años`);
  if (from === 0) return text(`up to the age of ${max}`, `hasta los ${max} años`);
  return text(`from ${from} to ${max} years of age`, `entre los ${from} y los ${max} años`);
}

export function startsInTime(startAge: number, field: string, plan: Plan): Fault | false {
  const allowed = retirementAges(plan);
  if (isWithin(startAge, allowed)) return false;
  const { en, es } = agesInWords(allowed);
  const message = text(
    `The plan's annuity can start ${en}. Choose a start within that.`,
    `En este plan se puede empezar a cobrar ${es}. Elegí una edad dentro de ese rango.`,
  );
  return fault(field, "out_of_range", message);
}

export function cannotEnter(fields: AgeFields, plan: Plan): Fault {
  const age = ageMonthsOf(fields) / 12;
  const { en, es } = agesInWords(entryAges(plan));
  const other = isWithin(age, retirementAges(plan))
    ? text(
        "At this age, a fund can buy an annuity that starts now.",
        "A tu edad podés comprar una renta que empiece ahora.",
      )
    : text("Check the age.", "Revisá la edad.");
  const message = text(
    `Saving in this plan can start ${en}. ${other.en}`,
    `En este plan se puede empezar a ahorrar ${es}. ${other.es}`,
  );
  return fault(ageFieldOf(fields), "out_of_range", message);
}

function saverRetiresInTime(age: number, retirementAge: number, plan: Plan): Fault | false {
  const allowed = retirementAgesOfSaver(plan, age);
  if (isWithin(retirementAge, allowed)) return false;
  if (!plan.limits.yearsToRetirement || allowed.min === retirementAges(plan).min)
    return startsInTime(retirementAge, "retirementAge", plan);
  const years = plan.limits.yearsToRetirement;
  const { en, es } = agesInWords(allowed);
  const message = text(
    `The plan needs at least ${years} year${years === 1 ? "" : "s"} of saving, so this saver can retire ${en}.`,
    `Este plan pide al menos ${years} año${years === 1 ? "" : "s"} de ahorro, así que podés retirarte ${es}.`,
  );
  return fault("retirementAge", "out_of_range", message);
}

/** The plan's limits for someone who saves first, or who retires now if `retirementAge` is today's age. */
export function saverWithinLimits(fewestMonths: 0 | 1): Rule<AgeFields & { retirementAge: number }> {
  return rule(["plan", "retirementAge", ...ageNeeds()], (fields, { plan }) => {
    const age = ageMonthsOf(fields) / 12;
    const { retirementAge } = fields;
    if (retirementAge === age && fewestMonths === 0) return startsInTime(age, "retirementAge", plan);
    return isWithin(age, entryAges(plan)) ? saverRetiresInTime(age, retirementAge, plan) : cannotEnter(fields, plan);
  });
}

/** The plan's limits for someone who buys an annuity today. A deferral does not let in a buyer who is too young. */
export const buyerWithinLimits: Rule<AgeFields & { deferYears: number }> = rule(
  ["plan", "deferYears", ...ageNeeds()],
  (fields, { plan }) => {
    const age = ageMonthsOf(fields) / 12;
    const { deferYears } = fields;
    if (deferYears > 0 && age < entryAges(plan).min) return cannotEnter(fields, plan);
    const canDeferralMend = deferYears > 0 && Math.floor(age) <= retirementAges(plan).max;
    return startsInTime(age + deferYears, canDeferralMend ? "deferYears" : ageFieldOf(fields), plan);
  },
);
