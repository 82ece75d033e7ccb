import { conflict, type Fault, fault } from "../values/input-error.ts";
import { text } from "../values/text.ts";
import { type AnnuityFields, hasSurvivor, type PartnerFields } from "./annuity.ts";
import { type BasisFields, basisRules } from "./basis.ts";
import { refundRules } from "./cash-refund.ts";
import { type AgeFields, ageRules, personCovered, SURVIVOR, SURVIVOR_NEEDS, survivorFaults } from "./lives.ts";
import { type Rule, rule, when } from "./rules.ts";

type Lives = PartnerFields & AgeFields & BasisFields;

export const NO_SURVIVOR_SEX = text(
  "A survivor needs survivorSex: male, female or unisex.",
  "Falta el sexo del sucesor.",
);
const NO_SURVIVOR_AGE = text(
  "A survivor needs survivorAge in years, or survivorBirthDate.",
  "Falta la edad o la fecha de nacimiento del sucesor.",
);
export const NO_SURVIVOR_SHARE = text(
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
const WHOSE_HEALTH = text(
  "mortalityScale is the annuitant's alone. Send survivorMortalityScale too: 1 for the table's own rates, or the same scale for both.",
  "El ajuste de mortalidad es solo del titular. Ingresá también el del sucesor: 100 % si es la de la tabla, o el mismo ajuste para los dos.",
);

function missingOfPartner({ survivorSex, survivorAge, survivorBirthDate }: PartnerFields): Fault[] {
  return [
    survivorSex === undefined && fault("survivorSex", "required", NO_SURVIVOR_SEX),
    (survivorAge ?? survivorBirthDate) === undefined && fault("survivorAge", "required", NO_SURVIVOR_AGE),
  ].filter((found) => found !== false);
}

function missingScale({ mortalityScale, survivorMortalityScale }: Lives): Fault | false {
  const isMissing = mortalityScale !== 1 && survivorMortalityScale === undefined;
  return isMissing && fault("survivorMortalityScale", "required", WHOSE_HEALTH);
}

function missingShare({ survivorShare }: AnnuityFields): Fault | false {
  return survivorShare === undefined && fault("survivorShare", "required", NO_SURVIVOR_SHARE);
}

function deferredGuarantee({ deferYears, guaranteeYears }: AnnuityFields): Fault[] | false {
  return deferYears > 0 && guaranteeYears > 0 && conflict(["deferYears", "guaranteeYears"], DEFERRED_GUARANTEE);
}

function scaleWithoutSurvivor(fields: PartnerFields): Fault[] | false {
  const isAlone = fields.survivorMortalityScale !== undefined && !hasSurvivor(fields);
  return isAlone && conflict(["survivorMortalityScale", "survivorSex"], SCALE_WITHOUT_SURVIVOR);
}

export function guaranteeWithinTerm({
  guaranteeYears,
  termYears,
}: Pick<AnnuityFields, "guaranteeYears" | "termYears">): Fault | undefined {
  if (termYears === undefined || guaranteeYears <= termYears) return;
  const message = text(
    `The guarantee is part of the ${termYears}-year term. Guarantee at most ${termYears} years, or lengthen the term.`,
    `La garantía es parte del plazo de ${termYears} años. Garantizá hasta ${termYears} años o alargá el plazo.`,
  );
  return fault("guaranteeYears", "conflict", message);
}

export const guaranteeWithinPlan: Rule<AnnuityFields> = rule(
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

/** These rules check an annuity's options against each other. */
export const termRules: readonly Rule<AnnuityFields>[] = [
  ...when<AnnuityFields>(hasSurvivor, [rule(["deferYears", "guaranteeYears"], deferredGuarantee)]),
  rule(["guaranteeYears", "termYears"], guaranteeWithinTerm),
  ...refundRules,
];

/** These rules check that the annuitant, and any survivor, are fully described. */
export const lifeRules: readonly Rule<Lives>[] = [
  ...ageRules(),
  ...when<Lives>(hasSurvivor, [
    rule([], missingOfPartner),
    ...ageRules(SURVIVOR),
    rule(["mortalityScale"], missingScale),
  ]),
  rule(["survivorMortalityScale"], scaleWithoutSurvivor),
];

/** These rules check the lives, the options and the basis, but not yet that the tables cover the ages. */
export const lifeAndOptionRules: readonly Rule<AnnuityFields>[] = [
  ...lifeRules,
  ...when<AnnuityFields>(hasSurvivor, [rule([], missingShare)]),
  ...termRules,
  ...basisRules,
];

/** For an annuity bought today, the tables must also cover today's ages. */
export const coverageRules: readonly Rule<AnnuityFields>[] = [
  personCovered,
  rule(SURVIVOR_NEEDS, (fields) => survivorFaults(fields, 0)),
];

export const annuityRules: readonly Rule<AnnuityFields>[] = [...lifeAndOptionRules, ...coverageRules];
