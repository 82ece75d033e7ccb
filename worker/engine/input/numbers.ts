import * as z from "zod/mini";
import { isCurrency, readCurrency } from "../values/currency.ts";
import { OLDEST_AGE } from "../values/limits.ts";
import { LARGEST_AMOUNT, Money, toCents } from "../values/money.ts";
import { readingsOf, shiftPoint } from "../values/numerals.ts";
import { numeral, percent, type Text, text } from "../values/text.ts";
import { type Context, type Field, field, type Metadata, type Reject, send } from "./field.ts";

type Numeric = number | string;
export type NumberField = Field<number, Numeric>;

export type MoneyField = Field<Money, Numeric>;

interface Range {
  readonly min: number;
  readonly max: number;
  /** `min` itself is not allowed. */
  readonly aboveMin?: boolean;
}

// A spreadsheet writes a very large or a very small number in this way.
const SCIENTIFIC = /^-?\d(\.\d{1,20})?e[-+]?\d{1,3}$/i;
// A double keeps this many digits wherever the point is, so a percentage written back reads the same.
const EXACT_DIGITS = 15;
const TWO_READINGS = /^[^\d.,]*[1-9]\d{0,2}[.,]\d{3}\D*$/;
const ONE_OR_MORE = /^\s*[-+]?0*[1-9][\d.,]*\s*$/;
const OVER_ONE = /^\s*\+?0*([2-9]|1\d|1[.,]0*[1-9])[\d.,]*\s*$/;

function rangeInWords({ min, max, aboveMin }: Range, write: (value: number) => Text): Text {
  const from = write(min);
  const to = write(max);
  return aboveMin
    ? text(`above ${from.en} and up to ${to.en}`, `mayor que ${from.es} y hasta ${to.es}`)
    : text(`from ${from.en} to ${to.en}`, `entre ${from.es} y ${to.es}`);
}

function ambiguity(written: string, grouped: string, ungrouped: string): Text {
  const large = numeral(Number(grouped));
  const small = numeral(Number(ungrouped));
  return text(
    `"${written}" can be read as ${large.en} or as ${small.en}. Send the one you mean, without a thousands separator.`,
    `"${written}" puede leerse como ${large.es} o como ${small.es}. Ingresá el que corresponda, sin separador de miles.`,
  );
}

/** Gives NaN for text that is not a number. A reading above `max` is ruled out, so an age of `65.500` is 65.5. */
function numberFrom(raw: unknown, max: number, reject: Reject): number {
  if (typeof raw !== "string") return typeof raw === "number" ? raw : Number.NaN;
  const written = raw.trim();
  const { ungrouped, grouped } = readingsOf(written);
  if (ungrouped && grouped && Math.abs(Number(grouped)) <= max)
    return reject("ambiguous", ambiguity(written, grouped, ungrouped));
  return Number(ungrouped ?? grouped ?? (SCIENTIFIC.test(written) ? written : Number.NaN));
}

/** Turns infinity into the largest double, so that it is refused as out of range, and −0 into 0. */
function finite(value: number): number {
  return Math.max(-Number.MAX_VALUE, Math.min(value, Number.MAX_VALUE)) + 0;
}

function numberIn({ min, max, aboveMin }: Range): z.ZodMiniNumber<number> {
  return z.number().check((aboveMin ? z.gt : z.gte)(min, { abort: true }), z.lte(max, { abort: true }));
}

/** Tells the API's document which texts are refused as ambiguous. */
function notWritten(pattern: RegExp): Metadata {
  return { not: { type: "string", pattern: pattern.source } };
}

function numberField(range: Range, hint: Text, checks = numberIn(range), type = "number"): NumberField {
  // In a field that runs to thousands, `200.000` is ambiguous even if 200,000 is out of range.
  const takesThousands = range.max >= 1000;
  return field(checks, {
    hint,
    type: [type, "string"],
    ...(takesThousands && notWritten(TWO_READINGS)),
    decode: (raw, reject) => finite(numberFrom(raw, takesThousands ? Infinity : range.max, reject)),
  });
}

export function plainNumber(range: Range): NumberField {
  const { en, es } = rangeInWords(range, numeral);
  return numberField(range, text(`a number ${en}`, `un número ${es}`));
}

export function wholeNumber(range: Range): NumberField {
  const { en, es } = rangeInWords(range, numeral);
  const checks = numberIn(range).check(z.refine(Number.isInteger));
  return numberField(range, text(`a whole number ${en}`, `un número entero ${es}`), checks, "integer");
}

export function years(min: number): NumberField {
  return wholeNumber({ min, max: OLDEST_AGE });
}

export const seedNumber: NumberField = wholeNumber({ min: 0, max: 2 ** 32 - 1 });

export function monthsOf(ageInYears: number): number {
  return Math.round(ageInYears * 12);
}

const AGE_RANGE = { min: 0, max: OLDEST_AGE };

const IN_WHOLE_MONTHS = numberIn(AGE_RANGE).check(z.overwrite((value) => monthsOf(value) / 12));

/** An age is sent in years, and rounded to the nearest month. */
export const age: NumberField = numberField(
  AGE_RANGE,
  text(`an age in years, from 0 to ${OLDEST_AGE}`, `una edad en años, entre 0 y ${OLDEST_AGE}`),
  IN_WHOLE_MONTHS,
);

