import * as z from "zod/mini";
import {
  asArgument,
  type ContextOf,
  type Fault,
  type Field,
  field,
  flag,
  flagOf,
  oneOf,
  optional,
  readerOf,
  text,
  type Values,
} from "../../engine/index.ts";

const MOST_REPEATS = 200;

const texts: Field<string[], string | string[]> = field(z.array(z.string()).check(z.maxLength(MOST_REPEATS)), {
  hint: text(`a text, up to ${MOST_REPEATS} times`, `un texto, hasta ${MOST_REPEATS} veces`),
  decode: (raw) => [raw].flat(),
});

/** These say how a file of rows is read, where its headings and cells leave a doubt. */
export const settingFields = {
  map: optional(texts, "For rows: `FIELD=COLUMN` gives a field from a column, named by its heading or its letter."),
  ignore: optional(texts, "For rows: a column to carry through unread."),
  ignoreOthers: optional(flag, "For rows: carries through every unknown column that would stop the run."),
  where: optional(texts, "For rows: `COLUMN=VALUE` keeps only those rows, and `COLUMN!=VALUE` leaves them out."),
  amountsPer: optional(oneOf(["month", "year"]), "For rows: the period of the salaries or the incomes."),
  hiddenRows: optional(oneOf(["keep", "skip"]), "For rows: decides whether a workbook's hidden rows count."),
  decimalMark: optional(oneOf(["comma", "point"]), "For rows: decides whether `850.000` has thousands or decimals."),
  dateOrder: optional(oneOf(["day-first", "month-first"]), "For rows: decides what day `03/04/1980` is."),
  mMeans: optional(oneOf(["male", "female"]), "For rows: decides whether `M` is masculino or mujer."),
};
export type Settings = Partial<Values<typeof settingFields>>;

export const REPEATABLE_SETTINGS: readonly string[] = ["map", "ignore", "where"];

export type Shared = Readonly<Record<string, unknown>>;

/** A setting or a field with its value. A switch has none. */
export type Option = readonly [name: string, value?: string];

/** Writes an option as the person must give it. */
export type Spell = (...option: Option) => string;

// In a value such as `salary=Total Bruto`, each side is escaped alone, which leaves it readable.
function eachSide(value: string, escaped: (side: string) => string): string {
  return value.replace(/[^=]+/g, escaped);
}

export const onCommandLine: Spell = (name, value) =>
  value === undefined
    ? flagOf(name)
    : `${flagOf(name)} ${value.includes("!=") ? asArgument(value) : eachSide(value, asArgument)}`;

export const inQuery: Spell = (name, value = "true") =>
  `${name}=${eachSide(value, (side) => String(new URLSearchParams({ "": side })).slice(1))}`;

/** What comes with a file of rows. */
export interface RowsRequest {
  /** The settings, and the fields that all rows share. */
  readonly raw: Shared;
  readonly faults?: readonly Fault[];
  /** Values for each item of a list. One is used only if no column gives its field. */
  readonly forEachItem?: Shared;
  /** The numbers of the rows that a person has taken out. */
  readonly dropped?: ReadonlySet<number>;
  readonly contextOf: ContextOf;
  readonly spell: Spell;
  readonly mostRows: number;
}

/** Parts the settings from the fields that all rows share. */
export function settingsIn(raw: Shared): { settings: Settings; shared: Shared } {
  const those = (areSettings: boolean): Shared =>
    Object.fromEntries(Object.entries(raw).filter(([name]) => Object.hasOwn(settingFields, name) === areSettings));
  return { settings: readerOf(settingFields)(those(true)), shared: those(false) };
}

export function withOptions(raw: Shared, options: readonly Option[]): Shared {
  const added: Record<string, unknown> = { ...raw };
  for (const [name, value = true] of options)
    added[name] = REPEATABLE_SETTINGS.includes(name) ? [added[name] ?? [], value].flat() : value;
  return added;
}
