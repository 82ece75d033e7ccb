import { OLDEST_AGE } from "../values/limits.ts";
import { type Money, moneyOfDouble } from "../values/money.ts";
import type { Explain } from "../values/notes.ts";
import { text } from "../values/text.ts";
import { type AnnuityTerms, hasLevelPayments, stepAfter } from "./terms.ts";

const PAYMENTS = text("Payments needed to get the fund back", "Pagos necesarios para recuperar el fondo");

/** How many payments add up to `fund`, or Infinity if no life is long enough. It uses decimals, as a cent can decide. */
export function paymentsToReach(fund: Money, income: Money, terms: AnnuityTerms, explain?: Explain): number {
  const { escalation: e, frequency: m } = terms;
  let years = 0;
  let left = fund;
  let payment = income;
  while (!hasLevelPayments(terms) && left.gt(payment.times(m))) {
    if (years > OLDEST_AGE) return Infinity;
    left = left.minus(payment.times(m));
    years++;
    payment = income.times(moneyOfDouble(stepAfter(terms, years)));
  }
  const payments = m * years + left.div(payment).ceil().toNumber();
  if (years === 0) explain?.(PAYMENTS, "payments = ceil(fund / income)", { fund, income }, payments);
  else explain?.(PAYMENTS, "Σ income * (1 + e)^k ≥ fund → payments", { fund, income, e, m }, payments);
  return payments;
}
