import { annuityOptionFields, annuityWork } from "../../input/annuity.ts";
import { basisFields } from "../../input/basis.ts";
import { savingChargeFields } from "../../input/charges.ts";
import { type Context, described, list, optional, record } from "../../input/field.ts";
import { lifeFields, monthsUntil } from "../../input/lives.ts";
import { age, money } from "../../input/numbers.ts";
import { saverScheduleFields } from "../../input/saver-schedule.ts";
import { retirementFields, type SavingFields, savingDefaults } from "../../input/saving.ts";
import { amountBytes } from "../answer-size.ts";
import { calculation } from "../calculation.ts";
import { ledgerWork } from "../fund/ledger.ts";
import { assumptionFields, premiumFields } from "../illustration/fields.ts";
import { lumpSumField } from "../illustration/lump-sum.ts";
import { payingRules } from "../illustration/rules.ts";
import { type Assumptions, fastestGrowth } from "../illustration/scenarios.ts";
import { LAST_AGE_SHOWN } from "../illustration/years.ts";
import { offeredPerTable } from "../results.ts";
import { LAST_AGE } from "../retirement-age/ages.ts";
import { incomeGapFigures } from "./figures.ts";
import { retirementOf } from "./retirement.ts";
import { verdictOn } from "./verdict.ts";
import { waysToClose } from "./ways.ts";

const MOST_OTHER_INCOMES = 10;

// Her own case and the two ways to pay take five illustrations, and each later age takes one more.
const ILLUSTRATIONS = 5;
const FACTORS_IN_AN_ILLUSTRATION = 10;

export default calculation({
  name: "income-gap",
  summary: "Whether a saver's incomes cover what she needs in every year of retirement, and what would close the gap",
  fields: (context: Context) => ({
    ...lifeFields,
    ...basisFields(context),
    ...annuityOptionFields(context),
    ...retirementFields(context, "It may be today's age."),
    need: described(money(context), "What she wants to live on each month, in today's money."),
    otherIncomes: optional(
      list(
        record({
          amount: described(money(context), "A month, in today's money. It is taken to follow prices, for life."),
          fromAge: described(age, "Her own age when it starts."),
        }),
        0,
        MOST_OTHER_INCOMES,
      ),
      "Such as a state pension, a partner's income or a rent.",
      [],
    ),
    ...premiumFields(context),
    income: optional(money(context), "The first payment wanted, which finds the premium as in `illustration`."),
    ...savingChargeFields(context),
    ...saverScheduleFields(context),
    ...lumpSumField,
    ...assumptionFields(context),
  }),
  defaults: (sent: Partial<SavingFields> & Pick<Assumptions, "inflation">, context: Context) => ({
    ...savingDefaults(sent, context),
    premiumGrowth: sent.inflation,
    depositReturn: 0,
    todaysMoney: true,
  }),
  rules: payingRules,
  example: { sex: "female", age: 42, retirementAge: 60, monthlyPremium: 80000, need: 150000 },
  figures: incomeGapFigures,
  work(fields) {
    const illustrations = ILLUSTRATIONS + Math.max(0, LAST_AGE - fields.retirementAge);
    const ledger = ledgerWork(fields, Math.max(0, monthsUntil(Math.max(LAST_AGE, fields.retirementAge), fields)));
    return annuityWork(fields, illustrations * FACTORS_IN_AN_ILLUSTRATION) + illustrations * ledger;
  },
  listBytes(fields) {
    const years = monthsUntil(Math.max(LAST_AGE_SHOWN, fields.retirementAge), fields) / 12;
    const amount = amountBytes(years, fastestGrowth(fields), fields.escalation);
    return 2000 + Math.max(1, LAST_AGE_SHOWN + 1 - fields.retirementAge) * (200 + 9 * amount);
  },
  run: (fields, plan) =>
    offeredPerTable(fields, plan, (basis, notes) => {
      const hers = retirementOf(fields, { plan, basis }, notes);
      return { ...verdictOn(hers, notes), ways: waysToClose(hers, notes) };
    }),
});
