import { existsSync, readFileSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import {
  type Calculation,
  checksOf,
  type Engine,
  type Fault,
  findTable,
  flagOf,
  metadataOf,
  refuse,
  type Shape,
} from "../../engine/index.ts";
import { decodeText } from "../../files/sheets/index.ts";
import { fromBody, repeated, type SentFields } from "../../http/request.ts";
import { UsageError } from "../options.ts";
import type { Options } from "./options.ts";
import { tableInFile } from "./table-files.ts";

const NOTHING_SENT: SentFields = { raw: {}, faults: [] };

/** Builds the API request for a command line, reading any files that its options name. */
export async function requestFrom(
  engine: Engine,
  calculation: Calculation,
  options: Options,
  warn: (line: string) => void,
): Promise<SentFields> {
  const raw: Record<string, unknown> = Object.create(null);
  const faults: Fault[] = [];
  const tables: unknown[] = [];
  const add = (sent: SentFields): void => {
    faults.push(
      ...sent.faults,
      ...Object.keys(sent.raw)
        .filter((name) => name in raw)
        .map(repeated),
    );
    Object.assign(raw, sent.raw);
  };
  const { table: named = [], ...fields } = options.fields;
  const catalogue = engine.contextOf(fields).tables;
  let hasFile = false;
  const readFile = async (path: string): Promise<unknown> => {
    hasFile = true;
    return tableInFile(path, await bytesOf("table", path), options, warn);
  };
  if (options.sheets.input) add(fromBody(await textOf("input", options.sheets.input), NOTHING_SENT));
  for (const [name, value] of Object.entries(fields)) {
    const field = calculation.fields[name];
    const isList = field && checksOf(field).type === "array";
    add(isList ? await listField(name, String(value), takesText(field)) : { raw: { [name]: value }, faults: [] });
  }
  for (const value of named as string[])
    for (const item of existsSync(value) ? [value] : value.split(","))
      tables.push(await tableFrom(item.trim(), catalogue, readFile));
  const [ofFile] = Object.keys(options.file);
  if (ofFile && !hasFile)
    throw new UsageError(`${flagOf(ofFile)} says how to read a table file. Give the file with --table, or remove it.`);
  if (tables.length > 0) add({ raw: { table: tables.length > 1 ? tables.flat() : tables[0] }, faults: [] });
  return { raw, faults };
}

async function tableFrom(
  item: string,
  catalogue: Engine["tables"],
  readFile: (path: string) => Promise<unknown>,
): Promise<unknown> {
  if (findTable(item, catalogue) || !(existsSync(item) || /[./\\]/.test(item))) return item;
  if (/\.json$/i.test(item)) {
    const { raw, faults } = jsonField("table", await textOf("table", item));
    for (const { field, code, message } of faults) refuse(field, code, message);
    return raw.table;
  }
  return readFile(item);
}

/** Whether a list field also accepts its items as a single string, as a yield curve does. */
export function takesText(field: Shape[string]): boolean {
  return [metadataOf(field).type].flat().includes("string");
}

/** Reads a list option, whose value is either the list itself or the path of a file that holds it. */
async function listField(name: string, value: string, mayBeText: boolean): Promise<SentFields> {
  const isWritten = value.startsWith("[") || (mayBeText && /^[-+]?\d[-+\d\s.,;%e]*$/i.test(value));
  const written = isWritten ? value : await textOf(name, value);
  if (!mayBeText || written.trimStart().startsWith("[")) return jsonField(name, written);
  if (!written.trim()) throw new UsageError(`${flagOf(name)}: "${value}" is empty.`);
  return { raw: { [name]: written }, faults: [] };
}

/** Parses JSON with the API's reader of request bodies, so that a repeated key is caught here too. */
function jsonField(name: string, json: string): SentFields {
  try {
    JSON.parse(json);
  } catch (error) {
    throw new UsageError(`${flagOf(name)} takes JSON, and this is not: ${(error as Error).message}`);
  }
  return fromBody(`{"${name}":${json}}`, NOTHING_SENT);
}

async function textOf(name: string, path: string): Promise<string> {
  return decodeText(await bytesOf(name, path));
}

export async function bytesOf(name: string, path: string): Promise<Uint8Array> {
  try {
    return path === "-" ? await buffer(process.stdin) : readFileSync(path);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new UsageError(`${flagOf(name)}: cannot read "${path}" (${code}). Give the path of a file.`);
  }
}
