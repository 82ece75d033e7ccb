import type { Contract } from "../../products/basis.ts";
import { plan } from "../../products/built.ts";
import { SEXES } from "../../products/mortality-table.ts";
import { type Fault, refuse, refuseIfAny } from "../../products/refusal.ts";
import { type Text, text } from "../../products/text.ts";
import { optional, type Values } from "../fields/field.ts";
import { age, share, years } from "../fields/numbers.ts";
import { date, oneOf } from "../fields/words.ts";
import { isSent, type Rule } from "../rules.ts";
import { type BasisFields, tableWork } from "./basis.ts";
import { type AgeFields, ageMonthsOf, personOf, SURVIVOR, settleAge } from "./life.ts";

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

export function hasSurvivor(fields: FormFields): boolean {
  return (
    isSent(fields, "survivorSex") ||
    isSent(fields, "survivorAge") ||
    isSent(fields, "survivorBirthDate") ||
    Boolean(fields.survivorShare)
  );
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

function completeSurvivor(fields: FormFields): void {
  if (!hasSurvivor(fields)) return;
  const faults: Fault[] = [];
  const lacks = (field: string, message: Text): number => faults.push({ field, code: "required", message });
  if (!isSent(fields, "survivorSex")) lacks("survivorSex", NO_SURVIVOR_SEX);
  if (!isSent(fields, "survivorAge") && !isSent(fields, "survivorBirthDate")) lacks("survivorAge", NO_SURVIVOR_AGE);
  if (!isSent(fields, "survivorShare")) lacks("survivorShare", NO_SURVIVOR_SHARE);
  refuseIfAny(faults);
}

function guaranteeWithinTerm({ guaranteeYears, termYears }: FormFields): void {
  if (termYears === undefined || guaranteeYears <= termYears) return;
  const message = text(
    `The guarantee is part of the ${termYears}-year term. Guarantee at most ${termYears} years, or lengthen the term.`,
    `La garantía es parte del plazo de ${termYears} años. Garantizá hasta ${termYears} años o alargá el plazo.`,
  );
  refuse("guaranteeYears", "conflict", message);
}

export function guaranteeWithinPlan({ guaranteeYears }: FormFields): void {
  const most = plan.maxGuaranteeYears;
  if (guaranteeYears <= most) return;
  const message = text(
    `The plan guarantees at most ${most} years. Send ${most} or fewer.`,
    `El plan garantiza hasta ${most} años. Ingresá ${most} o menos.`,
  );
  refuse("guaranteeYears", "out_of_range", message);
}

export const formRules: readonly Rule<FormFields>[] = [
  completeSurvivor,
  (fields) => hasSurvivor(fields) && settleAge(fields, SURVIVOR),
  (fields) => fields.deferYears && hasSurvivor(fields) && refuse("deferYears", "conflict", DEFERRED_SURVIVOR),
  guaranteeWithinTerm,
];
