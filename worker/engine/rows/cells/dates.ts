import { plainWords } from "../../table-files/layout/vocabulary.ts";
import { dayOf, isCalendarDate } from "../../values/calendar.ts";
import { excerpt, type Text, text } from "../../values/text.ts";
import { type ColumnReader, type ColumnToRead, Unreadable } from "../kinds.ts";
import { type Cell, textOf } from "../sheet.ts";

const TIME = /(?:[ T]|, )\d\d?:\d\d(?::\d\d(?:\.\d+)?)? ?(?:[ap]\.? ?m\.?|Z)?$/i;
const YEAR_FIRST = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)$|^((?:19|20)\d\d)(\d\d)(\d\d)$/;
const YEAR_LAST = /^(\d\d?) ?[-/.] ?(\d\d?) ?[-/.] ?(\d{4}|\d\d)$/;
const NAMED_MONTH = /^(?:(\d\d?)(?: de |[-/ ])?([a-z]{3,})\.?|([a-z]{3,})\.? (\d\d?),?)(?: del? |[-/ ])?(\d{4}|\d\d)$/;
// Those who write in English differ on the order of a date. Those who write in Spanish put the day first.
const IN_ENGLISH = /date|birth|born|hire|d\W?o\W?b/i;
const MONTHS = "ene|jan feb mar abr|apr may jun jul ago|aug sep|set oct nov dic|dec".split(" ");

const NOT_A_DATE = text(
  "Write a day that exists, as 15/03/1980 or 1980-03-15. In a workbook, give the cell a date's format.",
  "Escribí un día que exista, como 15/03/1980 o 1980-03-15. En un libro, dale a la celda formato de fecha.",
);
const NO_CENTURY = text("Write the year with its four digits.", "Escribí el año con sus cuatro cifras.");
const MIXED_ORDERS = text(
  "This date has two readings, and its column has dates in both orders. Write it as 1980-03-15, or set dateOrder.",
  "Esta fecha tiene dos lecturas, y su columna trae fechas en los dos órdenes. Escribila como 1980-03-15, o indicá dateOrder.",
);
const NO_ORDER = text(
  "This date has two readings, and nothing in its column tells which. Write it as 1980-03-15, or set dateOrder to day-first or month-first.",
  "Esta fecha tiene dos lecturas, y nada en su columna aclara cuál. Escribila como 1980-03-15, o poné dateOrder en day-first o month-first.",
);
const SWAPPED = text(
  "The spreadsheet took only some of this column for dates, and may have swapped this one's day and month. Type the dates again, as 1980-03-15.",
  "La planilla tomó como fechas solo algunas de esta columna, y pudo invertir el día y el mes de esta. Volvé a escribirlas, como 1980-03-15.",
);

/** The three numbers of a date whose year comes last. */
function yearLast(cell: Cell): string[] | undefined {
  return typeof cell === "string" ? YEAR_LAST.exec(cell.replace(TIME, ""))?.slice(1) : undefined;
}

function hasTwoReadings(cell: Cell): boolean {
  const [first, second] = yearLast(cell)?.map(Number) ?? [];
  return first <= 12 && second <= 12 && first !== second;
}

/** `areWorkers` says that nobody in the rows was born, or hired, a hundred years ago. */
export function dateReader({ field, heading, cells, readings }: ColumnToRead, areWorkers: boolean): ColumnReader {
  const hasDayAt = (place: number): boolean => cells.some((cell) => Number(yearLast(cell)?.[place]) > 12);
  const [isDayFirst, isMonthFirst] = [hasDayAt(0), hasDayAt(1)];
  const open = isDayFirst === isMonthFirst ? cells.find(hasTwoReadings) : undefined;
  const isDayAssumed = !isDayFirst && !isMonthFirst && !IN_ENGLISH.test(heading);
  const proven = isDayFirst === isMonthFirst ? undefined : isDayFirst ? "day-first" : "month-first";
  const order = readings.dateOrder ?? proven ?? (isDayAssumed ? "day-first" : undefined);
  // A spreadsheet that expects the other order makes dates of the texts that it can, wrongly, and leaves the rest.
  const isHalfConverted =
    (isDayFirst || isMonthFirst) &&
    !cells.some((cell) => hasTwoReadings(cell) || (typeof cell === "object" && dayOf(cell.day) > 12));

  const dayFrom = (year: string, month: string | number, day: string): string | Unreadable => {
    const whole = year.length === 4 ? year : centuryOf(Number(year), field, areWorkers);
    if (!whole) return new Unreadable("ambiguous", NO_CENTURY);
    const written = `${whole}-${String(month).padStart(2, "0")}-${day.padStart(2, "0")}`;
    return isCalendarDate(written) ? written : new Unreadable("invalid", NOT_A_DATE);
  };
  const read = (cell: Cell): string | Unreadable => {
    if (typeof cell === "object") {
      const isSwappable = isHalfConverted && cell.day.slice(5, 7) !== cell.day.slice(8);
      return isSwappable ? new Unreadable("ambiguous", SWAPPED) : cell.day;
    }
    const [first, second, year] = yearLast(cell) ?? [];
    if (year) {
      if (!order && hasTwoReadings(cell)) return new Unreadable("ambiguous", isDayFirst ? MIXED_ORDERS : NO_ORDER);
      const monthLeads = order ? order === "month-first" : Number(second) > 12;
      return monthLeads ? dayFrom(year, first, second) : dayFrom(year, second, first);
    }
    const written = excerpt(textOf(cell)).replace(TIME, "");
    const numbers = YEAR_FIRST.exec(written)?.slice(1).filter(Boolean);
    if (numbers) return dayFrom(numbers[0], numbers[1], numbers[2]);
    const named = NAMED_MONTH.exec(plainWords(written));
    if (!named) return new Unreadable("invalid", NOT_A_DATE);
    const month = MONTHS.findIndex((names) => names.split("|").includes((named[2] ?? named[3]).slice(0, 3)));
    return dayFrom(named[5], month + 1, named[1] ?? named[4]);
  };
  const isAssumed = open !== undefined && isDayAssumed && !readings.dateOrder;
  return {
    read,
    doubt: open === undefined ? undefined : { about: "dateOrder", cell: textOf(open), isAssumed: isDayAssumed },
    assumed: isAssumed ? { code: "day_first", message: dayFirst(textOf(open)), restsOnIt: hasTwoReadings } : undefined,
  };
}

/** Completes a year of two digits, where only one century can be meant. */
function centuryOf(year: number, field: string, areWorkers: boolean): string | undefined {
  const isStillToCome = 2000 + year > new Date().getFullYear();
  if (!/birth|hire/i.test(field) || !(isStillToCome || areWorkers)) return undefined;
  return String((isStillToCome ? 1900 : 2000) + year);
}

function dayFirst(example: string): Text {
  return text(
    `its dates, such as ${example}, have two readings, and were taken day first. If not, set dateOrder to month-first.`,
    `sus fechas, como ${example}, tienen dos lecturas, y se tomaron con el día primero. Si no es así, poné dateOrder en month-first.`,
  );
}
