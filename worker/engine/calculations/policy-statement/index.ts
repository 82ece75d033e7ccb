import { interestField } from "../../input/basis.ts";
import { salesUnlessSent, savingChargeFields, savingChargeRules } from "../../input/charges.ts";
import { type Context, described, type Field, list, optional, record } from "../../input/field.ts";
import { money, rate } from "../../input/numbers.ts";
import { date, flag, month, oneOf } from "../../input/words.ts";
import { LIMITS } from "../../values/limits.ts";
import { ZERO } from "../../values/money.ts";
import { calculation } from "../calculation.ts";
import { growthWithinReason, MONTHLY_RANGE, monthRateFields, transferShareField } from "../crediting.ts";
import { resultOf } from "../results.ts";
import { policyStatement, policyStatementFigures } from "./account.ts";
import { MOVEMENT_TYPES, type Movement, statementRules } from "./policy.ts";

const monthRow = record({
  month: described(month, "As YYYY-MM."),
  ...monthRateFields,
  tariffIncrease: optional(rate(MONTHLY_RANGE), "Rise of the annuity tariff at the month's end.", 0),
});

function movementRow(
  context: Context,
): Field<Movement, Pick<Movement, "date" | "type"> & { amount: number | string; special?: boolean }> {
  return record({
    date: described(date, "The day it is made."),
    type: described(
      oneOf(MOVEMENT_TYPES),
      "An extra premium bears the administration charge and the levy, and no sales charge or fee.",
    ),
    amount: described(money(context), "Gross: paid in, or taken from the fund."),
    special: optional(flag, "A withdrawal free of the surrender charge.", false),
  });
}

export default calculation({
  name: "policy-statement",
  summary: "A saver's fund month by month, with its surrender value and death benefit",
  fields: (context: Context) => ({
    startDate: described(date, "The day the policy started, which sets the surrender charge."),
    openingFund: optional(money(context), "At the end of the month before the statement.", ZERO),
    openingRecompositionFund: optional(money(context), "At the end of the month before the statement.", ZERO),
    normalPremium: optional(money(context), "The normal monthly premium in the first month."),
    ...savingChargeFields(context),
    ...interestField(context),
    transferShare: transferShareField(context.plan.transferShares.saver),
    months: optional(list(monthRow, 0), "Consecutive months.", []),
    movements: optional(list(movementRow(context), 0, LIMITS.movements), "Premiums and withdrawals, in any order.", []),
    exitDate: optional(date, "Day of surrender, death or disability, in the month after the last one listed."),
    specialExit: optional(flag, "A surrender free of charge.", false),
    surrenderCharge: optional(
      rate({ min: 0, max: 1 }),
      "The share that a surrender or a withdrawal loses. Default: the plan's, for that policy year.",
    ),
  }),
  defaults: salesUnlessSent,
  rules: [...savingChargeRules, ...statementRules, growthWithinReason],
  example: {
    startDate: "2023-01-01",
    openingFund: 6000,
    normalPremium: 252.66,
    months: [{ month: "2025-03", monthlyReferenceRate: 0.0203, monthlyInvestmentReturn: 0.0505, tariffIncrease: 0.1 }],
    movements: [
      { date: "2025-03-01", type: "premium", amount: 252.66 },
      { date: "2025-03-15", type: "withdrawal", amount: 500 },
    ],
    exitDate: "2025-04-10",
  },
  figures: policyStatementFigures,
  work: (fields) => 1 + fields.months.length + fields.movements.length,
  listBytes: ({ months, movements }) => 300 * months.length + 120 * movements.length,
  run: (fields, plan) => ({ result: resultOf(fields, (notes) => policyStatement(fields, plan, notes)) }),
});
