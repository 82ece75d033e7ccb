import type { Charges } from "../input/saving.ts";
import { type Money, ONE } from "../values/money.ts";
import type { Notes } from "../values/notes.ts";
import type { Plan } from "../values/plan.ts";
import { numeral, type Text, text } from "../values/text.ts";
import type { Premium } from "./figures.ts";

const KEPT = text("Share of a premium left after charges", "Parte de la prima que queda tras los gastos");

/** The charges, with the share of a premium that they leave before the levy. */
export interface Kept extends Charges {
  readonly share: Money;
}

export function keptUnder({ adminCharge, salesCharge, levy }: Charges): Kept {
  return { adminCharge, salesCharge, levy, share: ONE.minus(adminCharge).minus(salesCharge) };
}

export function explainKept({ adminCharge, salesCharge, share }: Kept, notes: Notes): void {
  notes.explain?.(KEPT, "kept = 1 - adminCharge - salesCharge", { adminCharge, salesCharge }, share);
}

/** What reaches the fund (Silva Quintana, 3.10). The division comes last, so that an exact half cent stays exact. */
export function pureOf(gross: Money, { share, levy }: Kept): Money {
  return levy ? gross.times(share).div(ONE.plus(levy)) : gross.times(share);
}

export function nettedDown(gross: Money, kept: Kept, label: Text, notes: Notes): Money {
  const { share, levy } = kept;
  const pure = pureOf(gross, kept);
  notes.explain?.(
    label,
    `pure = gross * kept${levy ? " / (1 + levy)" : ""}`,
    { gross, kept: share, ...(levy && { levy }) },
    pure,
  );
  return pure;
}

export function grossOf(pure: Money, { share, levy }: Kept, label: Text, notes: Notes): Money {
  const gross = (levy ? pure.times(ONE.plus(levy)) : pure).div(share);
  notes.explain?.(
    label,
    `gross = pure${levy ? " * (1 + levy)" : ""} / kept`,
    { pure, kept: share, ...(levy && { levy }) },
    gross,
  );
  return gross;
}

export function grossedUp(pure: Money, kept: Kept, label: Text, notes: Notes): Premium {
  return { pure: notes.cents(pure), gross: notes.cents(grossOf(pure, kept, label, notes)) };
}

export const WAYS_TO_PAY = {
  singlePremium: {
    growsBy: "growth",
    pure: text("Single premium, net of charges", "Aporte único, sin gastos"),
    gross: text("Single premium, charges included", "Aporte único, con gastos"),
  },
  monthlyPremium: {
    growsBy: "accumulation",
    pure: text("Monthly premium, net of charges", "Aporte mensual, sin gastos"),
    gross: text("Monthly premium, charges included", "Aporte mensual, con gastos"),
  },
} as const;

const SAVINGS_SUFFICE = text(
  "The savings alone buy more than the income asked for. No premium is needed, and the income shown is what they buy.",
  "Lo ya ahorrado compra más que la renta pedida. No hace falta aportar, y la renta que se muestra es la que compra ese ahorro.",
);

export function warnThatSavingsSuffice(notes: Notes): void {
  notes.warn("savings_exceed_target", SAVINGS_SUFFICE);
}

const WAYS = { monthly: text("monthly", "mensual"), single: text("single", "único") };

/** `gross` is in cents, as it would be billed. */
export function warnOfSmallPremium(
  gross: string,
  way: keyof typeof WAYS,
  { minimumPremiums, currency }: Plan,
  notes: Notes,
): void {
  const least = minimumPremiums[way];
  if (least === 0 || Number(gross) === 0 || Number(gross) >= least) return;
  const message = text(
    `The plan's least ${WAYS[way].en} premium is ${currency} ${numeral(least).en}, so the insurer may decline this one.`,
    `El aporte ${WAYS[way].es} mínimo del plan es de ${currency} ${numeral(least).es}, así que la aseguradora puede rechazar este.`,
  );
  notes.warn("below_minimum_premium", message);
}
