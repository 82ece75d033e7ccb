import { monthName, monthNumber, readingsOf, shiftPoint } from "../../../worker/engine/index.ts";
import type { Site } from "../lib/site.ts";
import type { Column } from "./pasted-rows.ts";
import { readDate, readPercentage, Unreadable } from "./typed-values.ts";

/** A column whose cells are each read alone. */
export function column<Value>(
  name: string,
  heading: string,
  read: (cell: string) => Value,
  show: (value: Value) => string,
): Column {
  return {
    name,
    heading,
    reader: () => (cell) => {
      const value = read(cell);
      return { value, shown: show(value) };
    },
  };
}

/** No rate of a month, or of a year, is likely to be this large as a fraction. */
const LARGEST_FRACTION = { monthly: 2, yearly: 5 };

/** Rates without a % sign are percentages, unless the whole column makes sense as fractions too. */
export function rateColumn(site: Site, name: string, heading: string, period: keyof typeof LARGEST_FRACTION): Column {
  const largest = LARGEST_FRACTION[period];
  const written = (percentage: number): string => site.percent(percentage / 100, 10);
  const reader: Column["reader"] = (cells) => {
    const bare = cells.map((cell) => Number(readingsOf(cell).ungrouped)).filter((value) => !Number.isNaN(value));
    const mayBeFractions =
      bare.every((value) => value > -1 && value < largest) &&
      bare.some((value) => !Number.isInteger(value) && value < largest / 2);
    return (cell) => {
      const percentage = readPercentage(cell, site);
      if (!mayBeFractions || cell.includes("%") || percentage === 0)
        return { value: `${percentage}%`, shown: written(percentage) };
      const readings = [percentage, shiftPoint(percentage, 2)].map(written);
      throw new Unreadable(
        site.t(
          `Under “${heading}”, is ${cell} a percentage or a fraction?`,
          `En «${heading}», ¿${cell} es un porcentaje o una fracción?`,
        ),
        readings.map((typed) => ({ label: site.t(`It is ${typed}`, `Es ${typed}`), typed })),
      );
    };
  };
  return { name, heading, reader };
}

const DAY_OR_MONTH = /^(0?[1-9]|1[0-2])\D(0?[1-9]|1[0-2])\D(\d{4})$/;

/** Day first. An English spreadsheet may put the month first, so that page asks when every date allows both. */
export function dateColumn(site: Site, name: string, heading: string): Column {
  const reader: Column["reader"] = (cells) => {
    const mayBeMonthFirst =
      site.lang === "en" && cells.every((cell) => DAY_OR_MONTH.test(cell) || /^\d{4}-/.test(cell));
    return (cell) => {
      const value = readDate(cell, site);
      const swapped = mayBeMonthFirst ? readDate(cell.replace(DAY_OR_MONTH, "$2/$1/$3"), site) : value;
      if (swapped === value) return { value, shown: site.date(value) };
      const choices = [value, swapped].map((typed) => ({ label: site.date(typed), typed }));
      throw new Unreadable(`Is ${cell} day first, or month first?`, choices);
    };
  };
  return { name, heading, reader };
}

/** Each month once, in order. */
export function monthColumn(site: Site, name: string, heading: string): Column {
  const reader: Column["reader"] = (cells) => (cell, row) => {
    const value = readMonth(cell, site);
    const due = monthName(monthNumber(readMonth(cells[0], site)) + row);
    if (value === due) return { value, shown: site.date(value) };
    throw new Unreadable(
      site.t(
        `${site.date(due)} comes here, not ${site.date(value)}. List each month once, from the earliest.`,
        `Acá va ${site.date(due)}, no ${site.date(value)}. Poné cada mes una sola vez, desde el más antiguo.`,
      ),
    );
  };
  return { name, heading, reader };
}

const MONTH_NAMES = [
  "ene|jan",
  "feb",
  "mar",
  "abr|apr",
  "may",
  "jun",
  "jul",
  "ago|aug",
  "se[pt]",
  "oct",
  "nov",
  "dic|dec",
];

/** `03/2025`, `2025-03`, a spreadsheet's `mar-25`, or any day of the month. */
export function readMonth(cell: string, site: Site): string {
  if (/^\d{4}-\d\d$/.test(cell)) return cell;
  const [, month, year] = /^(\d\d?|\p{L}{3,}\.?)[-/.\s](\d{4}|\d\d)$/u.exec(cell) ?? [];
  const number = Number(month) || MONTH_NAMES.findIndex((names) => new RegExp(`^(${names})`, "i").test(month)) + 1;
  try {
    return readDate(year ? `1/${number}/${year.length === 2 ? `20${year}` : year}` : cell, site).slice(0, 7);
  } catch {
    throw new Unreadable(site.t("Write the month as 03/2025.", "Escribí el mes como 03/2025."));
  }
}
