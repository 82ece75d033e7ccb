import { excerpt, flagOf, SEXES, type Sex, text, type Warning } from "../../../engine/index.ts";
import { FileError, outcomeOf, refuse, sexIn, warning } from "../../sheets/index.ts";
import { isOneScale, scalesFor } from "../choice/scales.ts";
import { sourcesAmong } from "../choice/sources.ts";
import { roleOf } from "../layout/roles.ts";
import { isYear } from "../layout/vocabulary.ts";
import { distinct, lastWhere } from "../lists.ts";
import { SEX_NAMES } from "../names.ts";
import {
  CELL_OPTIONS,
  type CellOption,
  type Contents,
  givenCue,
  type Reading,
  type ReadOptions,
  type Series,
} from "../series.ts";
import { namedColumns } from "./columns.ts";
import { rangesIn } from "./range.ts";

const LAYOUT_FAULTS = /^(no_table|several_tables|ambiguous_columns|sex_mismatch|malformed|bad_age|age_repeated)$/;
const CELLS_OF_RATES = text(
  "--age-cells, with --male-cells, --female-cells or --unisex-cells",
  "--age-cells, con --male-cells, --female-cells o --unisex-cells",
);
export const CELLS_OF_A_SCALE = text(
  "--improvement-age-cells, with --improvement-cells, --male-improvement-cells or --female-improvement-cells",
  "--improvement-age-cells, con --improvement-cells, --male-improvement-cells o --female-improvement-cells",
);

export function namesCells(options: ReadOptions): boolean {
  return CELL_OPTIONS.some((option) => options[option]?.trim());
}

/** Runs a step that finds a layout. If the layout is refused, the refusal adds that the cells can be named. */
export function offeringCells<Result>({ sheets }: Contents, step: () => Result, flags = CELLS_OF_RATES): Result {
  const outcome = outcomeOf(step);
  if (!(outcome instanceof FileError)) return outcome;
  if (!LAYOUT_FAULTS.test(outcome.code) || !sheets.some(({ rows }) => rows.length > 0)) throw outcome;
  const message = text(
    `${outcome.text.en} You can also name the cells to read (${flags.en}).`,
    `${outcome.text.es} También podés indicar qué celdas leer (${flags.es}).`,
  );
  throw new FileError(outcome.code, message);
}

/** Reads exactly the cells that the options name. `leftOut` has the scales that the file gives those same rates. */
export function namedReadings(contents: Contents, options: ReadOptions): { readings: Reading[]; leftOut: Series[] } {
  const used = new Set<CellOption>();
  const firstGiven = (...names: string[]): CellOption | undefined => {
    const option = firstGivenIn(options, names);
    if (option) used.add(option);
    return option;
  };
  const readings = SEXES.filter((sex) => (options.sex ?? sex) === sex).flatMap((sex): Reading | [] => {
    const values = firstGiven(`${sex}Cells`);
    if (!values) return [];
    const ages = firstGiven(`${sex}AgeCells`, "ageCells") ?? refuseAlone(values);
    const scale = firstGiven(`${sex}ImprovementCells`, "improvementCells");
    const scaleAges = scale && firstGiven(`${sex}ImprovementAgeCells`, "improvementAgeCells");
    const scales = scale ? namedColumns(contents, options, scaleAges ?? ages, scale) : [];
    return {
      sex,
      ...ratesAmong(namedColumns(contents, options, ages, values), sex, options),
      scales: asScales(scales, sex),
    };
  });
  const stray = CELL_OPTIONS.find((option) => options[option]?.trim() && !used.has(option));
  if (stray) refuseAlone(stray);
  const unimproved = readings.filter(({ scales }) => scales.length === 0);
  return { readings, leftOut: distinct(unimproved.flatMap(({ sex }) => scalesFound(contents, options, sex))) };
}

/** Reads the cells named for one sex's scale, in the scale's own file. The list is empty if none are named. */
export function namedScales(contents: Contents, options: ReadOptions, sex: Sex): Series[] {
  const [ages, values] = ["AgeCells", "Cells"].map((kind) =>
    firstGivenIn(options, [`${sex}Improvement${kind}`, `improvement${kind}`]),
  );
  if (ages && values) return asScales(namedColumns(contents, options, ages, values), sex);
  const alone = ages ?? values;
  return alone ? refuseAlone(alone, CELLS_OF_A_SCALE) : [];
}

