import type { Annuity } from "../../actuarial/annuity.ts";
import { expectedAgeOf } from "../../actuarial/expectancy.ts";
import { afterFundCharge } from "../../actuarial/interest.ts";
import type { Life } from "../../actuarial/life-table.ts";
import type { PolicyAge } from "../../input/policy-years.ts";
import { type Money, ONE } from "../../values/money.ts";
import type { Notes } from "../../values/notes.ts";
import type { Plan } from "../../values/plan.ts";
import { text } from "../../values/text.ts";
import { warnOfSmallPremium } from "../charges.ts";
import type { Ledger } from "../fund/ledger.ts";
import { payableFactor } from "../pricing.ts";
import { depositPaying } from "./deposit.ts";
import type { Illustration } from "./figures.ts";
import { fundIn, fundsAtRetirement, incomesFrom, warnOfAssumptions } from "./funds.ts";
import { chargeOnCash, factorWithCash, lumpSums } from "./lump-sum.ts";
import { type Amounts, premiumsOf } from "./premiums.ts";
import { explainAccount, explainOutlook, inEach, type Outlook } from "./scenarios.ts";
import { taxSavingOf } from "./tax-saving.ts";
import { payoutRows, savingRows } from "./years.ts";

/** The parts of a request that are the same under every table. */
export interface Case {
  readonly plan: Plan;
  readonly outlook: Outlook;
  readonly ledger: Ledger;
  /** The field to blame if nobody lives to the first payment. */
  readonly ageField: string;
  readonly fields: Amounts &
    PolicyAge & { readonly yearByYear: boolean; readonly lumpSumShare: number; readonly taxRate?: number };
}

const PAID_IN = text("All that is paid in", "Todo lo aportado");
const COST_SHARE = text(
  "Share of the projected fund that charges take",
  "Parte del fondo proyectado que se llevan los gastos",
);

/** The lives of `annuity` have their ages at retirement. */
export function illustrate(
  annuity: Annuity,
  { plan, outlook, ledger, fields, ageField }: Case,
  notes: Notes,
): Illustration {
  const { months, scenarios } = outlook;
  const { yearByYear, lumpSumShare, taxRate } = fields;
  const { interest, fundCharge } = outlook.assumptions;
  const annuitant = annuity.annuitant as Life;
  const price = payableFactor(annuity, ageField, notes);
  const factor = factorWithCash(price, lumpSumShare, notes);
  explainOutlook(outlook, notes);
  const premiums = premiumsOf(fields, ledger, scenarios.projected, factor, notes);

  const paidIn = notes.cents(fundIn("uncharged", outlook.paid, premiums.gross, notes, PAID_IN));
  const fund = fundsAtRetirement(outlook, premiums, notes);
  const income = incomesFrom(fund, factor, notes);
  const lumpSumCharge = lumpSumShare ? chargeOnCash(months, fields, plan) : 0;
  const cash = lumpSums(fund, lumpSumShare, lumpSumCharge, notes);
  explainAccount("deposit", outlook, notes);
  const deposited = fundIn("deposit", outlook.deposit, premiums.gross, notes);
  if (fundCharge) explainAccount("uncharged", outlook, notes);
  const uncharged = fundIn("uncharged", outlook.uncharged, premiums.gross, notes);
  const costShare = costShareOf(fund.projected, uncharged, notes);

  const singlePremium = notes.cents(premiums.single.gross);
  const monthlyPremium = notes.cents(premiums.monthly.gross);
  warnOfSmallPremium(monthlyPremium, "monthly", plan, notes);
  warnOfSmallPremium(singlePremium, "single", plan, notes);
  premiums.monthly.warn(notes);
  warnOfAssumptions(outlook, annuity.terms.escalation, notes);
  return {
    factor: price,
    monthsToRetirement: months,
    singlePremium,
    monthlyPremium,
    paidIn,
    fund: inEach((scenario) => notes.cents(fund[scenario])),
    income: inEach((scenario) => notes.cents(income[scenario])),
    lumpSum: inEach((scenario) => notes.cents(cash[scenario])),
    lumpSumCharge,
    taxSaving: taxSavingOf(taxRate, premiums, outlook, plan, notes),
    costShare,
    netGuaranteedRate: afterFundCharge(interest, fundCharge),
    expectedAge: expectedAgeOf(annuitant, notes.explain),
    saving: yearByYear
      ? savingRows(
          outlook,
          premiums,
          { ageMonths: annuitant.ageMonths, policyMonths: ledger.terms.policyMonths + months, paidIn, fund },
          plan,
          notes,
        )
      : [],
    payout: yearByYear ? payoutRows(outlook, income, annuitant, annuity.terms, notes) : [],
    deposit: depositPaying(deposited, cash.projected, income.projected, outlook, annuity.terms, annuitant, notes),
  };
}

function costShareOf(fund: Money, uncharged: Money, notes: Notes): number | null {
  if (uncharged.isZero()) return null;
  // The two funds are summed in different ways, whose rounding must not show as a negative cost.
  const costShare = Math.max(0, ONE.minus(fund.div(uncharged)).toNumber());
  notes.explain?.(COST_SHARE, "costShare = 1 - fund / uncharged", { fund, uncharged }, costShare);
  return costShare;
}
