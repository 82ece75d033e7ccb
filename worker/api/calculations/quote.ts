import * as z from "zod/mini";
import { annuityOn } from "../../products/basis.ts";
import { type Money, ZERO } from "../../products/money.ts";
import { shareKept } from "../../products/premium.ts";
import { quote, type SavingGoal, TARGETS, type Target } from "../../products/quote.ts";
import { refuse, refuseIfAny } from "../../products/refusal.ts";
import { savingPeriod } from "../../products/saving-period.ts";
import { text } from "../../products/text.ts";
import { calculation } from "../calculation.ts";
import { optional } from "../fields/field.ts";
import { money } from "../fields/numbers.ts";
import { amount, factor, figure, premium } from "../figures.ts";
import { annuityFields } from "../groups/annuity.ts";
import { chargeFields } from "../groups/charges.ts";
import { annuityWork, contractOf } from "../groups/form.ts";
import { monthsToRetirement, retirementFields, retirementRules, savingsOf } from "../groups/retirement.ts";
import { perTable } from "../results.ts";

const NO_TARGET = text(
  "Send one of income, monthlyPremium or singlePremium, or savings alone.",
  "Ingresá la renta que querés cobrar, un aporte mensual, un aporte único o lo ya ahorrado.",
);
const TWO_TARGETS = text(
  "Send only one of income, monthlyPremium and singlePremium: the others follow from it.",
  "Ingresá solo uno entre la renta, el aporte mensual y el aporte único: los otros se calculan.",
);

function oneTarget(fields: Partial<Record<Target | "savings", Money>>): void {
  const given = TARGETS.filter((target) => fields[target] !== undefined);
  if (given.length > 1) refuseIfAny(given.map((field) => ({ field, code: "conflict", message: TWO_TARGETS })));
  if (given.length === 0 && fields.savings === undefined) refuse("income", "required", NO_TARGET);
  fields.savings ??= ZERO;
}

export default calculation({
  name: "quote",
  summary: "What to pay for an income at retirement, or what income a premium buys",
  fields: {
    ...annuityFields,
    ...retirementFields,
    income: optional(
      money,
      "The amount wanted of each payment. Send this or one premium; with `savings`, all may be left out.",
    ),
    monthlyPremium: optional(money, "Gross premium paid at the start of every month until retirement."),
    singlePremium: optional(money, "Gross premium paid once, today."),
    ...chargeFields,
  },
  rules: [oneTarget, ...retirementRules],
  example: { sex: "male", age: 35, retirementAge: 65, income: 1000 },
  figures: () =>
    z.object({
      factor: factor(),
      monthsToRetirement: figure("Also the number of monthly premiums."),
      income: amount("Each payment of the annuity."),
      fundAtRetirement: amount("The fund that buys the annuity."),
      singlePremium: premium("One way to pay: once, today."),
      monthlyPremium: premium("The other way: at the start of every month."),
    }),
  work: annuityWork,
  run(fields) {
    const months = monthsToRetirement(fields);
    const target = TARGETS.find((name) => fields[name] !== undefined) ?? "singlePremium";
    const goal: SavingGoal = {
      period: savingPeriod(months, fields.interest, fields.indexation),
      charges: fields,
      kept: shareKept(fields),
      savings: savingsOf(fields),
      target,
      amount: fields[target] ?? ZERO,
    };
    const contract = contractOf(fields);
    return perTable(fields, "annuity", (basis, notes) => quote(annuityOn(basis, contract, months), goal, notes));
  },
});
