import * as z from "zod/mini";
import { type CalendarDate, isCalendarDate, yearOf } from "../values/calendar.ts";
import { LIMITS, YEAR_RANGE } from "../values/limits.ts";
import { withNearest } from "../values/nearest.ts";
import type { Plan } from "../values/plan.ts";
import { SEXES, type Sex, sexNamed } from "../values/sex.ts";
import { LANGUAGES, type Language, type Text, text } from "../values/text.ts";
import {
  type Context,
  type Defaulted,
  type Field,
  field,
  isBlank,
  isObject,
  type Metadata,
  metadataOf,
  optional,
  type Reject,
  send,
  withMetadata,
} from "./field.ts";

function wordOf(raw: unknown): string {
  return typeof raw === "object" ? "" : String(raw).trim().toLowerCase();
}

/** Takes one of a few words or numbers. It ignores case and outer spaces. If `suffixed` matches, only its group is read. */
export function oneOf<const Choice extends string | number>(
  choices: readonly Choice[],
  suffixed = /^(\d+)[.,]0{1,2}$/,
): Field<Choice> {
  const byWord = new Map(choices.map((choice) => [String(choice), choice]));
  const hint = text(`one of ${choices.join(", ")}`, `uno de estos valores: ${choices.join(", ")}`);
  return field(z.literal(choices), {
    hint,
    type: typeof choices[0] === "number" ? "integer" : "string",
    decode: (raw, reject) => byWord.get(wordOf(raw).replace(suffixed, "$1")) ?? unknownName(raw, choices, hint, reject),
  });
}

const SEX_HINT = text(`one of ${SEXES.join(", ")}`, `uno de estos valores: ${SEXES.join(", ")}; o bien hombre o mujer`);

/** A misspelt sex gets no "Did you mean…?", because the nearest word may be the other sex. */
export const sex: Field<Sex> = field(z.literal(SEXES), {
  hint: SEX_HINT,
  type: "string",
  decode: (raw) => sexNamed(wordOf(raw)),
});

/** Refuses a name with the nearest one that exists. A missing one is left to the checks, which call it required. */
function unknownName(raw: unknown, names: readonly unknown[], hint: Text, reject: Reject): undefined {
  const long = names.filter((name): name is string => typeof name === "string" && name.length > 2);
  return isBlank(raw) ? undefined : reject("invalid", withNearest(raw, long, send(hint)));
}

const FLAGS = new Map([
  ["true", true],
  ["false", false],
]);

export const flag: Field<boolean> = field(z.boolean(), {
  hint: text("true or false", "true o false"),
  decode: (raw) => FLAGS.get(wordOf(raw)),
});

export const langField = {
  lang: optional(
    oneOf(LANGUAGES, /^([a-z]+)[-_](?:[a-z]{2}|\d{3})$/),
    "Language of messages. A region, as in `es-AR`, is ignored.",
    "en",
  ),
};

/** Reads a request's language before the request is checked, so that a refusal can be written in it. */
export function languageOf(raw: unknown): Language {
  return (isObject(raw) && z.safeParse(langField.lang, raw.lang).data) || "en";
}

type ContextShape = { plan: Defaulted<Field<string>>; tariff: z.ZodMiniOptional<Field<string>> };

/** The API's document shows these as plain strings and not as lists of names, since an insurer may change them. */
export function contextFields({ plan, plans, tariff, tariffs }: Context): ContextShape {
  const ids = plans.map(({ id }) => id);
  const names = tariffs.map(({ name }) => name);
  const planHint = text(`one of the plans: ${ids.join(", ")}`, `uno de los planes: ${ids.join(", ")}`);
  const id = field(z.string(), {
    hint: planHint,
    decode: (raw, reject) => planNamed(raw, plans)?.id ?? unknownName(raw, ids, planHint, reject),
  });
  const tariffHint =
    names.length > 0
      ? text(`one of the saved tariffs: ${names.join(", ")}`, `una de las tarifas guardadas: ${names.join(", ")}`)
      : text("no tariff, since none is saved", "el pedido sin tarifa, porque no hay ninguna guardada");
  const name = field(z.string(), {
    hint: tariffHint,
    decode: (raw, reject) => tariffNamed(raw, tariffs)?.name ?? unknownName(raw, names, tariffHint, reject),
  });
  const meaning = "A saved tariff, whose plans and tables are used in place of today's. `/v1/tariffs` lists them.";
  return {
    plan: optional(id, `The plan that gives the currency, the defaults and the limits: ${ids.join(", ")}.`, plan.id),
    // Echoing today's tariff makes an answer's input give the same figures after the tariff has changed.
    tariff: tariff
      ? (withMetadata(optional(name, meaning, tariff), { isOfPlan: true }) as never)
      : optional(name, meaning),
  };
}

export function tariffNamed<Tariff extends { name: string }>(
  raw: unknown,
  tariffs: readonly Tariff[],
): Tariff | undefined {
  // A name such as 2026 may arrive as a number.
  const name = raw === undefined || raw === null ? undefined : wordOf(raw);
  return tariffs.find((tariff) => tariff.name === name);
}

function planNamed(raw: unknown, plans: readonly Plan[]): Plan | undefined {
  const id = typeof raw === "string" ? wordOf(raw) : undefined;
  return plans.find((plan) => plan.id === id);
}

/** Reads a request's plan before the request is checked. A missing or unknown id gives the first plan. */
export function planOf(raw: unknown, plans: readonly Plan[]): Plan {
  return (isObject(raw) && planNamed(raw.plan, plans)) || plans[0];
}

function calendarField(dayToAdd: string, metadata: Metadata): Field<CalendarDate> {
  const { min, max } = YEAR_RANGE;
  const wrongYear = text(`Send a year from ${min} to ${max}.`, `Ingresá un año entre ${min} y ${max}.`);
  return field(z.string(), {
    ...metadata,
    decode(raw: unknown, reject: Reject): string | undefined {
      const written = typeof raw === "string" ? raw.trim() : "";
      if (!isCalendarDate(written + dayToAdd)) return undefined;
      return yearOf(written) >= min && yearOf(written) <= max ? written : reject("out_of_range", wrongYear);
    },
  });
}

export const date: Field<CalendarDate> = calendarField("", {
  hint: text("a day that exists, as YYYY-MM-DD", "un día que exista, como AAAA-MM-DD"),
  format: "date",
});

export const month: Field<string> = calendarField("-01", {
  hint: text("a month, as YYYY-MM", "un mes, como AAAA-MM"),
  pattern: "^\\d{4}-\\d{2}$",
});

const NAME_HINT = text(
  `a text of up to ${LIMITS.nameLength} characters`,
  `un texto de hasta ${LIMITS.nameLength} caracteres`,
);

export const shortText: Field<string> = field(z.string().check(z.trim()), {
  hint: NAME_HINT,
  maxLength: LIMITS.nameLength,
  decode: (raw, reject) =>
    typeof raw === "string" && raw.length > LIMITS.nameLength ? reject("too_large", send(NAME_HINT)) : raw,
});

/** Names an item of a list. A spreadsheet's ids are often numbers. */
export const rowId: Field<string, string | number> = field(shortText, {
  ...metadataOf(shortText),
  type: ["string", "number"],
  decode: (raw) => (Number.isFinite(raw) ? String(raw) : raw),
});
