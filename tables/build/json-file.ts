import { readFileSync } from "node:fs";
import * as z from "zod";
import { TablesError } from "./tables-error.ts";

/** Reads a file's text. The table command passes its own reader, to check a change before writing it. */
export type ReadText = (path: string) => string;

export function readText(path: string): string {
  try {
    return new TextDecoder().decode(readFileSync(path));
  } catch {
    throw new TablesError(`${path}: the file cannot be read. Restore it, or correct its name.`);
  }
}

export function readJsonFile<Value>(path: string, schema: z.ZodType<Value>, read: ReadText = readText): Value {
  const parsed = schema.safeParse(parseJson(path, read(path)), { error: missingOrUnknown });
  if (parsed.success) return parsed.data;
  throw new TablesError(
    parsed.error.issues.map((issue) => `${path}: ${issue.path.join(".") || "top level"}: ${issue.message}`).join("\n"),
  );
}

function parseJson(path: string, json: string): unknown {
  try {
    return JSON.parse(json);
  } catch (error) {
    throw new TablesError(
      `${path}: this is not valid JSON: ${(error as Error).message}. Mend the commas, quotes or brackets there.`,
    );
  }
}

function missingOrUnknown(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code === "unrecognized_keys")
    return `there is no field ${issue.keys.join(", ")}. Correct its spelling, or remove it.`;
  return issue.input === undefined ? "this field is missing. Add it, as docs/ shows." : undefined;
}

export function numberIn({ min, max }: { min: number; max: number }, example: string): z.ZodNumber {
  const fix = `write a number from ${min} to ${max}, such as ${example}.`;
  return z.number(fix).min(min, fix).max(max, fix);
}

export function wholeNumberIn(range: { min: number; max: number }, example: string): z.ZodNumber {
  return numberIn(range, example).int(`write a whole number, such as ${example}.`);
}

export const someText: z.ZodString = z.string("write a text in quotes.").trim().min(1, "write some text.");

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
