import { type Charges, type SavingCharges, salesScaleOf } from "../input/charges.ts";
import { amountInWords } from "../values/currency.ts";
import { Money, ONE, ZERO } from "../values/money.ts";
import type { Explain, Notes } from "../values/notes.ts";
import type { Plan, Scale } from "../values/plan.ts";
import { chargeAt } from "../values/plan.ts";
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

export function purePremium(gross: Money, charges: PremiumCharges, label: Text, explain?: Explain): Money {
  const { netShare: kept, levy } = charges;
  const pure = pureOf(gross, charges);
  const formula = `pure = gross * kept${levy ? " / (1 + levy)" : ""}`;
  explain?.(label, formula, { gross, kept, ...(levy && { levy }) }, pure);
  return pure;
}

export function grossPremium(
  pure: Money,
  { netShare: kept, levy }: PremiumCharges,
  label: Text,
  explain?: Explain,
): Money {
  const gross = (levy ? pure.times(ONE.plus(levy)) : pure).div(kept);
  const formula = `gross = pure${levy ? " * (1 + levy)" : ""} / kept`;
  explain?.(label, formula, { pure, kept, ...(levy && { levy }) }, gross);
  return gross;
}

export function pureAndGross(pure: Money, charges: PremiumCharges, label: Text, notes: Notes): Premium {
  return { pure: notes.cents(pure), gross: notes.cents(grossPremium(pure, charges, label, notes.explain)) };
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

/** The charges on a premium that is paid when the policy is so many months old. */
export function chargesAt(charges: SavingCharges, policyMonths: number): PremiumCharges {
  const { adminCharge, levy } = charges;
  return premiumCharges({ adminCharge, levy, salesCharge: chargeAt(salesScaleOf(charges), policyMonths) });
}

/** What a monthly premium leaves in the fund. The part of a fee that it does not cover is forgiven. */
export function pureAfterFee(gross: Money, charges: PremiumCharges, fee: Money): Money {
  return Money.max(ZERO, pureOf(gross, charges).minus(fee));
}

export const FEE_TAKES_PREMIUM: Text = text(
  "In some months the fixed fee takes all that the other charges leave of the premium, so that premium buys nothing. The rest of the fee is forgiven.",
  "En algunos meses el cargo fijo se lleva todo lo que queda del aporte tras los otros gastos, así que ese aporte no suma nada. Lo que falte del cargo no se cobra.",
);

/** The share of the fund that a saver gets on cashing it in, when the policy is so many months old. */
export function surrenderShare({ surrenderScale }: Plan, policyMonths: number): Money {
  return ONE.minus(chargeAt(surrenderScale, policyMonths));
}
