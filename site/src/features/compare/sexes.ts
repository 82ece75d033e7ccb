import type { Plan, Sex } from "#engine";
import { comparedSexes } from "../../lib/paths.ts";
import type { Site } from "../../lib/site.ts";

export function someoneInWords(sex: Sex, { t }: Site): string {
  return { female: t("a woman", "una mujer"), male: t("a man", "un hombre"), unisex: t("a person", "una persona") }[
    sex
  ];
}

export function groupInWords(sex: Sex, { t }: Site): string {
  return { female: t("Women", "Mujeres"), male: t("Men", "Hombres"), unisex: t("Women and men", "Mujeres y hombres") }[
    sex
  ];
}

/** The sex as which a plan prices a woman or a man. There is none if the plan does not take them. */
export function pricedAs({ sexes }: Plan, sex: Sex): Sex | undefined {
  return [sex, "unisex" as const].find((each) => sexes.includes(each));
}

/** The groups for which the plans are set side by side. Women and men are one only if no plan tells them apart. */
export function groupsOf(plans: readonly Plan[]): Sex[] {
  if (plans.flatMap(comparedSexes).every((sex) => sex === "unisex")) return ["unisex"];
  return (["female", "male"] as const).filter((sex) => plans.some((plan) => pricedAs(plan, sex)));
}
