import { dayOf, type Text, text } from "../../../engine/index.ts";
import { type Cell, hasTwoReadings, provenOrders, readDay, textOf, Unreadable } from "../../sheets/index.ts";
import type { ColumnReader, ColumnToRead } from "../kinds.ts";

// Those who write in English differ on the order of a date. Those who write in Spanish put the day first.
const IN_ENGLISH = /date|birth|born|hire|d\W?o\W?b/i;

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

/** `areWorkers` says that nobody in the rows was born, or hired, a hundred years ago. */
export function dateReader({ field, heading, cells, readings }: ColumnToRead, areWorkers: boolean): ColumnReader {
  const texts = cells.filter((cell) => typeof cell === "string");
  const orders = provenOrders(texts);
  const proven = orders.length === 1 ? orders[0] : undefined;
  const open = proven ? undefined : texts.find(hasTwoReadings);
  const isDayAssumed = orders.length === 0 && !IN_ENGLISH.test(heading);
  const order = readings.dateOrder ?? proven ?? (isDayAssumed ? "day-first" : undefined);
  // A spreadsheet that expects the other order makes dates of the texts that it can, wrongly, and leaves the rest.
  const isHalfConverted =
    orders.length > 0 &&
    !texts.some(hasTwoReadings) &&
    !cells.some((cell) => typeof cell === "object" && dayOf(cell.day) > 12);
  const thisYear = new Date().getFullYear();
  const years = /birth|hire/i.test(field) ? { first: areWorkers ? thisYear - 99 : 1900, last: thisYear } : undefined;

  const read = (cell: Cell): string | Unreadable => {
    if (typeof cell === "object") {
      const isSwappable = isHalfConverted && cell.day.slice(5, 7) !== cell.day.slice(8);
      return isSwappable ? new Unreadable("ambiguous", SWAPPED) : cell.day;
    }
    if (order || !hasTwoReadings(textOf(cell))) return readDay(textOf(cell), order, years);
    return new Unreadable("ambiguous", orders.length > 0 ? MIXED_ORDERS : NO_ORDER);
  };
  const isAssumed = open !== undefined && isDayAssumed && !readings.dateOrder;
  const restsOnIt = (cell: Cell): boolean => hasTwoReadings(textOf(cell));
  return {
    read,
    doubt: open === undefined ? undefined : { about: "dateOrder", cell: open, isAssumed: isDayAssumed },
    assumed: isAssumed ? { code: "day_first", message: dayFirst(open), restsOnIt } : undefined,
  };
}

function dayFirst(example: string): Text {
  return text(
    `its dates, such as ${example}, have two readings, and were taken day first. If not, set dateOrder to month-first.`,
    `sus fechas, como ${example}, tienen dos lecturas, y se tomaron con el día primero. Si no es así, poné dateOrder en month-first.`,
  );
}
