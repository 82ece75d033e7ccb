import { type DateOrder, hasTwoReadings, memoized, orderProvenBy } from "../../sheets/index.ts";
import { squashed } from "../columns/headings.ts";

/** The one order of a file's dates. */
export interface FileOrder {
  /** It is absent where nothing decides, which matters only if there is an `open` date. */
  readonly order?: DateOrder;
  /** A date that needs an order, where none is decided. */
  readonly open?: string;
  /** The order rests on the headings' language alone. */
  readonly isAssumed?: boolean;
}

const ENGLISH = /date|birth|born|hire|dob|exit|join|start/;
const SPANISH = /fec|nac|nasc|ingreso|sexo|genero|edad|sueldo|salario|renta|legajo|nombre|nome|poliza|moneda/;

/** Those who write in Spanish or Portuguese put the day first. Those who write in English differ. */
export function areInSpanish(headings: readonly string[], ofDates: readonly string[]): boolean {
  const anyIs = (some: readonly string[], words: RegExp): boolean => some.some((one) => words.test(squashed(one)));
  return !anyIs(ofDates, ENGLISH) && anyIs(headings, SPANISH);
}

/** Most of the dates that have only one reading decide. Under Spanish headings, a single one is taken for a slip. */
export function orderOf(dates: readonly string[], isSpanish: boolean): FileOrder {
  const proven = dates.map(memoized(orderProvenBy));
  const dayFirst = proven.filter((order) => order === "day-first").length;
  const monthFirst = proven.filter((order) => order === "month-first").length;
  if (monthFirst > dayFirst && monthFirst >= (isSpanish ? 2 : 1)) return { order: "month-first" };
  if (dayFirst > monthFirst) return { order: "day-first" };
  if (isSpanish) return { order: "day-first", isAssumed: true };
  return { open: dates.find(hasTwoReadings) ?? dates.find(orderProvenBy) };
}
