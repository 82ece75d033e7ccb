import type { SavingCharges } from "../../input/charges.ts";
import { monthsUntil } from "../../input/lives.ts";
import type { SaverSchedule } from "../../input/saver-schedule.ts";
import { Money } from "../../values/money.ts";
import type { Explain } from "../../values/notes.ts";
import { text } from "../../values/text.ts";
import type { PremiumCharges } from "../charges.ts";
import type { SaverFund } from "./growth.ts";
import { grownByMonth, type Labeller } from "./payments.ts";

/** What a saver's own schedule has her pay in each month. */
export interface Schedule {
  /** The share of the usual premium that is due: 0 in a pause, and 1.5 with the thirteenth premium. */
  readonly due: readonly number[];
  readonly topUps: readonly number[];
  /** The share of a top-up that reaches the fund. */
  readonly keptOfTopUp: number;
}

/** Pauses and top-ups that fall after `months` are ignored. */
export function scheduleOf(fields: SavingCharges & SaverSchedule, months: number): Schedule {
  const { pauses = [], thirteenthPremium, adminCharge, levy } = fields;
  const monthAt = (age: number): number => monthsUntil(age, fields);
  const due = Array.from({ length: months }, (_, month): number => (thirteenthPremium && month % 6 === 5 ? 1.5 : 1));
  for (const { fromAge, toAge = Infinity } of pauses) due.fill(0, monthAt(fromAge), monthAt(toAge));
  const topUps = due.map(() => 0);
  for (const { age, amount } of fields.topUps ?? [])
    if (monthAt(age) < months) topUps[monthAt(age)] += amount.toNumber();
  return { due, topUps, keptOfTopUp: (1 - adminCharge) / (1 + levy) };
}

/** What the top-ups grow to by retirement. It gives nothing if there are none. */
export function grownTopUps(
  schedule: Schedule | undefined,
  fund: SaverFund,
  label: Labeller,
  explain?: Explain,
): Money | undefined {
  if (!schedule?.topUps.some(Boolean)) return undefined;
  const extra = grownByMonth(fund, schedule.topUps).times(schedule.keptOfTopUp);
  explain?.(
    label("what the extra payments grow to", "en cuánto se convierten los aportes extra"),
    "extra = Σ topUp * growth^((n - k)/n)",
    { growth: fund.growth, n: fund.months },
    extra,
  );
  return extra;
}

const DUE = text(
  "Monthly premiums due in all, after pauses and aguinaldos",
  "Aportes mensuales en total, con pausas y aguinaldos",
);

export function explainSchedule(
  { due, topUps, keptOfTopUp }: Schedule,
  { adminCharge, levy }: PremiumCharges,
  explain: Explain,
): void {
  const n = due.length;
  const [paused, halves] = [0, 1.5].map((share) => due.filter((each) => each === share).length);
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
