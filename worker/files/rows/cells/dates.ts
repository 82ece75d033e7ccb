import { clockIn, dayOf, type Text, text, yearOf, yearsBefore } from "../../../engine/index.ts";
import {
  type Cell,
  type DateOrder,
  hasTwoReadings,
  memoized,
  monthIn,
  orderProvenBy,
  readDay,
  textOf,
  Unreadable,
  type Years,
} from "../../sheets/index.ts";
import type { ColumnReader, ColumnToRead, FileToRead } from "./kinds.ts";

const LONGEST_LIFE = 115;
const ANY_CENTURY: Years = { first: 2000, last: 2099 };
// Systems that cannot leave a date empty write one of these for "has not left" or "has not died".
const NO_DAY = /^(?:9999|2999|1900|1899|1753|0001)-/;
const MAY_NOT_HAVE_COME = /exit|death/i;
const ZEROS = /^0[-0/.: ]*$/;

const OTHER_ORDER: Record<DateOrder, Text> = {
  "day-first": text(
    "The file's dates have the day first, and this one cannot. Correct it.",
    "Las fechas del archivo llevan el día primero, y esta no puede llevarlo. Corregila.",
  ),
  "month-first": text(
    "The file's dates have the month first, and this one cannot. Correct it.",
    "Las fechas del archivo llevan el mes primero, y esta no puede llevarlo. Corregila.",
  ),
};
const NO_ORDER = text("This date has two readings.", "Esta fecha tiene dos lecturas.");
const SWAPPED = text(
  "The spreadsheet took only some of this column for dates, and may have swapped this one's day and month. Type the dates again, as 1980-03-15.",
  "La planilla tomó como fechas solo algunas de esta columna, y pudo invertir el día y el mes de esta. Volvé a escribirlas, como 1980-03-15.",
);
const TOO_LONG_AGO = text(
  `This birth is over ${LONGEST_LIFE} years ago, so it is likely a stand-in. Write the real date.`,
  `Este nacimiento fue hace más de ${LONGEST_LIFE} años, así que parece una fecha de relleno. Escribí la verdadera.`,
);

/** Says whether a cell is a day, or a month with its year, in any order or century. */
export function isDate(cell: Cell): boolean {
  if (typeof cell !== "string") return typeof cell === "object";
  const isMonth = /^(?:\d\d?[-/](?:19|20)\d\d|(?:19|20)\d\d[-/]\d\d?)$/.test(cell);
  const hasNamedMonth =
    /^\p{L}{3}(?:-\d\d|\p{L}*\.?[-/ ](?:de )?\d{4})$/u.test(cell) && monthIn(cell, ANY_CENTURY) !== undefined;
  return isMonth || hasNamedMonth || !(readDay(cell, undefined, ANY_CENTURY) instanceof Unreadable);
}

export function dateReader({ field, cells }: ColumnToRead, file: FileToRead): ColumnReader {
  const { order, isAssumed } = file.dates;
  const today = clockIn(file.context.plan.timeZone).today();
  const years = likelyYears(field, yearOf(today), file.isOfWorkers);
  const earliest = /birth/i.test(field) ? yearsBefore(today, LONGEST_LIFE) : "";
  const mayBeNoDay = MAY_NOT_HAVE_COME.test(field);
  const texts = cells.filter((cell) => typeof cell === "string");
  // A spreadsheet that expects the other order makes dates of the texts that it can, wrongly, and leaves the rest.
  const isHalfConverted =
    !cells.some((cell) => typeof cell === "object" && dayOf(cell.day) > 12) &&
    !texts.some(hasTwoReadings) &&
    texts.some(orderProvenBy);

  // Many people share a date, and each is read again when a workbook is written.
  const dayWritten = memoized((written): string | Unreadable => {
    if (!order && hasTwoReadings(written)) return new Unreadable("ambiguous", NO_ORDER);
    const day = readDay(written, order, years);
    const isInOtherOrder = order && day instanceof Unreadable && (orderProvenBy(written) ?? order) !== order;
    return isInOtherOrder ? new Unreadable("invalid", OTHER_ORDER[order]) : day;
  });
  const dayIn = (cell: Cell): string | Unreadable => {
    if (typeof cell !== "object") return dayWritten(textOf(cell));
    const isSwappable = isHalfConverted && cell.day.slice(5, 7) !== cell.day.slice(8);
    return isSwappable ? new Unreadable("ambiguous", SWAPPED) : cell.day;
  };
  const read = (cell: Cell): string | Unreadable | undefined => {
    const day = dayIn(cell);
    if (mayBeNoDay && (day instanceof Unreadable ? ZEROS.test(textOf(cell)) : NO_DAY.test(day))) return undefined;
    return typeof day === "string" && day < earliest ? new Unreadable("out_of_range", TOO_LONG_AGO) : day;
  };
  const open = isAssumed && texts.find(hasTwoReadings);
  const restsOnIt = (cell: Cell): boolean => hasTwoReadings(textOf(cell));
  return { read, assumed: open ? { code: "day_first", message: dayFirst(open, file), restsOnIt } : undefined };
}

/** The years among which a year of two digits is read. */
function likelyYears(field: string, thisYear: number, isOfWorkers: boolean): Years | undefined {
  if (/exit|death|start/i.test(field)) return { first: thisYear - 79, last: thisYear + 20 };
  return /birth|hire/i.test(field)
    ? { first: thisYear - (isOfWorkers ? 99 : LONGEST_LIFE), last: thisYear }
    : undefined;
}

function dayFirst(example: string, { spell }: FileToRead): Text {
  const other = spell("dateOrder", "month-first");
  return text(
    `its dates, such as ${example}, have two readings, and were taken day first. If not, give ${other}.`,
    `sus fechas, como ${example}, tienen dos lecturas, y se tomaron con el día primero. Si no es así, indicá ${other}.`,
  );
}
