import { type CalendarDate, isCalendarDate, yearOf } from "../../products/calendar.ts";
import { YEAR_RANGE } from "../../products/plan-terms.ts";
import { type Text, text } from "../../products/text.ts";
import { LIMITS } from "../limits.ts";
import { type Invalid, invalid, type Kind, send } from "./field.ts";

/** One of a few words or numbers, ignoring case and outer spaces. */
export function oneOf<const Choice extends string | number>(choices: readonly Choice[]): Kind<Choice, Choice> {
  const byWord = new Map(choices.map((choice) => [String(choice), choice]));
  const hint = text(`one of ${choices.join(", ")}`, `uno de estos valores: ${choices.join(", ")}`);
  return {
    hint,
    read: (raw) => byWord.get(wordOf(raw)) ?? invalid("invalid", send(hint)),
    jsonSchema: () => ({
      type: typeof choices[0] === "number" ? "integer" : "string",
      enum: choices,
    }),
  };
}

function wordOf(raw: unknown): string {
  return typeof raw === "object" ? "" : String(raw).trim().toLowerCase();
}

const FLAG_HINT = text("true or false", "true o false");

export const flag: Kind<boolean, boolean> = {
  hint: FLAG_HINT,
  read(raw: unknown): boolean | Invalid {
    const word = wordOf(raw);
    return word === "true" || word === "false" ? word === "true" : invalid("invalid", send(FLAG_HINT));
  },
  jsonSchema: () => ({ type: "boolean" }),
};

function calendarKind(dayToAdd: string, hint: Text, format: Record<string, string>): Kind<string, CalendarDate> {
  const { min, max } = YEAR_RANGE;
  const wrongYear = text(`Send a year from ${min} to ${max}.`, `Ingresá un año entre ${min} y ${max}.`);
  return {
    hint,
    read(raw: unknown): CalendarDate | Invalid {
      const written = typeof raw === "string" ? raw.trim() : "";
      if (!isCalendarDate(written + dayToAdd)) return invalid("invalid", send(hint));
      return yearOf(written) >= min && yearOf(written) <= max ? written : invalid("out_of_range", wrongYear);
    },
    jsonSchema: () => ({ type: "string", ...format }),
  };
}

export const date: Kind<string, CalendarDate> = calendarKind(
  "",
  text("a day that exists, as YYYY-MM-DD", "un día que exista, como AAAA-MM-DD"),
  { format: "date" },
);

export const month: Kind<string, string> = calendarKind("-01", text("a month, as YYYY-MM", "un mes, como AAAA-MM"), {
  pattern: "^\\d{4}-\\d{2}$",
});

const NAME_HINT = text(
  `a text of up to ${LIMITS.nameLength} characters`,
  `un texto de hasta ${LIMITS.nameLength} caracteres`,
);

export const name: Kind<string, string> = {
  hint: NAME_HINT,
  read(raw: unknown): string | Invalid {
    if (typeof raw !== "string") return invalid("invalid", send(NAME_HINT));
    return raw.length > LIMITS.nameLength ? invalid("too_large", send(NAME_HINT)) : raw.trim();
  },
  jsonSchema: () => ({ type: "string", maxLength: LIMITS.nameLength }),
};
