import { fault } from "../values/input-error.ts";
import type { Plan } from "../values/plan.ts";
import type { Sex } from "../values/sex.ts";
import { type Text, text } from "../values/text.ts";
import type { BasisFields } from "./basis.ts";
import { type Rule, rule } from "./rules.ts";

const SOLD: Record<Sex, Text> = {
  female: text("to women", "a mujeres"),
  male: text("to men", "a hombres"),
  unisex: text("on unisex rates", "con tarifa unisex"),
};

export function sexesSoldInWords({ sexes }: Plan): Text {
  const ways = sexes.map((sex) => SOLD[sex]);
  return text(
    `This plan is sold only ${ways.map(({ en }) => en).join(" or ")}.`,
    `Este plan se vende solo ${ways.map(({ es }) => es).join(" o ")}.`,
  );
}

export const sexSoldRules: readonly Rule<BasisFields>[] = (["sex", "survivorSex"] as const).map((field) =>
  rule(["plan", field], ({ [field]: sex }, { plan }) => {
    if (!sex || plan.sexes.includes(sex)) return false;
    const { en, es } = sexesSoldInWords(plan);
    const message = text(
      `${en} It takes ${plan.sexes.join(" or ")} as ${field}, and not ${sex}.`,
      `${es} Admite ${plan.sexes.join(" o ")}, y no ${sex}.`,
    );
    return fault(field, "conflict", message);
  }),
);

/** Gives an example a sex that the plan sells, so that it can be run as it is shown. */
export function withSexesSold<Example>(example: Example, { sexes }: Plan): Example {
  return JSON.parse(JSON.stringify(example), (name, value) =>
    /sex$/i.test(name) && !sexes.includes(value) ? sexes[0] : value,
  );
}
