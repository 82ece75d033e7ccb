import { LARGEST_AMOUNT, Money, toCents } from "../../products/money.ts";
import { OLDEST_AGE } from "../../products/table-rules.ts";
import { numeral, percent, type Text, text } from "../../products/text.ts";
import { Invalid, invalid, type Kind, send } from "./field.ts";
import { readingsOf, shiftPoint } from "./numerals.ts";

export type Numeric = number | string;

export interface Range {
  readonly min: number;
  readonly max: number;
  /** `min` itself is not allowed. */
  readonly aboveMin?: boolean;
}

// As a program writes a very small number in a query string.
const SCIENTIFIC = /^-?\d(\.\d{1,20})?e[-+]?\d{1,3}$/i;
// A double keeps this many digits wherever the point is, so a percentage written back reads the same.
const EXACT_DIGITS = 15;
const PLAIN_AMOUNT = /^\d{1,13}(\.\d\d?)?$/;

function rangeInWords({ min, max, aboveMin }: Range, write: (value: number) => Text): Text {
  const [from, to] = [write(min), write(max)];
  return aboveMin
    ? text(`above ${from.en} and up to ${to.en}`, `mayor que ${from.es} y hasta ${to.es}`)
    : text(`from ${from.en} to ${to.en}`, `entre ${from.es} y ${to.es}`);
}

function ambiguous(written: string, grouped: string, ungrouped: string): Invalid {
  const [large, small] = [numeral(Number(grouped)), numeral(Number(ungrouped))];
  return invalid(
    "ambiguous",
    text(
      `"${written}" can be read as ${large.en} or as ${small.en}. Send the one you mean, without a thousands separator.`,
      `"${written}" puede leerse como ${large.es} o como ${small.es}. Ingresá el que corresponda, sin separador de miles.`,
    ),
  );
}

/** NaN when it is no number. A reading above `max` is no reading, so an age of `65.500` is not ambiguous. */
function numberFrom(raw: unknown, max: number): number | Invalid {
  if (typeof raw !== "string") return typeof raw === "number" ? raw : Number.NaN;
  const written = raw.trim();
  const { ungrouped, grouped } = readingsOf(written);
  if (ungrouped && grouped && Math.abs(Number(grouped)) <= max) return ambiguous(written, grouped, ungrouped);
  return Number(ungrouped ?? grouped ?? (SCIENTIFIC.test(written) ? written : Number.NaN));
}

/** The bounds are taken out once: reading them from ranges of many shapes took a fifth of a statement's time. */
function readerWithin({ min, max, aboveMin }: Range, hint: Text): (raw: unknown) => number | Invalid {
  return (raw) => {
    const value = numberFrom(raw, max);
    if (value instanceof Invalid) return value;
    if (Number.isNaN(value)) return invalid("invalid", send(hint));
    const isWithin = (aboveMin ? value > min : value >= min) && value <= max;
    // Adding 0 turns −0 into 0.
    return isWithin ? value + 0 : invalid("out_of_range", send(hint));
  };
}

function bounds({ min, max, aboveMin }: Range): Record<string, number> {
  return { [aboveMin ? "exclusiveMinimum" : "minimum"]: min, maximum: max };
}

export function plainNumber(range: Range): Kind<Numeric, number> {
  const words = rangeInWords(range, numeral);
  const hint = text(`a number ${words.en}`, `un número ${words.es}`);
  return {
    hint,
    read: readerWithin(range, hint),
    jsonSchema: () => ({ type: ["number", "string"], ...bounds(range) }),
  };
}

export function wholeNumber(range: Range): Kind<Numeric, number> {
  const words = rangeInWords(range, numeral);
  const hint = text(`a whole number ${words.en}`, `un número entero ${words.es}`);
  const readNumber = readerWithin(range, hint);
  return {
    hint,
    read(raw: unknown): number | Invalid {
      const value = readNumber(raw);
      return value instanceof Invalid || Number.isInteger(value) ? value : invalid("invalid", send(hint));
    },
    jsonSchema: () => ({ type: ["integer", "string"], ...bounds(range) }),
  };
}

export function years(min: number): Kind<Numeric, number> {
  return wholeNumber({ min, max: OLDEST_AGE });
}

export function monthsOf(ageInYears: number): number {
  return Math.round(ageInYears * 12);
}

const AGE_RANGE = { min: 0, max: OLDEST_AGE };
const AGE_HINT = text(`an age in years, from 0 to ${OLDEST_AGE}`, `una edad en años, entre 0 y ${OLDEST_AGE}`);
const readYears = readerWithin(AGE_RANGE, AGE_HINT);

