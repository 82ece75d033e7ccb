import * as z from "zod";
import { LARGEST_MORTALITY_SCALE, PURPOSES, YEAR_RANGE } from "../../worker/engine/index.ts";
import { formatVersion, numberIn, type ReadText, readJsonFile, someText, wholeNumberIn } from "./json-file.ts";

/** Ids appear in URLs and file names. */
export const TABLE_ID = /^(?=.{1,60}$)[a-z0-9]+(-[a-z0-9]+)*$/;

const inBothLanguages = z.strictObject(
  { en: someText, es: someText },
  'write it in both languages: {"en": "…", "es": "…"}.',
);

export const fixedScale: z.ZodNumber = numberIn({ min: 0.000001, max: LARGEST_MORTALITY_SCALE }, "0.9");
export const baseYear: z.ZodNumber = wholeNumberIn(YEAR_RANGE, "2012");

const entry = z
  .strictObject({
    id: someText.regex(TABLE_ID, "use up to 60 lower-case letters, digits and hyphens, such as gam-1971."),
    name: inBothLanguages,
    purpose: z.enum(PURPOSES, `write one of ${PURPOSES.join(", ")}.`),
    description: inBothLanguages,
    source: inBothLanguages,
    file: someText.optional(),
    baseYear: baseYear.optional(),
    basedOn: someText.optional(),
    mortalityScale: fixedScale.optional(),
  })
  .refine(
    ({ file, baseYear, basedOn, mortalityScale }) =>
      file ? !basedOn && !mortalityScale : basedOn && mortalityScale && !baseYear,
    "give either file (with baseYear if it has improvement), or basedOn with mortalityScale.",
  );

const catalogue = z
  .strictObject({ formatVersion, tables: z.array(entry).min(1, "list at least one table.") })
  .check(({ value, issues }) => {
    value.tables.forEach(({ id, basedOn }, index) => {
      const fault = (field: string, message: string): number =>
        issues.push({ code: "custom", input: value, path: ["tables", index, field], message });
      if (value.tables.findIndex((other) => other.id === id) < index)
        fault("id", `${id} is listed twice. Rename or remove one.`);
      if (basedOn && !value.tables.some((other) => other.id === basedOn && other.file)) {
        fault("basedOn", "use the id of a table that has its own file.");
      }
    });
  });

export type CatalogueEntry = z.infer<typeof entry>;
type Catalogue = z.infer<typeof catalogue>;

export function readCatalogue(path: string, read?: ReadText): Catalogue {
  return readJsonFile(path, catalogue, read);
}
