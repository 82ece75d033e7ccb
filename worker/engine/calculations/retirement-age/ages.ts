import { coversAge } from "../../actuarial/life-table.ts";
import { cannotEnter } from "../../input/age-limits.ts";
import { type AnnuityFields, contractOf } from "../../input/annuity.ts";
import { basisOn } from "../../input/basis.ts";
import {
  ageFieldOf,
  ageMonthsOf,
  ageNeeds,
  COVERAGE_NEEDS,
  coverageFaults,
  monthsUntil,
  personOf,
  SURVIVOR_NEEDS,
  survivorFaults,
} from "../../input/lives.ts";
import { type Rule, rule } from "../../input/rules.ts";
import { type Basis, findLifeTable } from "../../mortality/basis.ts";
import { isSelect } from "../../mortality/table.ts";
import { entryAges, isWithin, retirementAges, retirementAgesOfSaver } from "../../values/age-limits.ts";
import { fault } from "../../values/input-error.ts";
import type { Plan } from "../../values/plan.ts";
import { text } from "../../values/text.ts";

export const LAST_AGE = 85;

/** The whole ages above today's at which the plan lets this saver retire. */
function allowedAges(fields: AnnuityFields, plan: Plan): number[] {
  const age = ageMonthsOf(fields) / 12;
  const { min, max } = retirementAgesOfSaver(plan, age);
  const first = Math.max(Math.floor(age) + 1, Math.ceil(min));
  return Array.from({ length: Math.min(LAST_AGE, max) - first + 1 }, (_, years) => first + years);
}

/** Today's age, unless the plan starts no annuity at it or the table does not cover it. */
export function ageToRetireNow(fields: AnnuityFields, plan: Plan, basis: Basis): number[] {
  const age = ageMonthsOf(fields) / 12;
  return isWithin(age, retirementAges(plan)) ? covered([age], fields, basis) : [];
}

/** Those of the allowed ages at which one table covers the saver, and any survivor. */
export function coveredAges(fields: AnnuityFields, plan: Plan, basis: Basis): number[] {
  return covered(allowedAges(fields, plan), fields, basis);
}

function covered(ages: readonly number[], fields: AnnuityFields, basis: Basis): number[] {
  const { annuitant, survivor } = contractOf(fields);
  const lives = [annuitant, ...(survivor ? [survivor] : [])];
  // Only a select table differs from one retirement age to the next.
  const unchanging = lives.map((person) => (isSelect(basis.table) ? undefined : findLifeTable(basis, person)));
  return ages.filter((age) =>
    lives.every((person, index) => {
      const months = monthsUntil(age, fields);
      const table = unchanging[index] ?? findLifeTable(basis, person, months);
      return table && coversAge(table, person.ageMonths + months);
    }),
  );
}

const TOO_LATE = text(
  `No retirement age up to ${LAST_AGE} is left for this saver. Use illustration for a later one, or to retire now.`,
  `No queda ninguna edad de retiro hasta los ${LAST_AGE} años. Calculá la renta a una edad mayor, o la de quien se retira ahora.`,
);

const COVERING_NEEDS = [
  "plan",
  "sex",
  "interest",
  "survivorShare",
  ...ageNeeds(),
  ...COVERAGE_NEEDS,
  ...SURVIVOR_NEEDS,
];

export const someAgeRules: readonly Rule<AnnuityFields>[] = [
  rule(["plan", ...ageNeeds()], (fields, { plan }) => {
    if (!isWithin(ageMonthsOf(fields) / 12, entryAges(plan))) return cannotEnter(fields, plan);
    return allowedAges(fields, plan).length === 0 && fault(ageFieldOf(fields), "out_of_range", TOO_LATE);
  }),
  rule(COVERING_NEEDS, (fields, { plan }) => {
    const table = fields.table.filter((each) => coveredAges(fields, plan, basisOn(each, fields)).length === 0);
    const lacking = { ...fields, table };
    const monthsLater = monthsUntil(allowedAges(fields, plan)[0], fields);
    return [
      ...coverageFaults(lacking, personOf(fields), "sex", [{ field: ageFieldOf(fields), monthsLater }]),
      ...(survivorFaults(lacking, monthsLater) ?? []),
    ];
  }),
];