function firstGivenIn(options: ReadOptions, names: readonly string[]): CellOption | undefined {
  return names.flatMap((name) => CELL_OPTIONS.filter((option) => option === name && options[option]?.trim()))[0];
}

function refuseAlone(option: CellOption, flags = CELLS_OF_RATES): never {
  return refuse(
    "bad_range",
    undefined,
    `Some of the cells named (${flagOf(option)}) lack their ages or their rates. Name the ages, and the rates of each sex (${flags.en}).`,
    `A algunas de las celdas indicadas (${flagOf(option)}) les faltan sus edades o sus tasas. Indicá las edades, y las tasas de cada sexo (${flags.es}).`,
  );
}

/** Several columns are a select table by age of selection: each year's rates, and last the ultimate ones. */
function ratesAmong(columns: readonly Series[], sex: Sex, { select }: ReadOptions): Pick<Reading, "rates" | "selects"> {
  const last = columns[columns.length - 1];
  const selects = columns.slice(0, -1);
  if (selects.length > 0 && !select) {
    refuse(
      "bad_range",
      undefined,
      `The ${SEX_NAMES[sex].en} rates span ${columns.length} columns. Name one, or keep the select rates (--select) if they are those of each year and then the ultimate ones.`,
      `Las tasas de ${SEX_NAMES[sex].es} abarcan ${columns.length} columnas. Indicá una, o conservá las tasas selectas (--select) si son las de cada año y luego las últimas.`,
    );
  }
  const said = roleOf(last.headings.slice(-1));
  const rates: Series = {
    ...last,
    sex,
    role: said === "survivors" || said === "survival" ? said : "unstated",
    cues: [givenCue(sex)],
    parts: last.parts.map((part) => ({ ...part, ageShift: selects.length })),
    notes: headingDoubts(last, sex),
  };
  return { rates, selects };
}

/** A range may be one column off if its heading names another sex, or central rates. A year is not a heading here. */
function headingDoubts({ headings, place }: Series, sex: Sex): Warning[] {
  const heading = lastWhere(headings, (label) => !isYear(label)) ?? "";
  if ((sexIn(heading) ?? sex) === sex && roleOf([heading]) !== "central-rates") return [];
  const en = `The cells named for the ${SEX_NAMES[sex].en} rates are headed "${excerpt(heading)}". They could be another column's.`;
  const es = `Las celdas indicadas para las tasas de ${SEX_NAMES[sex].es} tienen el encabezado "${excerpt(heading)}". Podrían ser las de otra columna.`;
  return [warning("cells_disagree", place, en, es)];
}

function asScales(columns: readonly Series[], sex: Sex): Series[] {
  const role = roleOf(columns[0]?.headings ?? []) === "lambda" ? "lambda" : "improvement";
  if (columns.length === 0 || isOneScale(columns))
    return columns.map((column) => ({
      ...column,
      role,
      sex,
      cues: [givenCue(sex)],
      notes: headingDoubts(column, sex),
    }));
  return refuse(
    "bad_range",
    columns[0].place,
    "The improvement spans several columns. Name one, or head each with its calendar year, in order.",
    "La mejora abarca varias columnas. Indicá una, o titulá cada una con su año calendario, en orden.",
  );
}

function scalesFound(contents: Contents, options: ReadOptions, sex: Sex): Series[] {
  const [{ grid, left, top, bottom }] = rangesIn(contents, options, `${sex}Cells`);
  const sources = sourcesAmong(contents.series);
  const found = sources.find(
    ({ place, parts: [{ position, block }] }) =>
      place.sheet === grid.sheet && position === left && block.rows.some(({ line }) => line > top && line < bottom),
  );
  return found
    ? scalesFor(found, found.sex ?? sex, contents.series, sources).map((scale) => ({ ...scale, sex: undefined }))
    : [];
}
