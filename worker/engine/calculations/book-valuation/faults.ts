import { type LifeTable, survivorsAt } from "../../actuarial/life-table.ts";
import { guaranteeWithinTerm, NO_SURVIVOR_SEX, NO_SURVIVOR_SHARE } from "../../input/annuity-rules.ts";
import { basisOn } from "../../input/basis.ts";
import { refundConflicts } from "../../input/cash-refund.ts";
import { lacksRow, lacksSex } from "../../input/lives.ts";
import { findLifeTable } from "../../mortality/basis.ts";
import type { MortalityTable } from "../../mortality/table.ts";
import { type CalendarDate, completedMonths, dateInWords, monthsBetween } from "../../values/calendar.ts";
import { type Fault, fault } from "../../values/input-error.ts";
import { LIMITS } from "../../values/limits.ts";
import { excerpt, type Text, text } from "../../values/text.ts";
import { type ByCohort, byCohort } from "./cohorts.ts";
import { watchOf } from "./experience.ts";
import { type BookFields, type Insured, isAliveOn, isOverOn, type Policy, survivorOf } from "./policies.ts";

const NO_SURVIVOR_BIRTH = text("A survivor needs survivorBirthDate.", "Falta la fecha de nacimiento del sucesor.");
const BORN_LATE = text(
  "This birth is after the annuity's start. Check both dates.",
  "Este nacimiento es posterior al inicio de la renta. Revisá las dos fechas.",
);
const DIED_EARLY = text(
  "This death is before the annuity's start. Check both dates.",
  "Este fallecimiento es anterior al inicio de la renta. Revisá las dos fechas.",
);

function survivorFault(policy: Policy): Fault | undefined {
  const { survivorSex, survivorBirthDate, survivorShare, survivorDeathDate } = policy;
  if (!(survivorSex ?? survivorBirthDate ?? survivorDeathDate ?? survivorShare)) return undefined;
  if (!survivorSex) return fault("survivorSex", "required", NO_SURVIVOR_SEX);
  if (!survivorBirthDate) return fault("survivorBirthDate", "required", NO_SURVIVOR_BIRTH);
  return survivorShare === undefined ? fault("survivorShare", "required", NO_SURVIVOR_SHARE) : undefined;
}

function dateFault(policy: Policy): Fault | undefined {
  const { startDate } = policy;
  const late = (["birthDate", "survivorBirthDate"] as const).find((name) => (policy[name] ?? startDate) > startDate);
  if (late) return fault(late, "out_of_range", BORN_LATE);
  const early = (["deathDate", "survivorDeathDate"] as const).find((name) => (policy[name] ?? startDate) < startDate);
  return early && fault(early, "out_of_range", DIED_EARLY);
}

function refundFault(policy: Policy, { valuationDate, yieldCurve }: BookFields): Fault | undefined {
  if (!policy.refundLeft?.gt(0) || !isAliveOn(valuationDate, policy)) return undefined;
  return refundConflicts({ ...policy, yieldCurve }, "refundLeft")[0];
}

/** The days on which a table must have someone alive, and the fields that describe that person. */
interface Needed {
  readonly insured: Insured;
  readonly days: readonly CalendarDate[];
  readonly sexField: string;
  readonly birthField: string;
}

function neededBy(policy: Policy, fields: BookFields): Needed[] {
  const day = fields.valuationDate;
  const isInForce = policy.startDate <= day && !isOverOn(day, policy);
  const ifAlive = (insured: Insured): CalendarDate[] => (isInForce && isAliveOn(day, insured) ? [day] : []);
  const survivor = survivorOf(policy);
  const days = [...ifAlive(policy), ...(watchOf(policy, fields) ?? [])];
  return [
    { insured: policy, days, sexField: "sex", birthField: "birthDate" },
    ...(survivor
      ? [{ insured: survivor, days: ifAlive(survivor), sexField: "survivorSex", birthField: "survivorBirthDate" }]
      : []),
  ].filter(({ days }) => days.length > 0);
}

function tableFault(
  table: MortalityTable,
  ratesOf: ByCohort<LifeTable | null>,
  startDate: CalendarDate,
  { insured, days, sexField, birthField }: Needed,
): Fault | undefined {
  const rates = ratesOf(insured, startDate);
  if (!rates) {
    const person = { sex: insured.sex, ageMonths: completedMonths(insured.birthDate, startDate) };
    const noRow = lacksRow(table, person, { field: birthField, monthsLater: 0 });
    return noRow ?? fault(sexField, "conflict", lacksSex(table, person));
  }
  const outside = days.find((day) => {
    const ageMonths = monthsBetween(insured.birthDate, day);
    return ageMonths < 12 * rates.firstAge || survivorsAt(rates, ageMonths) === 0;
  });
  return outside ? fault(birthField, "out_of_range", outsideTable(table, rates, insured, outside)) : undefined;
}

function outsideTable({ id }: MortalityTable, rates: LifeTable, { birthDate }: Insured, day: CalendarDate): Text {
  const age = Math.floor(completedMonths(birthDate, day) / 12);
  const { en, es } = dateInWords(day);
  const { firstAge, lastAge } = rates;
  return text(
    `This person is alive at ${age} on ${en}, and table ${excerpt(id)} covers ages ${firstAge} to ${lastAge}. Check the dates of birth and death, or use another table.`,
    `Esta persona figura con vida a los ${age} años el ${es}, y la tabla ${excerpt(id)} cubre de los ${firstAge} a los ${lastAge}. Revisá las fechas de nacimiento y de fallecimiento, o usá otra tabla.`,
  );
}

/** Finds the policies that contradict themselves, or that some table cannot value. */
export function policyFaults(fields: BookFields): Fault[] {
  const tables = fields.table.map((table) => ({ table, ratesOf: byCohort(basisOn(table, fields), findLifeTable) }));
  const uncovered = (policy: Policy): Fault | undefined =>
    neededBy(policy, fields)
      .flatMap((needed) => tables.map(({ table, ratesOf }) => tableFault(table, ratesOf, policy.startDate, needed)))
      .find(Boolean);
  const faults: Fault[] = [];
  for (const [row, policy] of fields.policies.entries()) {
    if (faults.length > LIMITS.faultsListed) break;
    const found =
      survivorFault(policy) ??
      dateFault(policy) ??
      guaranteeWithinTerm(policy) ??
      refundFault(policy, fields) ??
      uncovered(policy);
    if (found) faults.push({ ...found, field: `policies.${row}.${found.field}` });
  }
  return faults;
}
