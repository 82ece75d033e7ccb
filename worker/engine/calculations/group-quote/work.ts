import { annuityWork } from "../../input/annuity.ts";
import { monthsOf } from "../../input/numbers.ts";
import { type Plan, usualRetirementAge } from "../../values/plan.ts";
import { amountBytes } from "../answer-size.ts";
import { ledgerWork } from "../fund/ledger.ts";
import { fastestGrowth } from "../illustration/scenarios.ts";
import { ageMonthsOn, type GroupFields } from "./members.ts";
import { nearestRetirementAge } from "./reasons.ts";

// Each distinct number of months to retirement costs this much, once, for its growth in decimals.
const WORK_OF_A_TERM = 16;
const WORK_OF_A_MEMBER = 5;
const BANDS_IN_A_UNIT = 5;
const VESTED_YEARS_IN_A_UNIT = 3;

/** Each member's months to retirement. */
function termsOf({ members, date, retirementAge, fitRetirementAge }: GroupFields, plan: Plan): number[] {
  return members.map((member) => {
    const retiring = member.retirementAge ?? retirementAge ?? usualRetirementAge(plan, member.sex);
    const ageMonths = ageMonthsOn(date, member);
    const fitted = fitRetirementAge ? nearestRetirementAge(ageMonths / 12, retiring, plan) : undefined;
    return Math.max(0, monthsOf(fitted ?? retiring) - ageMonths);
  });
}

export function work(fields: GroupFields, plan: Plan): number {
  const terms = termsOf(fields, plan);
  const months = terms.reduce((sum, term) => sum + term, 0);
  const years = fields.yearByYear ? (fields.table.length * months) / 12 / VESTED_YEARS_IN_A_UNIT : 0;
  const factors =
    terms.length * annuityWork(fields, WORK_OF_A_MEMBER + (fields.employerBands?.length ?? 0) / BANDS_IN_A_UNIT);
  return WORK_OF_A_TERM * new Set(terms).size + factors + 2 * ledgerWork(fields, months) + years;
}

/** A member has eleven amounts, and each of her years two more. */
export function listBytes(fields: GroupFields, plan: Plan): number {
  const growth = fastestGrowth(fields);
  return termsOf(fields, plan).reduce((bytes, months, row) => {
    const amount = amountBytes(months / 12, growth);
    const vested = fields.yearByYear ? Math.ceil(months / 12) * (70 + 2 * amount) : 0;
    return bytes + 460 + 3 * fields.members[row].id.length + 11 * amount + vested;
  }, 0);
}
