import * as z from "zod";
import { LARGEST_MORTALITY_SCALE, OLDEST_AGE, PURPOSES, SEXES, YEAR_RANGE } from "../engine/index.ts";
import {
  id,
  inBothLanguages,
  numberIn,
  type Reading,
  readJsonFile,
  schemaLink,
  someText,
  wholeNumberIn,
} from "./json-file.ts";

export const fixedScale: z.ZodNumber = numberIn({ min: 0.000001, max: LARGEST_MORTALITY_SCALE }, "0.9");
export const baseYear: z.ZodNumber = wholeNumberIn(YEAR_RANGE, "2012");

const age = wholeNumberIn({ min: 0, max: OLDEST_AGE }, "18");
export const makehamParameters = z.strictObject({
  A: numberIn({ min: 0, max: 0.1 }, "0.00022"),
  B: numberIn({ min: 1e-12, max: 0.1 }, "0.0000424"),
  c: numberIn({ min: 1.001, max: 1.5 }, "1.0967"),
  K: numberIn({ min: 0, max: 10 }, "1.7").optional(),
});
const improvement = z
  .array(z.strictObject({ age, rate: numberIn({ min: -0.2, max: 0.2 }, "0.015") }))
  .min(1, "list at least one age and its rate.")
  .refine(
    (points) => points.every(({ age }, place) => place === 0 || age > points[place - 1].age),
    "list each age once, in rising order.",
  );
const lawOfOneSex = makehamParameters.extend({ improvement: improvement.optional() }).optional();
const makeham = z
  .strictObject({
    firstAge: age,
    lastAge: age,
    male: lawOfOneSex,
    female: lawOfOneSex,
    unisex: lawOfOneSex,
  })
  .refine((law) => law.lastAge > law.firstAge, "write a lastAge above the firstAge.")
  .refine((law) => SEXES.some((sex) => law[sex]), "give A, B and c for male, female or unisex.");

export const entryFields = z.strictObject({
  id,
  name: inBothLanguages,
  plainName: inBothLanguages.optional(),
  purpose: z.enum(PURPOSES, `write one of ${PURPOSES.join(", ")}.`),
  description: inBothLanguages,
  source: inBothLanguages,
  fit: z.strictObject({ to: inBothLanguages, error: numberIn({ min: 0.0001, max: 0.1 }, "0.009") }).optional(),
  file: someText.optional(),
  baseYear: baseYear.optional(),
  makeham: makeham.optional(),
  basedOn: someText.optional(),
  mortalityScale: fixedScale.optional(),
  doubts: z.array(someText).optional(),
});

const entry = entryFields.refine(
  ({ file, baseYear, makeham, basedOn, mortalityScale }) =>
    [file, makeham, basedOn].filter(Boolean).length === 1 && !basedOn === !mortalityScale && !(basedOn && baseYear),
  "give either file or makeham (with baseYear if it has improvement), or basedOn with mortalityScale.",
);

export const catalogue = z
  .strictObject({
    $schema: schemaLink,
    formatVersion: z.literal(1, "write 1. A higher format needs a newer Vitalicia."),
    tables: z.array(entry).min(1, "list at least one table."),
  })
  .check(({ value, issues }) => {
    value.tables.forEach(({ id, basedOn }, index) => {
      const fault = (field: string, message: string): number =>
        issues.push({ code: "custom", input: value, path: ["tables", index, field], message });
      if (value.tables.findIndex((other) => other.id === id) < index)
        fault("id", `${id} is listed twice. Rename or remove one.`);
      if (basedOn && !value.tables.some((other) => other.id === basedOn && !other.basedOn)) {
        fault("basedOn", "use the id of a table that has its own file or law.");
      }
    });
  });

export type CatalogueEntry = z.infer<typeof entry>;
type Catalogue = z.infer<typeof catalogue>;

export function readCatalogue(path: string, reading?: Reading): Catalogue {
  return readJsonFile(path, catalogue, reading);
}
