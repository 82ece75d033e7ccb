import { discount } from "../actuarial/interest.ts";
import { type SavingCharges, salesScaleOf } from "../input/charges.ts";
import { monthsToRetirement, type SavingFields } from "../input/saving.ts";
import { Money, ONE, ZERO } from "../values/money.ts";
import type { Notes } from "../values/notes.ts";
import { chargeAt, type Scale } from "../values/plan.ts";
import { type Text, text } from "../values/text.ts";
import { explainCharges, type PremiumCharges, premiumCharges, pureOf } from "./charges.ts";

/** What each month's premium leaves in a saver's fund: "The ledger" in docs/method.md. */
export interface Ledger {
  /** The first year's charges, which a single premium bears too. */
  readonly charges: PremiumCharges;
  readonly salesScale: Scale;
  readonly fee: Money;
  readonly rises: Rises;
  /** It is absent with no fee and one sales charge, since the fund then has a closed form. */
  readonly months?: readonly Month[];
}

/** How fast the premium and the fee rise each year, in the money that the answer is given in. */
interface Rises {
  readonly premium: number;
  readonly fee: number;
}

interface Month {
  /** What this month's premium leaves before the fee, for a first gross premium of 1. */
  readonly kept: number;
  readonly fee: number;
}

export const LEVEL: Rises = { premium: 0, fee: 0 };

/** The charges on a premium that is paid when the policy is so many months old. */
export function chargesAt(charges: SavingCharges, policyMonths: number): PremiumCharges {
  const { adminCharge, levy } = charges;
  return premiumCharges({ adminCharge, levy, salesCharge: chargeAt(salesScaleOf(charges), policyMonths) });
}

function hasClosedForm({ monthlyFee, salesScale }: SavingCharges): boolean {
  return monthlyFee.isZero() && (!salesScale || salesScale.length === 1);
}

export function ledgerOf(charges: SavingCharges, months: number, rises: Rises): Ledger {
  const byMonth = months === 0 || hasClosedForm(charges) ? undefined : monthsOf(charges, months, rises);
  return {
    charges: chargesAt(charges, 0),
    salesScale: salesScaleOf(charges),
    fee: charges.monthlyFee,
    rises,
    months: byMonth,
  };
}

const MONTHS_IN_A_UNIT_OF_WORK = 120;

/** The work of following a ledger month by month under each table, in units of one table's quote. */
export function ledgerWork(fields: SavingFields): number {
  if (hasClosedForm(fields)) return 0;
  const steps = salesScaleOf(fields).length;
  return fields.table.length * Math.ceil(monthsToRetirement(fields) / MONTHS_IN_A_UNIT_OF_WORK + steps / 4);
}

function monthsOf(charges: SavingCharges, months: number, rises: Rises): Month[] {
  const shares = salesScaleOf(charges).map(({ fromYear }) => ({
    fromYear,
    charge: pureOf(ONE, chargesAt(charges, 12 * fromYear)).toNumber(),
  }));
  const fee = charges.monthlyFee.toNumber();
  return Array.from({ length: months }, (_, month) => ({
    kept: chargeAt(shares, month) * discount(rises.premium, -month / 12),
    fee: fee * discount(rises.fee, -month / 12),
  }));
}

/** What reaches the fund in each month. The part of a fee that the premium does not cover is forgiven. */
export function pureByMonth(months: readonly Month[], gross: Money): number[] {
  const first = gross.toNumber();
  return months.map(({ kept, fee }) => Math.max(0, first * kept - fee));
}

export function firstPure(gross: Money, { charges, fee }: Ledger): Money {
  return Money.max(ZERO, pureOf(gross, charges).minus(fee));
}

/** What the premiums of the first k months are worth today, for every k from 0, in a fund that earns `rate`. */
export function worthToday(pure: readonly number[], rate: number): number[] {
  const sums = [0];
  for (let month = 0; month < pure.length; month++) sums.push(sums[month] + pure[month] * discount(rate, month / 12));
  return sums;
}

/**
 * The least gross premium whose pure parts are worth `wanted` today. It solves as if the premium covered every fee,
 * which can only overshoot, and then again without the months that it does not cover, until there are no more.
 */
export function leastPremium(wanted: number, months: readonly Month[], rate: number): number {
  if (wanted === 0) return 0;
  let covered = months.map(({ kept, fee }, month) => ({ kept, fee, today: discount(rate, month / 12) }));
  for (;;) {
    let [kept, fees] = [0, 0];
    for (const month of covered) {
      kept += month.kept * month.today;
      fees += month.fee * month.today;
    }
    const gross = (wanted + fees) / kept;
    const stillCovered = covered.filter((month) => gross * month.kept > month.fee);
    if (stillCovered.length === covered.length || stillCovered.length === 0) return gross;
    covered = stillCovered;
  }
}

export const FEE_TAKES_PREMIUM: Text = text(
  "In some months the fixed fee takes all that the other charges leave of the premium, so that premium buys nothing. The rest of the fee is forgiven.",
  "En algunos meses el cargo fijo se lleva todo lo que queda del aporte tras los otros gastos, así que ese aporte no suma nada. Lo que falte del cargo no se cobra.",
);

export function warnIfFeeTakesPremium(gross: Money, { months }: Ledger, notes: Notes): void {
  if (months && !gross.isZero() && pureByMonth(months, gross).includes(0))
    notes.warn("fee_takes_premium", FEE_TAKES_PREMIUM);
}

/** Explains `kept`, and then `kept_y` for each later step of the sales scale, which starts in policy year y. */
export function explainLedger({ charges, salesScale }: Ledger, notes: Notes): void {
  if (!notes.explain) return;
  explainCharges(charges, notes);
  for (const { fromYear, charge: salesCharge } of salesScale.slice(1))
    notes.explain(
      text(`The same, from policy year ${fromYear}`, `Lo mismo, desde el año ${fromYear} de la póliza`),
      `kept_${fromYear} = 1 - adminCharge - salesCharge`,
      { adminCharge: charges.adminCharge, salesCharge },
      premiumCharges({ ...charges, salesCharge }).netShare,
    );
}

/** The formula of month k's pure premium, and its operands, for a step of the working. */
export function pureFormula({ charges, salesScale, fee, rises }: Ledger): {
  formula: string;
  values: Record<string, number | Money>;
} {
  const { levy } = charges;
  const hasFee = !fee.isZero();
  const premium = `gross${rises.premium ? " * (1 + premiumRise)^(k/12)" : ""} * ${salesScale.length > 1 ? "kept(k)" : "kept"}${levy ? " / (1 + levy)" : ""}`;
  const shares = salesScale.map(({ fromYear, charge: salesCharge }) => [
    fromYear === 0 ? "kept" : `kept_${fromYear}`,
    premiumCharges({ ...charges, salesCharge }).netShare,
  ]);
  return {
    formula: hasFee ? `max(0, ${premium} - fee${rises.fee ? " * (1 + feeRise)^(k/12)" : ""})` : premium,
    values: {
      ...(rises.premium !== 0 && { premiumRise: rises.premium }),
      ...Object.fromEntries(shares),
      ...(levy !== 0 && { levy }),
      ...(hasFee && { fee }),
      ...(hasFee && rises.fee !== 0 && { feeRise: rises.fee }),
    },
  };
}
