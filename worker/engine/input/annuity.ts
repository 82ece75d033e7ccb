import type { Contract } from "../mortality/basis.ts";
import { SEXES } from "../mortality/table.ts";
import { conflict, type Fault, fault } from "../values/input-error.ts";
import { text } from "../values/text.ts";
import {
  type BasisFields,
  type BasisShape,
  basisFields,
  basisRules,
  indexationField,
  scaleOfMortality,
  tableWork,
} from "./basis.ts";
import { refundRules } from "./cash-refund.ts";
import { type Context, optional, type Values } from "./field.ts";
import {
  type AgeFields,
  ageRules,
  lifeFields,
  personCovered,
  personOf,
  SURVIVOR,
  SURVIVOR_NEEDS,
  survivorFaults,
  survivorOf,
} from "./lives.ts";
import { age, rate, share, years } from "./numbers.ts";
import { type Rule, rule, when } from "./read.ts";
import { date, flag, oneOf } from "./words.ts";

export const scheduleFields = {
  frequency: optional(oneOf([1, 2, 3, 4, 6, 12]), "Payments a year.", 12),
  timing: optional(oneOf(["arrears", "advance"]), "Paid at the end of each period, or at its start.", "arrears"),
};

export const formFields = {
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
  survivorShare: optional(share(), "Share of the income that goes on to a survivor."),
  survivorSex: optional(oneOf(SEXES), "The survivor's sex."),
  survivorAge: optional(age, "The survivor's age in years, on the same day as `age`."),
  survivorBirthDate: optional(date, "In place of `survivorAge`."),
  survivorMortalityScale: optional(
    scaleOfMortality,
    "Multiplies the survivor's death rates, in place of `mortalityScale`. Default: `mortalityScale`.",
  ),
  ...scheduleFields,
  method: optional(
    oneOf(["woolhouse", "udd"]),
    "Woolhouse's approximation, or the sum of every single payment.",
    "woolhouse",
  ),
};

export const deferralField = {
  deferYears: optional(
    years(0),
    "Years until payments start. Nothing is paid for a death before then, except to a survivor.",
    0,
  ),
};

export type FormFields = Values<typeof formFields> & AgeFields & BasisFields & { deferYears?: number };

/** An annuity bought today: a life, a basis and a form. */
export function annuityFields(
  context: Context,
): typeof lifeFields & BasisShape & typeof indexationField & typeof formFields {
  return { ...lifeFields, ...basisFields(context), ...indexationField, ...formFields };
}

export function hasSurvivor({ survivorSex, survivorAge, survivorBirthDate, survivorShare }: FormFields): boolean {
  return (survivorSex ?? survivorAge ?? survivorBirthDate) !== undefined || Boolean(survivorShare);
}

export function contractOf(fields: FormFields): Contract {
  return {
    terms: {
      frequency: fields.frequency,
      timing: fields.timing,
      method: fields.method,
      deferYears: fields.deferYears ?? 0,
      guaranteeYears: fields.guaranteeYears,
      termYears: fields.termYears ?? Infinity,
      survivorShare: fields.survivorShare ?? 0,
      escalation: fields.escalation,
      refunded: fields.cashRefund ? "price" : 0,
    },
    annuitant: personOf(fields),
    survivor: survivorOf(fields),
  };
}

const WORK_OF_A_SUM = 3;
// The working of a step or a curve lists every year.
const WORK_OF_LISTING_YEARS = 30;

/** Work for so many factors under each table, in units of one table's quote. */
export function annuityWork(fields: FormFields & { explain?: boolean }, factors = 1): number {
  const isLevel = fields.escalation === 0 && !fields.yieldCurve;
  const isSummed = !isLevel || fields.cashRefund || fields.method === "udd";
  const listing = fields.explain && !isLevel ? WORK_OF_LISTING_YEARS : 0;
  return tableWork(fields) * (factors * (isSummed ? WORK_OF_A_SUM : 1) + listing);
}

