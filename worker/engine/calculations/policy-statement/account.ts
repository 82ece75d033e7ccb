import * as z from "zod/mini";
import { afterFundCharge, rateOver } from "../../actuarial/interest.ts";
import { described } from "../../input/field.ts";
import { type CalendarDate, dateInWords, dayOf, daysInMonth, monthName, monthNumber } from "../../values/calendar.ts";
import { InputError } from "../../values/input-error.ts";
import { type Money, ONE, toCents } from "../../values/money.ts";
import type { Explain, Notes } from "../../values/notes.ts";
import type { Plan } from "../../values/plan.ts";
import { LANGUAGES, text } from "../../values/text.ts";
import { warnOfSmallPremium } from "../charges.ts";
import { type CreditingTerms, creditFor, creditingTerms, guaranteedGrowth } from "../crediting.ts";
import { amount, figure } from "../figures.ts";
import { Movements } from "./movements.ts";
import { type Policy, type PolicyMonth, surrenderChargeOn } from "./policy.ts";

export const policyStatementFigures = z.object({
  months: z.array(
    z.object({
      month: z.string(),
      guaranteedRate: figure("Monthly: the higher of the reference rate and the technical rate."),
      netGuaranteedRate: figure("Monthly: what `fundCharge` leaves of the guaranteed rate."),
      additionalRate: figure("Monthly, on top of the guaranteed rate."),
      fund: amount("At the month's end."),
      recompositionFund: amount("What the insurer has added after tariff rises."),
      reserve: amount("The two funds together."),
      nextNormalPremium: z.nullable(amount("Null without `normalPremium`.")),
    }),
  ),
  movements: described(
    z.array(
      z.object({ net: amount("Added to the fund, or paid to the saver."), charge: amount("Charges, fee and levy.") }),
    ),
    "In the order sent.",
  ),
  exit: z.nullable(
    z.object({
      deathBenefit: amount("Paid on death or disability."),
      surrenderValue: amount("Paid on surrender."),
      surrenderCharge: figure("The share of the fund that a surrender loses."),
    }),
  ),
});
type PolicyStatement = z.infer<typeof policyStatementFigures>;

const CHARGED = text("Growth after the fund charge", "Crecimiento tras el cargo sobre el fondo");
const GROWN = text("Opening fund, grown", "Fondo inicial, capitalizado");
const RECOMPOSITION = text("Recomposition fund", "Fondo de recomposición");
const RESERVE = text("Reserve", "Reserva matemática");
const NEXT_PREMIUM = text("Next normal premium", "Próxima prima normal");
const SURRENDER = text("Surrender value", "Valor de rescate");

/** Runs the policy month by month (Silva Quintana, 3.11 to 3.14). Balances carry forward unrounded. */
export function policyStatement(policy: Policy, plan: Plan, notes: Notes): PolicyStatement {
  const account = new Account(policy, plan, notes);
  const months = policy.months.map((month) => account.closeMonth(month));
  const { exitDate, specialExit } = policy;
  const exit = exitDate ? account.exit(exitDate, specialExit ? 0 : surrenderChargeOn(exitDate, policy, plan)) : null;
  if (account.movements.overdrafts.length > 0) throw new InputError(account.movements.overdrafts);
  account.warnOfLargePayments();
  if (policy.normalPremium) warnOfSmallPremium(toCents(policy.normalPremium), "monthly", plan, notes);
  return { months, movements: account.movements.settled, exit };
}

/** A month's rate, and 1 plus that rate as a decimal. */
interface Growth {
  readonly rate: number;
  readonly growth: Money;
}

class Account {
  readonly movements: Movements;
  readonly #terms: CreditingTerms;
  readonly #notes: Notes;
  readonly #fundCharge: number;
  readonly #monthlyFundCharge: number;
  readonly #monthsOverpaid: string[] = [];
  #fund: Money;
  #recompositionFund: Money;
  #normalPremium: Money | undefined;

  constructor(policy: Policy, plan: Plan, notes: Notes) {
    this.movements = new Movements(policy, plan, notes);
    this.#terms = creditingTerms(policy.interest, policy.transferShare, notes);
    this.#notes = notes;
    this.#fundCharge = policy.fundCharge;
    this.#monthlyFundCharge = -rateOver(-policy.fundCharge, 1 / 12);
    this.#fund = policy.openingFund;
    this.#recompositionFund = policy.openingRecompositionFund;
    this.#normalPremium = policy.normalPremium;
  }

