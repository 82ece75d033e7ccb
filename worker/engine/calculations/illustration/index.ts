import { annuityOptionFields, annuityWork, contractOf } from "../../input/annuity.ts";
import { basisFields } from "../../input/basis.ts";
import { savingChargeFields } from "../../input/charges.ts";
import { type Context, optional } from "../../input/field.ts";
import { lifeFields } from "../../input/lives.ts";
import { money, rate } from "../../input/numbers.ts";
import { saverScheduleFields } from "../../input/saver-schedule.ts";
import { monthsToRetirement, retirementFields, type SavingFields, savingDefaults } from "../../input/saving.ts";
import { flag } from "../../input/words.ts";
import { annuityOn } from "../../mortality/basis.ts";
import { ASSUMPTION_RANGES } from "../../values/limits.ts";
import { amountBytes } from "../answer-size.ts";
import { calculation, declared } from "../calculation.ts";
import { ledgerOf, ledgerWork } from "../fund/ledger.ts";
import { offeredPerTable } from "../results.ts";
import { assumptionFields, premiumFields } from "./fields.ts";
import { illustrationFigures } from "./figures.ts";
import { illustrate } from "./illustrate.ts";
import { lumpSumField } from "./lump-sum.ts";
import { payingRules } from "./rules.ts";
import { type Assumptions, fastestGrowth, outlookOf } from "./scenarios.ts";
import { taxField, taxRule } from "./tax-saving.ts";
import { LAST_AGE_SHOWN } from "./years.ts";

// An illustration takes about this many times a factor's work. Its yearly rows double that.
const WORK = 8;

/** A year of saving has nine amounts, and a year of income four. */
function listBytes(fields: SavingFields & Assumptions & { yearByYear: boolean }): number {
  if (!fields.yearByYear) return 0;
  const saving = monthsToRetirement(fields) / 12 + 2;
  const payout = Math.max(1, LAST_AGE_SHOWN + 1 - fields.retirementAge);
  const amount = (years: number): number => amountBytes(years, fastestGrowth(fields), fields.escalation);
  return saving * (135 + 9 * amount(saving)) + payout * (110 + 4 * amount(saving + payout));
}

export const declaration = declared({
  name: "illustration",
  summary: "What a saver would get, year by year and under inflation, beside the guarantee and a bank deposit",
  fields: (context: Context) => ({
    ...lifeFields,
    ...basisFields(context),
    ...annuityOptionFields(context),
    ...retirementFields(context, "It may be today's age."),
    ...premiumFields(context),
    income: optional(
      money(context),
      "The payment wanted at retirement, in the projected scenario. It finds the monthly premium, or the single one when retiring now.",
    ),
    ...savingChargeFields(context),
    ...saverScheduleFields(context),
    ...lumpSumField,
    ...taxField,
    ...assumptionFields(context),
    depositReturn: optional(
      rate(ASSUMPTION_RANGES.realReturn),
      "What a bank deposit would earn above inflation. Default: `realReturn`.",
    ),
    todaysMoney: optional(flag, "False gives each future amount, `income` too, in the money of its own day.", true),
    yearByYear: optional(flag, "False leaves `saving` and `payout` empty.", true),
  }),
  defaults: (sent: Partial<SavingFields> & Pick<Assumptions, "inflation" | "realReturn">, context: Context) => ({
    ...savingDefaults(sent, context),
    premiumGrowth: sent.inflation,
    depositReturn: sent.realReturn,
  }),
  rules: [...payingRules, taxRule],
  example: { sex: "female", age: 42, retirementAge: 60, monthlyPremium: 80000 },
  figures: illustrationFigures,
  work: (fields) =>
    annuityWork(fields, fields.yearByYear ? 2 * WORK : WORK) + ledgerWork(fields, monthsToRetirement(fields)),
  listBytes,
  run(fields, plan) {
    const months = monthsToRetirement(fields);
    const outlook = outlookOf(fields, months);
    const ledger = ledgerOf(fields, months, outlook.rises);
    const asked = { plan, outlook, ledger, fields, ageField: "retirementAge" };
    const contract = contractOf(fields);
    return offeredPerTable(fields, plan, (basis, notes) =>
      illustrate(annuityOn(basis, contract, months), asked, notes),
    );
  },
});

export default calculation(declaration);
