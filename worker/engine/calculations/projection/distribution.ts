import type { ReturnDistribution } from "../../actuarial/distributions.ts";
import { described, optional, type Values } from "../../input/field.ts";
import { rate, yearlyReturn } from "../../input/numbers.ts";
import { type Rule, rule } from "../../input/rules.ts";
import { oneOf } from "../../input/words.ts";
import { type Fault, fault } from "../../values/input-error.ts";
import { text } from "../../values/text.ts";

const PARAMETERS = {
  fixed: ["mean"],
  normal: ["mean", "sd"],
  lognormal: ["mean", "sd"],
  triangular: ["min", "mode", "max"],
} as const;

export const distributionFields = {
  distribution: described(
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
  return rule(["distribution"], (fields) => {
    const taken: readonly string[] = PARAMETERS[fields.distribution];
    if (taken.includes(name) === (fields[name] !== undefined)) return;
    const message = text(
      `A ${fields.distribution} distribution takes ${taken.join(", ")}, and no other parameter.`,
      `La distribución ${fields.distribution} lleva ${taken.join(", ")}, y ningún otro parámetro.`,
    );
    return fault(name, taken.includes(name) ? "required" : "conflict", message);
  });
}

function triangleInOrder({ min = 0, mode = 0, max = 0 }: DistributionFields): Fault | false {
  if (min > max)
    return fault(
      "max",
      "conflict",
      text("Send a max of at least min.", "El mejor año no puede rendir menos que el peor."),
    );
  const message = text("Send a mode between min and max.", "El año más probable debe estar entre el peor y el mejor.");
  return (mode < min || mode > max) && fault("mode", "conflict", message);
}

export const distributionRules: readonly Rule<DistributionFields>[] = [
  ...(["mean", "sd", "min", "mode", "max"] as const).map(givenWhenTaken),
  rule(["min", "mode", "max"], triangleInOrder),
];
