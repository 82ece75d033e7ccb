import { monthName, monthNumber, readingsOf, shiftPoint } from "#engine";
import type { Site } from "../../../lib/site.ts";
import { readDate, readPercentage, Unreadable } from "../typed-values.ts";
import type { Cell, Column } from "./pasted-rows.ts";

function cellReader<Value>(read: (cell: string) => Value, show: (value: Value) => string): (cell: string) => Cell {
  return (cell) => {
    const value = read(cell);
    return { value, shown: show(value) };
  };
}

/** Makes a column in which no cell's reading depends on the others. */
export function column<Value>(
  name: Column["name"],
  heading: string,
  read: (cell: string) => Value,
  show: (value: Value) => string,
): Column {
  return { name, heading, reader: () => cellReader(read, show) };
}

/** No rate of a month, or of a year, is likely to be this large as a fraction. */
const LARGEST_FRACTION = { monthly: 2, yearly: 5 };

/** A heading with one of these words states its rates in another unit than the column's. */
const OTHER_UNITS = {
  monthly: /anual|annual|yearly|\bt[ne]a\b|diari|daily|trimestr|quarter|\b(pb|bps?)\b|b[aá]sicos|basis/i,
  yearly: /mensual|monthly|\bt(na|em)\b|nominal anual|diari|daily|trimestr|quarter|\b(pb|bps?)\b|b[aá]sicos|basis/i,
};

/** Refuses a column whose heading states another unit, since nothing is converted. */
export function checkUnit(heading: string, others: RegExp, unit: string, { t }: Site): void {
  if (!others.test(heading)) return;
  throw new Unreadable(
    t(
      `The column “${heading}” is in another unit. Give ${unit}, and correct its heading.`,
      `La columna «${heading}» está en otra unidad. Poné ${unit} y corregí su encabezado.`,
    ),
  );
}

/** A spreadsheet may write 0.045 as `4,5E-02`. */
function withoutExponent(cell: string): string {
  const [, digits, power] = /^([-+]?\d+(?:[.,]\d+)?)e([-+]?\d\d?)$/i.exec(cell) ?? [];
  return digits ? shiftPoint(digits.replace(",", "."), Number(power)).toFixed(12) : cell;
}

/** Rates without a % sign are percentages, unless the whole column makes sense as fractions too. */
export function rateColumn(
  site: Site,
  name: Column["name"],
  heading: string,
  period: keyof typeof LARGEST_FRACTION,
): Column {
  const largest = LARGEST_FRACTION[period];
  const written = (percentage: number): string => site.percent(percentage / 100, 10);
  const unit =
    period === "monthly"
      ? site.t("each month's rate as a percentage", "la tasa de cada mes en porcentaje")
      : site.t("effective yearly rates as percentages", "tasas efectivas anuales en porcentaje");
  const reader: Column["reader"] = (cells, pastedHeading = "") => {
    checkUnit(pastedHeading, OTHER_UNITS[period], unit, site);
    const bare = cells
      .map((cell) => Number(readingsOf(withoutExponent(cell)).ungrouped))
      .filter((value) => !Number.isNaN(value));
    const small = bare.filter((value) => !Number.isInteger(value) && value < largest / 2).length;
    const mayBeFractions =
      bare.every((value) => value > -1) && small > (bare.every((value) => value < largest) ? 0 : bare.length / 2);
    return (cell) => {
      const percentage = readPercentage(withoutExponent(cell), site);
      if (!mayBeFractions || cell.includes("%") || percentage === 0)
        return { value: `${percentage}%`, shown: written(percentage) };
      const readings = [percentage, shiftPoint(percentage, 2)].map(written);
      throw new Unreadable(
        site.t(
          `Under “${heading}”, is ${cell} a percentage or a fraction?`,
          `En «${heading}», ¿${cell} es un porcentaje o una fracción?`,
        ),
        readings.map((typed) => ({ label: site.t(`It is ${typed}`, `Es ${typed}`), typed })),
        "fractions",
      );
    };
  };
  return { name, heading, reader };
}

const NUMERIC_DATE = /^(\d\d?)\D(\d\d?)\D(\d{4}|\d\d)$/;

/** Dates are read day first. English spreadsheets use both orders, so in English a column with no clue asks. */
function dateReader(cells: readonly string[], site: Site): (cell: string) => string {
  const hasDayAt = (place: number): boolean => cells.some((cell) => Number(NUMERIC_DATE.exec(cell)?.[place]) > 12);
  const isMonthFirst = hasDayAt(2) && !hasDayAt(1) && site.lang === "en";
  const isOpen = !hasDayAt(1) && !hasDayAt(2) && site.lang === "en";
  return (cell) => {
    const [, first, second, year] = NUMERIC_DATE.exec(cell) ?? [];
    if (!year) return readDate(cell, site);
    const on = (day: string, month: string): string => readDate(`${day}/${month}/${year.padStart(4, "20")}`, site);
    if (!isOpen || Number(first) === Number(second)) return isMonthFirst ? on(second, first) : on(first, second);
    const choices = [on(first, second), on(second, first)].map((typed) => ({ label: site.date(typed), typed }));
    throw new Unreadable(`Is ${cell} day first, or month first?`, choices, "order");
  };
}

export function dateColumn(site: Site, name: Column["name"], heading: string): Column {
  return { name, heading, reader: (cells) => cellReader(dateReader(cells, site), site.date) };
}

/** Makes a column of consecutive months. A month may also be written as any of its days. */
export function monthColumn(site: Site, name: Column["name"], heading: string): Column {
  const reader: Column["reader"] = (cells) => {
    const readDay = dateReader(cells, site);
    let start = Number.NaN;
    return (cell, row) => {
      const value = NUMERIC_DATE.test(cell) ? readDay(cell).slice(0, 7) : readMonth(cell, site);
      if (row === 0) start = monthNumber(value);
      if (Number.isNaN(start) || monthNumber(value) === start + row) return { value, shown: site.date(value) };
      const [due, given] = [site.date(monthName(start + row)), site.date(value)];
      throw new Unreadable(
        site.t(
          `${due} comes here, not ${given}. List each month once, from the earliest.`,
          `Acá va ${due}, no ${given}. Poné cada mes una sola vez, desde el más antiguo.`,
        ),
      );
    };
  };
  const next = (cell: string): string | undefined => {
    try {
      return monthName(monthNumber(readMonth(cell, site)) + 1)
        .split("-")
        .reverse()
        .join("/");
    } catch {
      return undefined;
    }
  };
  return { name, heading, reader, next };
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

/** Reads `03/2025`, `032025`, `2025-03`, a spreadsheet's `mar-25`, or any day of the month. */
export function readMonth(cell: string, site: Site): string {
  if (/^\d{4}-\d\d$/.test(cell)) return cell;
  const [, month, year] =
    /^(\d\d?|\p{L}{3,}\.?)(?: de |[-/.\s])(\d{4}|\d\d)$/u.exec(cell) ??
    /^(0[1-9]|1[0-2])((?:19|20)\d\d)$/.exec(cell) ??
    [];
  const number = Number(month) || MONTH_NAMES.findIndex((names) => new RegExp(`^(${names})`, "i").test(month)) + 1;
  try {
    return readDate(year ? `1/${number}/${year.length === 2 ? `20${year}` : year}` : cell, site).slice(0, 7);
  } catch {
    throw new Unreadable(site.t("Write the month as 03/2025.", "Escribí el mes como 03/2025."));
  }
}
