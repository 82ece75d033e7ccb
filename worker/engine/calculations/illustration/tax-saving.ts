import { optional } from "../../input/field.ts";
import { rate } from "../../input/numbers.ts";
import { type Rule, rule } from "../../input/rules.ts";
import { fault } from "../../values/input-error.ts";
import { Money } from "../../values/money.ts";
import type { Notes } from "../../values/notes.ts";
import type { Plan } from "../../values/plan.ts";
import { text } from "../../values/text.ts";
import type { Premiums } from "./premiums.ts";
import type { Outlook } from "./scenarios.ts";

export const taxField = {
  taxRate: optional(rate({ min: 0, max: 0.6 }), "The saver's marginal income-tax rate, for `taxSaving`."),
};

const NO_DEDUCTION = text(
  "This plan states no tax deduction. Leave out taxRate.",
  "Este plan no informa una deducción de impuestos. Quitá la alícuota.",
);
const SAVING = text("Income tax saved in the first year", "Impuesto a las ganancias ahorrado el primer año");

export const taxRule: Rule<{ taxRate?: number }> = rule(
  ["plan", "taxRate"],
  ({ taxRate }, { plan }) => taxRate !== undefined && !plan.taxDeduction && fault("taxRate", "conflict", NO_DEDUCTION),
);

/** The tax that the first twelve months' gross premiums save, in today's money. */
export function taxSavingOf(
  taxRate: number | undefined,
  { single, gross }: Premiums,
  { assumptions: { inflation, todaysMoney } }: Outlook,
  { taxDeduction }: Plan,
  notes: Notes,
): string | null {
  if (taxRate === undefined || !taxDeduction) return null;
  const { year, cap } = taxDeduction;
  const premiums = single.gross.plus(gross.monthly.firstYear(todaysMoney ? 0 : inflation));
  const saved = Money.min(cap, premiums).times(taxRate);
  notes.explain?.(SAVING, "saved = taxRate * min(cap, premiums)", { taxRate, cap, premiums }, saved);
  const deferred = text(
    `The deduction's cap is that of ${year}, and the benefits may be taxed later.`,
    `El tope de la deducción es el de ${year}, y lo que cobres puede pagar impuestos más adelante.`,
  );
  notes.warn("tax_deferred", deferred);
  return notes.cents(saved);
}
