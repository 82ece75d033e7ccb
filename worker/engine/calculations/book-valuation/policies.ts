import type * as z from "zod/mini";
import { type AnnuityTerms, termsAfter } from "../../actuarial/terms.ts";
import { survivorFields } from "../../input/annuity.ts";
import type { BasisFields } from "../../input/basis.ts";
import { type Context, described, type Field, list, optional, record, type Values } from "../../input/field.ts";
import { type MoneyField, money } from "../../input/numbers.ts";
import { type PaymentShape, paymentFields } from "../../input/payments.ts";
import { payoutFields, termsOf } from "../../input/payout-options.ts";
import { date, rowId, sex } from "../../input/words.ts";
import { type CalendarDate, completedMonths } from "../../values/calendar.ts";
import { LIMITS } from "../../values/limits.ts";
import type { Sex } from "../../values/sex.ts";

const annuitant = {
  id: described(rowId, "Names the policy in the answer."),
  sex: described(sex, "The annuitant's."),
  birthDate: described(date, "The annuitant's."),
  startDate: described(date, "The day the annuity started. Its payments, steps, guarantee and term count from it."),
};

const { cashRefund: _, ...options } = payoutFields;

const form = {
  ...options,
  escalation: optional(options.escalation.def.innerType, "The payments' step on each anniversary of the start.", 0),
  survivorSex: survivorFields.survivorSex,
  survivorBirthDate: optional(date, "The survivor's."),
  survivorShare: survivorFields.survivorShare,
  deathDate: optional(date, "The annuitant's. One after `valuationDate` has not happened yet."),
  survivorDeathDate: optional(date, "The same, of the survivor."),
};

type PolicyShape = typeof annuitant &
  typeof form &
  Omit<PaymentShape, "method"> & { income: MoneyField; refundLeft: z.ZodMiniOptional<MoneyField> };
export type Policy = Values<PolicyShape>;

export function policiesField(context: Context): Field<Policy[], z.input<z.ZodMiniObject<PolicyShape>>[]> {
  const { frequency, timing } = paymentFields(context);
  const policy = record({
    ...annuitant,
    income: described(money(context), "Each payment of the policy year in course, before any survivor's share."),
    frequency,
    timing,
    ...form,
    refundLeft: optional(
      money(context),
      "What heirs would be refunded on `valuationDate`. It has the conflicts of `cashRefund`, and is ignored once the annuitant has died.",
    ),
  });
  return described(list(policy, 1, context.isLocal ? LIMITS.localRows : LIMITS.listItems), "The annuities to value.");
}

/** `sex` is one of the book's sexes, so that the warnings made for one life can run. */
export interface BookFields extends BasisFields {
  readonly valuationDate: CalendarDate;
  readonly policies: readonly Policy[];
  readonly experienceFrom?: CalendarDate;
}

/** One of a policy's two people. */
export interface Insured {
  readonly sex: Sex;
  readonly birthDate: CalendarDate;
  readonly deathDate?: CalendarDate;
}

export function survivorOf({ survivorSex, survivorBirthDate, survivorDeathDate }: Policy): Insured | undefined {
  return survivorSex && survivorBirthDate
    ? { sex: survivorSex, birthDate: survivorBirthDate, deathDate: survivorDeathDate }
    : undefined;
}

export function isAliveOn(day: CalendarDate, { deathDate }: Pick<Insured, "deathDate">): boolean {
  return deathDate === undefined || deathDate > day;
}

/** Says whether a policy's term has run out. */
export function isOverOn(day: CalendarDate, { startDate, termYears = Infinity }: Policy): boolean {
  return completedMonths(startDate, day) >= 12 * termYears;
}

/** What is left of a policy's terms on an anniversary. */
export function termsLeft(policy: Policy, years: number): AnnuityTerms {
  return termsAfter(termsOf({ ...policy, method: "udd", deferYears: 0, cashRefund: false }), years, 0);
}
