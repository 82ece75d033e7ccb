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
  readonly transferShare: number;
  readonly exactTransferShare: Money;
}

/** What a month credits (Silva Quintana, 3.11). */
export interface Credit {
  /** TG */
  readonly guaranteedRate: number;
  /** F */
  readonly additionalRate: number;
  /** G − 1 */
  readonly rate: number;
  /** G = (1 + TG)(1 + F), in decimal so that an exact half cent stays exact. */
  readonly growth: Money;
}

// J·r can miss its decimal value by this much, and a tie with the guarantee earns nothing more.
const NOISE = 1e-15;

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
    transferShare,
    exactTransferShare: new Money(transferShare),
  };
}

export function creditFor(month: MonthRates, terms: CreditingTerms, explain?: Explain): Credit {
  const { monthlyReferenceRate: TT, monthlyInvestmentReturn: r } = month;
  const { technicalRate: i_12, transferShare: J } = terms;
  const TG = Math.max(TT, i_12);
  const earnsMore = J * r - TG > NOISE * Math.abs(TG);
  const F = earnsMore ? (J * r - TG) / (1 + TG) : 0;
  // (1 + TG)(1 + F) is just the larger of the two growths.
  const growth = earnsMore ? terms.exactTransferShare.times(r).plus(ONE) : guaranteedGrowth(TG, terms);
  explain?.(GUARANTEED, "TG = max(TT, i_12)", { TT, i_12 }, TG);
  explain?.(GROWTH, "G = max(1 + TG, 1 + J * r)", { TG, J, r }, growth);
  explain?.(ADDITIONAL, "F = max(0, (J * r - TG) / (1 + TG))", { J, r, TG }, F);
  return { guaranteedRate: TG, additionalRate: F, rate: earnsMore ? J * r : TG, growth };
}

/** 1 + TG */
export function guaranteedGrowth(guaranteedRate: number, terms: CreditingTerms): Money {
  return guaranteedRate === terms.technicalRate ? terms.technicalGrowth : ONE.plus(guaranteedRate);
}

/** Explains steps under a heading, such as their month. */
export function explainUnder(heading: string, notes: Notes): Explain | undefined {
  const { explain } = notes;
  return explain && ((label, ...step) => explain(text(`${heading}: ${label.en}`, `${heading}: ${label.es}`), ...step));
}
