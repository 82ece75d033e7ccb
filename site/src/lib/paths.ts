import { type Plan, type Sex, type Text, text } from "#engine";
import type { Site } from "./site.ts";

export const OFFERS_SLUG: Text = text("fair-offer", "oferta-justa");

/** The pages' addresses in each language. Links to them must keep working, so none may ever change. */
export const PATHS = {
  quote: text("/en/", "/"),
  compare: text("/en/compare/", "/comparar/"),
  tables: text("/en/tables/", "/tablas/"),
  tools: text("/en/tools/", "/herramientas/"),
  offers: text(`/en/tools/${OFFERS_SLUG.en}/`, `/herramientas/${OFFERS_SLUG.es}/`),
  method: text("/en/method/", "/metodo/"),
  glossary: text("/en/glossary/", "/glosario/"),
  employers: text("/en/employers/", "/empresas/"),
  professionals: text("/en/professionals/", "/profesionales/"),
  book: text("/en/tools/book-valuation/", "/herramientas/valuacion-de-cartera/"),
  charts: text("/en/actuarial-charts/", "/graficos-actuariales/"),
  builder: text("/en/widget/", "/insertar/"),
  api: text("/en/api/", "/api/"),
} as const;

/** The sexes that have comparison pages under a plan. Unisex has them only where it is all that the plan sells. */
export function comparedSexes({ sexes }: Plan): readonly Sex[] {
  return sexes.length > 1 ? sexes.filter((sex) => sex !== "unisex") : sexes;
}

export const COMPARED_AGES: readonly number[] = Array.from({ length: 63 }, (_, years) => 18 + years);

const SEX_SLUGS: Record<Sex, Text> = {
  female: text("woman", "mujer"),
  male: text("man", "hombre"),
  unisex: text("person", "persona"),
};

function under(parent: Text, slug: Text): Text {
  return text(`${parent.en}${slug.en}/`, `${parent.es}${slug.es}/`);
}

/** The address of a person's comparison page. `otherPlan` is left out for the first plan. */
export function comparisonPath(sex: Sex, age: number, otherPlan?: string): Text {
  const path = under(under(PATHS.compare, SEX_SLUGS[sex]), text(String(age), String(age)));
  return otherPlan ? under(path, text(otherPlan, otherPlan)) : path;
}

export function personPath({ sex, age }: { sex: Sex; age: number }, { lang, plan, data }: Site): string {
  return comparisonPath(sex, age, plan === data.plans[0] ? undefined : plan.id)[lang];
}

export function tablePath(id: string): Text {
  return under(PATHS.tables, text(id, id));
}

export function toolPath(slug: Text): Text {
  return under(PATHS.tools, slug);
}

/** The size of the pictures under `/cards/`, which go with shared links. */
export const PICTURE_SIZE = { width: 1200, height: 630 } as const;
