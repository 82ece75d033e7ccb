import type { Annuity } from "../../actuarial/annuity.ts";
import { afterFundCharge } from "../../actuarial/interest.ts";
import type { Life } from "../../actuarial/life-table.ts";
import { type Money, ONE, ZERO } from "../../values/money.ts";
import type { Notes } from "../../values/notes.ts";
import type { Plan } from "../../values/plan.ts";
import { type Text, text } from "../../values/text.ts";
import { warnOfSmallPremium } from "../charges.ts";
import { type Ledger, warnIfFeeTakesPremium } from "../ledger.ts";
import { payableFactor } from "../pricing.ts";
import {
  atRetirement,
  fundedThrough,
  grownByMonth,
  isMonthly,
  type MonthlyLedger,
  type Payments,
} from "../saver-fund.ts";
import { depositPaying } from "./deposit.ts";
import type { Illustration } from "./figures.ts";
import { chargeOnCash, factorWithCash, lumpSums } from "./lump-sum.ts";
import { type Amounts, grownTopUps, type Premiums, premiumsOf } from "./premiums.ts";
import { type Account, explainAccount, inEach, labelIn, type Outlook, type Scenario } from "./scenarios.ts";
import { taxSavingOf } from "./tax-saving.ts";
import { payoutRows, savingRows } from "./years.ts";

/** The parts of a request that are the same under every table. */
export interface Case {
  readonly plan: Plan;
  readonly outlook: Outlook;
  readonly ledger: Ledger;
  /** The field to blame if nobody lives to the first payment. */
  readonly ageField: string;
  readonly fields: Amounts & { readonly yearByYear: boolean; readonly lumpSumShare: number; readonly taxRate?: number };
}

const DEFLATOR = text("Yearly divisor that gives today's money", "Divisor anual que lleva a dinero de hoy");
const NO_DEFLATOR = text("Each amount stays in the money of its day", "Cada importe queda en dinero de su día");
const PAID_IN = text("All that is paid in", "Todo lo aportado");
const COST_SHARE = text(
  "Share of the projected fund that charges take",
  "Parte del fondo proyectado que se llevan los gastos",
);
const ASSUMED = text(
  "The returns are assumptions, after the insurer's share, and the low scenario is not the worst case. The guaranteed scenario holds only if every premium shown is paid and accepted, and at today's annuity tariff.",
  "Los rendimientos son supuestos, ya descontada la parte de la aseguradora, y el escenario bajo no es el peor posible. El escenario garantizado vale solo si todos los aportes se pagan y se aceptan, y con la tarifa de rentas de hoy.",
);
const LOSES_POWER = text(
  "In the projected scenario the income rises less than prices, so it buys less each year.",
  "En el escenario proyectado la renta sube menos que los precios, así que cada año compra menos.",
);

