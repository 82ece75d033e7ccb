import * as z from "zod/mini";
import { described } from "../../input/field.ts";
import { amount, askedBy, figure } from "../figures.ts";
import { scenarios } from "../illustration/figures.ts";

const vestedRow = z.object({
  age: figure("In years."),
  share: figure("The part of the employer's money that is hers by then."),
  fund: amount("Projected, before any surrender charge."),
  guaranteedFund: amount("The same, at the guaranteed rate."),
});
export type VestedRow = z.infer<typeof vestedRow>;

const member = z.object({
  id: described(z.string(), "As sent."),
  quoted: described(z.boolean(), "False for someone whom the plan cannot take. Her figures are then null."),
  reason: described(z.nullable(z.string()), "Why she is not quoted, in the language of `lang`."),
  reasonCode: described(
    z.nullable(z.string()),
    "The same, as `left`, `sex_not_sold`, `retired`, `entry_age`, `retirement_age`, `no_premium`, `under_fee` or `outside_table`. New codes may appear.",
  ),
  age: z.nullable(figure("Today's, in years.")),
  retirementAge: z.nullable(figure("The one in force.")),
  plannedRetirementAge: askedBy(
    "fitRetirementAge",
    z.nullable(figure("The one that ruled her out, if she was given another.")),
  ),
  employerPremium: z.nullable(amount("The first month's, gross.")),
  employeePremium: z.nullable(amount("The first month's, gross.")),
  pastServicePremium: askedBy("pastServiceShare", z.nullable(amount("Paid once by the employer, gross."))),
  belowMinimumPremium: described(
    z.nullable(z.boolean()),
    "Their sum is under the plan's least premium, so the insurer may decline it.",
  ),
  fund: described(z.nullable(scenarios), "At retirement."),
  income: described(z.nullable(scenarios), "Each payment, at retirement."),
  replacementRate: z.nullable(figure("The projected income, by the month, over one month's salary at retirement.")),
  guaranteedReplacementRate: z.nullable(figure("The same, of the guaranteed income.")),
  vestedShare: askedBy(
    "vesting",
    z.nullable(figure("The part of the employer's money that she would keep on leaving today.")),
  ),
  vested: described(z.array(vestedRow), "Today and each anniversary before retirement. Empty unless `yearByYear`."),
});
export type MemberFigures = z.infer<typeof member>;

const totals = z.object({
  quoted: figure("How many members are quoted. The amounts are over these."),
  employerMonthly: amount("The first month's premiums."),
  employeeMonthly: amount("The first month's premiums."),
  employerYearly: amount(
    "The next 12 months at today's salaries, with any `thirteenthPremium`. Each member counts until she retires.",
  ),
  pastService: amount("The payments for past service, which are made once and are in no other total."),
});

export const groupFigures = z.object({
  members: described(z.array(member), "In the order sent. All is in today's money."),
  totals,
});
export type Group = z.infer<typeof groupFigures>;

export function notQuoted(id: string, reasonCode: string, reason: string): MemberFigures {
  return {
    id,
    quoted: false,
    reason,
    reasonCode,
    age: null,
    retirementAge: null,
    plannedRetirementAge: null,
    employerPremium: null,
    employeePremium: null,
    pastServicePremium: null,
    belowMinimumPremium: null,
    fund: null,
    income: null,
    replacementRate: null,
    guaranteedReplacementRate: null,
    vestedShare: null,
    vested: [],
  };
}
