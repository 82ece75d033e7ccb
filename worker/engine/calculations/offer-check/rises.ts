import { isUnderGuarantee, nominalRate, realRate } from "../../actuarial/interest.ts";
import type { AnnuityFields } from "../../input/annuity.ts";
import { type Context, optional } from "../../input/field.ts";
import { usualMethod } from "../../input/payments.ts";
import { flag, oneOf } from "../../input/words.ts";
import type { Explain } from "../../values/notes.ts";
import type { Method, Plan } from "../../values/plan.ts";
import { text } from "../../values/text.ts";
import { assumptionFields } from "../illustration/fields.ts";

const RISES = ["with-fund", "never", "with-prices"] as const;

/** Each offer has these. */
export const riseFields = {
  rises: optional(
    oneOf(RISES),
    "How the contract raises the income, beside any `escalation`. Default: `with-fund`, by what the fund earns above `interest`.",
  ),
  incomeIsFirstPayment: optional(
    flag,
    "With `deferYears`: `income` is what will be paid at the start, and does not rise until then.",
    false,
  ),
};

/** All the offers of a request share these. */
export function marketFields(context: Context): Pick<ReturnType<typeof assumptionFields>, "inflation" | "realReturn"> {
  const { inflation, realReturn } = assumptionFields(context);
  return { inflation, realReturn };
}

export interface Rising extends Pick<AnnuityFields, "interest" | "indexation" | "yieldCurve"> {
  readonly rises?: (typeof RISES)[number];
  readonly inflation: number;
  readonly realReturn: number;
}

/** What the fund is projected to earn in a year, inflation included: G − 1 in docs/method.md. */
function fundReturn({ interest, inflation, realReturn }: Rising): number {
  return isUnderGuarantee(realReturn, inflation, interest) ? interest : nominalRate(realReturn, inflation);
}

/** The rate that discounts the payments as they are stated. It is the fund's return less their rises. */
export function statedInterest(offer: Rising): number {
  const { rises, interest, inflation, realReturn } = offer;
  if (rises === "never") return fundReturn(offer);
  if (rises !== "with-prices") return interest;
  return isUnderGuarantee(realReturn, inflation, interest) ? realRate(interest, inflation) : realReturn;
}

/** Gives the offer's fields as those of an annuity that is priced at that rate. */
export function asPriced<Fields extends Rising>(offer: Fields): Fields {
  return { ...offer, interest: statedInterest(offer) };
}

/** How fast the payments are taken to rise beyond any step, and the one rate that discounts them once they have risen. */
export function riseOf(offer: Rising): { yearlyRise: number; discountRate: number | null } {
  const { rises, interest, indexation, yieldCurve, inflation } = offer;
  if (indexation || yieldCurve) return { yearlyRise: indexation, discountRate: yieldCurve ? null : interest };
  const discountRate = fundReturn(offer);
  return {
    yearlyRise: rises === "with-prices" ? inflation : realRate(discountRate, statedInterest(offer)),
    discountRate,
  };
}

function hasOwnRate({ rises }: Partial<Rising>): boolean {
  return rises === "never" || rises === "with-prices";
}

/** One method serves the whole request, so that its offers can be compared. */
export function methodForOffers(offers: readonly Partial<Rising>[], plan: Plan): Method {
  return offers.some((offer) => hasOwnRate(offer) || usualMethod(offer, plan) === "udd") ? "udd" : plan.method;
}

const FUND_FACTOR = text("Yearly factor that the fund earns", "Factor anual que gana el fondo");
const STATED_RATE = text("Rate that discounts the stated payments", "Tasa que descuenta los pagos ofrecidos");
const RISE = text("Yearly rise of the payments, beside any step", "Suba anual de los pagos, aparte de la fija");

export function explainRises(offer: Rising, explain: Explain): void {
  const { rises, interest, inflation, realReturn } = offer;
  if (offer.indexation || offer.yieldCurve) return;
  const G = 1 + fundReturn(offer);
  const i = statedInterest(offer);
  explain(
    FUND_FACTOR,
    "G = max(1 + interest, (1 + realReturn) * (1 + inflation))",
    { interest, realReturn, inflation },
    G,
  );
  if (rises === "never") explain(STATED_RATE, "i = G - 1", { G }, i);
  if (rises === "with-prices") explain(STATED_RATE, "i = G / (1 + inflation) - 1", { G, inflation }, i);
  explain(RISE, "rise = G / (1 + i) - 1", { G, i }, riseOf(offer).yearlyRise);
}
