import { text } from "#engine";
import { engine } from "../../build/engine.ts";
import { COMPARED_AGES, COMPARED_SEXES, type ComparedSex, comparisonPath, PATHS } from "../../lib/paths.ts";
import type { Page } from "../../ui/layout/page.ts";
import Compare from "./ComparePage.astro";
import Person from "./PersonPage.astro";

/** A person has one page for each plan. Those of the other plans stand under that of the first. */
function personPages(sex: ComparedSex, age: number): Page[] {
  const name = sex === "male" ? text(`Man of ${age}`, `Hombre de ${age}`) : text(`Woman of ${age}`, `Mujer de ${age}`);
  const lines = text("Your retirement income,\nat your age", "Tu renta de retiro,\na tu edad");
  const path = comparisonPath(sex, age);
  return engine.plans.map((plan, index) => ({
    View: Person,
    props: { sex, age },
    planId: plan.id,
    ...(index === 0
      ? { path, name, parent: PATHS.compare, picture: { name: "comparison", lines } }
      : { path: comparisonPath(sex, age, plan.id), name: plan.name, parent: path }),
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
  ...COMPARED_SEXES.flatMap((sex) => COMPARED_AGES.flatMap((age) => personPages(sex, age))),
] satisfies Page[];
