import type { RateColumn, Sex } from "../mortality/table.ts";
import { contentsOf } from "./formats/contents.ts";
import { withImprovement } from "./rates/improvement.ts";
import { UNIT_POWERS, type Units } from "./series.ts";
import { refuse } from "./table-file-error.ts";

/** The column, with the improvement that a file of its own gives for that sex. */
export async function readScaleFile(
  bytes: Uint8Array,
  column: RateColumn,
  sex: Sex,
  units?: Units,
): Promise<RateColumn> {
  const { series, purpose } = await contentsOf(bytes, {});
  const named = series.filter(({ measure }) => measure === "improvement");
  // A scale's column may be headed only with a sex, or "rate". Its values are checked either way.
  const unnamed = purpose ? [] : series.filter(({ measure }) => measure === "unstated" || measure === "rates");
  const scales = named.length > 0 ? named : unnamed;
  if (scales.length === 0) {
    refuse(
      "not_a_scale",
      series[0]?.place,
      "This is a mortality table, not an improvement scale. Give a file of yearly improvement by age.",
      "Es una tabla de mortalidad, no una escala de mejora. Indicá un archivo de mejora anual por edad.",
    );
  }
  const scale = scales.find((one) => one.sex === sex) ?? scales.find((one) => !one.sex || one.sex === "unisex");
  if (!scale) {
    refuse(
      "sex_mismatch",
      scales[0].place,
      `This scale is for the ${scales[0].sex} column, not the ${sex} one. Give each sex its own scale.`,
      `Esta escala es para la columna ${scales[0].sex}, no para ${sex}. Indicá la escala de cada sexo.`,
    );
  }
  return withImprovement(column, units ? { ...scale, power: UNIT_POWERS[units] } : scale);
}
