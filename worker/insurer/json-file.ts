import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { printParseErrorCode, visit } from "jsonc-parser";
import * as z from "zod";
import { isObject, LANGUAGES, type Language, shiftPoint } from "../engine/index.ts";
import { decodeText } from "../files/sheets/index.ts";
import { TablesError } from "./tables-error.ts";

/**
 * Is told of what builds but was probably not meant, in a line that names the place and the likely fix.
 * `isGuess` marks a value that the build had to guess at, and on which a price may rest.
 */
export type Warn = (line: string, isGuess?: boolean) => void;

/** How a folder is read. The table command gives `drafts`, by path, to check a change before writing it. */
export interface Reading {
  readonly warn?: Warn;
  readonly drafts?: ReadonlyMap<string, string>;
  /** The site has this language alone, so a text in it stands for the other too. */
  readonly onlyLanguage?: Language;
}

export function readText(path: string, { warn, drafts }: Reading = {}): string {
  const draft = drafts?.get(path);
  if (draft !== undefined) return draft;
  const bytes = bytesOf(path);
  const isUtf16 = bytes.includes(0);
  if (!isUtf8(bytes) && !isUtf16)
    warn?.(`${path}: this file is not in UTF-8, and is read as Windows-1252. Check its accents, and save it as UTF-8.`);
  return decodeText(bytes);
}

function bytesOf(path: string): Uint8Array {
  try {
    return readFileSync(path);
  } catch {
    throw new TablesError(`${path}: the file cannot be read. Restore it, or correct its name.`);
  }
}

/** Gives a warning for a bare number that was probably not meant, from its dotted path and its text in the file. */
export type NumberSlip = (field: string, written: string) => string | undefined;

export function readJsonFile<Value>(
  path: string,
  schema: z.ZodType<Value>,
  reading: Reading = {},
  slipIn?: NumberSlip,
): Value {
  const json = readText(path, reading);
  const slips = scan(path, json, slipIn);
  const parsed = schema.safeParse(JSON.parse(json, translatingFrom(reading.onlyLanguage)), { error: missingOrUnknown });
  if (!parsed.success)
    throw new TablesError(
      parsed.error.issues
        .map((issue) => `${path}: ${issue.path.join(".") || "top level"}: ${issue.message}`)
        .join("\n"),
    );
  for (const slip of slips) reading.warn?.(`${path}: ${slip}`, slipIn !== undefined);
  return parsed.data;
}

function translatingFrom(lang: Language | undefined): (key: string, value: unknown) => unknown {
  return (_, value) =>
    lang && isObject(value) && Object.keys(value).join() === lang
      ? Object.fromEntries(LANGUAGES.map((each) => [each, value[lang]]))
      : value;
}

/** Refuses what is not JSON, by line and column, and lists the slips that JSON.parse would hide. */
function scan(path: string, json: string, slipIn?: NumberSlip): string[] {
  const slips: string[] = [];
  const linesOfKeys: Map<string, number>[] = [];
  visit(
    json,
    {
      onObjectBegin: () => void linesOfKeys.push(new Map()),
      onObjectEnd: () => void linesOfKeys.pop(),
      onObjectProperty(key, _offset, _length, line, _column, pathOf): void {
        const lines = linesOfKeys[linesOfKeys.length - 1];
        const earlier = lines.get(key);
        if (earlier !== undefined)
          slips.push(
            `${[...pathOf(), key].join(".")}: it is given twice, on lines ${earlier + 1} and ${line + 1}, and only the last counts. Remove one.`,
          );
        lines.set(key, line);
      },
      onLiteralValue(value, offset, length, _line, _column, pathOf): void {
        const field = typeof value === "number" && slipIn && pathOf().join(".");
        const slip = field && slipIn(field, json.slice(offset, offset + length));
        if (slip) slips.push(`${field}: ${slip}`);
      },
      onError(code, _offset, _length, line, column): never {
        const cause = printParseErrorCode(code)
          .replace(/(?<=.)[A-Z]/g, " $&")
          .toLowerCase();
        throw new TablesError(
          `${path}: this is not valid JSON: ${cause} at line ${line + 1}, column ${column + 1}. Mend the commas, quotes or brackets there. A number takes a decimal point, and no thousands separator.`,
        );
      },
    },
    { disallowComments: true },
  );
  return slips;
}

function missingOrUnknown(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code === "unrecognized_keys")
    return `there is no field ${issue.keys.join(", ")}. Correct its spelling, or remove it.`;
  return issue.input === undefined ? "this field is missing. Add it, as docs/ shows." : undefined;
}

function fixFor({ min, max }: { min: number; max: number }, example: string): string {
  return `write a number from ${min} to ${max}, such as ${example}.`;
}

export function numberIn(range: { min: number; max: number }, example: string): z.ZodNumber {
  const fix = fixFor(range, example);
  return z.number(fix).min(range.min, fix).max(range.max, fix);
}

const PERCENTAGE = /^\s*(-?\d+(?:[.,]\d+)?)\s*%\s*$/;

/** A fraction, which may also be written as a percentage in quotes, such as "211.4%". */
export function rateIn(range: { min: number; max: number }, example: string): z.ZodType<number> {
  const fraction = numberIn(range, example);
  const fix = fixFor(range, example);
  const percentage = z
    .string()
    .regex(PERCENTAGE, fix)
    .transform((written) => shiftPoint(written.replace(/[\s%]/g, "").replace(",", "."), -2));
  return z.union([fraction, percentage], fix).pipe(fraction);
}

export function wholeNumberIn(range: { min: number; max: number }, example: string): z.ZodNumber {
  return numberIn(range, example).int(`write a whole number, such as ${example}.`);
}

export const someText: z.ZodString = z.string("write a text in quotes.").trim().min(1, "write some text.");

/** Tells an editor where the file's JSON Schema is. */
export const schemaLink: z.ZodOptional<z.ZodString> = someText.optional();

/** Ids appear in URLs and file names, so their characters are limited. */
export const ID = /^(?=.{1,60}$)[a-z0-9]+(-[a-z0-9]+)*$/;

export const inBothLanguages = z.strictObject(
  { en: someText, es: someText },
  'write it in both languages: {"en": "…", "es": "…"}.',
);

export const id: z.ZodString = someText.regex(
  ID,
  "use up to 60 lower-case letters, digits and hyphens, such as gam-1971 or pesos.",
);
