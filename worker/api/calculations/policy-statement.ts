import * as z from "zod/mini";
import { plan } from "../../products/built.ts";
import { ZERO } from "../../products/money.ts";
import { MOVEMENT_TYPES } from "../../products/policy.ts";
import { policyStatement } from "../../products/policy-statement.ts";
import { calculation } from "../calculation.ts";
import { optional, required } from "../fields/field.ts";
import { money, rate } from "../fields/numbers.ts";
import { list, record } from "../fields/structures.ts";
import { date, flag, month, oneOf } from "../fields/words.ts";
import { amount, described, figure } from "../figures.ts";
import { interestField } from "../groups/basis.ts";
import { chargeFields, chargesWithinPlan } from "../groups/charges.ts";
import { growthWithinReason, MONTHLY_RANGE, monthRateFields, transferShareField } from "../groups/crediting.ts";
import { statementRules } from "../groups/statement-rules.ts";
import { LIMITS } from "../limits.ts";
import { single } from "../results.ts";

const monthRow = record({
  month: required(month, "As YYYY-MM."),
  ...monthRateFields,
  tariffIncrease: optional(rate(MONTHLY_RANGE), "Rise of the annuity tariff at the month's end.", 0),
});

const movementRow = record({
  date: required(date, "The day it is made."),
  type: required(oneOf(MOVEMENT_TYPES), "An extra premium bears only the administration charge."),
  amount: required(money, "Gross: paid in, or taken from the fund."),
  special: optional(flag, "A withdrawal free of the surrender charge.", false),
});

export default calculation({
  name: "policy-statement",
  summary: "A saver's fund month by month, with its surrender value and death benefit",
  fields: {
    startDate: required(date, "The day the policy started, which sets the surrender charge."),
    openingFund: optional(money, "At the end of the month before the statement.", ZERO),
    openingRecompositionFund: optional(money, "At the end of the month before the statement.", ZERO),
    normalPremium: optional(money, "The normal monthly premium in the first month."),
    ...chargeFields,
    ...interestField,
    transferShare: transferShareField(plan.transferShares.saver),
    months: optional(list(monthRow, 0), "Consecutive months.", []),
    movements: optional(list(movementRow, 0, LIMITS.movements), "Premiums and withdrawals, in any order.", []),
    exitDate: optional(date, "Day of surrender, death or disability, in the month after the last one listed."),
    specialExit: optional(flag, "A surrender free of charge.", false),
  },
  rules: [chargesWithinPlan, ...statementRules, growthWithinReason],
  example: {
    startDate: "2023-01-01",
    openingFund: 6000,
    normalPremium: 252.66,
    months: [
      {
        month: "2025-03",
        monthlyReferenceRate: 0.0203,
        monthlyInvestmentReturn: 0.0505,
        tariffIncrease: 0.1,
      },
    ],
    movements: [
      { date: "2025-03-01", type: "premium", amount: 252.66 },
      { date: "2025-03-15", type: "withdrawal", amount: 500 },
    ],
    exitDate: "2025-04-10",
  },
  figures: () =>
    z.object({
      months: z.array(
        z.object({
          month: z.string(),
          guaranteedRate: figure("Monthly: the higher of the reference rate and the technical rate."),
          additionalRate: figure("Monthly, on top of the guaranteed rate."),
          fund: amount("At the month's end."),
          recompositionFund: amount("What the insurer has added after tariff rises."),
          reserve: amount("The two funds together."),
          nextNormalPremium: z.nullable(amount("Null without `normalPremium`.")),
        }),
      ),
      movements: described(
        z.array(
          z.object({
            net: amount("Added to the fund, or paid to the saver."),
            charge: amount("Kept by the insurer."),
          }),
        ),
        "In the order sent.",
      ),
      exit: z.nullable(
        z.object({
          deathBenefit: amount("Paid on death or disability."),
          surrenderValue: amount("Paid on surrender."),
        }),
      ),
    }),
  work: (fields) => 1 + fields.months.length + fields.movements.length,
  run: (fields) => single(fields, (notes) => policyStatement(fields, plan.surrenderScale, notes)),
});