/** In years, taken to the nearest month. */
export const age: Kind<Numeric, number> = {
  hint: AGE_HINT,
  read(raw: unknown): number | Invalid {
    const value = readYears(raw);
    return value instanceof Invalid ? value : monthsOf(value) / 12;
  },
  jsonSchema: () => ({ type: ["number", "string"], ...bounds(AGE_RANGE) }),
};

/** A fraction, or a percentage with its sign. A bare number too large for a fraction is a likely percentage. */
function fractionOrPercentage(
  range: Range,
  isBareAllowed: (size: number) => boolean,
  example: Text,
): Kind<Numeric, number> {
  const words = rangeInWords(range, percent);
  const hint = text(`a value ${words.en}, such as ${example.en}`, `un valor ${words.es}, por ejemplo ${example.es}`);
  const checked = readerWithin(range, hint);
  return {
    hint,
    read(raw: unknown): number | Invalid {
      const percentage =
        typeof raw === "string" && raw.trimEnd().endsWith("%") ? raw.trimEnd().slice(0, -1) : undefined;
      const value = numberFrom(percentage ?? raw, percentage === undefined ? 0 : 100 * range.max);
      if (value instanceof Invalid) return value;
      if (percentage !== undefined) return checked(shiftPoint(value.toPrecision(EXACT_DIGITS), -2));
      return Number.isFinite(value) && !isBareAllowed(Math.abs(value)) ? likelyPercentage(value) : checked(value);
    },
    write: (value) => (isBareAllowed(Math.abs(value)) ? value : `${shiftPoint(value, 2)}%`),
    jsonSchema: () => ({ type: ["number", "string"], ...bounds(range) }),
  };
}

function likelyPercentage(value: number): Invalid {
  const [bare, fraction] = [numeral(value), numeral(value / 100)];
  return invalid(
    "ambiguous",
    text(
      `${bare.en} looks like a percentage. Send "${bare.en}%" or ${fraction.en}; to mean ${percent(value).en}, write it with the % sign.`,
      `${bare.es} parece un porcentaje. Ingresá "${bare.es} %" o ${fraction.es}; si es ${percent(value).es}, escribilo con el signo %.`,
    ),
  );
}

export function rate(range: Range): Kind<Numeric, number> {
  return fractionOrPercentage(range, (size) => size < 1, text('0.04 or "4%"', "4 %"));
}

export function share(range: Range = { min: 0, max: 1 }): Kind<Numeric, number> {
  return fractionOrPercentage(range, (size) => size <= 1, text('0.7 or "70%"', "70 %"));
}

export function multiplier(range: Range): Kind<Numeric, number> {
  return fractionOrPercentage(range, () => true, text("0.9", "90 %"));
}

function amount(smallest: number): Kind<Numeric, Money> {
  const hint = text(
    `an amount from ${smallest} to ${LARGEST_AMOUNT}, such as 1500.50`,
    `un importe entre ${numeral(smallest).es} y 10 billones, por ejemplo 1500,50`,
  );
  return {
    hint,
    read(raw: unknown): Money | Invalid {
      const digits = typeof raw === "number" || typeof raw === "string" ? String(raw) : "";
      if (smallest === 0 && PLAIN_AMOUNT.test(digits)) return new Money(digits);
      const plain = typeof raw === "number" ? digits : plainAmount(digits);
      if (plain instanceof Invalid) return plain;
      if (plain === undefined || plain === "NaN") return invalid("invalid", send(hint));
      const sent = new Money(plain);
      const cents = sent.abs().toDecimalPlaces(2);
      return sent.lt(0) || cents.lt(smallest) || cents.gt(LARGEST_AMOUNT) ? invalid("out_of_range", send(hint)) : cents;
    },
    write: toCents,
    jsonSchema: () => ({
      type: ["number", "string"],
      minimum: smallest,
      maximum: LARGEST_AMOUNT,
    }),
  };
}

function plainAmount(raw: string): string | undefined | Invalid {
  const written = raw.trim().replace(/^(-?)\$\s*/, "$1");
  const { ungrouped, grouped } = readingsOf(written);
  return ungrouped && grouped ? ambiguous(written, grouped, ungrouped) : (ungrouped ?? grouped);
}

/** Taken to the cent. */
export const money: Kind<Numeric, Money> = amount(0);
export const positiveMoney: Kind<Numeric, Money> = amount(0.01);
