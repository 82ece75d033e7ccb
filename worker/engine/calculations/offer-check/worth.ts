import * as z from "zod/mini";
import { type Annuity, annuityFactor, atInterest, withTerms } from "../../actuarial/annuity.ts";
import { chanceAlive } from "../../actuarial/expectancy.ts";
import { nominalRate, realRate } from "../../actuarial/interest.ts";
import { monthsLeft } from "../../actuarial/life-table.ts";
import { findRoot } from "../../actuarial/roots.ts";
import { paymentsToReach } from "../../actuarial/yearly-step.ts";
import { INTEREST_RANGE } from "../../values/limits.ts";
import type { Money } from "../../values/money.ts";
import type { Notes } from "../../values/notes.ts";
import { text } from "../../values/text.ts";
import { amount, factorFigure, figure } from "../figures.ts";
import { incomeFrom, payableFactor } from "../pricing.ts";

/** An insurer offers `income` for `fund`. */
export interface Offer {
  readonly fund: Money;
  readonly income: Money;
  readonly indexation: number;
}

export const offerCheckFigures = z.object({
  factor: factorFigure,
  moneysWorth: figure("Expected value of the payments over the fund; 1 is fair."),
  fairIncome: amount("What the fund buys on this basis, without charges."),
  impliedInterest: z.nullable(
    figure("The one `interest` at which the offer is fair. Null outside the range of interest."),
  ),
  breakEvenAge: z.nullable(figure("Age when the payments, undiscounted, reach the fund. Null if they end first.")),
  breakEvenProbability: figure("Chance that the annuitant is alive then."),
});
type OfferCheck = z.infer<typeof offerCheckFigures>;

const WORTH = text("Value received for each 1 handed over", "Valor recibido por cada 1 entregado");
const IMPLIED = text("Rate at which the offer is fair", "Tasa a la que la oferta es justa");
const BREAK_EVEN = text("Chance of being alive by then", "Probabilidad de estar con vida entonces");

/** An offer refunds the fund that is really paid, and not the fair price. */
export function asOffered(annuity: Annuity, { fund, income }: Offer): Annuity {
  return annuity.terms.refunded ? withTerms(annuity, { refunded: fund.div(income).toNumber() }) : annuity;
}

export function offerCheck(annuity: Annuity, offer: Offer, ageField: string, notes: Notes): OfferCheck {
  const { fund, income } = offer;
  const factor = payableFactor(annuity, ageField, notes);
  const offered = asOffered(annuity, offer);
  const offeredFactor = offered === annuity ? factor : annuityFactor(offered, notes.explain);
  const moneysWorth = income.times(offeredFactor).div(fund).toNumber();
  notes.explain?.(WORTH, "worth = income * factor / fund", { income, factor: offeredFactor, fund }, moneysWorth);
  return {
    factor,
    moneysWorth,
    fairIncome: notes.cents(incomeFrom(fund, factor, notes)),
    impliedInterest: impliedInterest(offered, offer, notes),
    ...breakEven(annuity, offer, notes),
  };
}

/** The value of `interest` at which the money's worth is 1. Like `interest`, it is a rate before indexation. */
function impliedInterest(annuity: Annuity, { fund, income, indexation }: Offer, notes: Notes): number | null {
  const { min, max } = INTEREST_RANGE;
  const asked = fund.div(income).toNumber();
  const real = findRoot(
    (rate) => Math.log(annuityFactor(atInterest(annuity, rate)) / asked),
    Math.max(min, realRate(min, indexation)),
    Math.min(max, realRate(max, indexation)),
  );
  if (real === null) return null;
  const implied = nominalRate(real, indexation);
  notes.explain?.(IMPLIED, "factor(i) = fund / income → i", { fund, income }, implied);
  return implied;
}

function breakEven(
  annuity: Annuity,
  { fund, income }: Offer,
  notes: Notes,
): Pick<OfferCheck, "breakEvenAge" | "breakEvenProbability"> {
  const { terms, annuitant, survivor } = annuity;
  const payments = paymentsToReach(fund, income, terms, notes.explain);
  const months =
    12 * terms.deferYears + ((terms.timing === "arrears" ? payments : payments - 1) * 12) / terms.frequency;
  const someoneMayLive = months < Math.max(monthsLeft(annuitant), terms.survivorShare > 0 ? monthsLeft(survivor) : 0);
  const fallsDue =
    payments <= terms.frequency * terms.termYears &&
    (payments <= terms.frequency * terms.guaranteeYears || someoneMayLive);
  if (!fallsDue || !annuitant) return { breakEvenAge: null, breakEvenProbability: 0 };
  return {
    breakEvenAge: (annuitant.ageMonths + months) / 12,
    breakEvenProbability: chanceAlive(annuitant, months, BREAK_EVEN, notes.explain),
  };
}
