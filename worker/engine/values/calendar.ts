import { type Text, text } from "./text.ts";

/** A day as `YYYY-MM-DD`: never an instant, so it is the same in every time zone, and it sorts as text. */
export type CalendarDate = string;

const DAYS_IN_MONTH = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

export function yearOf(date: CalendarDate): number {
  return Number(date.slice(0, 4));
}

export function dayOf(date: CalendarDate): number {
  return Number(date.slice(8, 10));
}

/** Counts the months from January of year 0 to a date or a `YYYY-MM`. */
export function monthNumber(date: string): number {
  return yearOf(date) * 12 + Number(date.slice(5, 7)) - 1;
}

export function monthName(month: number): string {
  return `${String(Math.floor(month / 12)).padStart(4, "0")}-${String((month % 12) + 1).padStart(2, "0")}`;
}

export function daysInMonth(month: number): number {
  const year = Math.floor(month / 12);
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return month % 12 === 1 && isLeap ? 29 : DAYS_IN_MONTH[month % 12];
}

export function isCalendarDate(value: string): boolean {
  if (!/^\d{4}-(0[1-9]|1[0-2])-\d\d$/.test(value)) return false;
  return dayOf(value) >= 1 && dayOf(value) <= daysInMonth(monthNumber(value));
}

/** A month completes on the starting day's number, or on its last day when it has no such day. */
export function completedMonths(from: CalendarDate, to: CalendarDate): number {
  const completingDay = Math.min(dayOf(from), daysInMonth(monthNumber(to)));
  return monthNumber(to) - monthNumber(from) - (dayOf(to) < completingDay ? 1 : 0);
}

/** The days since the last month was completed, over the days from then until the next one is. */
export function partOfMonth(from: CalendarDate, to: CalendarDate): number {
  const month = monthNumber(from) + completedMonths(from, to);
  const completingDay = Math.min(dayOf(from), daysInMonth(month));
  const restOfMonth = daysInMonth(month) - completingDay;
  const daysSince = monthNumber(to) === month ? dayOf(to) - completingDay : restOfMonth + dayOf(to);
  return daysSince / (restOfMonth + Math.min(dayOf(from), daysInMonth(month + 1)));
}

export function monthsBetween(from: CalendarDate, to: CalendarDate): number {
  return completedMonths(from, to) + partOfMonth(from, to);
}

/** 29 February becomes the 28th in a year without one. */
export function yearsBefore(date: CalendarDate, years: number): CalendarDate {
  const month = monthNumber(date) - 12 * years;
  return `${monthName(month)}-${String(Math.min(dayOf(date), daysInMonth(month))).padStart(2, "0")}`;
}

export function daysAfter(date: CalendarDate, days: number): CalendarDate {
  return new Date(Date.parse(date) + days * 86_400_000).toISOString().slice(0, 10);
}

// Making a formatter is slow, and a long list may have a fault in every row.
const formatters: Record<string, Intl.DateTimeFormat> = {};

/** Writes a date, or a `YYYY-MM`, in words for a message. */
export function dateInWords(date: string): Text {
  const day = date.length > 7 ? "numeric" : undefined;
  const [en, es] = ["en-GB", "es"].map((locale) => {
    formatters[locale + day] ??= new Intl.DateTimeFormat(locale, {
      timeZone: "UTC",
      year: "numeric",
      month: "long",
      day,
    });
    return formatters[locale + day].format(new Date(date));
  });
  return text(en, es);
}
