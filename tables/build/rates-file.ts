import { parse } from "csv-parse/sync";
import { type RateColumn, type RatesBySex, rateFaults, SEXES, type Sex } from "../../worker/engine/index.ts";
import { type Reading, readText } from "./json-file.ts";
import { TablesError } from "./tables-error.ts";

/** A rates file has one row per age, and a column of fractions under any of these headings. */
const RATE_HEADINGS: readonly string[] = SEXES.flatMap((sex) => [sex, `${sex}_improvement`]);

const NUMBER = /^-?\d+(\.\d+)?(e-?\d+)?$/i;

interface Row {
  readonly line: number;
  readonly cells: readonly string[];
}

type Fail = (line: number, fix: string) => never;

export function readRatesFile(path: string, reading?: Reading): RatesBySex {
  const fail: Fail = (line, fix) => {
    throw new TablesError(`${path}:${line}: ${fix}`);
  };
  const [header, ...rows] = rowsOf(readText(path, reading), fail);
  const [first, ...headings] = header?.cells ?? [];
  if (first !== "age" || new Set(headings.filter((name) => RATE_HEADINGS.includes(name))).size < headings.length) {
    fail(
      1,
      `Start with "age", then any of ${RATE_HEADINGS.join(", ")}, once each and joined by commas. For another layout use npm run table -- add.`,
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
    SEXES.map((sex) => [sex, columnOf(sex, header.cells, rows, fail)] as const).filter(([, column]) => column),
  );
  if (Object.keys(rates).length === 0) fail(1, "There are no rates. Add a male, female or unisex column.");
  return rates;
}

function rowsOf(csv: string, fail: Fail): Row[] {
  try {
    const options = { info: true, trim: true, skip_empty_lines: true, relax_column_count: true };
    const records = parse(csv, options) as unknown as { record: string[]; info: { lines: number } }[];
    return records.map(({ record, info }) => ({ line: info.lines, cells: record }));
  } catch (error) {
    return fail((error as { lines?: number }).lines ?? 1, `${(error as Error).message}. Remove the stray quote.`);
  }
}

function columnOf(sex: Sex, headings: readonly string[], rows: readonly Row[], fail: Fail): RateColumn | undefined {
  const q = valuesAt(headings.indexOf(sex), rows, fail);
  const improvement = valuesAt(headings.indexOf(`${sex}_improvement`), rows, fail);
  if (improvement && improvement.start !== q?.start) {
    fail(rows[improvement.start].line, `Start ${sex}_improvement at the same age as the ${sex} rates.`);
  }
  if (!q) return undefined;
  const column = {
    firstAge: Number(rows[q.start].cells[0]),
    q: q.values,
    ...(improvement && { improvement: improvement.values }),
  };
  const [fault] = rateFaults(column);
  if (fault) fail(rows[q.start + fault.index].line, `${sex}: ${fault.message.en}`);
  return column;
}

/** A column's values, and the row where they start. A column may start late and end early, but may have no gaps. */
function valuesAt(position: number, rows: readonly Row[], fail: Fail): { start: number; values: number[] } | undefined {
  const start = rows.findIndex(({ cells }) => cells[position]);
  if (start < 0) return undefined;
  const values = rows.slice(start, rows.findLastIndex(({ cells }) => cells[position]) + 1).map(({ line, cells }) => {
    if (!NUMBER.test(cells[position]))
      fail(line, `"${cells[position]}" is not a rate. Write a fraction with a decimal point, such as 0.0123.`);
    return Number(cells[position]);
  });
  return { start, values };
}
