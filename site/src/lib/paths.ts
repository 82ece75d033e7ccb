import { type Text, text } from "../../../worker/engine/index.ts";

/** Every page's address in each language. These are promised: add to them, and change none. */
export const PATHS = {
  quote: text("/en/", "/"),
  compare: text("/en/compare/", "/comparar/"),
  tables: text("/en/tables/", "/tablas/"),
  tools: text("/en/tools/", "/herramientas/"),
  method: text("/en/method/", "/metodo/"),
  glossary: text("/en/glossary/", "/glosario/"),
  builder: text("/en/widget/", "/insertar/"),
  api: text("/en/api/", "/api/"),
} as const;

export const COMPARED_SEXES = ["female", "male"] as const;
export type ComparedSex = (typeof COMPARED_SEXES)[number];
export const COMPARED_AGES: readonly number[] = [20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80];

const SEX_SLUGS: Record<ComparedSex, Text> = { female: text("woman", "mujer"), male: text("man", "hombre") };

function under(parent: Text, slug: Text): Text {
  return text(`${parent.en}${slug.en}/`, `${parent.es}${slug.es}/`);
}

export function comparisonPath(sex: ComparedSex, age: number): Text {
  return under(under(PATHS.compare, SEX_SLUGS[sex]), text(String(age), String(age)));
}

export function tablePath(id: string): Text {
  return under(PATHS.tables, text(id, id));
}

export function toolPath(slug: Text): Text {
  return under(PATHS.tools, slug);
}
