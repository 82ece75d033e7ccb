import { text, type Warning } from "../../../engine/index.ts";
import { warning } from "../../sheets/index.ts";
import { type Contents, gridOf, type Reading, type ReadOptions, type Series } from "../series.ts";
import { ageDoubts } from "./ages.ts";
import { rateSexDoubts } from "./sexes.ts";

const DOUBTS = ["ages_in_doubt", "sex_in_doubt", "cells_disagree", "improvement_lost"];

/** A command that stops over doubts prints this after them. */
export const IN_DOUBT = text(
  "The table may have been read wrong, so it was not used. Settle each doubt with the option that it names, or give --accept if it was read right.",
  "La tabla puede estar mal leída, así que no se usó. Resolvé cada duda con la opción que indica, o agregá --accept si se leyó bien.",
);

/** Whether a warning means that the table may have been read wrong, so that a person should be asked first. */
export function isDoubt({ code }: Warning): boolean {
  return DOUBTS.includes(code);
}

/** The doubts about where one sex's rates were found. */
export function layoutDoubts(contents: Contents, { sex, rates, scales }: Reading, options: ReadOptions): Warning[] {
  const grid = gridOf(contents, rates);
  const { baseYear, otherBaseYear } = rates.about;
  const en = `The base year is taken as ${baseYear}. The file also says ${otherBaseYear}. Say which (--base-year).`;
  const es = `Se toma ${baseYear} como año base. El archivo también dice ${otherBaseYear}. Indicá cuál es (--base-year).`;
  const hasTwoYears = otherBaseYear && scales.length > 0 && options.baseYear === undefined;
  return [
    ...ageDoubts(rates, sex, grid),
    ...scaleDoubts(contents, scales),
    ...rateSexDoubts(rates, grid, options.sex),
    ...(hasTwoYears ? [warning("cells_disagree", undefined, en, es)] : []),
  ];
}

/** The doubts about where a scale was found. Its years' columns share their ages, so the first speaks for all. */
export function scaleDoubts(contents: Contents, [scale]: readonly Series[]): Warning[] {
  if (!scale) return [];
  const holds = scale.sex && scale.sex !== "unisex" ? (`${scale.sex}-improvement` as const) : "improvement";
  return [...scale.notes.filter(isDoubt), ...ageDoubts(scale, holds, gridOf(contents, scale))];
}
