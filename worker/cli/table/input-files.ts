import { readFileSync, statSync } from "node:fs";
import { improves, printable, type RateColumn, SEXES, type Sex, type Text, type Warning } from "../../engine/index.ts";
import {
  CELL_OPTIONS,
  checkFileSize,
  type ReadOptions,
  readScaleFile,
  readTableFile,
  type ScaleFile,
  type TableFile,
} from "../../files/mortality-tables/index.ts";
import { FileError } from "../../files/sheets/index.ts";
import { TablesError } from "../../insurer/index.ts";
import { typedPath } from "../paths.ts";
import type { Options } from "./options.ts";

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
  const hasScaleFile = options.improvement ?? options.maleImprovement ?? options.femaleImprovement;
  const all = { ...options, ...withoutOthersCells(options, sex), sex };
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
    ...Object.fromEntries(CELL_OPTIONS.map((name) => [name, options[name]])),
    improvementUnits: options.improvementUnits,
    sex: `${sex}Improvement` in options ? sex : undefined,
  };
  const scale = await withFile(path, options, (bytes) => readScaleFile(bytes, rates, sex, reading));
  printWarnings(path, scale.warnings, options);
  return scale;
}

/** With a file for each sex, this unsets the cells of the other files. A file with none named is read as usual. */
function withoutOthersCells(options: Options, sex: Sex | undefined): ReadOptions {
  if (!sex || !options[sex]) return {};
  const others = SEXES.filter((other) => other !== sex && options[other] && options[`${other}Cells`]);
  const isAnothers = (name: string): boolean =>
    others.some((other) => name.startsWith(other) || !options[`${sex}Cells`]);
  return Object.fromEntries(CELL_OPTIONS.filter(isAnothers).map((name) => [name, undefined]));
}

/** A line for each column, with its cells, heading, sex and rate at 65. */
export function columnsInWords(path: string, columns: readonly { inWords: Text }[], { lang = "en" }: Options): string {
  return columns.map(({ inWords }) => printable(`${path}: ${inWords[lang]}`)).join("\n");
}

export function printWarnings(path: string, warnings: readonly Warning[], { lang = "en" }: Options): void {
  const label = lang === "en" ? "Warning" : "Advertencia";
  for (const { message } of warnings) console.error(printable(`${label}: ${path}: ${message[lang]}`));
}
