import type { AnnuityTerms } from "../actuarial/terms.ts";
import type { Method, Timing } from "../values/plan.ts";
import { optional, type Values } from "./field.ts";
import { rate, years } from "./numbers.ts";
import { flag } from "./words.ts";

/** The options that shape what an annuity pays. Every route, link, tool and command that takes one reads this list. */
export const payoutFields = {
  guaranteeYears: optional(years(0), "Years paid even if the annuitant dies.", 0),
  termYears: optional(years(1), "Years of payment, the guarantee included. For life when absent."),
  escalation: optional(
    rate({ min: -0.1, max: 1 }),
    "The payments' step on each anniversary of their start. `income` is the first payment.",
    0,
  ),
  cashRefund: optional(
    flag,
    "At death, heirs get the price less the payments made. Only for level payments on one life, from the start and for life.",
    false,
  ),
};
export type PayoutOption = keyof typeof payoutFields;

/** What a Spanish message calls each option. An English one names its field. */
export const OPTION_IN_SPANISH: Record<PayoutOption, string> = {
  guaranteeYears: "años garantizados",
  termYears: "un plazo",
  escalation: "una suba anual",
  cashRefund: "la devolución a los herederos",
};

export const PAYOUT_OPTIONS = Object.keys(OPTION_IN_SPANISH) as PayoutOption[];

type TermFields = Values<typeof payoutFields> & {
  readonly frequency: number;
  readonly timing: Timing;
  readonly method: Method;
  readonly deferYears: number;
  readonly survivorShare?: number;
};

export function termsOf(fields: TermFields): AnnuityTerms {
  return {
    frequency: fields.frequency,
    timing: fields.timing,
    method: fields.method,
    deferYears: fields.deferYears,
    guaranteeYears: fields.guaranteeYears,
    termYears: fields.termYears ?? Infinity,
    survivorShare: fields.survivorShare ?? 0,
    escalation: fields.escalation,
    refunded: fields.cashRefund ? "price" : 0,
  };
}