export const duration: NumberField = numberField(
  AGE_RANGE,
  text(`a number of years, from 0 to ${OLDEST_AGE}`, `una cantidad de años, entre 0 y ${OLDEST_AGE}`),
  IN_WHOLE_MONTHS,
);

/** Takes a fraction, or a percentage with its % sign. A large number without the sign is refused as ambiguous. */
function fractionOrPercentage(
  range: Range,
  isBareAllowed: (size: number) => boolean,
  example: Text,
  bareLimits?: Metadata,
): NumberField {
  const words = rangeInWords(range, percent);
  return field(numberIn(range), {
    hint: text(`a value ${words.en}, such as ${example.en}`, `un valor ${words.es}, por ejemplo ${example.es}`),
    type: ["number", "string"],
    isFraction: true,
    ...bareLimits,
    decode(raw: unknown, reject: Reject): number {
      if (typeof raw === "string" && raw.trimEnd().endsWith("%")) {
        const percentage = finite(numberFrom(raw.trimEnd().slice(0, -1), 100 * range.max, reject));
        return finite(shiftPoint(percentage.toPrecision(EXACT_DIGITS), -2));
      }
      const value = numberFrom(raw, 0, reject);
      return Number.isFinite(value) && !isBareAllowed(Math.abs(value))
        ? reject("ambiguous", likelyPercentage(value))
        : finite(value);
    },
    encode: (value): Numeric => (isBareAllowed(Math.abs(value)) ? value : `${shiftPoint(value, 2)}%`),
  });
}

function likelyPercentage(value: number): Text {
  const bare = numeral(value);
  const fraction = numeral(value / 100);
  return text(
    `${bare.en} looks like a percentage. Send "${bare.en}%" or ${fraction.en}; to mean ${percent(value).en}, write it with the % sign.`,
    `${bare.es} parece un porcentaje. Ingresá "${bare.es} %" o ${fraction.es}; si es ${percent(value).es}, escribilo con el signo %.`,
  );
}

export function rate(range: Range): NumberField {
  const bareLimits = { ...notWritten(ONE_OR_MORE), ...(range.max >= 1 && { maximum: undefined, exclusiveMaximum: 1 }) };
  return fractionOrPercentage(range, (size) => size < 1, text('0.04 or "4%"', "4 %"), bareLimits);
}

export const yearlyReturn: NumberField = rate({ min: -1, max: 10, aboveMin: true });

export function share(range: Range = { min: 0, max: 1 }): NumberField {
  return fractionOrPercentage(range, (size) => size <= 1, text('0.7 or "70%"', "70 %"), notWritten(OVER_ONE));
}

export function multiplier(range: Range): NumberField {
  return fractionOrPercentage(range, () => true, text("0.9", "90 %"));
}

/** Ends the description of every amount, and so tells one from any other number. */
export const IN_THE_CURRENCY = "In the plan's currency, which it may name.";

/** An amount is rounded to the cent as it is read. */
export function money(context: Context, smallest = 0): MoneyField {
  const hint = text(
    `an amount from ${smallest} to ${LARGEST_AMOUNT}, such as 1500.50`,
    `un importe entre ${numeral(smallest).es} y 10 billones, por ejemplo 1500,50`,
  );
  return field(z.instanceof(Money), {
    hint,
    type: ["number", "string"],
    unit: IN_THE_CURRENCY,
    minimum: smallest,
    maximum: LARGEST_AMOUNT,
    ...notWritten(TWO_READINGS),
    decode(raw: unknown, reject: Reject): Money | undefined {
      const digits = typeof raw === "number" || typeof raw === "string" ? String(raw) : "";
      const plain = typeof raw === "number" ? digits : plainAmount(digits, context, reject);
      if (typeof plain !== "string" || plain === "NaN") return undefined;
      const sent = new Money(plain);
      const cents = sent.abs().toDecimalPlaces(2);
      return sent.lt(0) || cents.lt(smallest) || cents.gt(LARGEST_AMOUNT) ? reject("out_of_range", send(hint)) : cents;
    },
    encode: (amount): Numeric => toCents(amount),
  });
}

function plainAmount(raw: string, { plan, plans }: Context, reject: Reject): string | undefined {
  const { digits, currency = plan.currency } = readCurrency(raw.trim(), plan.currency, plans);
  if (currency !== plan.currency) {
    const ids = plans.filter((other) => other.currency === currency).map(({ id }) => `plan=${id}`);
    if (ids.length === 0 && !isCurrency(currency)) return undefined;
    const fix =
      ids.length > 0
        ? text(`Send ${ids.join(" or ")}, or`, `Usá ${ids.join(" o ")}, o ingresá`)
        : text("Send", "Ingresá");
    const message = text(
      `This amount is in ${currency}, the plan ${plan.id} is in ${plan.currency}, and nothing is converted. ${fix.en} an amount in ${plan.currency}.`,
      `Este importe está en ${currency}, el plan ${plan.id} está en ${plan.currency} y nada se convierte. ${fix.es} un importe en ${plan.currency}.`,
    );
    return reject(ids.length > 0 ? "conflict" : "invalid", message);
  }
  const { ungrouped, grouped } = readingsOf(digits);
  if (ungrouped && grouped) return reject("ambiguous", ambiguity(digits, grouped, ungrouped));
  return ungrouped ?? grouped ?? (SCIENTIFIC.test(digits) ? digits : undefined);
}
