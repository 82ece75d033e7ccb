import * as z from "zod/mini";
import { type Annuity, annuityFactor, atInterest, withTerms } from "../../actuarial/annuity.ts";
import { paymentsToReach } from "../../actuarial/break-even.ts";
import { chanceAlive } from "../../actuarial/expectancy.ts";
import { discount, nominalRate, realRate } from "../../actuarial/interest.ts";
import { monthsLeft } from "../../actuarial/life-table.ts";
import { findRoot } from "../../actuarial/roots.ts";
import { INTEREST_RANGE } from "../../values/limits.ts";
import type { Money } from "../../values/money.ts";
import type { Notes } from "../../values/notes.ts";
import { text } from "../../values/text.ts";
import { amount, factorFigure, figure } from "../figures.ts";
import { incomeFrom, payableFactor } from "../pricing.ts";
import { explainRises, type Rising, riseOf } from "./rises.ts";

/** An insurer offers `income` for `fund`. */
export interface Offer extends Rising {
  readonly fund: Money;
  readonly income: Money;
  readonly deferYears: number;
  readonly incomeIsFirstPayment: boolean;
}

export const offerCheckFigures = z.object({
  factor: factorFigure,
  moneysWorth: figure("Expected value of the payments over the fund; 1 is fair."),
  fairIncome: amount("What the fund buys on this basis, without charges."),
  impliedInterest: z.nullable(
    figure(
      "The one rate that makes the stated payments worth the fund. It leaves out `rises`. Null outside the range of interest.",
    ),
  ),
  yearlyRise: figure("How fast the payments are taken to rise, beside any step: by `rises`, or by `indexation`."),
  discountRate: z.nullable(figure("The yearly rate that discounts them once they have risen. Null on a curve.")),
  impliedReturn: z.nullable(
    figure("What the offer earns in a year with its rises, inflation included. It is fair if this is `discountRate`."),
  ),
  breakEvenAge: z.nullable(figure("Age when the payments, undiscounted, reach the fund. Null if they end first.")),
  breakEvenProbability: figure("Chance that the annuitant is alive then."),
});
type OfferCheck = z.infer<typeof offerCheckFigures>;

const WORTH = text("Value received for each 1 handed over", "Valor recibido por cada 1 entregado");
const IMPLIED = text("Rate at which the offer is fair", "Tasa a la que la oferta es justa");
const RETURN = text("What it earns with its rises", "Lo que rinde con sus subas");
const UNRISEN = text("The same, with no rise before the first payment", "Lo mismo, sin subas antes del primer pago");
const BREAK_EVEN = text("Chance of being alive by then", "Probabilidad de estar con vida entonces");

/** An offer refunds the fund that is really paid, and not the fair price. */
export function asOffered(annuity: Annuity, { fund, income }: Offer): Annuity {
  return annuity.terms.refunded ? withTerms(annuity, { refunded: fund.div(income).toNumber() }) : annuity;
}

/** A factor assumes that the income rises during a deferral. Multiplying by this undoes that, if the income starts as stated. */
export function shareUnrisen(offer: Offer): number {
  return offer.incomeIsFirstPayment ? discount(riseOf(offer).yearlyRise, offer.deferYears) : 1;
}

export function offerCheck(annuity: Annuity, offer: Offer, ageField: string, notes: Notes): OfferCheck {
  const { fund, income, deferYears: d } = offer;
  const rise = riseOf(offer);
  if (notes.explain) explainRises(offer, notes.explain);
  const price = payableFactor(annuity, ageField, notes);
  const factor = price * shareUnrisen(offer);
  if (factor !== price)
    notes.explain?.(UNRISEN, "factor = price * (1 + rise)^(-d)", { price, rise: rise.yearlyRise, d }, factor);
  const offered = asOffered(annuity, offer);
  const offeredFactor = offered === annuity ? factor : annuityFactor(offered, notes.explain);
  const moneysWorth = income.times(offeredFactor).div(fund).toNumber();
  notes.explain?.(WORTH, "worth = income * factor / fund", { income, factor: offeredFactor, fund }, moneysWorth);
  return {
    factor,
    moneysWorth,
    fairIncome: notes.cents(incomeFrom(fund, factor, notes)),
    ...rise,
    ...impliedRates(offered, offer, notes),
    ...breakEven(annuity, offer, notes),
  };
}

/** The rates at which the money's worth is 1. Like `interest`, the first is a rate before indexation. */
function impliedRates(
  annuity: Annuity,
  offer: Offer,
  notes: Notes,
): Pick<OfferCheck, "impliedInterest" | "impliedReturn"> {
  const { fund, income, indexation } = offer;
  const { min, max } = INTEREST_RANGE;
  const asked = fund.div(income).toNumber() / shareUnrisen(offer);
  const real = findRoot(
    (rate) => Math.log(annuityFactor(atInterest(annuity, rate)) / asked),
    Math.max(min, realRate(min, indexation)),
    Math.min(max, realRate(max, indexation)),
  );
  if (real === null) return { impliedInterest: null, impliedReturn: null };
  const rise = riseOf(offer).yearlyRise;
  const impliedInterest = nominalRate(real, indexation);
  const impliedReturn = nominalRate(real, rise);
  notes.explain?.(IMPLIED, "factor(i) = fund / income → i", { fund, income }, impliedInterest);
  if (!indexation) notes.explain?.(RETURN, "r = (1 + i) * (1 + rise) - 1", { i: real, rise }, impliedReturn);
  return { impliedInterest, impliedReturn };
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