const NO_SURVIVOR_SEX = text("A survivor needs survivorSex: male, female or unisex.", "Falta el sexo del sucesor.");
const NO_SURVIVOR_AGE = text(
  "A survivor needs survivorAge in years, or survivorBirthDate.",
  "Falta la edad o la fecha de nacimiento del sucesor.",
);
const NO_SURVIVOR_SHARE = text(
  "A survivor needs survivorShare, such as 0.7.",
  "Falta qué parte de la renta cobra el sucesor, por ejemplo 70 %.",
);
const DEFERRED_GUARANTEE = text(
  "With a survivor, deferYears and guaranteeYears cannot go together. Leave out one of them, or the survivor.",
  "Con sucesor, una renta diferida no puede tener años garantizados. Quitá el diferimiento, la garantía o el sucesor.",
);
const SCALE_WITHOUT_SURVIVOR = text(
  "survivorMortalityScale needs a survivor. Send survivorSex, survivorAge and survivorShare, or leave it out.",
  "La mortalidad del sucesor solo se aplica si hay sucesor. Ingresá sus datos o quitala.",
);

function missingOfSurvivor({ survivorSex, survivorAge, survivorBirthDate, survivorShare }: FormFields): Fault[] {
  return [
    survivorSex === undefined && fault("survivorSex", "required", NO_SURVIVOR_SEX),
    (survivorAge ?? survivorBirthDate) === undefined && fault("survivorAge", "required", NO_SURVIVOR_AGE),
    survivorShare === undefined && fault("survivorShare", "required", NO_SURVIVOR_SHARE),
  ].filter((found) => found !== false);
}

function deferredGuarantee({ deferYears = 0, guaranteeYears }: FormFields): Fault[] | false {
  return deferYears > 0 && guaranteeYears > 0 && conflict(["deferYears", "guaranteeYears"], DEFERRED_GUARANTEE);
}

function scaleWithoutSurvivor(fields: FormFields): Fault[] | false {
  const isAlone = fields.survivorMortalityScale !== undefined && !hasSurvivor(fields);
  return isAlone && conflict(["survivorMortalityScale", "survivorSex"], SCALE_WITHOUT_SURVIVOR);
}

function guaranteeWithinTerm({ guaranteeYears, termYears }: FormFields): Fault | undefined {
  if (termYears === undefined || guaranteeYears <= termYears) return;
  const message = text(
    `The guarantee is part of the ${termYears}-year term. Guarantee at most ${termYears} years, or lengthen the term.`,
    `La garantía es parte del plazo de ${termYears} años. Garantizá hasta ${termYears} años o alargá el plazo.`,
  );
  return fault("guaranteeYears", "conflict", message);
}

export const guaranteeWithinPlan: Rule<FormFields> = rule(
  ["plan", "guaranteeYears"],
  ({ guaranteeYears }, { plan }) => {
    const most = plan.maxGuaranteeYears;
    if (guaranteeYears <= most) return;
    const message = text(
      `The plan guarantees at most ${most} years. Send ${most} or fewer.`,
      `El plan garantiza hasta ${most} años. Ingresá ${most} o menos.`,
    );
    return fault("guaranteeYears", "out_of_range", message);
  },
);

/** The life, the form and the basis, each sound in itself. */
export const formRules: readonly Rule<FormFields>[] = [
  ...ageRules(),
  ...when<FormFields>(hasSurvivor, [
    rule([], missingOfSurvivor),
    ...ageRules(SURVIVOR),
    rule(["deferYears", "guaranteeYears"], deferredGuarantee),
  ]),
  rule(["survivorMortalityScale"], scaleWithoutSurvivor),
  rule(["guaranteeYears", "termYears"], guaranteeWithinTerm),
  ...basisRules,
  ...refundRules,
];

/** For an annuity bought today, the tables must also cover today's ages. */
export const annuityRules: readonly Rule<FormFields>[] = [
  ...formRules,
  personCovered,
  rule(SURVIVOR_NEEDS, (fields) => survivorFaults(fields, 0)),
];
