import { plan } from "./built.ts";
import { type Money, ONE } from "./money.ts";
import type { Notes } from "./notes.ts";
import { type Text, text } from "./text.ts";

export interface Charges {
  readonly adminCharge: number;
  readonly salesCharge: number;
}

/** `gross` is what is paid; `pure` is what is left after charges. */
export interface Premium {
  pure: string;
  gross: string;
}

const KEPT = text("Share of a premium left after charges", "Parte de la prima que queda tras los gastos");

const KEPT_UNDER_PLAN = ONE.minus(plan.charges.admin).minus(plan.charges.sales);

export function shareKept({ adminCharge, salesCharge }: Charges): Money {
  if (adminCharge === plan.charges.admin && salesCharge === plan.charges.sales) return KEPT_UNDER_PLAN;
  return ONE.minus(adminCharge).minus(salesCharge);
}

export function explainShareKept({ adminCharge, salesCharge }: Charges, kept: Money, notes: Notes): void {
  notes.explain?.(KEPT, "kept = 1 - adminCharge - salesCharge", { adminCharge, salesCharge }, kept);
}

export function grossedUp(pure: Money, kept: Money, label: Text, notes: Notes): Premium {
  const gross = pure.div(kept);
  notes.explain?.(label, "gross = pure / kept", { pure, kept }, gross);
  return { pure: notes.cents(pure), gross: notes.cents(gross) };
}
