import { type Text, text } from "../../../worker/engine/index.ts";

/** Every page's address in each language. These are promised: add to them, and change none. */
export const PATHS = {
  quote: text("/en/", "/"),
  compare: text("/en/compare/", "/comparar/"),
  tables: text("/en/tables/", "/tablas/"),
  tools: text("/en/tools/", "/herramientas/"),
  method: text("/en/method/", "/metodo/"),
  glossary: text("/en/glossary/", "/glosario/"),
  professionals: text("/en/professionals/", "/profesionales/"),
  pictures: text("/en/actuarial-charts/", "/graficos-actuariales/"),
  builder: text("/en/widget/", "/insertar/"),
  api: text("/en/api/", "/api/"),
} as const;

export const COMPARED_SEXES = ["female", "male"] as const;
export type ComparedSex = (typeof COMPARED_SEXES)[number];
export const COMPARED_AGES: readonly number[] = Array.from({ length: 63 }, (_, years) => 18 + years);

const SEX_SLUGS: Record<ComparedSex, Text> = { female: text("woman", "mujer"), male: text("man", "hombre") };

function under(parent: Text, slug: Text): Text {
  return text(`${parent.en}${slug.en}/`, `${parent.es}${slug.es}/`);
}

/** The first plan's page has no `otherPlan`. */
export function comparisonPath(sex: ComparedSex, age: number, otherPlan?: string): Text {
  const path = under(under(PATHS.compare, SEX_SLUGS[sex]), text(String(age), String(age)));
  return otherPlan ? under(path, text(otherPlan, otherPlan)) : path;
}

export function tablePath(id: string): Text {
  return under(PATHS.tables, text(id, id));
}

export function toolPath(slug: Text): Text {
  return under(PATHS.tools, slug);
}

/** The one tool that the menu and the quote lead to. */
export const OFFERS_SLUG: Text = text("fair-offer", "oferta-justa");
export const OFFERS_PATH: Text = toolPath(OFFERS_SLUG);
