import type { InlineTable } from "#engine";
import type { Preview, ReadOptions, Units } from "#table-files";
import type { Site } from "../../../lib/site.ts";
import type { OpenFile } from "./open-file.ts";
import { tableLabel, withoutOptions } from "./words.ts";

/** What the person has set, by each control's name. `which` is "table 3", "sheet 2", or empty. */
export type Settings = Record<"which" | "units" | "improvementUnits" | "baseYear", string>;

export const NO_SETTINGS: Settings = { which: "", units: "", improvementUnits: "", baseYear: "" };

export interface Reading {
  /** The table is set only when it can be priced. */
  readonly table?: InlineTable;
  readonly error?: string;
  readonly warnings: readonly string[];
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
export function awaitsChoice({ tables }: OpenFile, { which }: Settings): boolean {
  return which === "" && tables.length > 1;
}

export function optionsOf({ which, units, improvementUnits, baseYear }: Settings): ReadOptions {
  const [kind, number] = which.split(" ");
  return {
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
  const options = optionsOf(settings);
  const outcome = readers.outcomeOf(() =>
    marked ? readers.readMarked(contents, marked, options) : readers.readTable(contents, options),
  );
  if (outcome instanceof readers.TableFileError)
    return { error: withoutOptions(outcome.text[site.lang]), warnings: [] };
  const said = outcome.warnings.filter(({ code }) => code !== "base_year_missing");
  const orMark = site.t(
    " If it is among the cells below, you can mark it there.",
    " Si está entre las celdas de abajo, podés marcarla ahí.",
  );
  const warnings = said.map(
    ({ code, message }) => withoutOptions(message[site.lang]) + (code === "improvement_lost" ? orMark : ""),
  );
  if (said.length < outcome.warnings.length) return { warnings, lacksBaseYear: true };
  // The result names the table, and a file's name alone would not say which of its tables was priced.
  const chosen = tables.length > 1 && options.pick ? tables[options.pick[0] - 1] : undefined;
  const which = chosen ? `: ${tableLabel({ ...chosen, columns: [] }, site).slice(0, 90) || chosen.number}` : "";
  return { table: { ...outcome.table, name: name.slice(0, 100) + which }, warnings };
}
