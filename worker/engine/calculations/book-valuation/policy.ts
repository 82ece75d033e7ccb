import { REFUND, refundsOf } from "../../actuarial/cash-refund.ts";
import type { Columns, Life } from "../../actuarial/life-table.ts";
import { firstPeriodPaid, type PaymentYear, type Promised, paymentsOf } from "../../actuarial/payments.ts";
import type { AnnuityTerms } from "../../actuarial/terms.ts";
import { type CalendarDate, completedMonths, monthsBetween, partOfMonth } from "../../values/calendar.ts";
import type { Explain } from "../../values/notes.ts";
import { text } from "../../values/text.ts";
import type { ByCohort } from "./cohorts.ts";
import type { Diary } from "./diary.ts";
import { type Insured, isAliveOn, type Policy, survivorOf, termsLeft } from "./policies.ts";

/** Where a policy stands on the day of the valuation: what is left of its terms, and who is alive. */
export interface Standing {
  readonly policy: Policy;
  readonly terms: AnnuityTerms;
  readonly income: number;
  readonly refundLeft: number;
  /** The whole months since its start. */
  readonly months: number;
  /** How much of the next month has passed, from 0 to under 1. */
  readonly part: number;
  readonly annuitant: Living | null;
  readonly survivor: Living | null;
}

interface Living {
  readonly insured: Insured;
  readonly ageMonths: number;
}

/** A policy is worth its income times `factor`, plus `refund`. */
export interface Worth {
  readonly factor: number;
  readonly refund: number;
}

const ELAPSED = text("Months from the start to the valuation", "Meses desde el inicio hasta la valuación");
const FACTOR = text("Value of what is left of a payment of 1", "Valor de lo que queda de un pago de 1");

export function standingOn(day: CalendarDate, policy: Policy): Standing {
  const months = completedMonths(policy.startDate, day);
  const terms = termsLeft(policy, Math.floor(months / 12));
  const living = (insured?: Insured): Living | null =>
    insured && terms.termYears > 0 && isAliveOn(day, insured)
      ? { insured, ageMonths: monthsBetween(insured.birthDate, day) }
      : null;
  return {
    policy,
    terms,
    income: policy.income.toNumber(),
    refundLeft: policy.refundLeft?.toNumber() ?? 0,
    months,
    part: partOfMonth(policy.startDate, day),
    annuitant: living(policy),
    survivor: living(survivorOf(policy)),
  };
}

/** Enters a policy's expected payments in the diary, and gives their value. */
export function enter(standing: Standing, columnsOf: ByCohort<Columns>, diary: Diary, explain?: Explain): Worth {
  const { policy, terms, income, refundLeft, months, part } = standing;
  const lifeOf = (living: Living | null): Life | null =>
    living && { columns: columnsOf(living.insured, policy.startDate), ageMonths: living.ageMonths };
  const monthsIntoYear = (months % 12) + part;
  const promised = {
    terms,
    annuitant: lifeOf(standing.annuitant),
    survivor: lifeOf(standing.survivor),
    monthsIntoYear,
  };
  const { amounts, discounts } = diary.daysOf(part);
  const first = firstPeriodPaid(terms);
  const monthsApart = 12 / terms.frequency;
  explain?.(ELAPSED, "e = months + part", { months, part }, months + part);

  let factor = 0;
  for (const paid of paymentsOf(promised)) {
    const { year, amount, chances } = paid;
    const yearStart = 12 * year - (months % 12);
    let value = 0;
    for (let period = first; period < first + terms.frequency; period++) {
      if (chances[period] === 0) continue;
      const month = yearStart + period * monthsApart;
      amounts[month] += income * amount * chances[period];
      value += chances[period] * discounts[month];
    }
    factor += amount * value;
    if (explain && value > 0) explainYear(paid, standing, discounts, amount * value, explain);
  }
  explain?.(FACTOR, "factor = Σ Y", livesIn(promised), factor);

  if (refundLeft === 0 || !promised.annuitant) return { factor, refund: 0 };
  let refund = 0;
  for (const heirs of refundsOf(refundLeft, income, terms, promised.annuitant, monthsIntoYear)) {
    const month = Math.round(heirs.months + part);
    amounts[month] += heirs.amount * heirs.chance;
    refund += heirs.amount * heirs.chance * discounts[month];
  }
  explain?.(
    REFUND,
    "R = Σ v(t) * (p(j - 1) - p(j)) * max(0, refundLeft - (j - 1) * income)",
    { refundLeft, income },
    refund,
  );
  return { factor, refund };
}

function livesIn({ terms, annuitant, survivor }: Promised): Record<string, number> {
  return {
    ...(annuitant && { x: annuitant.ageMonths / 12 }),
    ...(survivor && { y: survivor.ageMonths / 12, s: terms.survivorShare }),
  };
}

/** Names a year's payments by their count, and by the time, the chance and the discount of the first. */
function explainYear(
  { year, amount: payment, chances }: PaymentYear,
  { terms, months, part }: Standing,
  discounts: Float64Array,
  value: number,
  explain: Explain,
): void {
  const periods = Array.from({ length: terms.frequency }, (_, index) => index + firstPeriodPaid(terms));
  const due = periods.filter((period) => chances[period] > 0);
  const month = 12 * year - (months % 12) + (12 * due[0]) / terms.frequency;
  const policyYear = Math.floor(months / 12) + year + 1;
  explain(
    text(`Payments of policy year ${policyYear}`, `Pagos del año ${policyYear} de la póliza`),
    "Y = payment * Σ v(t) * p(t)",
    { payment, n: due.length, t_0: (month - part) / 12, p_0: chances[due[0]], v_0: discounts[month] },
    value,
  );
}
