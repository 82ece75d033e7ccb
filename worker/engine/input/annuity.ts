import { hasLevelPayments } from "../actuarial/terms.ts";
import type { Contract } from "../mortality/basis.ts";
import type { Method } from "../values/plan.ts";
import {
  type BasisFields,
  type BasisShape,
  basisFields,
  indexationField,
  scaleOfMortality,
  tableWork,
} from "./basis.ts";
import { type Context, optional, type Values } from "./field.ts";
import { type AgeFields, lifeFields, personOf, survivorOf } from "./lives.ts";
import { age, share, years } from "./numbers.ts";
import { type PaymentShape, paymentFields } from "./payments.ts";
import { payoutFields, termsOf } from "./payout-options.ts";
import { date, sex } from "./words.ts";

export const survivorFields = {
  survivorShare: optional(share(), "Share of the income that goes on to a survivor."),
  survivorSex: optional(sex, "The survivor's sex."),
  survivorAge: optional(age, "The survivor's age in years, on the same day as `age`."),
  survivorBirthDate: optional(date, "In place of `survivorAge`."),
  survivorMortalityScale: optional(
    scaleOfMortality,
    "Multiplies the survivor's death rates, as `mortalityScale` does the annuitant's. Required if that is not 1.",
  ),
};

type OptionShape = typeof payoutFields & typeof survivorFields & PaymentShape;

export function annuityOptionFields(context: Context): OptionShape {
  return { ...payoutFields, ...survivorFields, ...paymentFields(context) };
}

export const deferralField = {
  deferYears: optional(
    years(0),
    "Years until payments start. Nothing is paid for a death before then, except to a survivor.",
    0,
  ),
};

export type AnnuityFields = Values<OptionShape> & AgeFields & BasisFields & { deferYears: number; method: Method };

/** The fields of an annuity bought today: a life, a basis and the annuity's options. */
export function annuityFields(context: Context): typeof lifeFields & BasisShape & typeof indexationField & OptionShape {
  return { ...lifeFields, ...basisFields(context), ...indexationField, ...annuityOptionFields(context) };
}

export type PartnerFields = Pick<AnnuityFields, Extract<keyof AnnuityFields, `survivor${string}`>>;

export function hasSurvivor({ survivorSex, survivorAge, survivorBirthDate, survivorShare }: PartnerFields): boolean {
  return (survivorSex ?? survivorAge ?? survivorBirthDate) !== undefined || Boolean(survivorShare);
}

export function contractOf(fields: AnnuityFields): Contract {
  return { terms: termsOf(fields), annuitant: personOf(fields), survivor: survivorOf(fields) };
}

const WORK_OF_SUMMING_PAYMENTS = 6;
// The working of a step or a curve lists every year.
const WORK_OF_LISTING_YEARS = 80;

/** The work of computing `factors` annuity factors under each table. */
export function annuityWork(fields: AnnuityFields & { explain?: boolean }, factors: number): number {
  const isLevel = hasLevelPayments(termsOf(fields)) && !fields.yieldCurve;
  const isSummed = !isLevel || fields.cashRefund || fields.method === "udd";
  const lives = fields.survivorSex ? 2 : 1;
  const listing = fields.explain && !isLevel ? WORK_OF_LISTING_YEARS : 0;
  return tableWork(fields) * lives * (factors * (isSummed ? WORK_OF_SUMMING_PAYMENTS : 1) + listing);
}
