import { type Annuity, annuityFactor } from "../actuarial/annuity.ts";
import type { Charges } from "../input/saving.ts";
import { refuse } from "../values/input-error.ts";
import { type Money, ONE } from "../values/money.ts";
import type { Notes } from "../values/notes.ts";
import { type Text, text } from "../values/text.ts";
import type { Premium } from "./figures.ts";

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
  return annuityFactor(annuity, notes.explain);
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

const KEPT = text("Share of a premium left after charges", "Parte de la prima que queda tras los gastos");

/** The share of a premium that the charges leave. */
export interface Kept {
  readonly charges: Charges;
  readonly share: Money;
}

export function keptUnder({ adminCharge, salesCharge }: Charges): Kept {
  const share = ONE.minus(adminCharge).minus(salesCharge);
  return { charges: { adminCharge, salesCharge }, share };
}

export function explainKept({ charges, share }: Kept, notes: Notes): void {
  notes.explain?.(KEPT, "kept = 1 - adminCharge - salesCharge", { ...charges }, share);
}

export function grossedUp(pure: Money, kept: Kept, label: Text, notes: Notes): Premium {
  const gross = pure.div(kept.share);
  notes.explain?.(label, "gross = pure / kept", { pure, kept: kept.share }, gross);
  return { pure: notes.cents(pure), gross: notes.cents(gross) };
}
