import {
  type InlineTable,
  LIMITS,
  type RateColumn,
  rateFaults,
  type Sex,
  text,
  type Warning,
  YEAR_RANGE,
} from "../../engine/index.ts";
import { refuse, warning } from "../sheets/index.ts";
import { type ColumnRead, columnRead } from "./account/columns.ts";
import { chosenSources } from "./choice/choose.ts";
import { readingsOf } from "./choice/readings.ts";
import { unreadWarnings } from "./choice/unread.ts";
import { isDoubt, layoutDoubts } from "./doubts/index.ts";
import { swappedSexDoubts } from "./doubts/sexes.ts";
import { openTableFile } from "./formats/contents.ts";
import { distinct } from "./lists.ts";
import { namedReadings, namesCells, offeringCells } from "./named-cells/index.ts";
import { namingColumn, SEX_NAMES, seriesName } from "./names.ts";
import { withImprovement } from "./rates/improvement.ts";
import { rateColumnOf } from "./rates/rate-column.ts";
import { withSelect } from "./rates/select.ts";
import type { Contents, Reading, ReadOptions, Series } from "./series.ts";

export interface TableFile {
  readonly table: InlineTable;
  readonly columns: ColumnRead[];
  readonly warnings: Warning[];
  /** Those of the warnings that mean it may have been read wrong. A person should settle them before it is used. */
  readonly doubts: Warning[];
  /** The publication that the file cites. */
  readonly source?: string;
}

/** Reads a table file in any supported format. Rejects with a `FileError` if the table cannot be priced. */
export async function readTableFile(bytes: Uint8Array, options: ReadOptions = {}): Promise<TableFile> {
  return readTable(await openTableFile(bytes), options);
}

export function readTable(contents: Contents, options: ReadOptions): TableFile {
  if (!namesCells(options))
    return offeringCells(contents, () =>
      tableFrom(contents, readingsOf(contents, chosenSources(contents, options), options), options),
    );
  const { readings, leftOut } = namedReadings(contents, options);
  return tableFrom({ ...contents, series: leftOut }, readings, { ...options, pick: [] });
}

export function tableFrom(contents: Contents, readings: readonly Reading[], options: ReadOptions): TableFile {
  const columns: { [S in Sex]?: RateColumn } = {};
  const found: Warning[] = [];
  for (const reading of readings) {
    const { sex, rates, scales } = reading;
    const own: Warning[] = [];
    const stated = options.sex ?? rates.sex;
    const ultimate = namingColumn(rates, stated, () => rateColumnOf(rates, options.units, own));
    const column = options.select ? withSelect(ultimate, reading, options.units) : ultimate;
    const improved = (): RateColumn => withImprovement(column, scales, options.improvementUnits, found);
    columns[sex] =
      scales.length === 1 ? namingColumn(scales[0], stated, improved) : scales.length > 0 ? improved() : column;
    found.push(...own.map((one) => (readings.length > 1 && one.code !== "row_ignored" ? ofSex(one, sex) : one)));
  }
  const sources = readings.map(({ rates }) => rates);
  const scales = readings.flatMap((reading) => reading.scales);
  const said = [
    ...sheetsJoined(sources),
    ...readings.flatMap((reading) => assumptions(reading, options)),
    ...unreadWarnings(contents, [...sources, ...scales], columns, options),
    ...found,
    ...unevenImprovement(readings),
    ...readings.flatMap((reading) => layoutDoubts(contents, reading, options)),
    ...swappedSexDoubts(columns),
  ];
  const stated = [...sources, ...scales].map(({ about }) => about.baseYear).find(Boolean);
  const baseYear = scales.length > 0 ? baseYearOf(options.baseYear ?? stated, said) : undefined;
  const [late] = Object.values(columns).flatMap((column) => rateFaults(column, baseYear));
  if (late) refuse("out_of_range", scales[0]?.place, late.message.en, late.message.es);
  const { name, purpose, source } = sources.every(({ about }) => about.name === sources[0].about.name)
    ? sources[0].about
    : { ...sources[0].about, name: undefined };
  const warnings = [...new Map(said.map((one) => [one.message.en, one])).values()];
  return {
    table: {
      ...(name && { name: name.slice(0, LIMITS.nameLength).trim() }),
      ...(purpose && { purpose }),
      ...(baseYear && { baseYear }),
      ...columns,
    },
    columns: readings.map((reading) => columnRead(contents, reading, columns[reading.sex], options.sex)),
    warnings,
    doubts: warnings.filter(isDoubt),
    ...(source && { source }),
  };
}

function assumptions({ sex, rates }: Reading, { select }: ReadOptions): Warning[] {
  const [cue] = rates.cues;
  const en = `The sex, ${sex}, is taken from the title or the sheet's name.`;
  const es = `El sexo, ${SEX_NAMES[sex].es}, se toma del título o del nombre de la hoja.`;
  return [
    ...(rates.role === "unknown" ? [columnTaken(rates)] : []),
    ...rates.notes.filter(({ code }) => !select || code !== "ultimate_only"),
    ...(cue?.sex === sex && (cue.from === "title" || cue.from === "sheet")
      ? [warning("sex_from_title", rates.place, en, es)]
      : []),
  ];
}

function sheetsJoined(sources: readonly Series[]): Warning[] {
  const sheets = distinct(sources.map(({ place }) => `"${place.sheet}"`));
  const names = sheets.join(", ");
  const en = `The sheets ${names} are read as one table.`;
  const es = `Las hojas ${names} se leen como una tabla.`;
  return sheets.length > 1 ? [warning("sheets_joined", undefined, en, es)] : [];
}

function unevenImprovement(readings: readonly Reading[]): Warning[] {
  const without = readings.filter(({ scales }) => scales.length === 0);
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
  const name = seriesName(source);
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
