import type { RateColumn, Sex, Text, Warning } from "../../engine/index.ts";
import { refuse, warning } from "../sheets/index.ts";
import { scaleRead } from "./account/columns.ts";
import { refuseWithoutRates } from "./choice/choose.ts";
import { isOneScale } from "./choice/scales.ts";
import { scaleDoubts } from "./doubts/index.ts";
import { sexDoubts } from "./doubts/sexes.ts";
import { openTableFile } from "./formats/contents.ts";
import { preferring } from "./lists.ts";
import { CELLS_OF_A_SCALE, namedScales, offeringCells } from "./named-cells/index.ts";
import { namingColumn, SEX_NAMES, seriesNames } from "./names.ts";
import { withImprovement } from "./rates/improvement.ts";
import { shapeOf } from "./rates/shape.ts";
import type { TableFile } from "./read-table.ts";
import { type Contents, gridOf, isScale, type ReadOptions, type Series } from "./series.ts";

export interface ScaleFile extends Pick<TableFile, "warnings" | "doubts"> {
  /** The column of rates, now with its improvement. */
  readonly column: RateColumn;
  /** The cells that were read, their heading, and the value at 65. */
  readonly inWords: Text;
}

/**
 * Reads an improvement scale from its own file, and adds it to one sex's column of rates. Only the options about
 * improvement apply, and `options.sex`, which is set when a person gave this file for that sex alone.
 */
export async function readScaleFile(
  bytes: Uint8Array,
  rates: RateColumn,
  sex: Sex,
  options: ReadOptions = {},
): Promise<ScaleFile> {
  const contents = await openTableFile(bytes);
  const named = namedScales(contents, options, sex);
  const read = (): ScaleFile => {
    const warnings: Warning[] = [];
    const scales = named.length > 0 ? named : scalesOf(contents, sex, warnings);
    const [scale] = scales;
    const column = namingColumn(scale, sex, () => withImprovement(rates, scales, options.improvementUnits, warnings));
    const doubts = [
      ...scaleDoubts(contents, scales),
      ...sexDoubts(scale, gridOf(contents, scale), options.sex, "--male-improvement, --female-improvement"),
    ];
    const inWords = scaleRead(contents, scales, sex, column, options.sex);
    return { column, inWords, warnings: [...warnings, ...doubts], doubts };
  };
  return named.length > 0 ? read() : offeringCells(contents, read, CELLS_OF_A_SCALE);
}

/** Finds the scale for a sex: one column, or one for each calendar year. */
function scalesOf(contents: Contents, sex: Sex, warnings: Warning[]): readonly Series[] {
  const { series } = contents;
  if (series.length === 0) refuseWithoutRates(contents);
  // A scale's column may be headed only with a sex, or "rate". Its values are checked either way.
  const unnamed = series.filter(
    ({ role, about }) =>
      !about.purpose && (role === "unstated" || role === "rates" || (role === "unknown" && series.length === 1)),
  );
  const scales = series.some(isScale)
    ? preferring(series.filter(isScale), ({ role }) => role !== "trend")
    : isOneScale(unnamed)
      ? unnamed
      : preferring(unnamed, (one) => shapeOf(one).kind === "scale");
  if (scales.length === 0) {
    refuse(
      "not_a_scale",
      series[0].place,
      "This is a mortality table, not an improvement scale. Give a file of yearly improvement by age.",
      "Es una tabla de mortalidad, no una escala de mejora. Indicá un archivo de mejora anual por edad.",
    );
  }
  const serving = scales.filter((one) => !one.sex || one.sex === sex || one.sex === "unisex");
  const own = preferring(serving, (one) => one.sex === sex);
  const [scale] = own;
  if (!scale) {
    const theirs = SEX_NAMES[scales[0].sex ?? "unisex"];
    refuse(
      "sex_mismatch",
      scales[0].place,
      `This scale is for the ${theirs.en} column, not the ${sex} one. Give each sex its own scale.`,
      `Esta escala es para la columna de ${theirs.es}, no para la de ${SEX_NAMES[sex].es}. Indicá la escala de cada sexo.`,
    );
  }
  if (!isOneScale(own)) {
    const names = seriesNames(own);
    refuse(
      "ambiguous_columns",
      scale.place,
      `Columns ${names} may each be the ${sex} scale. Keep one, or head each with its calendar year, in order.`,
      `Las columnas ${names} pueden ser la escala de ${SEX_NAMES[sex].es}. Dejá una, o titulá cada una con su año calendario, en orden.`,
    );
  }
  const unread = series.filter((one) => !own.includes(one) && (!one.sex || !scales.includes(one)));
  if (unread.length > 0) {
    const names = seriesNames(unread);
    const en = `Not read as a scale: ${names}.`;
    const es = `No se lee como escala: ${names}.`;
    warnings.push(warning("column_ignored", unread[0].place, en, es));
  }
  return own;
}
