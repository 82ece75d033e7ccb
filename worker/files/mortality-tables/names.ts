import { excerpt, type Sex, type Text, text } from "../../engine/index.ts";
import { FileError, outcomeOf } from "../sheets/index.ts";
import { abridgedList, distinct } from "./lists.ts";
import type { Series } from "./series.ts";

export const MOST_COLUMNS_NAMED = 40;

export const SEX_NAMES: Record<Sex, Text> = {
  male: text("male", "varones"),
  female: text("female", "mujeres"),
  unisex: text("unisex", "ambos sexos"),
};

/**
 * Names a column for a message, as `3 ("Women qx")`, or as `C4:C94 ("Women qx")` if a person gave its range. The caller
 * writes the word "column" before it.
 */
export function seriesName({ headings, parts: [{ position, block }] }: Series): string {
  const label = `"${headings.map(excerpt).join(" ")}"`;
  const where = block.ranges?.[position] ?? String(position + 1);
  if (headings.length === 0) return where;
  return block.lines ? label : `${where} (${label})`;
}

export function seriesNames(series: readonly Series[]): string {
  return abridgedList(distinct(series.map(seriesName)), MOST_COLUMNS_NAMED);
}

/** Runs a step on one series, and adds the column's name and sex to any refusal. */
export function namingColumn<Result>(series: Series, sex: Sex | undefined, step: () => Result): Result {
  const outcome = outcomeOf(step);
  if (!(outcome instanceof FileError)) return outcome;
  const { en, es } = outcome.text;
  const name = seriesName(series);
  const whose = sex ? text(`, ${SEX_NAMES[sex].en}`, `, de ${SEX_NAMES[sex].es}`) : text("", "");
  throw new FileError(
    outcome.code,
    text(`${en} At fault: column ${name}${whose.en}.`, `${es} El problema está en la columna ${name}${whose.es}.`),
  );
}
