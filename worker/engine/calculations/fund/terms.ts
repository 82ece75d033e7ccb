import type { Money } from "../../values/money.ts";
import type { Notes } from "../../values/notes.ts";
import type { Scale } from "../../values/plan.ts";
import { text } from "../../values/text.ts";
import { explainCharges, type PremiumCharges, premiumCharges } from "../charges.ts";
import type { Term } from "./payments.ts";
import type { Rises } from "./premium.ts";
import { explainSchedule, type Schedule } from "./schedule.ts";

/** All that decides what a premium leaves in the fund. */
export interface LedgerTerms {
  readonly months: number;
  /** How long the policy has run by today. */
  readonly policyMonths: number;
  /** Today's charges, which a single premium bears too. */
  readonly charges: PremiumCharges;
  readonly salesScale: Scale;
  readonly fee: Money;
  readonly rises: Rises;
  readonly schedule?: Schedule;
}

/** Explains `kept`, and then `kept_y` for each later step of the sales scale, which starts in policy year y. */
export function explainTerms({ charges, salesScale, schedule }: LedgerTerms, notes: Notes): void {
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
export function pureFormula({ policyMonths, charges, salesScale, fee, rises, schedule }: LedgerTerms): Term {
  const { levy } = charges;
  const hasFee = !fee.isZero();
  const kept = salesScale.length === 1 ? "kept" : policyMonths ? `kept(${policyMonths} + k)` : "kept(k)";
  const premium = `gross${schedule ? " * due(k)" : ""}${rises.premium ? " * (1 + premiumRise)^(k/12)" : ""} * ${kept}${levy ? " / (1 + levy)" : ""}`;
  const shares = salesScale.map(({ fromYear, charge: salesCharge }, step) => [
    step === 0 ? "kept" : `kept_${fromYear}`,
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
