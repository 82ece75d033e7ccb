import type { Plan, Sex } from "#engine";

/** The wanted sex if the plan sells it, and otherwise the first that it sells. */
export function exampleSex({ sexes }: Plan, wanted: Sex): Sex {
  return sexes.includes(wanted) ? wanted : sexes[0];
}

/** An invented partner is of the other sex, as far as the plan sells it. */
export function partnersSex(plan: Plan, sex: unknown): Sex {
  const other = sex === "male" ? "female" : sex === "female" ? "male" : "unisex";
  return plan.sexes.includes(other) ? other : exampleSex(plan, "unisex");
}
