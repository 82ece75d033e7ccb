import { excerpt, shiftPoint } from "../../../engine/index.ts";
import { type DecimalMark, marksThatFit, readWith, refuse } from "../../sheets/index.ts";
import { numberIn } from "../layout/cells.ts";
import type { Entry } from "../series.ts";

/**
 * The ways to read a column's numbers, ignoring any % or ‰. A column has one decimal mark, so "1.000" beside "0,5" is a
 * thousand. If no cell settles the mark there are two readings, and the one without thousands comes first.
 */
export function columnReadings(entries: readonly Entry[]): number[][] {
  const unreadable = entries.find(({ written }) => (valueWith(".", written) ?? valueWith(",", written)) === undefined);
  if (unreadable) onlyReading(unreadable);
  const numerals = entries.map(({ written }) => numberIn(written)?.digits ?? "");
  const marks = marksThatFit(numerals);
  if (marks.length === 0) return [entries.map(onlyReading)];
  if (numerals.some((numeral) => numeral.includes(","))) marks.reverse();
  return marks.map((mark) => entries.map(({ written }) => valueWith(mark, written) as number));
}

function valueWith(decimalMark: DecimalMark, written: string): number | undefined {
  const number = numberIn(written);
  const plain = number && readWith(decimalMark, number.digits);
  const value = plain ? shiftPoint(plain, number.exponent) : Number.NaN;
  return Number.isFinite(value) ? value + 0 : undefined;
}

function onlyReading({ age, written, place }: Entry): number {
  const withPoint = valueWith(".", written);
  const withComma = valueWith(",", written);
  const value = withPoint ?? withComma;
  if (value !== undefined && value === (withComma ?? withPoint)) return value;
  const quoted = `"${excerpt(written)}"`;
  if (value === undefined) {
    refuse(
      "bad_number",
      place,
      `${quoted}, at age ${age}, is not a number. Write the value alone, such as 0.0123.`,
      `${quoted}, a los ${age} años, no es un número. Escribí solo el valor, por ejemplo 0,0123.`,
    );
  }
  return refuse(
    "bad_number",
    place,
    `${quoted}, at age ${age}, can be read in two ways. Use one decimal mark in the whole column, and no thousands separators.`,
    `${quoted}, a los ${age} años, se puede leer de dos maneras. Usá un solo separador decimal en toda la columna, y ninguno de miles.`,
  );
}
