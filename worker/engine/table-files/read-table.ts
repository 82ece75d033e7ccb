import { type InlineTable, type RateColumn, SEXES, type Sex } from "../mortality/table.ts";
import { LIMITS, YEAR_RANGE } from "../values/limits.ts";
import type { Warning } from "../values/notes.ts";
import { type Text, text } from "../values/text.ts";
import { contentsOf } from "./formats/contents.ts";
import { withImprovement } from "./rates/improvement.ts";
import { rateColumnOf } from "./rates/rate-column.ts";
import type { ReadOptions, Series } from "./series.ts";
import { refuse, warning } from "./table-file-error.ts";

export interface TableFile {
  readonly table: InlineTable;
  readonly warnings: Warning[];
  /** The publication that the file cites. */
  readonly source?: string;
}

const SEX_NAMES: Record<Sex, Text> = {
  male: text("male", "varones"),
  female: text("female", "mujeres"),
  unisex: text("unisex", "ambos sexos"),
};

/** Reads XTbML, the Society's export, CSV, TSV or .xlsx. Rejects with a `TableFileError` what cannot be priced. */
export async function readTableFile(bytes: Uint8Array, options: ReadOptions = {}): Promise<TableFile> {
  const contents = await contentsOf(bytes, options);
  const scales = contents.series.filter(({ measure }) => measure === "improvement");
  const rates = contents.series.filter(({ measure }) => measure !== "improvement");
  if (rates.length === 0) refuseWithoutRates(scales);
  const warnings = [...contents.warnings];
  const columns: { [S in Sex]?: RateColumn } = {};
  const chosen = seriesBySex(rates, options.sex);
  for (const [sex, series] of chosen) {
    const own: Warning[] = [];
    const scale = scales.find((candidate) => candidate.sex === sex) ?? scales.find((candidate) => !candidate.sex);
    const column = rateColumnOf(series, options.units, own);
    columns[sex] = scale ? withImprovement(column, scale) : column;
    warnings.push(...(chosen.length > 1 ? own.map((found) => ofSex(found, sex)) : own));
  }
  const improves = SEXES.some((sex) => columns[sex]?.improvement);
  const baseYear = improves ? baseYearOf(options.baseYear ?? contents.baseYear, warnings) : undefined;
  const { name, purpose, source } = contents;
  return {
    table: {
      ...(name && { name: name.slice(0, LIMITS.nameLength).trim() }),
      ...(purpose && { purpose }),
      ...(baseYear && { baseYear }),
      ...columns,
    },
    warnings: [...new Map(warnings.map((found) => [found.message.en, found])).values()],
    ...(source && { source }),
  };
}

function refuseWithoutRates([scale]: readonly Series[]): never {
  if (!scale) refuse("no_table", undefined, "No row has an age and a rate.", "Ninguna fila tiene una edad y una tasa.");
  return refuse(
    "improvement_scale",
    scale.place,
    "This is an improvement scale, not a mortality table. Use a mortality table, and give this as its scale (--improvement).",
    "Es una escala de mejora, no una tabla de mortalidad. Usá una tabla de mortalidad, con esta como su escala (--improvement).",
  );
}

/** Every sex that the file has, or the one wanted. A lone column of unstated sex is unisex, or the one wanted. */
function seriesBySex(all: readonly Series[], wanted: Sex | undefined): [Sex, Series][] {
  const unstated = all.find(({ sex }) => !sex);
  if (unstated && all.length === 1) return [[wanted ?? "unisex", unstated]];
  if (unstated) {
    refuse(
      "ambiguous_columns",
      unstated.place,
      "These rates state no sex, while others in the file do. Head them with their sex.",
      "Estas tasas no indican el sexo, y otras del archivo sí. Titulalas con su sexo.",
    );
  }
  const stated = SEXES.flatMap((sex) =>
    all.filter((series) => series.sex === sex).map((series): [Sex, Series] => [sex, series]),
  );
  if (!wanted) return stated;
  const matching = stated.filter(([sex]) => sex === wanted);
  if (matching.length > 0) return matching;
  const names = stated.map(([sex]) => SEX_NAMES[sex]);
  return refuse(
    "sex_mismatch",
    all[0].place,
    `The file holds ${names.map(({ en }) => en).join(" and ")} rates, not ${SEX_NAMES[wanted].en} ones. Check the file, or the sex you chose.`,
    `El archivo tiene tasas de ${names.map(({ es }) => es).join(" y ")}, no de ${SEX_NAMES[wanted].es}. Revisá el archivo o el sexo que elegiste.`,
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