/** The lives of `annuity` have their ages at retirement. */
export function illustrate(
  annuity: Annuity,
  { plan, outlook, ledger, fields, ageField }: Case,
  notes: Notes,
): Illustration {
  const { months, scenarios } = outlook;
  const { yearByYear, lumpSumShare, taxRate } = fields;
  const { inflation, interest, fundCharge, todaysMoney } = outlook.assumptions;
  const annuitant = annuity.annuitant as Life;
  const price = payableFactor(annuity, ageField, notes);
  const factor = factorWithCash(price, lumpSumShare, notes);
  if (todaysMoney) notes.explain?.(DEFLATOR, "deflator = 1 + inflation", { inflation }, outlook.deflator.toNumber());
  else notes.explain?.(NO_DEFLATOR, "deflator = 1", {}, 1);
  if (notes.explain) inEach((scenario) => explainAccount(scenario, outlook, notes));
  const premiums = premiumsOf(fields, ledger, scenarios.projected, factor, notes);

  const worth = (account: Account, payments: Payments, name?: Scenario | "deposit" | "uncharged"): Money => {
    const label = name ? labelIn(name, "fund at retirement", "fondo al retirarse") : PAID_IN;
    if (payments.byMonth) return worthByMonth(account, payments.opening, payments.byMonth, label, notes);
    const fund = atRetirement(account, payments);
    notes.explain?.(
      label,
      "fund = opening * growth + premium * accumulation",
      {
        opening: payments.opening,
        growth: account.growth,
        premium: payments.monthly,
        accumulation: account.accumulation,
      },
      fund,
    );
    return fund;
  };
  const paidIn = notes.cents(worth(outlook.paid, premiums.gross));
  const fund = inEach((scenario) =>
    isMonthly(ledger)
      ? worthThrough(ledger, premiums, scenarios[scenario], scenario, notes)
      : worth(scenarios[scenario], premiums.pure, scenario),
  );
  const income = inEach((scenario) => {
    const bought = fund[scenario].div(factor);
    notes.explain?.(
      labelIn(scenario, "income the fund buys", "renta que compra el fondo"),
      "income = fund / factor",
      { fund: fund[scenario], factor },
      bought,
    );
    return bought;
  });
  const cash = lumpSums(fund, lumpSumShare, months, plan, notes);
  explainAccount("deposit", outlook, notes);
  const deposited = worth(outlook.deposit, premiums.gross, "deposit");
  if (fundCharge) explainAccount("uncharged", outlook, notes);
  const costShare = costShareOf(fund.projected, worth(outlook.uncharged, premiums.gross, "uncharged"), notes);

  const [singlePremium, monthlyPremium] = [notes.cents(premiums.single), notes.cents(premiums.gross.monthly)];
  warnOfSmallPremium(monthlyPremium, "monthly", plan, notes);
  warnOfSmallPremium(singlePremium, "single", plan, notes);
  warnIfFeeTakesPremium(premiums.gross.monthly, ledger, notes);
  const withStep = scenarios.projected.credited.times(ONE.plus(annuity.terms.escalation));
  if (withStep.lt(ONE.plus(interest).times(ONE.plus(inflation)))) notes.warn("loses_purchasing_power", LOSES_POWER);
  notes.warn("assumed", ASSUMED);
  return {
    factor: price,
    monthsToRetirement: months,
    singlePremium,
    monthlyPremium,
    paidIn,
    fund: inEach((scenario) => notes.cents(fund[scenario])),
    income: inEach((scenario) => notes.cents(income[scenario])),
    lumpSum: inEach((scenario) => notes.cents(cash[scenario])),
    lumpSumCharge: lumpSumShare ? chargeOnCash(months, plan) : 0,
    taxSaving: taxSavingOf(taxRate, premiums, outlook, plan, notes),
    costShare,
    netGuaranteedRate: afterFundCharge(interest, fundCharge),
    saving: yearByYear
      ? savingRows(outlook, premiums, { ageMonths: annuitant.ageMonths, paidIn, fund }, plan, notes)
      : [],
    payout: yearByYear ? payoutRows(outlook, income, annuitant, annuity.terms, notes) : [],
    deposit: depositPaying(deposited, cash.projected, income.projected, outlook, annuity.terms, annuitant, notes),
  };
}

function worthThrough(
  ledger: MonthlyLedger,
  premiums: Premiums,
  account: Account,
  name: Scenario,
  notes: Notes,
): Money {
  const label = labelIn(name, "what the monthly premiums grow to", "en cuánto se convierten los aportes mensuales");
  const [{ opening }, { growth }] = [premiums.pure, account];
  const funded = fundedThrough(ledger, premiums.gross.monthly, account, label, notes);
  const extra = grownTopUps(ledger, account, name, notes);
  const fund = opening
    .times(growth)
    .plus(funded)
    .plus(extra ?? ZERO);
  notes.explain?.(
    labelIn(name, "fund at retirement", "fondo al retirarse"),
    `fund = opening * growth + funded${extra ? " + extra" : ""}`,
    { opening, growth, funded, ...(extra && { extra }) },
    fund,
  );
  return fund;
}

function worthByMonth(account: Account, opening: Money, gross: readonly number[], label: Text, notes: Notes): Money {
  const { growth, months: n } = account;
  const fund = opening.times(growth).plus(grownByMonth(account, gross));
  notes.explain?.(label, "fund = opening * growth + Σ gross(k) * growth^((n - k)/n)", { opening, growth, n }, fund);
  return fund;
}

function costShareOf(fund: Money, uncharged: Money, notes: Notes): number | null {
  if (uncharged.isZero()) return null;
  // The two funds are summed in different ways, whose rounding must not show as a negative cost.
  const costShare = Math.max(0, ONE.minus(fund.div(uncharged)).toNumber());
  notes.explain?.(COST_SHARE, "costShare = 1 - fund / uncharged", { fund, uncharged }, costShare);
  return costShare;
}
