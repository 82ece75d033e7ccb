import { discount } from "../actuarial/interest.ts";
import { type SavingCharges, salesScaleOf } from "../input/charges.ts";
import { monthsUntil } from "../input/lives.ts";
import { isScheduled, type SaverSchedule } from "../input/saver-schedule.ts";
import type { SavingFields } from "../input/saving.ts";
import { refuse } from "../values/input-error.ts";
import { Money, ONE, ZERO } from "../values/money.ts";
import type { Explain, Notes } from "../values/notes.ts";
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
  /** It is absent with no fee, one sales charge and no schedule, since the fund then has a closed form. */
  readonly months?: readonly Month[];
  readonly schedule?: Schedule;
}

/** How fast the premium and the fee rise each year, in the money that the answer is given in. */
interface Rises {
  readonly premium: number;
  readonly fee: number;
}

/** What a saver's own schedule has her pay in each month. */
export interface Schedule {
  /** The share of the usual premium that is due: 0 in a pause, and 1.5 with the thirteenth premium. */
  readonly due: readonly number[];
  readonly topUps: readonly number[];
  /** The share of a top-up that reaches the fund. */
  readonly keptOfTopUp: number;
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

function hasClosedForm(fields: SavingCharges & SaverSchedule): boolean {
  const { monthlyFee, salesScale } = fields;
  return monthlyFee.isZero() && (!salesScale || salesScale.length === 1) && !isScheduled(fields);
}

/** Pauses and top-ups that fall after `months` are ignored. */
export function ledgerOf(fields: SavingCharges & SaverSchedule, months: number, rises: Rises): Ledger {
  const schedule = months > 0 && isScheduled(fields) ? scheduleOf(fields, months) : undefined;
  return {
    charges: chargesAt(fields, 0),
    salesScale: salesScaleOf(fields),
    fee: fields.monthlyFee,
    rises,
    months: months === 0 || hasClosedForm(fields) ? undefined : eachMonth(fields, months, rises, schedule),
    schedule,
  };
}

function scheduleOf(fields: SavingCharges & SaverSchedule, months: number): Schedule {
  const { pauses = [], thirteenthPremium, adminCharge, levy } = fields;
  const monthAt = (age: number): number => monthsUntil(age, fields);
  const due = Array.from({ length: months }, (_, month): number => (thirteenthPremium && month % 6 === 5 ? 1.5 : 1));
  for (const { fromAge, toAge = Infinity } of pauses) due.fill(0, monthAt(fromAge), monthAt(toAge));
  const topUps = due.map(() => 0);
  for (const { age, amount } of fields.topUps ?? [])
    if (monthAt(age) < months) topUps[monthAt(age)] += amount.toNumber();
  return { due, topUps, keptOfTopUp: (1 - adminCharge) / (1 + levy) };
}

const MONTHS_IN_A_UNIT_OF_WORK = 120;
const ROWS_IN_A_UNIT_OF_WORK = 4;

/** The work of following a ledger month by month under each table. */
export function ledgerWork(fields: Omit<SavingFields, "retirementAge"> & SaverSchedule, months: number): number {
  if (hasClosedForm(fields)) return 0;
  const rows = salesScaleOf(fields).length + (fields.pauses?.length ?? 0) + (fields.topUps?.length ?? 0);
  const passes = isScheduled(fields) ? 3 : 1;
  return fields.table.length * Math.ceil((passes * months) / MONTHS_IN_A_UNIT_OF_WORK + rows / ROWS_IN_A_UNIT_OF_WORK);
}

function eachMonth(charges: SavingCharges, months: number, rises: Rises, schedule?: Schedule): Month[] {
  const shares = salesScaleOf(charges).map(({ fromYear }) => ({
    fromYear,
    charge: pureOf(ONE, chargesAt(charges, 12 * fromYear)).toNumber(),
  }));
  const fee = charges.monthlyFee.toNumber();
  return Array.from({ length: months }, (_, month) => ({
    kept: (schedule?.due[month] ?? 1) * chargeAt(shares, month) * discount(rises.premium, -month / 12),
    fee: fee * discount(rises.fee, -month / 12),
  }));
}

/** All that is handed over in each month of a schedule, before any charge. */
export function grossByMonth({ due, topUps }: Schedule, { premium }: Rises, gross: Money): number[] {
  const first = gross.toNumber();
  return due.map((share, month) => share * first * discount(premium, -month / 12) + topUps[month]);
}

/** What each month's premium leaves in the fund. The part of a fee that the premium does not cover is forgiven. */
export function pureByMonth(months: readonly Month[], gross: Money): number[] {
  const first = gross.toNumber();
  return months.map(({ kept, fee }) => Math.max(0, first * kept - fee));
}

export function firstPure(gross: Money, { charges, fee }: Pick<Ledger, "charges" | "fee">): Money {
  return Money.max(ZERO, pureOf(gross, charges).minus(fee));
}

/** What the premiums of the first k months are worth today, for every k from 0, in a fund that earns `rate`. */
export function worthToday(pure: readonly number[], rate: number): number[] {
  const sums = [0];
  for (let month = 0; month < pure.length; month++) sums.push(sums[month] + pure[month] * discount(rate, month / 12));
  return sums;
}

const ALL_PAUSED = text(
  "The pauses leave no month to pay in, so no premium gives that income. Shorten them, or retire later.",
  "Las pausas no dejan ningún mes para aportar, así que ningún aporte da esa renta. Acortalas, o retirate más tarde.",
);

/**
 * The least gross premium whose pure parts are worth `wanted` today. It solves as if the premium covered every fee,
 * which can only overshoot, and then again without the months that it does not cover, until there are no more.
 */
export function leastPremium(wanted: number, months: readonly Month[], rate: number): number {
  if (wanted === 0) return 0;
  let covered = months
    .map(({ kept, fee }, month) => ({ kept, fee, today: discount(rate, month / 12) }))
    .filter(({ kept }) => kept > 0);
  if (covered.length === 0) refuse("pauses", "no_solution", ALL_PAUSED);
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
  if (
    months &&
    !gross.isZero() &&
    pureByMonth(months, gross).some((pure, month) => pure === 0 && months[month].kept > 0)
  )
    notes.warn("fee_takes_premium", FEE_TAKES_PREMIUM);
}

const DUE = text(
  "Monthly premiums due in all, after pauses and aguinaldos",
  "Aportes mensuales en total, con pausas y aguinaldos",
);

function explainSchedule(
  { due, topUps, keptOfTopUp }: Schedule,
  { adminCharge, levy }: PremiumCharges,
  explain: Explain,
): void {
  const [n, paused, halves] = [due.length, ...[0, 1.5].map((share) => due.filter((each) => each === share).length)];
  explain(DUE, "due = n - paused + halves / 2", { n, paused, halves }, n - paused + halves / 2);
  for (const [k, gross] of topUps.entries())
    if (gross > 0)
      explain(
        text(`Extra payment of month ${k}, net of charges`, `Aporte extra del mes ${k}, sin gastos`),
        "topUp = gross * (1 - adminCharge) / (1 + levy)",
        { gross, adminCharge, levy },
        new Money(gross * keptOfTopUp),
      );
}

/** Explains `kept`, and then `kept_y` for each later step of the sales scale, which starts in policy year y. */
export function explainLedger({ charges, salesScale, schedule }: Ledger, notes: Notes): void {
  if (!notes.explain) return;
  if (schedule) explainSchedule(schedule, charges, notes.explain);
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
export function pureFormula({ charges, salesScale, fee, rises, schedule }: Ledger): {
  formula: string;
  values: Record<string, number | Money>;
} {
  const { levy } = charges;
  const hasFee = !fee.isZero();
  const premium = `gross${schedule ? " * due(k)" : ""}${rises.premium ? " * (1 + premiumRise)^(k/12)" : ""} * ${salesScale.length > 1 ? "kept(k)" : "kept"}${levy ? " / (1 + levy)" : ""}`;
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
