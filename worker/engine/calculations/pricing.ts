import { type Annuity, annuityFactor } from "../actuarial/annuity.ts";
import { refuse } from "../values/input-error.ts";
import type { Money } from "../values/money.ts";
import type { Notes } from "../values/notes.ts";
import { text } from "../values/text.ts";
import { warnWhereWoolhouseErrs } from "./woolhouse-error.ts";

const INCOME = text("Income the fund buys", "Renta que compra el fondo");
const PRICE = text("Fund needed to pay that income", "Fondo necesario para pagar esa renta");
const NO_PAYMENT = text(
  "On this table nobody of that age lives to the first payment. Use a younger age, or more payments a year.",
  "Con esta tabla nadie de esa edad llega al primer pago. Usá una edad menor o más pagos por año.",
);

/** The price of 1 per payment, with a warning where the method errs. */
export function factorOf(annuity: Annuity, notes: Notes): number {
  const factor = annuityFactor(annuity, notes.explain);
  if (annuity.terms.method === "woolhouse") warnWhereWoolhouseErrs(annuity, factor, notes);
  return factor;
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
