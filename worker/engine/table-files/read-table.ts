import { type InlineTable, type RateColumn, SEXES, type Sex } from "../mortality/table.ts";
import { LIMITS, YEAR_RANGE } from "../values/limits.ts";
import type { Warning } from "../values/notes.ts";
import { text } from "../values/text.ts";
import { chosenSources } from "./choice/choose.ts";
import { scaleFor } from "./choice/scales.ts";
import { sourcesAmong } from "./choice/sources.ts";
import { unreadWarnings } from "./choice/unread.ts";
import { openTableFile } from "./formats/contents.ts";
import { distinct } from "./lists.ts";
import { columnName, namingColumn, SEX_NAMES } from "./names.ts";
import { agreesWith, MOST_COMPARED } from "./rates/agreement.ts";
import { withImprovement } from "./rates/improvement.ts";
import { rateColumnOf, uncheckedRates } from "./rates/rate-column.ts";
import { shapeOf } from "./rates/shape.ts";
import type { Contents, ReadOptions, Series } from "./series.ts";
import { outcomeOf, TableFileError, warning } from "./table-file-error.ts";

export interface TableFile {
  readonly table: InlineTable;
  readonly warnings: Warning[];
  /** The publication that the file cites. */
  readonly source?: string;
}

/** Where one sex's rates and improvement come from. */
export interface Reading {
  readonly sex: Sex;
  readonly rates: Series;
  readonly scale?: Series;
}

/** Reads a table file in any supported format. Rejects with a `TableFileError` if the table cannot be priced. */
export async function readTableFile(bytes: Uint8Array, options: ReadOptions = {}): Promise<TableFile> {
  return readTable(await openTableFile(bytes), options);
}

export function readTable(contents: Contents, options: ReadOptions): TableFile {
  return tableFrom(contents, readingsOf(contents, options), options);
}

/** Finds each sex's rates and scale. A lone column that states no sex takes the sex in the options, or else unisex. */
export function readingsOf(contents: Contents, options: ReadOptions): Reading[] {
  const chosen = chosenSources(contents, options);
  const sources = distinct([...sourcesAmong(contents.series), ...chosen]);
  const readings = chosen.map((source) => {
    const sex = source.sex ?? options.sex ?? "unisex";
    const scale = scaleFor(source, source.sex ?? options.sex, contents.series, sources);
    return { sex, rates: preferExactRates(source, contents.series), scale };
  });
  return SEXES.flatMap((wanted) => readings.filter(({ sex }) => sex === wanted));
}

/** Published survivors are rounded, so prefer a column of rates that agrees with them, whatever its heading. */
function preferExactRates(source: Series, all: readonly Series[]): Series {
  const derived = shapeOf(source).kind === "survivors" && outcomeOf(() => uncheckedRates(source));
  if (!derived || derived instanceof TableFileError) return source;
  const rivals = all.filter(
    (series) =>
      series.scope === source.scope &&
      ["unknown", "other", "derived", "survival"].includes(series.role) &&
      (!series.sex || series.sex === source.sex) &&
      shapeOf(series).kind === "mortality",
  );
  const exact = rivals.slice(0, MOST_COMPARED).find((series) => agreesWith({ ...series, role: "rates" }, derived));
  if (!exact) return source;
  const name = columnName(exact);
  const [en, es] = [
    `Column ${name} is taken as the chances of dying: it agrees with the survivors, which are rounded.`,
    `Se toma la columna ${name} como las probabilidades de muerte: coincide con los sobrevivientes, que están redondeados.`,
  ];
  return { ...exact, role: "rates", notes: [...source.notes, warning("column_taken", exact.place, en, es)] };
}

