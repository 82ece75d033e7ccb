import * as z from "zod";
import { flagOf, LANGUAGES, PURPOSES } from "../../engine/index.ts";
import { fixedScale, makehamParameters } from "../../insurer/index.ts";
import { type Given, type Specs, taking, toggle, UsageError } from "../options.ts";
import { numberFromText, oneOf, type Reading } from "./reading-options.ts";

/** Makeham's parameters are typed as `A,B,c`, with Beard's `K` after them if there is one. Semicolons allow decimal commas. */
const law = z
  .string()
  .transform((written) =>
    written
      .split(written.includes(";") ? ";" : ",")
      .map((part) => (/^\s*\d*[.,]?\d+(e-?\d+)?\s*$/i.test(part) ? Number(part.replace(",", ".")) : Number.NaN)),
  )
  .refine((parts) => [3, 4].includes(parts.length), "write A,B,c or A,B,c,K, such as 0.00022,0.0000424,1.0967.")
  .transform(([A, B, c, ...rest]) => ({ A, B, c, ...(rest.length > 0 && { K: rest[0] }) }))
  .pipe(makehamParameters);
const ages = z
  .string()
  .regex(/^\d+-\d+$/, "write the first and the last age, such as 18-110.")
  .transform((written) => written.split("-").map(Number));

export const LANGUAGE_OPTION = {
  lang: taking("en|es", "The language of a file's refusals and warnings.", oneOf(LANGUAGES)),
};

export const ENTRY_OPTIONS = {
  name: taking("text", "Its name on the site. One text serves both languages."),
  nameEs: taking("text", "The same in Spanish."),
  description: taking("text", "Whom it describes."),
  descriptionEs: taking("text", "The same in Spanish."),
  source: taking("text", "Where it comes from."),
  sourceEs: taking("text", "The same in Spanish."),
  purpose: taking("purpose", `What it was made for: ${PURPOSES.join(", ")}.`, oneOf(PURPOSES)),
  replace: toggle("Overwrites a table that has this id."),
};

export const FILE_OPTIONS = {
  male: taking("file", "The men's file, in place of one file for all."),
  female: taking("file", "The women's file."),
  unisex: taking("file", "A file for both."),
  improvement: taking(
    "file",
    'A scale for every sex. It needs --base-year, and ranges with "improvement" refer to it.',
  ),
  maleImprovement: taking("file", "The men's scale."),
  femaleImprovement: taking("file", "The women's scale."),
};

export const SCALING_OPTIONS = {
  basedOn: taking("id", "The table whose rates are multiplied."),
  scale: taking("number", "The multiplier, such as 0.9.", numberFromText(fixedScale)),
};

export const LAW_OPTIONS = {
  ages: taking("first-last", "The ages of the table, such as 18-110.", ages),
  maleMakeham: taking("A,B,c[,K]", "The men's parameters.", law),
  femaleMakeham: taking("A,B,c[,K]", "The women's parameters.", law),
  unisexMakeham: taking("A,B,c[,K]", "The parameters for both.", law),
};

export type Options = Reading & { readonly tables?: string } & Given<
    typeof LANGUAGE_OPTION & typeof ENTRY_OPTIONS & typeof FILE_OPTIONS & typeof SCALING_OPTIONS & typeof LAW_OPTIONS
  >;

/** Refuses any option that would have no effect, since it is probably a mistake. */
export function allowOnly(options: Options, own: Specs, usage: string): void {
  const allowed = { ...own, ...ENTRY_OPTIONS, ...LANGUAGE_OPTION };
  const stray = Object.keys(options).find((name) => name !== "tables" && !(name in allowed));
  if (stray) throw new UsageError(`${flagOf(stray)} does not go with ${usage}. Remove it, or see --help.`);
}
