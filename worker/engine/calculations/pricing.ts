import { type Annuity, annuityFactor } from "../actuarial/annuity.ts";
import { refuse } from "../values/input-error.ts";
import type { Money } from "../values/money.ts";
import type { Notes } from "../values/notes.ts";
import { text } from "../values/text.ts";
import { highestRate, warnWhereWoolhouseErrs } from "./woolhouse-error.ts";

const INCOME = text("Income the fund buys", "Renta que compra el fondo");
const PRICE = text("Fund needed to pay that income", "Fondo necesario para pagar esa renta");
const NO_PAYMENT = text(
  "On this table nobody of that age lives to the first payment. Use a younger age, or more payments a year.",
  "Con esta tabla nadie de esa edad llega al primer pago. Usá una edad menor o más pagos por año.",
);

// With a step this far above an interest of 4%, a payment 30 years away is worth over four times the first.
const WIDEST_LIKELY_STEP = 0.05;
const STEEP = text(
  "The yearly step is far above the interest, so most of the value lies in payments at very old ages. A step that is meant to keep up with inflation cannot be valued at an interest that leaves inflation out.",
  "La suba anual supera por mucho al interés, así que casi todo el valor está en los pagos de edades muy altas. Una suba pensada para seguir a la inflación no se puede valuar con un interés que no la incluye.",
);

export function isSteep(escalation: number, interest: number): boolean {
  return escalation > Math.max(0, interest + WIDEST_LIKELY_STEP);
}

/** The price of 1 per payment, with a warning where the method errs or the terms mislead. */
export function factorOf(annuity: Annuity, notes: Notes): number {
  const factor = annuityFactor(annuity, notes.explain);
  if (annuity.terms.method === "woolhouse") warnWhereWoolhouseErrs(annuity, factor, notes);
  if (isSteep(annuity.terms.escalation, highestRate(annuity))) notes.warn("step_above_interest", STEEP);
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
