import { type Charges, salesScaleOf } from "../input/charges.ts";
import { amountInWords } from "../values/currency.ts";
import { type Money, ONE } from "../values/money.ts";
import type { Notes } from "../values/notes.ts";
import type { Plan, Scale } from "../values/plan.ts";
import { type Text, text } from "../values/text.ts";
import type { Premium } from "./figures.ts";

const NET_SHARE = text("Share of a premium left after charges", "Parte de la prima que queda tras los gastos");

export interface PremiumCharges extends Charges {
  /** The share of a premium that the two charges leave, before the levy. The working calls it `kept`. */
  readonly netShare: Money;
}

export function premiumCharges({ adminCharge, salesCharge, levy }: Charges): PremiumCharges {
  return { adminCharge, salesCharge, levy, netShare: ONE.minus(adminCharge).minus(salesCharge) };
}

export function explainCharges({ adminCharge, salesCharge, netShare }: PremiumCharges, notes: Notes): void {
  notes.explain?.(NET_SHARE, "kept = 1 - adminCharge - salesCharge", { adminCharge, salesCharge }, netShare);
}

/** What reaches the fund (Silva Quintana, 3.10). The division comes last, so that an exact half cent stays exact. */
export function pureOf(gross: Money, { netShare, levy }: Pick<PremiumCharges, "netShare" | "levy">): Money {
  return levy ? gross.times(netShare).div(ONE.plus(levy)) : gross.times(netShare);
}

/** The share of a premium that a plan's charges and levy take, by policy year. The fee and the fund charge are apart. */
export function chargedShares({ charges: { admin, sales, salesScale, levy } }: Plan): Scale {
  return salesScaleOf({ salesCharge: sales, salesScale }).map(({ fromYear, charge }) => ({
    fromYear,
    charge: ONE.minus(pureOf(ONE, premiumCharges({ adminCharge: admin, salesCharge: charge, levy }))).toNumber(),
  }));
}

export function purePremium(gross: Money, charges: PremiumCharges, label: Text, notes: Notes): Money {
  const { netShare: kept, levy } = charges;
  const pure = pureOf(gross, charges);
  const formula = `pure = gross * kept${levy ? " / (1 + levy)" : ""}`;
  notes.explain?.(label, formula, { gross, kept, ...(levy && { levy }) }, pure);
  return pure;
}

export function grossPremium(pure: Money, { netShare: kept, levy }: PremiumCharges, label: Text, notes: Notes): Money {
  const gross = (levy ? pure.times(ONE.plus(levy)) : pure).div(kept);
  const formula = `gross = pure${levy ? " * (1 + levy)" : ""} / kept`;
  notes.explain?.(label, formula, { pure, kept, ...(levy && { levy }) }, gross);
  return gross;
}

export function pureAndGross(pure: Money, charges: PremiumCharges, label: Text, notes: Notes): Premium {
  return { pure: notes.cents(pure), gross: notes.cents(grossPremium(pure, charges, label, notes)) };
}

const WAYS = { monthly: text("monthly", "mensual"), single: text("single", "único") };

/** `gross` is already rounded to the cent, as it would be billed. */
export function warnOfSmallPremium(
  gross: string,
  way: keyof typeof WAYS,
  { minimumPremiums, currency }: Plan,
  notes: Notes,
): void {
  const least = minimumPremiums[way];
  if (least === 0 || Number(gross) === 0 || Number(gross) >= least) return;
  const { en, es } = amountInWords(least, currency);
  const message = text(
    `The plan's least ${WAYS[way].en} premium is ${en}, so the insurer may decline this one.`,
    `El aporte ${WAYS[way].es} mínimo del plan es de ${es}, así que la aseguradora puede rechazar este.`,
  );
  notes.warn("below_minimum_premium", message);
}
