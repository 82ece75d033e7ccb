import { rateOver } from "../actuarial/interest.ts";
import { Money, ONE } from "./money.ts";
import type { Explain, Notes } from "./notes.ts";
import { text } from "./text.ts";

export interface MonthRates {
  /** TT, the tasa testigo. */
  readonly monthlyReferenceRate: number;
  /** r */
  readonly monthlyInvestmentReturn: number;
}

export interface CreditingTerms {
  /** i₁₂ */
  readonly technicalRate: number;
  /** 1 + i₁₂ */
  readonly technicalGrowth: Money;
  /** J */
  readonly transferShare: Money;
}

/** What a month credits (Silva Quintana, 3.11). */
export interface Credit {
  /** TG */
  readonly guaranteedRate: number;
  /** 1 + F */
  readonly additionalGrowth: Money;
  /** G = (1 + TG)(1 + F) */
  readonly growth: Money;
  readonly guaranteedGrowth: Money;
}

const TECHNICAL = text("Monthly technical rate", "Tasa técnica mensual");
const GUARANTEED = text("Guaranteed rate", "Tasa garantizada");
const GROWTH = text("Growth over the month", "Crecimiento del mes");
const ADDITIONAL = text("Additional return", "Rendimiento adicional");

export function creditingTerms(interest: number, transferShare: number, notes: Notes): CreditingTerms {
  const technicalRate = rateOver(interest, 1 / 12);
  notes.explain?.(TECHNICAL, "i_12 = (1 + i)^(1/12) - 1", { i: interest }, technicalRate);
  return {
    technicalRate,
    technicalGrowth: ONE.plus(technicalRate),
    transferShare: new Money(transferShare),
  };
}

export function creditFor(month: MonthRates, terms: CreditingTerms, explain?: Explain): Credit {
  const { monthlyReferenceRate: TT, monthlyInvestmentReturn: r } = month;
  const { technicalRate: i_12, transferShare: J } = terms;
  const TG = Math.max(TT, i_12);
  const guaranteedGrowth = TT > i_12 ? ONE.plus(TT) : terms.technicalGrowth;
  // (1 + TG)(1 + F) is just the larger of the two growths, so G is exact.
  const transferredGrowth = J.times(r).plus(ONE);
  const earnsMore = transferredGrowth.gt(guaranteedGrowth);
  const growth = earnsMore ? transferredGrowth : guaranteedGrowth;
  const additionalGrowth = earnsMore ? growth.div(guaranteedGrowth) : ONE;
  explain?.(GUARANTEED, "TG = max(TT, i_12)", { TT, i_12 }, TG);
  explain?.(GROWTH, "G = max(1 + TG, 1 + J * r)", { TG, J, r }, growth);
  explain?.(ADDITIONAL, "F = G / (1 + TG) - 1", { G: growth, TG }, additionalGrowth.minus(ONE));
  return { guaranteedRate: TG, additionalGrowth, growth, guaranteedGrowth };
}

/** Explains steps under a heading, such as their month. */
export function explainUnder(heading: string, notes: Notes): Explain | undefined {
  const { explain } = notes;
  return explain && ((label, ...step) => explain(text(`${heading}: ${label.en}`, `${heading}: ${label.es}`), ...step));
}
