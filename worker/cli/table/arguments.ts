import { parseArgs } from "node:util";
import * as z from "zod";
import { flagOf, LANGUAGES, PURPOSES, SEXES, sexNamed } from "../../engine/index.ts";
import { CELL_OPTIONS, type CellOption, UNIT_POWERS, type Units } from "../../files/mortality-tables/index.ts";
import { baseYear, fixedScale, makehamParameters } from "../../insurer/catalogue-file.ts";
import { someText } from "../../insurer/json-file.ts";
import { TablesError } from "../../insurer/tables-error.ts";

function oneOf<const Word extends string>(words: readonly Word[]): z.ZodType<Word> {
  return z.enum(words, `write one of ${words.join(", ")}.`);
}

function numberFromText(number: z.ZodNumber): z.ZodType<number> {
  return z
    .string()
    .transform((written) => (/^\d*[.,]?\d+$/.test(written) ? Number(written.replace(",", ".")) : Number.NaN))
    .pipe(number);
}

/** Makeham's parameters are typed as `A,B,c`, or as `A;B;c` when they have decimal commas. */
const law = z
  .string()
  .transform((written) =>
    written
      .split(written.includes(";") ? ";" : ",")
      .map((part) => (/^\s*\d*[.,]?\d+(e-?\d+)?\s*$/i.test(part) ? Number(part.replace(",", ".")) : Number.NaN)),
  )
  .refine((parts) => parts.length === 3, "write A,B,c, such as 0.00022,0.0000424,1.0967.")
  .transform(([A, B, c]) => ({ A, B, c }))
  .pipe(makehamParameters);
const ages = z
  .string()
  .regex(/^\d+-\d+$/, "write the first and the last age, such as 18-110.")
  .transform((written) => written.split("-").map(Number));

const units = oneOf(Object.keys(UNIT_POWERS) as Units[]);
const cellOptions = Object.fromEntries(CELL_OPTIONS.map((name) => [flagOf(name).slice(2), someText]));
const readingOptions = {
  ...cellOptions,
  select: z.boolean(),
  accept: z.boolean(),
  units,
  sex: z.preprocess((word: string) => sexNamed(word), oneOf(SEXES)),
  sheet: someText,
  column: someText,
  year: z.string().regex(/^\d{4}([-/]\d{2,4})?$/, "write a year or a period, such as 2020 or 2020-2022."),
  pick: z
    .string()
    .regex(/^\d+(,\d+)*$/, "write a table's number in the list, or several, such as 3 or 3,4.")
    .transform((written) => written.split(",").map(Number)),
  "improvement-units": units,
  "base-year": numberFromText(baseYear),
  lang: oneOf(LANGUAGES),
};
const schema = z
  .object({
    ...readingOptions,
    male: someText,
    female: someText,
    unisex: someText,
    name: someText,
    "name-es": someText,
    description: someText,
    "description-es": someText,
    source: someText,
    "source-es": someText,
    purpose: oneOf(PURPOSES),
    improvement: someText,
    "male-improvement": someText,
    "female-improvement": someText,
    "male-makeham": law,
    "female-makeham": law,
    "unisex-makeham": law,
    ages,
    "based-on": someText,
    scale: numberFromText(fixedScale),
    tables: someText,
    replace: z.boolean(),
    help: z.boolean(),
  })
  .partial();

export type Options = z.infer<typeof schema>;
export const READING_OPTIONS: readonly string[] = Object.keys(readingOptions);

export function readArguments(args: string[]): { words: string[]; options: Options } {
  const { values, positionals, tokens } = split(args);
  const names = tokens.flatMap((token) => (token.kind === "option" ? [token.name] : []));
  const repeated = names.find((name, index) => names.indexOf(name) < index);
  if (repeated) throw new TablesError(`--${repeated} is given twice. Keep one.`);
  const parsed = schema.safeParse(values);
  if (parsed.success) return { words: positionals, options: parsed.data };
  throw new TablesError(parsed.error.issues.map(({ path, message }) => `--${path.join(": ")}: ${message}`).join("\n"));
}

/** The ranges that the options name, as the readers spell them. */
export function cellsIn(options: Options): Partial<Record<CellOption, string>> {
  return Object.fromEntries(CELL_OPTIONS.map((name) => [name, options[flagOf(name).slice(2) as "sheet"]]));
}

/** Refuses any option that would have no effect, since it is probably a mistake. */
export function allowOnly(options: Options, allowed: readonly string[], usage: string): void {
  const stray = Object.keys(options).find((name) => !allowed.includes(name));
  if (stray) throw new TablesError(`--${stray} does not go with ${usage}. Remove it, or see --help.`);
}

function split(args: string[]): Required<ReturnType<typeof parseArgs>> {
  const options = {
    ...Object.fromEntries(Object.keys(schema.shape).map((name) => [name, { type: "string" } as const])),
    replace: { type: "boolean" },
    accept: { type: "boolean" },
    select: { type: "boolean" },
    help: { type: "boolean", short: "h" },
  } as const;
  try {
    return parseArgs({ args, options, allowPositionals: true, tokens: true });
  } catch (error) {
    throw new TablesError(`${(error as Error).message.split(/\.\s/)[0]}. See --help.`);
  }
}
