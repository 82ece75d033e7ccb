import { annuityWork } from "../../input/annuity.ts";
import { monthsOf } from "../../input/numbers.ts";
import { type Plan, usualRetirementAge } from "../../values/plan.ts";
import { amountBytes } from "../answer-size.ts";
import { ledgerWork } from "../fund/ledger.ts";
import { fastestGrowth } from "../illustration/scenarios.ts";
import { ageMonthsOn, type GroupFields } from "./members.ts";

// Each distinct number of months to retirement costs this much, once, for its growth in decimals.
const WORK_OF_A_TERM = 16;
const WORK_OF_A_MEMBER = 5;
const VESTED_YEARS_IN_A_UNIT = 6;

/** Each member's months to retirement. */
function termsOf({ members, date, retirementAge }: GroupFields, plan: Plan): number[] {
  return members.map((member) => {
    const retiring = member.retirementAge ?? retirementAge ?? usualRetirementAge(plan, member.sex);
    return Math.max(0, monthsOf(retiring) - ageMonthsOn(date, member));
  });
}

export function work(fields: GroupFields, plan: Plan): number {
  const terms = termsOf(fields, plan);
  const months = terms.reduce((sum, term) => sum + term, 0);
  const years = fields.yearByYear ? (fields.table.length * months) / 12 / VESTED_YEARS_IN_A_UNIT : 0;
  const factors = terms.length * annuityWork(fields, WORK_OF_A_MEMBER);
  return WORK_OF_A_TERM * new Set(terms).size + factors + 2 * ledgerWork(fields, months) + years;
}

/** A member has ten amounts, and each of her years one more. */
export function listBytes(fields: GroupFields, plan: Plan): number {
  const growth = fastestGrowth(fields);
  return termsOf(fields, plan).reduce((bytes, months, row) => {
    const amount = amountBytes(months / 12, growth);
    const vested = fields.yearByYear ? Math.ceil(months / 12) * (50 + amount) : 0;
    return bytes + 400 + 3 * fields.members[row].id.length + 10 * amount + vested;
  }, 0);
}
