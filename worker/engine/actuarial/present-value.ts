import type { Explain } from "../values/notes.ts";
import { text } from "../values/text.ts";
import type { Annuity } from "./annuity.ts";
import { CERTAIN, woolhouseAdjustment } from "./interest.ts";
import { firstPeriodPaid, type PaymentYear } from "./payments.ts";
import type { AnnuityTerms } from "./terms.ts";
import { discountIn } from "./yield-curve.ts";

const CONTINGENT = text("Sum of every payment that depends on a life", "Suma de cada pago que depende de una vida");
const FACTOR = text("Price of a first payment of 1", "Precio de un primer pago de 1");

const WOOLHOUSE_YEAR = "Y = payment * m * ((1 - c) * v_0 * p_0 + c * v_1 * p_1)";
const EXACT_YEAR = "Y = payment * Σ v(t) * p(t)";

/** One year's payments of 1, valued at its start. Within the year the discount is log-linear. */
function yearAtItsStart({ chances }: PaymentYear, terms: AnnuityTerms, discount: number): number {
  const perPeriod = discount ** (1 / terms.frequency);
  const first = firstPeriodPaid(terms);
  let sum = 0;
  for (let period = first, v = first ? perPeriod : 1; period < first + terms.frequency; period++, v *= perPeriod)
    sum += v * chances[period];
  return sum;
}

/** Adds up payment × chance × discount. With `byYear`, each year is a step of the working too. */
export function presentValue(
  annuity: Annuity,
  years: readonly PaymentYear[],
  explain?: Explain,
  byYear = false,
): number {
  const { terms } = annuity;
  const m = terms.frequency;
  const c = terms.method === "udd" ? 0 : woolhouseAdjustment(terms, explain);
  let v_0 = 1;
  for (let year = 0; year < terms.deferYears; year++) v_0 *= discountIn(annuity, year);
  let certain = 0;
  let S = 0;
  for (const paid of years) {
    const { year, amount: payment, isSure, chances } = paid;
    const discount = discountIn(annuity, year);
    const v_1 = v_0 * discount;
    const p_0 = chances[0];
    const p_1 = chances[chances.length - 1];
    const isExact = isSure || terms.method === "udd";
    const Y =
      payment * (isExact ? v_0 * yearAtItsStart(paid, terms, discount) : m * ((1 - c) * v_0 * p_0 + c * v_1 * p_1));
    if (byYear)
      explain?.(
        text(`Payments of year ${year + 1}`, `Pagos del año ${year + 1}`),
        isExact ? EXACT_YEAR : WOOLHOUSE_YEAR,
        { payment, m, ...(!isExact && { c }), v_0, v_1, ...(isSure ? { p: p_0 } : { p_0, p_1 }) },
        Y,
      );
    if (isSure) certain += Y;
    else S += Y;
    v_0 = v_1;
  }
  if (explain) explainSums(annuity, years, certain, S, explain);
  return certain + S;
}

function explainSums(
  { terms, interest, curve, annuitant, survivor }: Annuity,
  years: readonly PaymentYear[],
  certain: number,
  S: number,
  explain: Explain,
): void {
  const { frequency: m, deferYears: d, guaranteeYears: g, survivorShare: s } = terms;
  if (g > 0)
    explain(CERTAIN, "certain = Σ p_d * payment * v(t), t = d … d + g", { p_d: years[0].chances[0], d, g, m }, certain);
  explain(
    CONTINGENT,
    `S = Σ payment * v(t) * p(t), t = a … b; p = ${survivor ? "p_x + s * p_y * (1 - p_x)" : "p_x"}`,
    {
      ...(annuitant && { x: annuitant.ageMonths / 12 }),
      ...(survivor && { y: survivor.ageMonths / 12, s }),
      a: d + g,
      b: d + years.length,
      m,
      ...(!curve && { v: 1 / (1 + interest) }),
    },
    S,
  );
  if (g > 0) explain(FACTOR, "factor = certain + S", { certain, S }, certain + S);
}
