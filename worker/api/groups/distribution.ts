import type { ReturnDistribution } from "../../actuarial/distributions.ts";
import { refuse } from "../../products/refusal.ts";
import { text } from "../../products/text.ts";
import { optional, required, type Values } from "../fields/field.ts";
import { rate } from "../fields/numbers.ts";
import { oneOf } from "../fields/words.ts";
import type { Rule } from "../rules.ts";

export const yearlyReturn = rate({ min: -1, max: 10, aboveMin: true });

const PARAMETERS = {
  fixed: ["mean"],
  normal: ["mean", "sd"],
  lognormal: ["mean", "sd"],
  triangular: ["min", "mode", "max"],
} as const;

export const distributionFields = {
  distribution: required(
    oneOf(["fixed", "normal", "lognormal", "triangular"]),
    "How each year's return, before inflation, is drawn.",
  ),
  mean: optional(yearlyReturn, "Arithmetic mean of the yearly return; not for triangular."),
  sd: optional(rate({ min: 0, max: 10 }), "Its standard deviation, for normal and lognormal."),
  min: optional(yearlyReturn, "Lowest return, for triangular."),
  mode: optional(yearlyReturn, "Likeliest return, for triangular."),
  max: optional(yearlyReturn, "Highest return, for triangular."),
};
type DistributionFields = Values<typeof distributionFields>;

export function distributionOf(fields: DistributionFields): ReturnDistribution {
  const parameters = PARAMETERS[fields.distribution].map((name) => [name, fields[name]]);
  return { kind: fields.distribution, ...Object.fromEntries(parameters) };
}

function givenWhenTaken(name: Exclude<keyof DistributionFields, "distribution">): Rule<DistributionFields> {
  return (fields) => {
    const taken: readonly string[] = PARAMETERS[fields.distribution];
    if (taken.includes(name) === (fields[name] !== undefined)) return;
    const message = text(
      `A ${fields.distribution} distribution takes ${taken.join(", ")}, and no other parameter.`,
      `La distribución ${fields.distribution} lleva ${taken.join(", ")}, y ningún otro parámetro.`,
    );
    refuse(name, taken.includes(name) ? "required" : "conflict", message);
  };
}

function triangleInOrder({ min = 0, mode = 0, max = 0 }: DistributionFields): void {
  if (min > max)
    refuse("max", "conflict", text("Send a max of at least min.", "El mejor año no puede rendir menos que el peor."));
  if (mode < min || mode > max) {
    refuse(
      "mode",
      "conflict",
      text("Send a mode between min and max.", "El año más probable debe estar entre el peor y el mejor."),
    );
  }
}

export const distributionRules: readonly Rule<DistributionFields>[] = [
  ...(["mean", "sd", "min", "mode", "max"] as const).map(givenWhenTaken),
  triangleInOrder,
];
