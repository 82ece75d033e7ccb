import { annuityFactor } from "../actuarial/annuity.ts";
import { type AnnuityTerms, MONTHLY_FOR_LIFE } from "../actuarial/annuity-terms.ts";
import type { Life } from "../actuarial/commutation.ts";
import { type Cover, insuranceFactor } from "../actuarial/insurance.ts";
import type { Money } from "./money.ts";
import type { Notes } from "./notes.ts";
import { type Charges, explainShareKept, grossedUp, type Premium, shareKept } from "./premium.ts";
import { text } from "./text.ts";

export interface LifeInsurance {
  factor: number;
  singlePremium: Premium;
  annualPremium: Premium;
}

const SINGLE = text("Pure single premium", "Prima única pura");
const SINGLE_GROSS = text("Single premium, charges included", "Prima única de tarifa");
const LEVEL = text("Pure level yearly premium", "Prima anual nivelada pura");
const LEVEL_GROSS = text("Level yearly premium, charges included", "Prima anual nivelada de tarifa");

/** The level premium is paid yearly in advance through the deferral and the term. */
export function lifeInsurance(
  life: Life,
  cover: Cover,
  sumInsured: Money,
  charges: Charges,
  notes: Notes,
): LifeInsurance {
  const A = insuranceFactor(life, cover, notes.trace);
  const single = sumInsured.times(A);
  notes.explain?.(SINGLE, "single = sumInsured * A", { sumInsured, A }, single);
  const terms: AnnuityTerms = {
    ...MONTHLY_FOR_LIFE,
    frequency: 1,
    timing: "advance",
    termYears: cover.deferYears + cover.termYears,
  };
  const factor = annuityFactor(
    { terms, interest: life.columns.interest, annuitant: life, survivor: null },
    notes.trace,
  );
  const level = single.div(factor);
  notes.explain?.(LEVEL, "level = single / factor", { single, factor }, level);
  const kept = shareKept(charges);
  explainShareKept(charges, kept, notes);
  return {
    factor: A,
    singlePremium: grossedUp(single, kept, SINGLE_GROSS, notes),
    annualPremium: grossedUp(level, kept, LEVEL_GROSS, notes),
  };
}
