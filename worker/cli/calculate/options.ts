import type { Command } from "commander";
import {
  type Calculation,
  checksOf,
  type Engine,
  flagOf,
  isRequired,
  metadataOf,
  type Shape,
} from "../../engine/index.ts";
import { REPEATABLE_SETTINGS, settingFields } from "../../files/rows/index.ts";
import { defaultOf } from "../../http/openapi/schemas.ts";
import { addOptions, type Given, type Spec, type Specs, taking, toggle } from "../options.ts";
import { CELL_SPECS, CELLS_HEADING, READING_OPTIONS } from "../table/reading-options.ts";
import { takesText } from "./request.ts";

const COMMON_FIELDS = ["plan", "tariff", "lang", "explain"];

// A calculation has a `--year` and a `--sex` of its own, so a table file's are `--table-year` and `--table-sex`.
const { year: tableYear, sex: tableSex, ...sameReading } = READING_OPTIONS;
const FILE_OPTIONS = { ...sameReading, tableYear, tableSex };

const SHEET_OPTIONS = {
  rows: taking(
    "file",
    "A .csv, .xlsx, .xls or .ods file, whose rows are priced; - reads standard input. The other options serve all rows.",
  ),
  rowsSheet: taking("name", "The sheet of --rows, by name or number. Without --table, --sheet serves too."),
  out: taking("file", "Writes a .csv or .xlsx file, in place of standard output."),
  format: taking("csv", "Prints the answer as CSV."),
  list: taking("name", "The list whose items are the rows of the CSV or the workbook, such as saving."),
};

const JSON_OPTIONS = {
  input: taking("file", "A JSON file with any of the fields, as in a POST; - reads standard input."),
  json: toggle("Prints the API's answer."),
};

export type FileOptions = Given<typeof FILE_OPTIONS & typeof CELL_SPECS>;
export type SheetOptions = Given<typeof SHEET_OPTIONS & typeof JSON_OPTIONS>;

/** A command line's options, by what each is for. A field's value is as it was typed. */
export interface Options {
  readonly fields: Readonly<Record<string, string | string[] | true>>;
  readonly file: FileOptions;
  readonly sheets: SheetOptions;
}

/** The help lists the calculation's own fields first, starting with those of its example. */
export function addCalculationOptions(command: Command, calculation: Calculation, engine: Engine): void {
  const { example, fields } = calculation;
  const specsOf = (names: readonly string[]): Specs =>
    Object.fromEntries(names.map((name) => [name, specOf(calculation, name, engine)]));
  const own = [...Object.keys(example), ...Object.keys(fields)].filter((name) => !COMMON_FIELDS.includes(name));
  addOptions(command, "Its fields:", specsOf(own));
  addOptions(command, "Options:", { ...specsOf(COMMON_FIELDS), ...JSON_OPTIONS });
  const settings = Object.entries(settingFields).map(([name, field]) => [name, settingSpec(name, field)]);
  addOptions(command, "Spreadsheets:", SHEET_OPTIONS);
  addOptions(command, "Reading --rows:", Object.fromEntries(settings));
  if (!("table" in fields)) return void addOptions(command, "Spreadsheets:", { sheet: SHEET_OPTIONS.rowsSheet });
  addOptions(command, "Reading a file of --table:", FILE_OPTIONS);
  addOptions(command, CELLS_HEADING, CELL_SPECS);
}

function settingSpec(name: string, field: Shape[string]): Spec<unknown> {
  const { description = "", hint } = metadataOf(field);
  const meaning = description.replace(/^For rows: (.)/, (_, first) => first.toUpperCase()).replaceAll("`", "");
  if (checksOf(field).type === "boolean") return toggle(meaning);
  if (REPEATABLE_SETTINGS.includes(name))
    return { ...taking("value", `${meaning} It may be repeated.`), isRepeatable: true };
  return taking("value", `${meaning} Takes ${hint?.en}.`);
}

export function byPurpose(given: Readonly<Record<string, unknown>>): Options {
  const { sheet, ...others } = given;
  const isOfRows = sheet && given.rows && !given.table && !given.rowsSheet;
  const entries = Object.entries(isOfRows ? { ...others, rowsSheet: sheet } : given);
  const ofFile = { ...FILE_OPTIONS, ...CELL_SPECS };
  const ofSheets = { ...SHEET_OPTIONS, ...JSON_OPTIONS };
  const among = (fits: (name: string) => boolean): never =>
    Object.fromEntries(entries.filter(([name]) => fits(name))) as never;
  return {
    fields: among((name) => !(name in ofFile || name in ofSheets)),
    file: among((name) => name in ofFile),
    sheets: among((name) => name in ofSheets),
  };
}

function specOf(calculation: Calculation, field: string, engine: Engine): Spec<unknown> {
  const isFlag = checksOf(calculation.fields[field]).type === "boolean";
  const description = meaningOf(calculation, field, engine);
  return { description, takes: isFlag ? "[false]" : "<value>", isRepeatable: field === "table" };
}

function meaningOf(calculation: Calculation, field: string, engine: Engine): string {
  const schema = calculation.fields[field];
  const { type } = checksOf(schema);
  const fallback = defaultOf(schema);
  const { hint, description: written = "" } = metadataOf(schema);
  const description = written.replace(/`(\w+)`/g, (quoted, name: string) =>
    name in calculation.fields ? flagOf(name) : quoted,
  );
  const item = Object.values(calculation.example[field] ?? [])[0];
  const meaning =
    field === "table"
      ? `Table ids (${[...engine.tables.keys()].join(", ")}) or table files, joined by commas.`
      : type === "array" && !takesText(schema)
        ? `${description} Takes a file with ${hint?.en}${item ? `, such as [${JSON.stringify(item)}]` : ""}.`
        : `${description} Takes ${hint?.en}${type === "array" ? ", or a file with one on each line" : ""}.`;
  if (isRequired(schema)) return `Required. ${meaning}`;
  return fallback === undefined || type === "array" ? meaning : `${meaning} Default: ${fallback}.`;
}
