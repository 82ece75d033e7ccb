import { type Sex, type Text, text } from "#engine";
import { engine } from "../../build/engine.ts";
import { COMPARED_AGES, comparedSexes, comparisonPath, PATHS } from "../../lib/paths.ts";
import type { Page } from "../../ui/layout/page.ts";
import Compare from "./ComparePage.astro";
import Person from "./PersonPage.astro";

const WHO: Record<Sex, Text> = {
  female: text("Woman", "Mujer"),
  male: text("Man", "Hombre"),
  unisex: text("Person", "Persona"),
};

/** A person has one page for each plan that sells to her. The others stand under that of the first plan, if it has one. */
function personPages(sex: Sex, age: number): Page[] {
  const name = text(`${WHO[sex].en} of ${age}`, `${WHO[sex].es} de ${age}`);
  const lines = text("Your retirement income,\nat your age", "Tu renta de retiro,\na tu edad");
  const [first] = engine.plans;
  const plans = engine.plans.filter((plan) => comparedSexes(plan).includes(sex));
  return plans.map((plan) => ({
    View: Person,
    props: { sex, age },
    planId: plan.id,
    path: comparisonPath(sex, age, plan === first ? undefined : plan.id),
    ...(plan !== first && plans.includes(first)
      ? { name: plan.name, parent: comparisonPath(sex, age) }
      : { name, parent: PATHS.compare, picture: { name: "comparison", lines } }),
  }));
}

const lines = text("How much the table\nchanges your income", "Cuánto cambia tu renta\nsegún la tabla");
const picture = { name: "compare", lines };

export default [
  {
    View: Compare,
    path: PATHS.compare,
    name: text("Compare", "Comparar"),
    parent: PATHS.quote,
    picture,
    part: "comparisons",
  },
  ...[...new Set(engine.plans.flatMap(comparedSexes))].flatMap((sex) =>
    COMPARED_AGES.flatMap((age) => personPages(sex, age)),
  ),
] satisfies Page[];
