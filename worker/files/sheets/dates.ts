import { excerpt, isCalendarDate, text } from "../../engine/index.ts";
import { Unreadable } from "./sheet.ts";
import { plainWords } from "./words.ts";

export type DateOrder = "day-first" | "month-first";

/** The years that a date may fall in. A year of two digits is read only if one century puts it among them. */
export interface Years {
  readonly first: number;
  readonly last: number;
}

const TIME = /(?:[ T]|, )\d\d?:\d\d(?::\d\d(?:\.\d+)?)? ?(?:[ap]\.? ?m\.?|Z)?$/i;
const YEAR_FIRST = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)$|^((?:19|20)\d\d)(\d\d)(\d\d)$/;
const YEAR_LAST = /^(\d\d?) ?[-/., ] ?(\d\d?) ?[-/., ] ?(\d{4}|\d\d)$|^(\d\d)(\d\d)((?:19|20)\d\d)$/;
const NAMED_MONTH = /^(?:(\d\d?)(?: de |[-/ ])?([a-z]{3,})\.?|([a-z]{3,})\.? (\d\d?),?)(?: del? |[-/ ])?(\d{4}|\d\d)$/;
const MONTH_AND_YEAR = /^(\d\d?|[a-z]{3,})\.?(?: de |[-/. ])(\d{4}|\d\d)$|^(0[1-9]|1[0-2])((?:19|20)\d\d)$/;
const MONTHS = "ene|jan feb mar abr|apr may jun jul ago|aug sep|set oct nov dic|dec".split(" ");

const NOT_A_DATE = text(
  "Write a day that exists, as 15/03/1980 or 1980-03-15. In a workbook, give the cell a date's format.",
  "Escribí un día que exista, como 15/03/1980 o 1980-03-15. En un libro, dale a la celda formato de fecha.",
);
const NO_CENTURY = text("Write the year with its four digits.", "Escribí el año con sus cuatro cifras.");

function partsOf(pattern: RegExp, cell: string): string[] {
  return (
    pattern
      .exec(plainWords(excerpt(cell).replace(TIME, "")))
      ?.slice(1)
      .filter(Boolean) ?? []
  );
}

/** Says whether a date such as 03/04/1980 is another day in the other order. */
export function hasTwoReadings(cell: string): boolean {
  const [first, second] = partsOf(YEAR_LAST, cell).map(Number);
  return first <= 12 && second <= 12 && first !== second;
}

/** The order that a date proves, by a day above 12. */
export function orderProvenBy(cell: string): DateOrder | undefined {
  const [first, second] = partsOf(YEAR_LAST, cell).map(Number);
  if (first > 12 === second > 12) return undefined;
  return first > 12 ? "day-first" : "month-first";
}

/** The orders that some date of a column proves. */
export function provenOrders(cells: readonly string[]): DateOrder[] {
  return (["day-first", "month-first"] as const).filter((order) => cells.some((cell) => orderProvenBy(cell) === order));
}

/** Reads a day as `YYYY-MM-DD`. With no `order`, the month comes first only where the day cannot. */
export function readDay(cell: string, order?: DateOrder, years?: Years): string | Unreadable {
  const [first, second, last] = partsOf(YEAR_LAST, cell);
  if (last) {
    const monthLeads = order ? order === "month-first" : Number(second) > 12;
    return monthLeads ? dayFrom(last, first, second, years) : dayFrom(last, second, first, years);
  }
  const [year, month, day] = partsOf(YEAR_FIRST, cell);
  if (year) return dayFrom(year, month, day);
  const [one, other, named] = partsOf(NAMED_MONTH, cell);
  if (!named) return new Unreadable("invalid", NOT_A_DATE);
  return /\d/.test(one) ? dayFrom(named, other, one, years) : dayFrom(named, one, other, years);
}

/** Reads `03/2025`, `032025`, `2025-03`, a spreadsheet's `mar-25`, or any day of a month, as `YYYY-MM`. */
export function monthIn(cell: string, years?: Years): string | undefined {
  const [month, year] = partsOf(MONTH_AND_YEAR, cell);
  const day = year
    ? dayFrom(year, month, "1", years)
    : readDay(cell.replace(/^\d{4}-\d\d$/, "$&-01"), "day-first", years);
  return day instanceof Unreadable ? undefined : day.slice(0, 7);
}

/** `month` is a number, or a name in Spanish or English. */
function dayFrom(year: string, month: string, day: string, years?: Years): string | Unreadable {
  const [whole, rival] =
    year.length === 4
      ? [year]
      : [`19${year}`, `20${year}`].filter((each) => years && Number(each) >= years.first && Number(each) <= years.last);
  if (!whole || rival) return new Unreadable("ambiguous", NO_CENTURY);
  const number = Number(month) || MONTHS.findIndex((names) => names.split("|").includes(month.slice(0, 3))) + 1;
  const written = `${whole}-${String(number).padStart(2, "0")}-${day.padStart(2, "0")}`;
  return isCalendarDate(written) ? written : new Unreadable("invalid", NOT_A_DATE);
}
