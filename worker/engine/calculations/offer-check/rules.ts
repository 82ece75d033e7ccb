import { LEAST_REFUND_INTEREST } from "../../actuarial/cash-refund.ts";
import type { AnnuityFields } from "../../input/annuity.ts";
import { type Rule, rule } from "../../input/rules.ts";
import { conflict, type Fault, fault } from "../../values/input-error.ts";
import { INTEREST_RANGE } from "../../values/limits.ts";
import { percent, text } from "../../values/text.ts";
import { isSteep } from "../pricing.ts";
import { asPriced, type Rising, statedInterest } from "./rises.ts";

const EXCLUDED = {
  indexation: text(
    "rises and indexation each say how the income rises. Send only one of the two. A set yearly step is escalation.",
    "La forma de subir y la indexación dicen lo mismo de dos maneras. Ingresá solo una de las dos. Una suba fija por año es escalation.",
  ),
  yieldCurve: text(
    "rises sets the rate that discounts the offer, and so does yieldCurve. Send only one of the two.",
    "La forma de subir fija la tasa que descuenta la oferta, y la curva también. Ingresá solo una de las dos.",
  ),
};
const NO_RATE = text(
  "An income with indexation cannot be valued at the technical rate, which leaves inflation out. Send the interest that the fund would earn, inflation included, or a yieldCurve. Or leave out indexation, and send rises: with-prices, or never with an escalation.",
  "Una renta indexada no se puede valuar con la tasa técnica, que no incluye la inflación. Ingresá el interés que ganaría el fondo, inflación incluida, o una curva de tasas. O quitá la indexación e indicá rises: with-prices, o never con una suba fija.",
);
const STEP_OR_RISES = text(
  "A step this steep usually takes the place of the fund's rises, and is then worth far less. Send rises: never if it is the only rise, or with-fund if it comes on top of them.",
  "Una suba fija tan alta suele reemplazar a las subas del fondo, y entonces vale mucho menos. Indicá rises: never si es la única suba, o with-fund si se suma a ellas.",
);
const REFUND_AT_NO_RETURN = text(
  "A cash refund that follows prices has no price unless the fund earns more than inflation. Send a realReturn above 0, or leave out cashRefund.",
  "Una devolución a los herederos que sigue a los precios no tiene precio si el fondo no le gana a la inflación. Poné un rendimiento mayor que 0, o quitá la devolución.",
);

type Offered = Rising & AnnuityFields;

function oneRise(offer: Offered, sent: Partial<Offered>): Fault | Fault[] | false {
  if (offer.rises)
    return (["indexation", "yieldCurve"] as const).flatMap((name) =>
      offer[name] ? conflict(["rises", name], EXCLUDED[name]) : [],
    );
  if ((sent.interest ?? sent.yieldCurve) !== undefined) return false;
  if (offer.indexation) return fault("interest", "required", NO_RATE);
  return isSteep(offer.escalation, offer.interest) && fault("rises", "required", STEP_OR_RISES);
}

function statedInterestInRange(offer: Rising): Fault | false {
  const rate = Number(statedInterest(offer).toFixed(12));
  const { min, max } = INTEREST_RANGE;
  if (rate >= min && rate <= max) return false;
  const [got, lowest, highest] = [Number(rate.toFixed(4)), min, max].map(percent);
  const message = text(
    `With this inflation and return, the offer would be discounted at ${got.en}, outside ${lowest.en} to ${highest.en}. Bring them closer to 0.`,
    `Con esta inflación y este rendimiento, la oferta se descontaría al ${got.es}, fuera de ${lowest.es} a ${highest.es}. Acercalos a 0.`,
  );
  return fault(rate > max ? "inflation" : "realReturn", "out_of_range", message);
}

function refundEarnsSomething(offer: Offered): Fault[] | false {
  const isUnpriced = offer.rises === "with-prices" && offer.cashRefund && statedInterest(offer) < LEAST_REFUND_INTEREST;
  return isUnpriced && ["cashRefund", "realReturn"].map((field) => fault(field, "no_solution", REFUND_AT_NO_RETURN));
}

export const RISE_NEEDS = ["rises", "interest", "indexation", "yieldCurve", "inflation", "realReturn"];

/** Checks how an offer rises, and then applies an annuity's rules at the rate that discounts it. */
export function offerRules(annuityRules: readonly Rule<AnnuityFields>[]): Rule<Offered>[] {
  return [
    rule([...RISE_NEEDS, "escalation"], (offer, _, sent) => oneRise(offer, sent)),
    rule<Offered>(RISE_NEEDS, statedInterestInRange),
    rule([...RISE_NEEDS, "cashRefund"], refundEarnsSomething),
    ...annuityRules.map(({ needs, check }) =>
      needs.includes("interest")
        ? rule<Offered>([...needs, ...RISE_NEEDS], (offer, context, sent) => check(asPriced(offer), context, sent))
        : { needs, check },
    ),
  ];
}
