import { rateOver } from "../actuarial/interest.ts";
import { type Defaulted, described, fromPlan, type Values } from "../input/field.ts";
import { type NumberField, rate, share } from "../input/numbers.ts";
import { type Rule, rule } from "../input/rules.ts";
import { fault } from "../values/input-error.ts";
import { LIMITS, TRANSFER_SHARE_RANGE } from "../values/limits.ts";
import { Money, ONE } from "../values/money.ts";
import type { Explain, Notes } from "../values/notes.ts";
import { text } from "../values/text.ts";

export const MONTHLY_RANGE = { min: -1, max: 2, aboveMin: true };

export const monthRateFields = {
  monthlyReferenceRate: described(rate(MONTHLY_RANGE), "The month's reference rate (tasa testigo)."),
  monthlyInvestmentReturn: described(rate(MONTHLY_RANGE), "The month's return on the insurer's investments."),
};

export function transferShareField(planShare: number): Defaulted<NumberField> {
  return fromPlan(share(TRANSFER_SHARE_RANGE), "Share of the investment return that is passed on.", planShare);
}

const RUNAWAY = text(
  `Compounded, these rates multiply an amount by over 10^${LIMITS.growthDigits}. Check that they are monthly, or send fewer months.`,
  `Acumuladas, estas tasas multiplican un importe por más de 10^${LIMITS.growthDigits}. Revisá que sean mensuales o enviá menos meses.`,
);

/** Writing out amounts of a thousand digits for every month would exhaust a Worker's memory. */
export const growthWithinReason: Rule<{ months: readonly (MonthRates & { tariffIncrease?: number })[] }> = rule(
  ["months"],
  ({ months }) => {
    let digits = 0;
    for (const { monthlyReferenceRate, monthlyInvestmentReturn, tariffIncrease = 0 } of months)
      digits += Math.log10(1 + Math.max(0, monthlyReferenceRate, monthlyInvestmentReturn, tariffIncrease));
    return digits > LIMITS.growthDigits && fault("months", "out_of_range", RUNAWAY);
  },
);

export type MonthRates = Values<typeof monthRateFields>;

export interface CreditingTerms {
  /** The technical rate for one month: i₁₂ in docs/policy.md, which also defines the letters below. */
  readonly technicalRate: number;
  /** 1 plus the monthly technical rate. */
  readonly technicalGrowth: Money;
  /** The share of the investment return that is passed on, J. */
  readonly transferShare: number;
  readonly exactTransferShare: Money;
}

/** What a month credits (Silva Quintana, 3.11). */
interface Credit {
  /** The greater of the reference rate and the technical rate, TG. */
  readonly guaranteedRate: number;
  /** What the investments earn the saver on top of the guaranteed rate, F. */
  readonly additionalRate: number;
  /** The whole rate credited in the month. */
  readonly rate: number;
  /** The month's growth factor, G = (1 + TG)(1 + F). It is a decimal, so that an exact half cent stays exact. */
  readonly growth: Money;
}

// A product of doubles can be off by this much, which must not turn a tie with the guarantee into a gain.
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
