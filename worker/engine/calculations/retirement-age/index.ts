import { annuityOptionFields, annuityWork } from "../../input/annuity.ts";
import { basisFields } from "../../input/basis.ts";
import { type SavingCharges, salesUnlessSent, savingChargeFields } from "../../input/charges.ts";
import { type Context, described } from "../../input/field.ts";
import { lifeFields, monthsUntil } from "../../input/lives.ts";
import { money } from "../../input/numbers.ts";
import { rule } from "../../input/rules.ts";
import { saverScheduleFields, saverScheduleRules } from "../../input/saver-schedule.ts";
import { saverRules, savingsFields } from "../../input/saving.ts";
import { fault } from "../../values/input-error.ts";
import { text } from "../../values/text.ts";
import { amountBytes } from "../answer-size.ts";
import { calculation } from "../calculation.ts";
import { ledgerWork } from "../fund/ledger.ts";
import { assumptionFields, paysNothing, premiumFields } from "../illustration/fields.ts";
import { lumpSumField } from "../illustration/lump-sum.ts";
import { type Assumptions, fastestGrowth } from "../illustration/scenarios.ts";
import { offeredPerTable } from "../results.ts";
import { LAST_AGE, someAgeRules } from "./ages.ts";
import { fundsByAge, retirementAgeFigures, search } from "./search.ts";

const NOTHING_PAID = text(
  "Send monthlyPremium, singlePremium, savings or topUps.",
  "Ingresá un aporte mensual, un aporte único, lo ya ahorrado o un aporte extra.",
);

export default calculation({
  name: "retirement-age",
  summary: "When a saver could retire on the income that she wants, and her income at each age",
  fields: (context: Context) => ({
    ...lifeFields,
    ...basisFields(context),
    ...annuityOptionFields(context),
    income: described(money(context), "The payment wanted, in today's money."),
    ...savingsFields(context),
    ...premiumFields(context),
    ...savingChargeFields(context),
    ...saverScheduleFields(context),
    ...lumpSumField,
    ...assumptionFields(context),
  }),
  defaults: (sent: Partial<SavingCharges> & Pick<Assumptions, "inflation">, context: Context) => ({
    ...salesUnlessSent(sent, context),
    premiumGrowth: sent.inflation,
    depositReturn: 0,
    todaysMoney: true,
  }),
  rules: [
    rule([], (_, __, sent) => paysNothing(sent) && fault("monthlyPremium", "required", NOTHING_PAID)),
    ...saverRules,
    ...someAgeRules,
    ...saverScheduleRules([], () => ({ pause: 12 * LAST_AGE - 1, topUp: 12 * LAST_AGE - 1 })),
  ],
  example: { sex: "female", age: 42, monthlyPremium: 80000, income: 150000 },
  figures: retirementAgeFigures,
  work(fields) {
    const months = monthsUntil(LAST_AGE, fields);
    return annuityWork(fields, 12 + Math.ceil(months / 12)) + 2 * ledgerWork(fields, months);
  },
  listBytes(fields) {
    const years = monthsUntil(LAST_AGE, fields) / 12;
    return years * (65 + 4 * amountBytes(years, fastestGrowth(fields)));
  },
  run(fields, plan) {
    const funds = fundsByAge(fields, plan);
    return offeredPerTable(fields, plan, (basis, notes) => search(fields, plan, funds, basis, notes));
  },
});
