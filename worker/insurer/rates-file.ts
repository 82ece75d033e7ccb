import { type RateColumn, type RatesBySex, rateFaults, SEXES, type Sex } from "../engine/index.ts";
import { plainText, type Row, splitText } from "../files/sheets/index.ts";
import { commandLine } from "./command-line.ts";
import { type Reading, readText } from "./json-file.ts";
import { TablesError } from "./tables-error.ts";

/** A rates file has one row per age, and columns of fractions under headings of these forms. */
const RATE_HEADING = new RegExp(String.raw`^(${SEXES.join("|")})(_improvement(_\d{4})?|_select_[1-9]\d{0,2})?$`);

const NUMBER = /^-?\d+(\.\d+)?(e-?\d+)?$/i;

type Line = Row<string>;
type Fail = (line: number, fix: string) => never;

export function readRatesFile(path: string, reading?: Reading, baseYear?: number): RatesBySex {
  const fail: Fail = (line, fix) => {
    throw new TablesError(`${path}:${line}: ${fix}`);
  };
  const { rows: lines, strayQuote } = splitText(plainText(readText(path, reading)), ",");
  if (strayQuote) fail(strayQuote, "A quotation mark is not closed where its cell ends. Remove the stray quote.");
  const [header, ...rows] = lines;
  const [first, ...headings] = header?.cells ?? [];
  if (first !== "age" || new Set(headings.filter((name) => RATE_HEADING.test(name))).size < headings.length) {
    fail(
      1,
      `Start with "age", then any of ${SEXES.join(", ")}, each with its _improvement, _improvement_YEAR or _select_N, once each and joined by commas. For another layout use ${commandLine("table", "add")}.`,
    );
  }
  rows.forEach(({ line, cells }, index) => {
    if (cells.length !== header.cells.length)
      fail(line, `Write ${header.cells.length} cells, as in the header, with decimal points.`);
    if (!/^\d+$/.test(cells[0])) fail(line, `"${cells[0]}" is not an age. Write a whole number.`);
    const expected = Number(rows[0].cells[0]) + index;
    if (Number(cells[0]) !== expected)
      fail(line, `Age ${expected} must come here, not ${cells[0]}. List every age once, in order.`);
  });
  const rates = Object.fromEntries(
    SEXES.map((sex) => [sex, columnOf(sex, header.cells, rows, baseYear, fail)] as const).filter(
      ([, column]) => column,
    ),
  );
  if (Object.keys(rates).length === 0) fail(1, "There are no rates. Add a male, female or unisex column.");
  return rates;
}

function columnOf(
  sex: Sex,
  headings: readonly string[],
  rows: readonly Line[],
  baseYear: number | undefined,
  fail: Fail,
): RateColumn | undefined {
  const q = valuesAt(headings.indexOf(sex), rows, fail);
  const improvement = valuesAt(headings.indexOf(`${sex}_improvement`), rows, fail);
  const [byYear, select] = ["improvement", "select"].map((kind) => matrixOf(`${sex}_${kind}_`, headings, rows, fail));
  for (const scale of [improvement, byYear])
    if (scale && scale.start !== q?.start)
      fail(rows[scale.start].line, `Start ${sex}_improvement at the same age as the ${sex} rates.`);
  if (select && (!q || select.first !== 1)) fail(1, `Select rates need a ${sex} column, and start at ${sex}_select_1.`);
  if (!q) return undefined;
  const ageAt = (start: number): number => Number(rows[start].cells[0]);
  const column = {
    firstAge: ageAt(q.start),
    q: q.values,
    ...(improvement && { improvement: improvement.values }),
    ...(byYear && { improvementByYear: { firstYear: byYear.first, s: byYear.values } }),
    ...(select && { select: { firstAge: ageAt(select.start), q: select.values } }),
  };
  const [fault] = rateFaults(column, baseYear);
  const { start } = (fault?.list === "select.q" && select) || q;
  if (fault) fail(rows[start + fault.index].line, `${sex}: ${fault.message.en}`);
  return column;
}

/** Reads numbered columns, such as male_select_1 and male_select_2, as one list for each row. A row may end early. */
function matrixOf(
  prefix: string,
  headings: readonly string[],
  rows: readonly Line[],
  fail: Fail,
): { first: number; start: number; values: number[][] } | undefined {
  const positions = headings.flatMap((heading, position) => (heading.startsWith(prefix) ? position : []));
  const numbers = positions.map((position) => Number(headings[position].slice(prefix.length)));
  if (numbers.some((number, index) => number !== numbers[0] + index))
    fail(1, `List the ${prefix} columns in order, with none missing.`);
  const start = rows.findIndex(({ cells }) => positions.some((position) => cells[position]));
  if (start < 0) return undefined;
  const end = rows.findLastIndex(({ cells }) => positions.some((position) => cells[position])) + 1;
  const values = rows.slice(start, end).map(({ line, cells }) => {
    const own = positions.map((position) => cells[position]);
    return own.slice(0, Math.max(1, own.findLastIndex(Boolean) + 1)).map((cell) => rateIn(cell, line, fail));
  });
  return { first: numbers[0], start, values };
}

function rateIn(cell: string, line: number, fail: Fail): number {
  return NUMBER.test(cell)
    ? Number(cell)
    : fail(line, `"${cell}" is not a rate. Write a fraction with a decimal point, such as 0.0123.`);
}

/** A column's values, and the row where they start. A column may start late and end early, but may have no gaps. */
function valuesAt(
  position: number,
  rows: readonly Line[],
  fail: Fail,
): { start: number; values: number[] } | undefined {
  const start = rows.findIndex(({ cells }) => cells[position]);
  if (start < 0) return undefined;
  const filled = rows.slice(start, rows.findLastIndex(({ cells }) => cells[position]) + 1);
  return { start, values: filled.map(({ line, cells }) => rateIn(cells[position], line, fail)) };
}
