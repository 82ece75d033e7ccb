import * as z from "zod/mini";
import { improves } from "../mortality/improvement.ts";
import { rateFaults, warningsBySex } from "../mortality/rate-rules.ts";
import { type InlineTable, type MortalityTable, PURPOSES } from "../mortality/table.ts";
import { type Fault, fault } from "../values/input-error.ts";
import { OLDEST_AGE, YEAR_RANGE } from "../values/limits.ts";
import { SEXES } from "../values/sex.ts";
import { text } from "../values/text.ts";
import { described, list, optional, record, withMetadata } from "./field.ts";
import { wholeNumber, years } from "./numbers.ts";
import { faultsOf } from "./read.ts";
import { oneOf, shortText } from "./words.ts";

const fraction = withMetadata(z.number(), {
  hint: text("a fraction, as a JSON number", "una fracción, como número de JSON"),
});

const rows = list(list(fraction, 1, OLDEST_AGE + 1), 1, OLDEST_AGE + 1);

const select = record({
  firstAge: described(years(0), "The first row's age of selection."),
  q: described(rows, "A row for each age of selection, with the rates of its first years."),
});

const improvementByYear = record({
  firstYear: described(wholeNumber(YEAR_RANGE), "At most the year after `baseYear`."),
  s: described(
    rows,
    "A row for each age from the column's `firstAge`, with a rate for each year. The last of each continues.",
  ),
});

const column = record(
  {
    firstAge: described(years(0), "Age of the first rate."),
    q: described(list(fraction, 1, OLDEST_AGE + 1), "Chance of dying within the year, for each age in turn."),
    improvement: optional(
      list(fraction, 1, OLDEST_AGE + 1),
      "Yearly fall in q, from firstAge. The last value continues.",
    ),
    improvementByYear: optional(improvementByYear, "In place of `improvement`: a yearly fall in q by calendar year."),
    select: optional(select, "The rates of people who have just bought the cover."),
  },
  "RateColumn",
);

export const inlineTable = record(
  {
    name: optional(shortText, "Names the table in the results."),
    purpose: optional(oneOf(PURPOSES), "What the table was made for."),
    baseYear: optional(wholeNumber(YEAR_RANGE), "Calendar year of the rates, for a table with improvement."),
    male: optional(column, "Men's rates."),
    female: optional(column, "Women's rates."),
    unisex: optional(column, "Serves any sex without a column of its own."),
  },
  "InlineTable",
);

const NO_COLUMN = text(
  "A table needs a male, female or unisex column.",
  "La tabla necesita una columna male, female o unisex.",
);
const NO_BASE_YEAR = text(
  "An improvement scale needs baseYear, the calendar year of the rates.",
  "Una escala de mejora necesita baseYear, el año calendario de las tasas.",
);

/** Returns the table, or else its faults, whose paths start inside the table. */
export function readInlineTable(raw: unknown): InlineTable | Fault[] {
  const { success, data: sent, error } = z.safeParse(inlineTable, raw);
  if (!success) return faultsOf(error, inlineTable, raw);
  if (!SEXES.some((sex) => sent[sex])) return [fault("", "required", NO_COLUMN)];
  const faults = SEXES.flatMap((sex) =>
    (sent[sex] ? rateFaults(sent[sex], sent.baseYear) : []).map(({ list, index, code, message }) =>
      fault(`${sex}.${list}.${index}`, code, message),
    ),
  );
  if (hasScale(sent) && sent.baseYear === undefined) faults.push(fault("baseYear", "required", NO_BASE_YEAR));
  return faults.length > 0 ? faults : sent;
}

function hasScale(sent: InlineTable): boolean {
  return SEXES.some((sex) => improves(sent[sex]));
}

export function tableFromInline(sent: InlineTable, position: number): MortalityTable {
  return {
    id: sent.name ?? `inline-${position + 1}`,
    purpose: sent.purpose ?? "unstated",
    rates: sent,
    baseYear: hasScale(sent) ? sent.baseYear : undefined,
    // Warnings are made on demand, because a batch holds all its tables at once and each may have hundreds.
    get warnings(): MortalityTable["warnings"] {
      return warningsBySex(sent);
    },
  };
}
