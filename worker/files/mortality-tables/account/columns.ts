import { excerpt, numeral, type RateColumn, type Sex, type Text, text } from "../../../engine/index.ts";
import { rowsWithValues } from "../layout/entries.ts";
import { abridgedList } from "../lists.ts";
import { SEX_NAMES } from "../names.ts";
import { type Contents, givenCue, gridOf, type Reading, type Series } from "../series.ts";
import { cueInWords } from "./cue-words.ts";
import { rangeOf } from "./ranges.ts";

const USUAL_AGE = 65;
const MOST_PAGES_NAMED = 8;
const MOST_COLUMNS_NAMED = 4;

/** What was read for one sex, so that a person can hold it against the file. */
export interface ColumnRead {
  readonly sex: Sex;
  /** The ranges of its ages and of its values, as a spreadsheet writes them. They are empty for XML. */
  readonly ageCells: string;
  readonly cells: string;
  readonly heading: string;
  /** The rate at 65, or at the age nearest to it. It is absent if the column cannot be read. */
  readonly rate?: { readonly age: number; readonly q: number };
  /** All of that in a line, with the reason for the sex, and the cells of any improvement and select rates. */
  readonly inWords: Text;
}

export function columnRead(
  contents: Contents,
  reading: Reading,
  column: RateColumn | undefined,
  given?: Sex,
): ColumnRead {
  const { sex, rates, scales, selects } = reading;
  const { facts, ...origin } = originOf(contents, [rates], sex, given);
  const at = column ? indexNearUsualAge(column.firstAge, column.q) : 0;
  const rate = column && { age: column.firstAge + at, q: column.q[at] };
  const [scaleCells, selectCells] = [scales, selects].map((some) => cellsOf(contents, some));
  const inWords = asLine(SEX_NAMES[sex], [
    ...facts,
    scaleCells && text(`improvement in ${scaleCells}`, `mejora en ${scaleCells}`),
    selectCells && text(`select rates in ${selectCells}`, `tasas selectas en ${selectCells}`),
    rate && valueInWords(`q${rate.age}`, rate.q),
  ]);
  return { sex, ...origin, rate, inWords };
}

/** Says in a line what was read from a scale's own file. A scale by calendar year shows its first year's value. */
export function scaleRead(
  contents: Contents,
  scales: readonly Series[],
  sex: Sex,
  { firstAge, improvement, improvementByYear: byYear }: RateColumn,
  given?: Sex,
): Text {
  const falls = improvement ?? byYear?.s.map(([first]) => first) ?? [];
  const at = indexNearUsualAge(firstAge, falls);
  return asLine(text(`${SEX_NAMES[sex].en} improvement`, `mejora de ${SEX_NAMES[sex].es}`), [
    ...originOf(contents, scales, sex, given).facts,
    valueInWords(`s${firstAge + at}${byYear ? ` (${byYear.firstYear})` : ""}`, falls[at]),
  ]);
}

/** Where some columns on the same ages stand in the file, how the first is headed, and what gave it its sex. */
function originOf(
  contents: Contents,
  columns: readonly Series[],
  sex: Sex,
  given: Sex | undefined,
): Pick<ColumnRead, "ageCells" | "cells" | "heading"> & { facts: Text[] } {
  const [first] = columns;
  const grid = gridOf(contents, first);
  const ageCells = cellsOf(contents, [first], "agePosition");
  const cells = cellsOf(contents, columns);
  const heading = first.headings.map(excerpt).join(" / ");
  const cue = first.cues.find((one) => one.sex === sex) ?? (given && givenCue(sex));
  const why = cue && cueInWords(cue, grid);
  const { sheet } = first.place;
  const [en, es] = sheet === undefined ? ["", ""] : [` of the sheet "${sheet}"`, ` de la hoja "${sheet}"`];
  const facts = [
    grid
      ? text(`ages in ${ageCells}, values in ${cells}${en}`, `edades en ${ageCells}, valores en ${cells}${es}`)
      : linesInWords(first),
    heading ? text(`headed "${heading}"`, `encabezado "${heading}"`) : text("no heading", "sin encabezado"),
    why ? text(`sex from ${why.en}`, `sexo según ${why.es}`) : text("no sex is stated", "no se indica el sexo"),
  ];
  return { ageCells, cells, heading, facts };
}

function cellsOf(contents: Contents, columns: readonly Series[], of: "position" | "agePosition" = "position"): string {
  const grid = columns[0] && gridOf(contents, columns[0]);
  if (!grid) return "";
  const pagesOf = ({ parts }: Series): string[] => parts.map((part) => rangeOf(grid, part, part[of]));
  return abridgedList(
    columns.map((column) => abridgedList(pagesOf(column), MOST_PAGES_NAMED, ",")),
    MOST_COLUMNS_NAMED,
  );
}

function linesInWords({ parts }: Series): Text {
  const rows = rowsWithValues(parts[0]);
  const lines = `${rows[0]?.line}–${rows.at(-1)?.line}`;
  return text(`ages and values on lines ${lines}`, `edades y valores en las líneas ${lines}`);
}

function indexNearUsualAge(firstAge: number, values: readonly number[]): number {
  return Math.max(0, Math.min(USUAL_AGE - firstAge, values.length - 1));
}

function valueInWords(symbol: string, value: number): Text {
  const { en, es } = numeral(Number(value.toPrecision(6)));
  return text(`${symbol} = ${en}`, `${symbol} = ${es}`);
}

function asLine(subject: Text, facts: readonly (Text | "" | undefined)[]): Text {
  const line = (lang: keyof Text): string =>
    `${subject[lang]}: ${facts.flatMap((fact) => (fact ? fact[lang] : [])).join("; ")}`;
  return text(line("en"), line("es"));
}
