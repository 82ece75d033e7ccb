import { readFileSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { improves, printable, type RateColumn, SEXES, type Sex, type Text, type Warning } from "../../engine/index.ts";
import {
  checkFileSize,
  type ReadOptions,
  readScaleFile,
  readTableFile,
  type ScaleFile,
  type TableFile,
} from "../../files/mortality-tables/index.ts";
import { FileError } from "../../files/sheets/index.ts";
import { TablesError } from "../../insurer/tables-error.ts";
import { cellsIn, type Options } from "./arguments.ts";

/** Resolves a path from the folder where the user typed it, since npm runs scripts from the project's root. */
export function typedPath(path: string): string {
  const { npm_lifecycle_event: script, INIT_CWD: typedFrom = "." } = process.env;
  return resolve(script === "table" || script === "init" ? typedFrom : ".", path);
}

/** Runs a reader on a file, and names the file in any refusal. */
export async function withFile<Result>(
  path: string,
  { lang = "en" }: Options,
  read: (bytes: Uint8Array) => Promise<Result>,
): Promise<Result> {
  try {
    checkFileSize(statSync(typedPath(path)).size);
    return await read(readFileSync(typedPath(path)));
  } catch (error) {
    if (error instanceof FileError) throw new TablesError(printable(`${path}: ${error.text[lang]}`));
    if (!(error instanceof Error && "syscall" in error)) throw error;
    throw new TablesError(`${path}: the file cannot be read. Check its name and its permissions.`);
  }
}

/** Reads a table file, and prints its warnings on standard error. */
export async function readTable(path: string, options: Options, sex: Sex | undefined): Promise<TableFile> {
  const { units, sheet, column, year, pick, select, "base-year": baseYear } = options;
  const hasScaleFile = options.improvement ?? options["male-improvement"] ?? options["female-improvement"];
  const all = {
    units,
    improvementUnits: options["improvement-units"],
    sheet,
    column,
    year,
    pick,
    select,
    baseYear,
    sex,
    ...cellsFor(options, sex),
  };
  // When the improvement scale has its own file, the options about it apply to that file and not to this one.
  const reading = Object.fromEntries(
    Object.entries(all).filter(([name]) => !hasScaleFile || !/improvement/i.test(name)),
  );
  const file = await withFile(path, options, (bytes) => readTableFile(bytes, reading));
  // A separate scale file replaces any scale left unread in this file, so that warning is dropped.
  const holds = ({ code }: Warning): boolean => !hasScaleFile || code !== "improvement_lost";
  printWarnings(path, file.warnings.filter(holds), options);
  return { ...file, doubts: file.doubts.filter(holds) };
}

/** Reads the file that gives one sex's rates their improvement, and prints its warnings on standard error. */
export async function readScale(path: string, options: Options, rates: RateColumn, sex: Sex): Promise<ScaleFile> {
  if (improves(rates))
    throw new TablesError(`${path}: the ${sex} rates already come with improvement. Keep one of the two.`);
  const reading = {
    ...cellsIn(options),
    improvementUnits: options["improvement-units"],
    sex: `${sex}-improvement` in options ? sex : undefined,
  };
  const scale = await withFile(path, options, (bytes) => readScaleFile(bytes, rates, sex, reading));
  printWarnings(path, scale.warnings, options);
  return scale;
}

/** With a file for each sex, a sex's cells are those of its own file. A file with none named is read as usual. */
function cellsFor(options: Options, sex: Sex | undefined): ReadOptions {
  const cells = cellsIn(options);
  if (!sex || !options[sex]) return cells;
  const others = SEXES.filter((other) => other !== sex && options[other] && cells[`${other}Cells`]);
  if (others.length > 0 && !cells[`${sex}Cells`]) return {};
  return Object.fromEntries(Object.entries(cells).filter(([name]) => !others.some((other) => name.startsWith(other))));
}

/** A line for each column, with its cells, heading, sex and rate at 65. */
export function columnsInWords(path: string, columns: readonly { inWords: Text }[], { lang = "en" }: Options): string {
  return columns.map(({ inWords }) => printable(`${path}: ${inWords[lang]}`)).join("\n");
}

export function printWarnings(path: string, warnings: readonly Warning[], { lang = "en" }: Options): void {
  const label = lang === "en" ? "Warning" : "Advertencia";
  for (const { message } of warnings) console.error(printable(`${label}: ${path}: ${message[lang]}`));
}
