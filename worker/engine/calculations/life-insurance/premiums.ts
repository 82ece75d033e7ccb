import * as z from "zod/mini";
import { annuityFactor } from "../../actuarial/annuity.ts";
import { type Cover, insuranceFactor } from "../../actuarial/insurance.ts";
import type { Life } from "../../actuarial/life-table.ts";
import { type AnnuityTerms, MONTHLY_FOR_LIFE } from "../../actuarial/terms.ts";
import type { Charges } from "../../input/charges.ts";
import { described } from "../../input/field.ts";
import type { Money } from "../../values/money.ts";
import type { Notes } from "../../values/notes.ts";
import { text } from "../../values/text.ts";
import { explainCharges, premiumCharges, pureAndGross } from "../charges.ts";
import { figure, premiumFigure } from "../figures.ts";

export const lifeInsuranceFigures = z.object({
  factor: figure("The price of 1 insured, unrounded."),
  singlePremium: described(premiumFigure, "Paid once, today."),
  annualPremium: described(premiumFigure, "Paid at the start of each year of the deferral and the term, while alive."),
});
type LifeInsurance = z.infer<typeof lifeInsuranceFigures>;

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
  const A = insuranceFactor(life, cover, notes.explain);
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
    notes.explain,
  );
  const level = single.div(factor);
  notes.explain?.(LEVEL, "level = single / factor", { single, factor }, level);
  const onPremium = premiumCharges(charges);
  explainCharges(onPremium, notes);
  return {
    factor: A,
    singlePremium: pureAndGross(single, onPremium, SINGLE_GROSS, notes),
    annualPremium: pureAndGross(level, onPremium, LEVEL_GROSS, notes),
  };
}
