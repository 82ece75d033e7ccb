import type { Rule } from "../rules.ts";
import { basisFields, basisRules } from "./basis.ts";
import { personCovered, survivorCovered } from "./coverage.ts";
import { type FormFields, formFields, formRules } from "./form.ts";
import { lifeFields, settleAge } from "./life.ts";

/** An annuity bought today: a basis, a life and a form. */
export const annuityFields = { ...lifeFields, ...basisFields, ...formFields };

export const annuityRules: readonly Rule<FormFields>[] = [
  settleAge,
  ...formRules,
  ...basisRules,
  personCovered,
  survivorCovered,
];
