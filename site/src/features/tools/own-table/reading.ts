import type { InlineTable, Warning } from "#engine";
import type { CellOption, Preview, ReadOptions, Units } from "#mortality-tables";
import { FileError, outcomeOf } from "#sheets";
import type { Site } from "../../../lib/site.ts";
import type { OpenFile } from "./open-file.ts";
import { tableLabel, withoutOptions } from "./words.ts";

/** What the person has set, by each control's name. `which` is "table 3", "sheet 2", or empty. */
export type Settings = Record<"which" | "units" | "improvementUnits" | "baseYear" | "select", string> &
  Partial<Record<CellOption, string>>;

export const NO_SETTINGS: Settings = { which: "", units: "", improvementUnits: "", baseYear: "", select: "" };

export interface Reading {
  /** The table is set only when it can be priced. */
  readonly table?: InlineTable;
  readonly error?: string;
  readonly warnings: readonly string[];
  /** What was read from which cells, and why that may be wrong. */
  readonly columns: readonly string[];
  readonly doubts: readonly string[];
  readonly codes: readonly string[];
  readonly lacksBaseYear?: boolean;
}

/** Lists a file's tables, and then the sheets where none was found, whose columns the person can mark. */
export function choicesIn({ tables, contents }: OpenFile, site: Site): Record<string, string> {
  const { t } = site;
  const others = contents.sheets.flatMap(({ sheet, rows }, index) =>
    sheet === undefined || rows.length < 5 || tables.some(({ sheets }) => sheets.includes(sheet))
      ? []
      : [[`sheet ${index + 1}`, `${sheet} (${t("no table found", "sin tabla reconocida")})`]],
  );
  const found = tables.map((table) => [`table ${table.number}`, `${table.number}. ${tableLabel(table, site)}`]);
  return Object.fromEntries([...found, ...others]);
}

/** With several tables, none is taken until the person says which. */
export function awaitsChoice({ tables }: OpenFile, settings: Settings): boolean {
  return settings.which === "" && tables.length > 1 && !namesCells(settings);
}

export function namesCells(settings: Settings): boolean {
  return Object.entries(settings).some(([name, range]) => name.endsWith("Cells") && range.trim());
}

export function optionsOf({ which, units, improvementUnits, baseYear, select, ...cells }: Settings): ReadOptions {
  const [kind, number] = which.split(" ");
  return {
    ...cells,
    select: Boolean(select),
    ...(kind === "table" && { pick: [Number(number)] }),
    ...(kind === "sheet" && { sheetNumber: Number(number) }),
    units: (units || undefined) as Units | undefined,
    improvementUnits: (improvementUnits || undefined) as Units | undefined,
    // Text that is not a year becomes 0 and is refused, so that the file's own year is not used in its place.
    baseYear: baseYear.trim() ? Number(/^\d{4}$/.exec(baseYear.trim())?.[0] ?? 0) : undefined,
  };
}

export function readingOf(file: OpenFile, settings: Settings, marked: Preview[] | undefined, site: Site): Reading {
  const { readers, contents, name, tables } = file;
  const chosen = tables[(optionsOf(settings).pick?.[0] ?? 0) - 1];
  const isNamed = namesCells(settings);
  // A range without a sheet's name is on the sheet of the chosen table.
  const options = { ...optionsOf(settings), ...(isNamed && { sheet: chosen?.sheets[0] }) };
  const outcome = outcomeOf(() =>
    marked && !isNamed ? readers.readMarked(contents, marked, options) : readers.readTable(contents, options),
  );
  if (outcome instanceof FileError)
    return { error: withoutOptions(outcome.text[site.lang]), warnings: [], columns: [], doubts: [], codes: [] };
  const said = outcome.warnings.filter(({ code }) => code !== "base_year_missing");
  const orMark = site.t(
    " If it is among the cells below, you can mark it there.",
    " Si está entre las celdas de abajo, podés marcarla ahí.",
  );
  const inWords = ({ code, message }: Warning): string =>
    withoutOptions(message[site.lang]) + (code === "improvement_lost" && !isNamed ? orMark : "");
  const notes = {
    warnings: said.filter((one) => !outcome.doubts.includes(one)).map(inWords),
    doubts: outcome.doubts.map(inWords),
    columns: outcome.columns.map((column) => column.inWords[site.lang]),
    codes: said.map(({ code }) => code),
  };
  if (said.length < outcome.warnings.length) return { ...notes, lacksBaseYear: true };
  // The result names the table, and a file's name alone would not say which of its columns were priced.
  const own = outcome.columns.map(({ heading, cells }) => `${heading} ${cells}`.trim()).join(", ");
  const listed =
    chosen && tables.length > 1 ? tableLabel({ ...chosen, columns: [] }, site) || String(chosen.number) : "";
  const which = (marked || isNamed) && (tables.length > 1 || isNamed) ? own : listed;
  return { ...notes, table: { ...outcome.table, name: name.slice(0, 100) + (which && `: ${which.slice(0, 90)}`) } };
}