  closeMonth(row: PolicyMonth): PolicyStatement["months"][number] {
    const notes = this.#notes;
    const { explain } = notes.under(row.month);
    const credit = creditFor(row, this.#terms, explain);
    const { guaranteedRate, additionalRate } = credit;
    const { rate, growth: G } = this.#afterCharge(credit, explain);
    const month = monthNumber(row.month);
    const days = daysInMonth(month);
    const grown = this.#fund.times(G);
    explain?.(GROWN, "fund = opening * G", { opening: this.#fund, G }, grown);
    const { fund, paidIn } = this.movements.apply(grown, { month, lastDay: days, daysInMonth: days, rate }, explain);
    this.#fund = fund;
    this.#checkPayments(month, paidIn);

    const opening = this.#recompositionFund;
    const rise = Math.max(0, row.tariffIncrease);
    const carried = opening.isZero() ? opening : opening.times(G);
    const recomposition = rise > 0 ? carried.plus(fund.plus(carried).times(rise)) : carried;
    const reserve = recomposition.isZero() ? fund : fund.plus(recomposition);
    this.#recompositionFund = recomposition;
    explain?.(
      RECOMPOSITION,
      "recomposition = opening * G + rise * (fund + opening * G)",
      { opening, G, rise, fund },
      recomposition,
    );
    explain?.(RESERVE, "reserve = fund + recomposition", { fund, recomposition }, reserve);

    const premium = this.#normalPremium;
    const next =
      additionalRate > 0 ? premium?.times(credit.growth).div(guaranteedGrowth(guaranteedRate, this.#terms)) : premium;
    this.#normalPremium = next;
    if (premium && next) explain?.(NEXT_PREMIUM, "next = premium * (1 + F)", { premium, F: additionalRate }, next);

    const fundInCents = notes.cents(fund);
    return {
      month: row.month,
      guaranteedRate,
      netGuaranteedRate: afterFundCharge(guaranteedRate, this.#monthlyFundCharge),
      additionalRate,
      fund: fundInCents,
      recompositionFund: notes.cents(recomposition),
      reserve: reserve === fund ? fundInCents : notes.cents(reserve),
      nextNormalPremium: next ? notes.cents(next) : null,
    };
  }

  /** The month of the exit earns only the technical rate, and the recomposition fund is not paid out. */
  exit(date: CalendarDate, charge: number): PolicyStatement["exit"] {
    const { explain } = this.#notes.under(date);
    const month = monthNumber(date);
    const { technicalRate, technicalGrowth } = this.#terms;
    const { rate, growth: G } = this.#afterCharge({ rate: technicalRate, growth: technicalGrowth }, explain);
    const h = dayOf(date);
    const t = daysInMonth(month);
    const grown = this.#fund.times((1 + rate) ** (h / t));
    explain?.(GROWN, "fund = opening * G^(h/t)", { opening: this.#fund, G, h, t }, grown);
    const { fund, paidIn } = this.movements.apply(grown, { month, lastDay: h, daysInMonth: t, rate }, explain);
    this.#checkPayments(month, paidIn);
    const surrender = fund.times(ONE.minus(charge));
    explain?.(SURRENDER, "surrender = fund * (1 - charge)", { fund, charge }, surrender);
    return {
      deathBenefit: this.#notes.cents(fund),
      surrenderValue: this.#notes.cents(surrender),
      surrenderCharge: charge,
    };
  }

  #afterCharge(credited: Growth, explain?: Explain): Growth {
    const fundCharge = this.#fundCharge;
    if (fundCharge === 0) return credited;
    const growth = credited.growth.times(ONE.minus(this.#monthlyFundCharge));
    explain?.(CHARGED, "G = credited * (1 - fundCharge)^(1/12)", { credited: credited.growth, fundCharge }, growth);
    return { rate: afterFundCharge(credited.rate, this.#monthlyFundCharge), growth };
  }

  #checkPayments(month: number, paidIn: Money): void {
    const premium = this.#normalPremium;
    // The limit is twice the premium as it is billed, rounded to the cent.
    if (premium && paidIn.gt(premium.toDecimalPlaces(2).times(2))) {
      this.#monthsOverpaid.push(monthName(month));
    }
  }

  warnOfLargePayments(): void {
    if (this.#monthsOverpaid.length === 0) return;
    const months = this.#monthsOverpaid.map(dateInWords);
    const [en, es] = LANGUAGES.map((lang) => months.map((month) => month[lang]).join(", "));
    this.#notes.warn(
      "payments_above_twice_normal",
      text(
        `Payments exceed twice the normal premium, so the insurer may decline them, in: ${en}.`,
        `Los pagos superan el doble de la prima normal, y la aseguradora puede rechazarlos, en: ${es}.`,
      ),
    );
  }
}
