import { monthName, monthNumber, readingsOf, shiftPoint, yearOf } from "#engine";
import { amountSettler, type DateOrder, hasTwoReadings, monthIn, provenOrders, type Years } from "#sheets";
import type { Site } from "../../../lib/site.ts";
import { readDate, readPercentage, tryReading, Unreadable } from "../typed-values.ts";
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

/** Makes a column of amounts or counts, where one cell can prove the decimal mark of another. */
export function numberColumn(
  name: Column["name"],
  heading: string,
  read: (cell: string) => number,
  show: (value: number) => string,
): Column {
  const reader: Column["reader"] = (cells) => {
    // A cell that is itself in doubt, as a slip of a finger may be, proves nothing.
    const settled = amountSettler(cells.filter((cell) => !(tryReading(() => read(cell)) instanceof Unreadable)));
    return cellReader((cell) => read(settled(cell)), show);
  };
  return { name, heading, reader, meaning: { words: heading.toLowerCase() } };
}

/** Makes a column of shares, whose heading says that they are percentages. */
export function percentColumn(site: Site, name: Column["name"], heading: string): Column {
  const read = (typed: string): string => {
    const share = readPercentage(typed, site);
    if (share >= 0 && share <= 100) return `${share}%`;
    throw new Unreadable(site.t("Write a percentage from 0 to 100.", "Escribí un porcentaje de 0 a 100."));
  };
  return { ...column(name, heading, read, (share) => site.percent(Number.parseFloat(share) / 100)), keypad: "decimal" };
}

/** No rate of a month, or of a year, is likely to be this large as a fraction. */
const LARGEST_FRACTION = { monthly: 2, yearly: 5 };

/** A heading with one of these words states its rates in another unit than the column's. */
const OTHER_UNITS = {
  monthly: /anual|annual|yearly|\bt[ne]a\b|diari|daily|trimestr|quarter|\b(pb|bps?)\b|b[aá]sicos|basis/i,
  yearly:
    /mensual|monthly|\bt(na|em)\b|nominal anual|diari|daily|trimestr|quarter|\b(pb|bps?)\b|b[aá]sicos|basis|forward|\bfwd|continu|descuento|discount|\bpar\b/i,
};

const ANY_RATE = "tasas?|rates?|de|del|la|las|el|los|of|the|en|in|por|per|porcentaje|percent|efectivas?|effective";
/** The words that a heading of rates may have. Any other, such as "real" or "acumulado", could change what they are. */
const USUAL_WORDS: Partial<Record<Column["name"], string>> = {
  monthlyReferenceRate: "testigo|referencia|reference|tt|ssn",
  monthlyInvestmentReturn: "rend|rendimientos?|rentabilidad|returns?|inversion(?:es)?|investments?",
  tariffIncrease: "suba|aumento|tarifa|tariff|rise|increase",
  rate: "rend|rendimientos?|rentabilidad|returns?",
  spotRate: "spot|contado|cero|zero|cupon|coupon|curva|curve|yields?|rendimientos?|interes|interest",
};
const OF_PERIOD = {
  monthly: "mes|month|mensual(?:es)?|monthly|tem",
  yearly: "ano|year|anual(?:es)?|annual|yearly|tea",
};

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
  const usualWord = new RegExp(`^(?:${ANY_RATE}|${OF_PERIOD[period]}|${USUAL_WORDS[name]})$`);
  const reader: Column["reader"] = (cells) => {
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
  return { name, heading, reader, meaning: { words: unit, otherUnits: OTHER_UNITS[period], usualWord } };
}

/** A policy's dates lie in the past, or not far ahead. */
function likelyYears(site: Site): Years {
  const thisYear = yearOf(site.today());
  return { first: thisYear - 79, last: thisYear + 20 };
}

/** Dates are read day first. English spreadsheets use both orders, so in English a column with no clue asks. */
function dateReader(cells: readonly string[], site: Site): (cell: string) => string {
  const [order] = site.lang === "en" ? provenOrders(cells) : (["day-first"] as const);
  return (cell) => {
    const readIn = (each?: DateOrder): string => readDate(cell, site, each, likelyYears(site));
    if (order || !hasTwoReadings(cell)) return readIn(order);
    const choices = [readIn("day-first"), readIn("month-first")].map((typed) => ({ label: site.date(typed), typed }));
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
      const isWholeDate = hasTwoReadings(cell) || provenOrders([cell]).length > 0;
      const value = isWholeDate ? readDay(cell).slice(0, 7) : readMonth(cell, site);
      if (row === 0) start = monthNumber(value);
      if (Number.isNaN(start) || monthNumber(value) === start + row) return { value, shown: site.date(value) };
      const due = site.date(monthName(start + row));
      const given = site.date(value);
      throw new Unreadable(
        site.t(
          `${due} comes here, not ${given}. List each month once, from the earliest.`,
          `Acá va ${due}, no ${given}. Poné cada mes una sola vez, desde el más antiguo.`,
        ),
      );
    };
  };
  const next = (cell: string): string | undefined => {
    const month = monthIn(cell, likelyYears(site));
    return month && monthName(monthNumber(month) + 1).replace(/(.+)-(.+)/, "$2/$1");
  };
  return { name, heading, reader, next };
}

export function readMonth(cell: string, site: Site): string {
  const month = monthIn(cell, likelyYears(site));
  if (month) return month;
  throw new Unreadable(site.t("Write the month as 03/2025.", "Escribí el mes como 03/2025."));
}