export function tableFrom(contents: Contents, readings: readonly Reading[], options: ReadOptions): TableFile {
  const columns: { [S in Sex]?: RateColumn } = {};
  const found: Warning[] = [];
  for (const { sex, rates, scale } of readings) {
    const own: Warning[] = [];
    const stated = rates.sex ?? options.sex;
    const column = namingColumn(rates, stated, () => rateColumnOf(rates, options.units, own));
    columns[sex] = scale
      ? namingColumn(scale, stated, () => withImprovement(column, scale, options.improvementUnits, found))
      : column;
    found.push(...own.map((one) => (readings.length > 1 && one.code !== "row_ignored" ? ofSex(one, sex) : one)));
  }
  const sources = readings.map(({ rates }) => rates);
  const used = [...sources, ...readings.flatMap(({ scale }) => scale ?? [])];
  const warnings = [
    ...sheetsJoined(sources),
    ...sources.flatMap((source) => [...(source.role === "unknown" ? [columnTaken(source)] : []), ...source.notes]),
    ...unreadWarnings(contents, used, columns, options),
    ...found,
    ...unevenImprovement(readings),
  ];
  const stated = used.map(({ about }) => about.baseYear).find(Boolean);
  const baseYear = used.length > sources.length ? baseYearOf(options.baseYear ?? stated, warnings) : undefined;
  const { name, purpose, source } = sources.every(({ about }) => about.name === sources[0].about.name)
    ? sources[0].about
    : { ...sources[0].about, name: undefined };
  return {
    table: {
      ...(name && { name: name.slice(0, LIMITS.nameLength).trim() }),
      ...(purpose && { purpose }),
      ...(baseYear && { baseYear }),
      ...columns,
    },
    warnings: [...new Map(warnings.map((one) => [one.message.en, one])).values()],
    ...(source && { source }),
  };
}

function sheetsJoined(sources: readonly Series[]): Warning[] {
  const sheets = distinct(sources.map(({ place }) => `"${place.sheet}"`));
  const names = sheets.join(", ");
  const [en, es] = [`The sheets ${names} are read as one table.`, `Las hojas ${names} se leen como una tabla.`];
  return sheets.length > 1 ? [warning("sheets_joined", undefined, en, es)] : [];
}

function unevenImprovement(readings: readonly Reading[]): Warning[] {
  const without = readings.filter(({ scale }) => !scale);
  if (without.length === readings.length) return [];
  return without.map(({ sex, rates }) =>
    warning(
      "improvement_lost",
      rates.place,
      `The ${SEX_NAMES[sex].en} rates are read without improvement, while others have it, so their annuities are underpriced. Give each sex its scale.`,
      `Las tasas de ${SEX_NAMES[sex].es} se leen sin mejora, y otras la tienen, así que sus rentas quedan subvaluadas. Dale a cada sexo su escala.`,
    ),
  );
}

function columnTaken(source: Series): Warning {
  const name = columnName(source);
  return warning(
    "column_taken",
    source.place,
    `Column ${name} is taken as the mortality, though no heading says so. Check that it is the one you mean.`,
    `Se toma la columna ${name} como la mortalidad, aunque ningún encabezado lo dice. Revisá que sea la que buscás.`,
  );
}

function ofSex({ code, message }: Warning, sex: Sex): Warning {
  return { code, message: text(`${message.en} (${SEX_NAMES[sex].en})`, `${message.es} (${SEX_NAMES[sex].es})`) };
}

function baseYearOf(year: number | undefined, warnings: Warning[]): number | undefined {
  if (year !== undefined && Number.isInteger(year) && year >= YEAR_RANGE.min && year <= YEAR_RANGE.max) return year;
  warnings.push(
    warning(
      "base_year_missing",
      undefined,
      'The table has improvement, and cannot be priced without the calendar year of its rates. Write a line such as "Base year 2012" above the headings, or give it (--base-year).',
      'La tabla tiene mejora, y no se puede cotizar sin el año calendario de sus tasas. Escribí una línea como "Año base 2012" arriba de los encabezados, o indicalo (--base-year).',
    ),
  );
  return undefined;
}
