import { currencyName, type Language, NUMBER_LOCALES } from "#engine";

export const LOCALES: Record<Language, string> = { es: "es-AR", en: "en" };

/** The API's decimal strings go to Intl as they are, so no cent passes through a float. */
export type Amount = string | number;

export interface Formats {
  money(amount: Amount): string;
  /** Leaves out the cents, for where they would be noise. */
  wholeMoney(amount: Amount): string;
  /** Rounds to three significant digits, for a figure that rests on assumptions. */
  estimate(amount: Amount): string;
  number(value: Amount, decimals?: number): string;
  /** Writes up to `decimals` decimals, without trailing zeros. */
  plain(value: number, decimals?: number): string;
  percent(fraction: number, decimals?: number): string;
  compact(value: number): string;
  /** Writes a `YYYY-MM-DD` or a `YYYY-MM` in words. */
  date(day: string): string;
  age(years: number): string;
}

export function formatsFor(lang: Language, currency: string): Formats {
  const formatters = new Map<string, Intl.NumberFormat>();
  const format = (value: Amount, options: Intl.NumberFormatOptions): string => {
    const key = JSON.stringify(options);
    const formatter = formatters.get(key) ?? new Intl.NumberFormat(NUMBER_LOCALES[lang], options);
    formatters.set(key, formatter);
    return formatter.format(value as number);
  };
  const withSign = (amount: Amount, digits: Intl.NumberFormatOptions): string =>
    format(amount, { style: "currency", currency, ...digits }).replace(currency, currencyName(currency));
  const inCurrency = (amount: Amount, decimals: number): string =>
    withSign(amount, { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
  const plain = (value: number, decimals = 2): string => format(value, { maximumFractionDigits: decimals });
  // One UF is worth tens of dollars, so its decimals are no noise.
  const isLargeUnit = currency === "CLF";
  return {
    money: (amount) => inCurrency(amount, 2),
    wholeMoney: (amount) => inCurrency(amount, isLargeUnit && !Number.isInteger(Number(amount)) ? 2 : 0),
    estimate: (amount) =>
      Number(amount) < (isLargeUnit ? 10 : 100)
        ? inCurrency(amount, Number(amount) > 0 && Number(amount) < 10 ? 2 : 0)
        : withSign(amount, { maximumSignificantDigits: 3 }),
    number: (value, decimals = 2) =>
      format(value, { minimumFractionDigits: decimals, maximumFractionDigits: decimals }),
    plain,
    percent: (fraction, decimals = 2) => `${plain(fraction * 100, decimals)}${lang === "es" ? "\u00a0" : ""}%`,
    compact: (value) =>
      format(value, { notation: Math.abs(value) < 1e6 ? "standard" : "compact", maximumSignificantDigits: 3 }),
    date: (day) => dateFormat(lang, day.length > 7).format(new Date(day)),
    age: (years) => ageInWords(Math.round(years * 12), lang),
  };
}

// Making a formatter is slow, and a page writes a date in every frame.
const dateFormats: Record<string, Intl.DateTimeFormat> = {};

/** A date is both read and shown in UTC, so that it is the same day in every time zone. */
function dateFormat(lang: Language, hasDay: boolean): Intl.DateTimeFormat {
  dateFormats[lang + hasDay] ??= new Intl.DateTimeFormat(lang === "es" ? "es-AR" : "en-GB", {
    timeZone: "UTC",
    year: "numeric",
    ...(hasDay ? { month: "long", day: "numeric" } : { month: "short" }),
  });
  return dateFormats[lang + hasDay];
}

function ageInWords(ageMonths: number, lang: Language): string {
  const years = Math.floor(ageMonths / 12);
  const months = ageMonths % 12;
  const [year, month, and] =
    lang === "es" ? [["año", "años"], ["mes", "meses"], "y"] : [["year", "years"], ["month", "months"], "and"];
  const count = (number: number, words: string[]): string => `${number} ${words[number === 1 ? 0 : 1]}`;
  if (months === 0) return count(years, year);
  return years === 0 ? count(months, month) : `${count(years, year)} ${and} ${count(months, month)}`;
}

/** Writes how one of the API's amounts differs from another, as "+$ 12.30 (+4.5%)". It subtracts in whole cents. */
export function differenceInWords(amount: string, reference: string, formats: Formats): string {
  const [own, other] = [amount, reference].map((digits) => BigInt(digits.replace(".", "")));
  const sign = own < other ? "−" : "+";
  const size = own < other ? other - own : own - other;
  // A share that would round to 0% is left out.
  const hasShare = other > 0n && 2000n * size >= other;
  const share = hasShare ? ` (${sign}${formats.percent(Number(size) / Number(other), 1)})` : "";
  return `${sign}${formats.money(`${size}e-2`)}${share}`;
}
