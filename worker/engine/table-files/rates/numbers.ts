import { readingsOf, shiftPoint } from "../../values/numerals.ts";
import { excerpt } from "../../values/text.ts";
import { numberIn } from "../layout/cells.ts";
import type { Entry } from "../series.ts";
import { refuse } from "../table-file-error.ts";

/**
 * The ways to read a column's numbers, ignoring any % or ‰. A column has one decimal mark, so "1.000" beside "0,5" is a
 * thousand. If no cell settles the mark there are two readings, and the one without thousands comes first.
 */
export function columnReadings(entries: readonly Entry[]): number[][] {
  const unreadable = entries.find(({ written }) => (valueWith(".", written) ?? valueWith(",", written)) === undefined);
  if (unreadable) onlyReading(unreadable);
  const withPoint = entries.map(({ written }) => valueWith(".", written));
  const withComma = entries.map(({ written }) => valueWith(",", written));
  const hasComma = entries.some(({ written }) => written.includes(","));
  const whole = (hasComma ? [withComma, withPoint] : [withPoint, withComma]).filter((values): values is number[] =>
    values.every((value) => value !== undefined),
  );
  if (whole.length > 0) return whole;
  return [entries.map((entry, index) => onlyReading(entry, withPoint[index], withComma[index]))];
}

function valueWith(decimalMark: "." | ",", written: string): number | undefined {
  const number = numberIn(written);
  if (!number) return undefined;
  const { ungrouped, grouped } = readingsOf(number.digits);
  const thousandsMark = decimalMark === "." ? "," : ".";
  const [thousandsAt, decimalsAt] = [number.digits.lastIndexOf(thousandsMark), number.digits.indexOf(decimalMark)];
  const groupingFits = grouped?.includes(".") ? decimalsAt > thousandsAt : decimalsAt < 0;
  const plain = (thousandsAt < 0 ? ungrouped : undefined) ?? (groupingFits ? grouped : undefined);
  const value = plain === undefined ? Number.NaN : shiftPoint(plain, number.exponent);
  return Number.isFinite(value) ? value + 0 : undefined;
}

function onlyReading({ age, written, place }: Entry, withPoint?: number, withComma?: number): number {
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
