import { discount } from "../../actuarial/interest.ts";
import { refuse } from "../../values/input-error.ts";
import { Money, ONE } from "../../values/money.ts";
import { chargeAt } from "../../values/plan.ts";
import { text } from "../../values/text.ts";
import { FEE_TAKES_PREMIUM, premiumCharges, pureAfterFee, pureOf } from "../charges.ts";
import type { SaverFund } from "./growth.ts";
import { evenPayments, grownByMonth, listedPayments, type MonthlyPayments, type Term } from "./payments.ts";
import { type MonthlyPremium, WAYS_TO_PAY, type Way } from "./premium.ts";
import { grownTopUps } from "./schedule.ts";
import { type LedgerTerms, pureFormula } from "./terms.ts";

interface Month {
  /** What this month's premium leaves before the fee, for a first gross premium of 1. */
  readonly kept: number;
  readonly fee: number;
}

const FIRST_PURE = text(
  "First monthly premium, net of charges and fee",
  "Primer aporte mensual, sin gastos ni cargo fijo",
);

/** A monthly premium under a fee, a sales scale or a schedule is followed through each month, in doubles. */
export function monthByMonth(terms: LedgerTerms): Way<MonthlyPremium> {
  const months = eachMonth(terms);
  return {
    paying: (gross) => followed(gross, months, terms),
    building(funded, fund, explain) {
      const gross = new Money(leastPremium(funded.div(fund.growth).toNumber(), months, fund.rate));
      if (explain) {
        const { formula, values } = sumOverMonths(terms, fund);
        explain(WAYS_TO_PAY.monthlyPremium.gross, `${formula} = funded → gross`, { ...values, funded }, gross);
      }
      return followed(gross, months, terms);
    },
  };
}

function eachMonth({ months, policyMonths, charges, salesScale, fee, rises, schedule }: LedgerTerms): Month[] {
  const shares = salesScale.map(({ fromYear, charge: salesCharge }) => ({
    fromYear,
    charge: pureOf(ONE, premiumCharges({ ...charges, salesCharge })).toNumber(),
  }));
  const firstFee = fee.toNumber();
  return Array.from({ length: months }, (_, month) => ({
    kept: (schedule?.due[month] ?? 1) * chargeAt(shares, policyMonths + month) * discount(rises.premium, -month / 12),
    fee: firstFee * discount(rises.fee, -month / 12),
  }));
}

function followed(gross: Money, months: readonly Month[], terms: LedgerTerms): MonthlyPremium {
  const { charges, fee, rises, schedule } = terms;
  const first = gross.toNumber();
  // The part of a fee that the premium does not cover is forgiven.
  const pureByMonth = months.map((month) => Math.max(0, first * month.kept - month.fee));
  const funded: MonthlyPremium["funded"] = (fund, label, explain) => {
    const value = grownByMonth(fund, pureByMonth);
    if (explain) {
      const { formula, values } = sumOverMonths(terms, fund);
      explain(label, `funded = ${formula}`, { gross, ...values }, value);
    }
    return value;
  };
  const grown: MonthlyPayments["grown"] = (fund, label, explain): ReturnType<MonthlyPayments["grown"]> => {
    const words = label("what the monthly premiums grow to", "en cuánto se convierten los aportes mensuales");
    const value = funded(fund, words, explain);
    const extra = grownTopUps(schedule, fund, label, explain);
    return extra
      ? { value: value.plus(extra), formula: "funded + extra", values: { funded: value, extra } }
      : { value, formula: "funded", values: { funded: value } };
  };
  return {
    gross,
    funded,
    pure(explain) {
      const pure = pureAfterFee(gross, charges, fee);
      const values = { gross, kept: charges.netShare, levy: charges.levy, fee };
      explain?.(FIRST_PURE, "pure = max(0, gross * kept / (1 + levy) - fee)", values, pure);
      return pure;
    },
    warn(notes) {
      if (first > 0 && pureByMonth.some((pure, month) => pure === 0 && months[month].kept > 0))
        notes.warn("fee_takes_premium", FEE_TAKES_PREMIUM);
    },
    paid: () =>
      schedule
        ? listedPayments(
            schedule.due.map(
              (due, month) => due * first * discount(rises.premium, -month / 12) + schedule.topUps[month],
            ),
          )
        : evenPayments(gross, months.length, rises.premium),
    invested() {
      const topUp = (month: number): number => (schedule ? schedule.topUps[month] * schedule.keptOfTopUp : 0);
      return { ...listedPayments(pureByMonth.map((pure, month) => pure + topUp(month))), grown };
    },
  };
}

function sumOverMonths(terms: LedgerTerms, { growth, months: n }: SaverFund): Term {
  const { formula, values } = pureFormula(terms);
  return { formula: `Σ ${formula} * growth^((n - k)/n)`, values: { ...values, growth, n } };
}

const ALL_PAUSED = text(
  "The pauses leave no month to pay in, so no premium gives that income. Shorten them, or retire later.",
  "Las pausas no dejan ningún mes para aportar, así que ningún aporte da esa renta. Acortalas, o retirate más tarde.",
);

/**
 * The least gross premium whose pure parts are worth `wanted` today. It solves as if the premium covered every fee,
 * which can only overshoot, and then again without the months that it does not cover, until there are no more.
 */
function leastPremium(wanted: number, months: readonly Month[], rate: number): number {
  if (wanted === 0) return 0;
  let covered = months
    .map(({ kept, fee }, month) => ({ kept, fee, today: discount(rate, month / 12) }))
    .filter(({ kept }) => kept > 0);
  if (covered.length === 0) refuse("pauses", "no_solution", ALL_PAUSED);
  for (;;) {
    let kept = 0;
    let fees = 0;
    for (const month of covered) {
      kept += month.kept * month.today;
      fees += month.fee * month.today;
    }
    const gross = (wanted + fees) / kept;
    const stillCovered = covered.filter((month) => gross * month.kept > month.fee);
    if (stillCovered.length === covered.length || stillCovered.length === 0) return gross;
    covered = stillCovered;
  }
}
