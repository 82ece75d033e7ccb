import { type Text, text } from "../../../worker/engine/index.ts";
import { engine } from "./built-site.ts";
import {
  COMPARED_AGES,
  COMPARED_SEXES,
  type ComparedSex,
  comparisonPath,
  OFFERS_SLUG,
  PATHS,
  tablePath,
  toolPath,
} from "./paths.ts";
import { toolPages } from "./tool-pages.ts";

export type ViewName = keyof typeof PATHS | "comparison" | "table" | "tool";

export interface Page {
  readonly view: ViewName;
  readonly path: Text;
  /** In a menu or a breadcrumb. */
  readonly name: Text;
  readonly parent?: Page;
  readonly props?: Record<string, unknown>;
}

function fixed(view: keyof typeof PATHS, name: Text, parent?: Page): Page {
  return { view, path: PATHS[view], name, parent };
}

const home = fixed("quote", text("Home", "Inicio"));
const compare = fixed("compare", text("Compare", "Comparar"), home);
const tools = fixed("tools", text("Tools", "Herramientas"), home);
const method = fixed("method", text("Method", "Método"), home);
export const professionals: Page = fixed("professionals", text("Professionals", "Profesionales"), home);
const tables = fixed("tables", text("Tables", "Tablas"), professionals);

function comparisons(sex: ComparedSex, age: number): Page[] {
  const name = sex === "male" ? text(`Man of ${age}`, `Hombre de ${age}`) : text(`Woman of ${age}`, `Mujer de ${age}`);
  const [first, ...others] = engine.plans;
  const parent: Page = {
    view: "comparison",
    path: comparisonPath(sex, age),
    name,
    parent: compare,
    props: { sex, age, planId: first.id },
  };
  return [
    parent,
    ...others.map(
      ({ id, name }): Page => ({
        view: "comparison",
        path: comparisonPath(sex, age, id),
        name,
        parent,
        props: { sex, age, planId: id },
      }),
    ),
  ];
}

const toolList = [...toolPages].map(([id, page]): Page => {
  const isOffers = page.slug === OFFERS_SLUG;
  return {
    view: "tool",
    path: toolPath(page.slug),
    name: isOffers ? text("Offers", "Ofertas") : page.title,
    parent: isOffers ? home : page.audience === "savers" ? tools : professionals,
    props: { id, page },
  };
});

/** Every page that exists in both languages. The routes, the sitemap and the breadcrumbs all come from this. */
export const pages: readonly Page[] = [
  home,
  compare,
  tools,
  method,
  fixed("glossary", text("Glossary", "Glosario"), method),
  professionals,
  tables,
  fixed("pictures", text("Charts", "Gráficos"), professionals),
  fixed("builder", text("Calculator for your site", "Calculadora para tu sitio"), professionals),
  fixed("api", text("API", "API"), professionals),
  ...COMPARED_SEXES.flatMap((sex) => COMPARED_AGES.flatMap((age) => comparisons(sex, age))),
  ...[...engine.tables.values()].map(
    (table): Page => ({ view: "table", path: tablePath(table.id), name: table.name, parent: tables, props: { table } }),
  ),
  ...toolList,
];

/** In the order of a saver's questions. */
export const menu: readonly Page[] = [
  home,
  compare,
  ...toolList.filter(({ parent }) => parent === home),
  tools,
  method,
];

/** From the home page down to the page at this path. */
export function trailTo(path: Text | undefined): Page[] {
  const trail: Page[] = [];
  for (let page = pages.find((each) => each.path.es === path?.es); page; page = page.parent) trail.unshift(page);
  return trail;
}
