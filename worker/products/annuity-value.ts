import { annuityFactor } from "../actuarial/annuity.ts";
import type { Annuity } from "../actuarial/annuity-terms.ts";
import type { Money } from "./money.ts";
import type { Notes } from "./notes.ts";
import { refuse } from "./refusal.ts";
import { text } from "./text.ts";

const INCOME = text("Income the fund buys", "Renta que compra el fondo");
const PRICE = text("Fund needed to pay that income", "Fondo necesario para pagar esa renta");
const NO_PAYMENT = text(
  "On this table nobody of that age lives to the first payment. Use a younger age, or more payments a year.",
  "Con esta tabla nadie de esa edad llega al primer pago. Usá una edad menor o más pagos por año.",
);

const APPROXIMATE = text(
  "At this interest Woolhouse's method can overstate the price by more than 0.1%, and by 1% at an interest of 40%. The udd method gives the exact sum.",
  "Con este interés el método de Woolhouse puede encarecer la renta más de 0,1 %, y un 1 % con una tasa del 40 %. El método udd da la suma exacta.",
);

// Woolhouse discounts linearly within the year, which errs by about ln(1+i)²/12 of the price.
const HIGHEST_RATE_FOR_WOOLHOUSE = 0.12;

/** The price of 1 per payment, with a warning where the method errs. */
export function factorOf(annuity: Annuity, notes: Notes): number {
  const { method, frequency } = annuity.terms;
  if (method === "woolhouse" && frequency > 1 && annuity.interest > HIGHEST_RATE_FOR_WOOLHOUSE)
    notes.warn("approximate_at_high_interest", APPROXIMATE);
  return annuityFactor(annuity, notes.trace);
}

/** The factor of an annuity that a fund can buy. `ageField` is blamed when no payment can fall due. */
export function payableFactor(annuity: Annuity, ageField: string, notes: Notes): number {
  const factor = factorOf(annuity, notes);
  if (factor <= 0) refuse(ageField, "no_solution", NO_PAYMENT);
  return factor;
}

export function incomeFrom(fund: Money, factor: number, notes: Notes): Money {
  const income = fund.div(factor);
  notes.explain?.(INCOME, "income = fund / factor", { fund, factor }, income);
  return income;
}

export function priceOf(income: Money, factor: number, notes: Notes): Money {
  const fund = income.times(factor);
  notes.explain?.(PRICE, "fund = income * factor", { income, factor }, fund);
  return fund;
}

export function annuityAmount(
  annuity: Annuity,
  fund: Money,
  ageField: string,
  notes: Notes,
): { factor: number; income: string } {
  const factor = payableFactor(annuity, ageField, notes);
  return { factor, income: notes.cents(incomeFrom(fund, factor, notes)) };
}

export function annuityPrice(annuity: Annuity, income: Money, notes: Notes): { factor: number; price: string } {
  const factor = factorOf(annuity, notes);
  return { factor, price: notes.cents(priceOf(income, factor, notes)) };
}
