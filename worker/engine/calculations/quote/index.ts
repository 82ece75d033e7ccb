import { realRate } from "../../actuarial/interest.ts";
import { annuityFields, annuityWork, contractOf } from "../../input/annuity.ts";
import { PRICE_RISE_RANGE } from "../../input/basis.ts";
import { savingChargeFields } from "../../input/charges.ts";
import { type Context, optional } from "../../input/field.ts";
import { money, rate } from "../../input/numbers.ts";
import { rule } from "../../input/rules.ts";
import {
  monthsToRetirement,
  retirementFields,
  type SavingFields,
  savingDefaults,
  savingRules,
} from "../../input/saving.ts";
import { annuityOn } from "../../mortality/basis.ts";
import { conflict, type Fault, fault } from "../../values/input-error.ts";
import { type Money, ZERO } from "../../values/money.ts";
import { text } from "../../values/text.ts";
import { calculation } from "../calculation.ts";
import { warnOfSmallPremium } from "../charges.ts";
import { ledgerOf, ledgerWork } from "../fund/ledger.ts";
import { offeredPerTable } from "../results.ts";
import {
  contractFund,
  fundedQuote,
  pricesAfter,
  quoteFigures,
  type SavingGoal,
  TARGETS,
  type Target,
} from "./funding.ts";

const NO_TARGET = text(
  "Send one of income, monthlyPremium or singlePremium, or savings alone.",
  "Ingresá la renta que querés cobrar, un aporte mensual, un aporte único o lo ya ahorrado.",
);
const TWO_TARGETS = text(
  "Send only one of income, monthlyPremium and singlePremium: the others follow from it.",
  "Ingresá solo uno entre la renta, el aporte mensual y el aporte único: los otros se calculan.",
);

function oneTarget(sent: Partial<Record<Target | "savings", Money>>): Fault[] | false {
  const given = TARGETS.filter((target) => sent[target] !== undefined);
  if (given.length > 1) return conflict(given, TWO_TARGETS);
  return given.length === 0 && sent.savings === undefined && [fault("income", "required", NO_TARGET)];
}

export default calculation({
  name: "quote",
  summary: "What to pay for an income at retirement, or what income a premium buys",
  fields: (context: Context) => ({
    ...annuityFields(context),
    ...retirementFields(context),
    income: optional(
      money(context),
      "The amount wanted of each payment. Send this or one premium; with `savings`, all may be left out.",
    ),
    monthlyPremium: optional(money(context), "Gross premium paid at the start of every month until retirement."),
    singlePremium: optional(money(context), "Gross premium paid once, today."),
    ...savingChargeFields(context),
    inflation: optional(
      rate(PRICE_RISE_RANGE),
      "Yearly rise in prices, which raises the fee and gives `incomeToday`. Default: `indexation`, or else the plan's.",
    ),
  }),
  defaults: (sent: Partial<SavingFields>, context: Context) =>
    Object.assign(savingDefaults(sent, context), {
      savings: ZERO,
      inflation: sent.indexation || context.plan.assumptions.inflation,
    }),
  rules: [rule(TARGETS, (_, __, sent) => oneTarget(sent)), ...savingRules()],
  example: { sex: "male", age: 35, retirementAge: 65, income: 1000 },
  figures: quoteFigures,
  work: (fields) => annuityWork(fields, 2) + ledgerWork(fields, monthsToRetirement(fields)),
  run(fields, plan) {
    const months = monthsToRetirement(fields);
    const target = TARGETS.find((name) => fields[name] !== undefined) ?? "singlePremium";
    const fund = contractFund(fields, months);
    const ledger = ledgerOf(fields, months, { premium: 0, fee: realRate(fields.inflation, fields.indexation) });
    const goal: SavingGoal = {
      fund,
      ledger,
      terms: fields,
      prices: pricesAfter(months, fields),
      savings: fields.savings,
      target,
      amount: fields[target] ?? ZERO,
    };
    const contract = contractOf(fields);
    return offeredPerTable(fields, plan, (basis, notes) => {
      const result = fundedQuote(annuityOn(basis, contract, months), goal, notes);
      // When one way to pay was sent, the other is only an equivalent, so its minimum does not matter.
      if (target !== "singlePremium") warnOfSmallPremium(result.monthlyPremium.gross, "monthly", plan, notes);
      if (target !== "monthlyPremium") warnOfSmallPremium(result.singlePremium.gross, "single", plan, notes);
      return result;
    });
  },
});
