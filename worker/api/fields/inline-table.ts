import { type InlineTable, type MortalityTable, PURPOSES, SEXES } from "../../products/mortality-table.ts";
import { YEAR_RANGE } from "../../products/plan-terms.ts";
import type { Fault } from "../../products/refusal.ts";
import { OLDEST_AGE, rateFaults, rateWarnings } from "../../products/table-rules.ts";
import { text } from "../../products/text.ts";
import { Invalid, invalid, type Kind, optional, required, send } from "./field.ts";
import { wholeNumber, years } from "./numbers.ts";
import { list, record } from "./structures.ts";
import { name, oneOf } from "./words.ts";

const FRACTION_HINT = text("a fraction, as a JSON number", "una fracción, como número de JSON");

const fraction: Kind<number, number> = {
  hint: FRACTION_HINT,
  read: (raw) => (typeof raw === "number" && Number.isFinite(raw) ? raw : invalid("invalid", send(FRACTION_HINT))),
  jsonSchema: () => ({ type: "number" }),
};

const column = record(
  {
    firstAge: required(years(0), "Age of the first rate."),
    q: required(list(fraction, 1, OLDEST_AGE + 1), "Chance of dying within the year, for each age in turn."),
    improvement: optional(
      list(fraction, 1, OLDEST_AGE + 1),
      "Yearly fall in q, from firstAge. The last value continues.",
    ),
  },
  "RateColumn",
);

const table = record(
  {
    name: optional(name, "Names the table in the results."),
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

export const inlineTable: Kind<InlineTable, InlineTable> = {
  hint: table.hint,
  jsonSchema: table.jsonSchema,
  read(raw: unknown): InlineTable | Invalid {
    const sent = table.read(raw);
    if (sent instanceof Invalid) return sent;
    if (!SEXES.some((sex) => sent[sex])) return invalid("required", NO_COLUMN);
    const faults = SEXES.flatMap((sex): Fault[] =>
      (sent[sex] ? rateFaults(sent[sex]) : []).map(({ list, index, code, message }) => ({
        field: `${sex}.${list}.${index}`,
        code,
        message,
      })),
    );
    if (improves(sent) && sent.baseYear === undefined)
      faults.push({
        field: "baseYear",
        code: "required",
        message: NO_BASE_YEAR,
      });
    return faults.length > 0 ? new Invalid(faults) : sent;
  },
};

function improves(sent: InlineTable): boolean {
  return SEXES.some((sex) => sent[sex]?.improvement);
}

export function tableFromInline(sent: InlineTable, position: number): MortalityTable {
  return {
    id: sent.name ?? `inline-${position + 1}`,
    purpose: sent.purpose ?? "unstated",
    rates: sent,
    baseYear: improves(sent) ? sent.baseYear : undefined,
    // Made when asked for: a batch holds all its tables at once, and each may earn hundreds.
    get warnings(): MortalityTable["warnings"] {
      return SEXES.flatMap((sex) => (sent[sex] ? rateWarnings(sent[sex]) : []).map((warning) => ({ ...warning, sex })));
    },
  };
}
