import { annuityOptionFields, annuityWork, contractOf } from "../../input/annuity.ts";
import { basisFields } from "../../input/basis.ts";
import { savingChargeFields } from "../../input/charges.ts";
import { type Context, optional } from "../../input/field.ts";
import { lifeFields } from "../../input/lives.ts";
import { money, monthsOf, rate } from "../../input/numbers.ts";
import { rule } from "../../input/rules.ts";
import { saverScheduleFields, saverScheduleRules } from "../../input/saver-schedule.ts";
import {
  monthsToRetirement,
  RETIREMENT_NEEDS,
  retirementFields,
  type SavingFields,
  savingDefaults,
  savingRules,
} from "../../input/saving.ts";
import { flag } from "../../input/words.ts";
import { annuityOn } from "../../mortality/basis.ts";
import { conflict, type Fault, fault } from "../../values/input-error.ts";
import { ASSUMPTION_RANGES } from "../../values/limits.ts";
import { text } from "../../values/text.ts";
import { amountBytes } from "../answer-size.ts";
import { calculation, declared } from "../calculation.ts";
import { ledgerOf, ledgerWork } from "../fund/ledger.ts";
import { offeredPerTable } from "../results.ts";
import { assumptionFields, paysNothing, premiumFields } from "./fields.ts";
import { illustrationFigures } from "./figures.ts";
import { illustrate } from "./illustrate.ts";
import { lumpSumField } from "./lump-sum.ts";
import type { Amounts } from "./premiums.ts";
import { type Assumptions, fastestGrowth, outlookOf } from "./scenarios.ts";
import { taxField, taxRule } from "./tax-saving.ts";
import { LAST_AGE_SHOWN } from "./years.ts";

const NO_AMOUNT = text(
  "Send monthlyPremium, singlePremium, savings, or the income wanted.",
  "Ingresá un aporte mensual, un aporte único, lo ya ahorrado o la renta que querés cobrar.",
);
const NO_MONTH_LEFT = text(
  "Retiring now leaves no month to pay in. Send a later retirementAge, or savings or singlePremium in place of monthlyPremium.",
  "Si te retirás ahora no quedan meses para aportar. Elegí una edad de retiro mayor, o partí del fondo que ya tenés.",
);
const FOUND = {
  monthlyPremium: text(
    "income finds the monthly premium. Send only one of the two.",
    "El aporte mensual se calcula a partir de la renta. Ingresá solo uno de los dos.",
  ),
  singlePremium: text(
    "When retiring now, income finds the single premium. Send only one of the two.",
    "Si te retirás ahora, el aporte único se calcula a partir de la renta. Ingresá solo uno de los dos.",
  ),
};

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

function someAmount(sent: Partial<Amounts>): Fault | false {
  return paysNothing(sent) && sent.income === undefined && fault("monthlyPremium", "required", NO_AMOUNT);
}

function notBoth(amounts: Amounts, found: keyof typeof FOUND): Fault[] | false {
  const areBoth = amounts.income !== undefined && amounts[found] !== undefined;
  return areBoth && conflict(["income", found], FOUND[found]);
}

function retiringNow(fields: SavingFields & Amounts): Fault | Fault[] | false {
  if (monthsToRetirement(fields) > 0) return false;
  return fields.monthlyPremium?.gt(0)
    ? fault("monthlyPremium", "conflict", NO_MONTH_LEFT)
    : notBoth(fields, "singlePremium");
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
  rules: [
    rule([], (_, __, sent) => someAmount(sent)),
    rule(["income", "monthlyPremium"], (fields: Amounts) => notBoth(fields, "monthlyPremium")),
    ...savingRules(0),
    ...saverScheduleRules(["retirementAge"], ({ retirementAge }: SavingFields) => ({
      pause: monthsOf(retirementAge),
      topUp: monthsOf(retirementAge) - 1,
    })),
    taxRule,
    rule([...RETIREMENT_NEEDS, "income", "monthlyPremium", "singlePremium"], retiringNow),
  ],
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
