import type { Contract } from "../mortality/basis.ts";
import { SEXES } from "../mortality/table.ts";
import { type Fault, fault } from "../values/input-error.ts";
import { text } from "../values/text.ts";
import { type BasisFields, type BasisShape, basisFields, basisRules, indexationField, tableWork } from "./basis.ts";
import { type Context, optional, type Values } from "./field.ts";
import {
  type AgeFields,
  ageMonthsOf,
  ageRules,
  lifeFields,
  personCovered,
  personOf,
  SURVIVOR,
  SURVIVOR_NEEDS,
  survivorFaults,
} from "./lives.ts";
import { age, share, years } from "./numbers.ts";
import { type Rule, rule, when } from "./read.ts";
import { date, oneOf } from "./words.ts";

export const scheduleFields = {
  frequency: optional(oneOf([1, 2, 3, 4, 6, 12]), "Payments a year.", 12),
  timing: optional(oneOf(["arrears", "advance"]), "Paid at the end of each period, or at its start.", "arrears"),
};

export const formFields = {
  guaranteeYears: optional(years(0), "Years paid even if the annuitant dies.", 0),
  termYears: optional(years(1), "Years of payment, the guarantee included. For life when absent."),
  survivorShare: optional(share(), "Share of the income that goes on to a survivor."),
  survivorSex: optional(oneOf(SEXES), "The survivor's sex."),
  survivorAge: optional(age, "The survivor's age in years, on the same day as `age`."),
  survivorBirthDate: optional(date, "In place of `survivorAge`."),
  ...scheduleFields,
  method: optional(
    oneOf(["woolhouse", "udd"]),
    "Woolhouse's approximation, or the sum of every single payment.",
    "woolhouse",
  ),
};

export const deferralField = {
  deferYears: optional(years(0), "Years until payments start, if the annuitant is alive then.", 0),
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
  const { survivorSex } = fields;
  return {
    terms: {
      frequency: fields.frequency,
      timing: fields.timing,
      method: fields.method,
      deferYears: fields.deferYears ?? 0,
      guaranteeYears: fields.guaranteeYears,
      termYears: fields.termYears ?? Infinity,
      survivorShare: fields.survivorShare ?? 0,
    },
    annuitant: personOf(fields),
    survivor: survivorSex ? { sex: survivorSex, ageMonths: ageMonthsOf(fields, SURVIVOR) } : null,
  };
}

/** Work for so many factors under each table, in units of one table's quote. */
export function annuityWork(fields: FormFields, factors = 1): number {
  return tableWork(fields) * factors * (fields.method === "udd" ? 3 : 1);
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
const DEFERRED_SURVIVOR = text(
  "A deferred annuity cannot have a survivor. Leave out deferYears or the survivor, or use the quote route.",
  "Una renta diferida no puede tener sucesor. Quitá el diferimiento o el sucesor.",
);

function missingOfSurvivor({ survivorSex, survivorAge, survivorBirthDate, survivorShare }: FormFields): Fault[] {
  return [
    survivorSex === undefined && fault("survivorSex", "required", NO_SURVIVOR_SEX),
    (survivorAge ?? survivorBirthDate) === undefined && fault("survivorAge", "required", NO_SURVIVOR_AGE),
    survivorShare === undefined && fault("survivorShare", "required", NO_SURVIVOR_SHARE),
  ].filter((found) => found !== false);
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
    rule(["deferYears"], ({ deferYears }) => Boolean(deferYears) && fault("deferYears", "conflict", DEFERRED_SURVIVOR)),
  ]),
  rule(["guaranteeYears", "termYears"], guaranteeWithinTerm),
  ...basisRules,
];

/** For an annuity bought today, the tables must also cover today's ages. */
export const annuityRules: readonly Rule<FormFields>[] = [
  ...formRules,
  personCovered,
  rule(SURVIVOR_NEEDS, (fields) => survivorFaults(fields, 0)),
];
