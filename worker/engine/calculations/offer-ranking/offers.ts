import type { Annuity } from "../../actuarial/annuity.ts";
import { type AnnuityFields, deferralField, survivorFields } from "../../input/annuity.ts";
import { termRules } from "../../input/annuity-rules.ts";
import { indexationField, realRateRule } from "../../input/basis.ts";
import { type Context, described, optional, type Values } from "../../input/field.ts";
import { personCovered } from "../../input/lives.ts";
import { type MoneyField, money } from "../../input/numbers.ts";
import { payoutFields } from "../../input/payout-options.ts";
import { applyRules } from "../../input/rules.ts";
import { shortText } from "../../input/words.ts";
import { type Fault, fault } from "../../values/input-error.ts";
import { text } from "../../values/text.ts";
import { type Rising, riseFields } from "../offer-check/rises.ts";
import { offerRules } from "../offer-check/rules.ts";
import type { Offer as CheckedOffer } from "../offer-check/worth.ts";

const { survivorShare, ...partnerFields } = survivorFields;

/** Every offer has the same partner. */
export const sharedSurvivorFields = partnerFields;

const ownFields = {
  name: optional(shortText, "Who makes it."),
  ...payoutFields,
  survivorShare,
  ...deferralField,
  ...indexationField,
  ...riseFields,
};

export function offerFields(context: Context): typeof ownFields & { income: MoneyField } {
  return { ...ownFields, income: described(money(context, 0.01), "Each payment; with `escalation`, the first.") };
}

export type Offer = Values<ReturnType<typeof offerFields>>;
export type SharedFields = Omit<AnnuityFields & Rising, keyof Offer> & { offers: Offer[]; indexation: number };
export type PricedOffer = CheckedOffer & { readonly name?: string; readonly annuity: Annuity };

const NO_PARTNER = { survivorSex: undefined, survivorAge: undefined, survivorBirthDate: undefined };

/** Gives one offer's fields as `offer-check` would take them. The partner is left out unless the offer pays them. */
export function asOneOffer<Shared extends SharedFields>(shared: Shared, offer: Offer): Shared & Offer {
  return { ...shared, ...offer, ...(!offer.survivorShare && NO_PARTNER) };
}

const SHARE_WITHOUT_PARTNER = text(
  "An offer with survivorShare needs the partner: send survivorSex and survivorAge beside the offers.",
  "Una oferta le deja una parte a tu pareja. Ingresá su sexo y su edad.",
);

const rulesOfOneOffer = offerRules([...termRules, realRateRule, personCovered]);

export function offerFaults(shared: SharedFields, context: Context, sent: Partial<SharedFields>): Fault[] {
  return shared.offers.flatMap((offer, row) => {
    if (offer.survivorShare && !shared.survivorSex) return fault("survivorSex", "required", SHARE_WITHOUT_PARTNER);
    return applyRules(rulesOfOneOffer, asOneOffer(shared, offer), context, sent).map((found) => {
      // The partner belongs to the whole request, so a conflict with the partner is blamed on this offer's share.
      const field = found.field === "survivorSex" ? "survivorShare" : found.field;
      return field in ownFields ? { ...found, field: `offers.${row}.${field}` } : found;
    });
  });
}
