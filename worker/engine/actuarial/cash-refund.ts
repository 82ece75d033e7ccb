import type { Explain } from "../values/notes.ts";
import { text } from "../values/text.ts";
import type { Annuity } from "./annuity.ts";
import { rateOver } from "./interest.ts";
import type { Life } from "./life-table.ts";
import { type Payment, paymentsWhileAlive } from "./payments.ts";
import type { AnnuityTerms } from "./terms.ts";

/** At 0% any price that is large enough pays for its own refund, and just above 0% a double cannot fix the price. */
export const LEAST_REFUND_INTEREST = 1e-6;

const OWN_PRICE = text(
  "Payments that the price equals, its own refund included",
  "Pagos a los que equivale el precio, con su propia devolución",
);
export const REFUND = text("Value of the refund to heirs", "Valor de la devolución a los herederos");
const FACTOR = text("Price of 1 per payment, with the refund", "Precio de 1 por pago, con la devolución");

/**
 * Adds to the plain life factor a the value R of refunding what is left of K payments. A death in payment period j
 * is refunded at that period's end. With p(t) the chance of living t years, and m payments a year:
 *
 *     R(K) = Σ v^(j/m)·(p((j−1)/m) − p(j/m))·max(0, K − made)
 *
 * R is linear between whole payments, so the price K = a + R(K) is solved exactly, one period at a time.
 */
export function withRefund(a: number, { terms, interest, annuitant }: Annuity, explain?: Explain): number {
  if (!annuitant) return a;
  const { frequency: m, refunded } = terms;
  const lostInPeriod = -rateOver(interest, -1 / m);
  const unmade = terms.timing === "arrears" ? 1 : 0;
  // In arrears, each payment falls at the end of its period, which is when a death in that period is refunded.
  const periodEnds = paymentsWhileAlive({ ...terms, timing: "arrears" }, annuitant);
  let K = refunded === "price" ? a : refunded;
  let p = 1;
  let v = 1;
  let lost = 0;
  // R(K) = K·slope − offset. The term 1 − slope is summed as p + discounted, since subtracting would lose digits.
  let slope = 0;
  let offset = 0;
  let discounted = 0;
  for (let j = 1; j - unmade < K && p > 0; j++) {
    const alive = periodEnds[j - 1].chance;
    lost += v * lostInPeriod;
    v *= 1 - lostInPeriod;
    slope += (p - alive) * v;
    offset += (p - alive) * v * (j - unmade);
    discounted += (p - alive) * lost;
    p = alive;
    if (refunded === "price") K = (a - offset) / (p + discounted);
  }
  const R = K * slope - offset;
  if (refunded === "price") explain?.(OWN_PRICE, "K = a + R(K) → K", { a }, K);
  explain?.(
    REFUND,
    `R = Σ (1 + i)^(-j/m) * (p((j - 1)/m) - p(j/m)) * max(0, K - ${unmade ? "(j - 1)" : "j"})`,
    { x: annuitant.ageMonths / 12, i: interest, m, K },
    R,
  );
  explain?.(FACTOR, "factor = a + R", { a, R }, a + R);
  return a + R;
}

/** The refunds that heirs may get, each on the first payment day after a death. Every payment made lowers `left` by `income`. */
export function refundsOf(
  left: number,
  income: number,
  terms: AnnuityTerms,
  life: Life,
  monthsIntoYear: number,
): Payment[] {
  const payments = paymentsWhileAlive(terms, life, monthsIntoYear);
  // In advance, the list ends while someone may still be alive, so one more day is added to refund that death.
  const lastDay = payments.at(-1)?.months;
  const afterAll = { months: lastDay === undefined ? 12 - monthsIntoYear : lastDay + 12 / terms.frequency, chance: 0 };
  return [...payments, afterAll].slice(0, Math.ceil(left / income)).map(({ months, chance }, made) => ({
    months,
    amount: Math.max(0, left - made * income),
    chance: (made === 0 ? 1 : payments[made - 1].chance) - chance,
  }));
}
