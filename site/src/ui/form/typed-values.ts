import { readingsOf, shiftPoint } from "#engine";
import { type DateOrder, readDay, type Years } from "#sheets";
import type { Site } from "../../lib/site.ts";

/** One reading of an ambiguous text. Choosing it puts `typed` in the field, and switches to `plan` if it has one. */
export interface Choice {
  readonly label: string;
  readonly typed: string;
  readonly plan?: string;
}

/** Typed text that cannot be read. Its message tells the person how to write it, or asks which reading they mean. */
export class Unreadable extends Error {
  readonly choices: readonly Choice[];
  /** Cells of a pasted column that have the same `doubt` are all settled by one choice. */
  readonly doubt: string;

  constructor(message: string, choices: readonly Choice[] = [], doubt = message) {
    super(message);
    this.doubt = doubt;
    this.choices = choices;
  }
}

/** Returns an Unreadable instead of throwing it. Any other error is a defect, and is still thrown. */
export function tryReading<Value>(read: () => Value): Value | Unreadable {
  try {
    return read();
  } catch (error) {
    if (error instanceof Unreadable) return error;
    throw error;
  }
}

export function groupMark({ lang }: Site): string {
  return lang === "es" ? "." : ",";
}

/** A dot or a comma at the end is dropped, since the number is still being typed. */
function numeralIn(typed: string): string {
  return typed.trim().replace(/[.,]$/, "");
}

export function notANumber({ t }: Site, example: string): Unreadable {
  return new Unreadable(t(`Write a number, such as ${example}.`, `Escribí un número, por ejemplo ${example}.`));
}

function whichOf({ t }: Site, doubt: string, ...readings: [string, string]): Unreadable {
  const choices = readings.map((typed) => ({ label: typed, typed }));
  return new Unreadable(t(`Is that ${readings.join(" or ")}?`, `¿Es ${readings.join(" o ")}?`), choices, doubt);
}

/**
 * Reads a number that may run to thousands, and multiplies it by 10 to the `power`. Text that a slip of a finger
 * could explain, such as a Spanish `80.00` or `80.0000`, is not guessed: the person is asked which reading is meant.
 */
export function readLarge(typed: string, site: Site, example: string, power = 0): number {
  const written = numeralIn(typed);
  const { ungrouped, grouped } = readingsOf(written);
  const [, whole, mark, decimals = ""] = /^(.*)([.,])(\d+)$/.exec(written) ?? [];
  const isGroupMark = mark === groupMark(site);
  const isLastGroup = grouped !== undefined && !grouped.includes(".");
  if (isLastGroup && (isGroupMark || !ungrouped)) return shiftPoint(grouped, power);
  const mayBeThousands = power === 0 && isGroupMark && !grouped && /^(?!0$)\d{1,3}(\D\d{3})*$/.test(whole);
  if ((mayBeThousands || decimals.length > 2) && /^[\d.,]+$/.test(written)) {
    const digits = whole.replace(/\D/g, "");
    const [large, small] = [digits + decimals, `${digits}.${decimals}`].map((reading) => shiftPoint(reading, power));
    if (large === 0) return 0;
    throw whichOf(
      site,
      mark + decimals.length,
      site.plain(large),
      Number.isInteger(small) ? site.plain(small) : site.number(small),
    );
  }
  const reading = decimals.length > 2 ? undefined : (ungrouped ?? grouped);
  if (reading === undefined) throw notANumber(site, example);
  return shiftPoint(reading, power);
}

export function readCount(typed: string, site: Site): number {
  return readLarge(typed, site, site.plain(5000));
}

/** Reads a number that never runs to thousands, so that a dot and a comma are both decimal marks. */
function readSmall(written: string, site: Site, example: number): number {
  const { ungrouped, grouped } = readingsOf(written);
  const reading = ungrouped ?? grouped;
  if (reading === undefined) throw notANumber(site, site.plain(example));
  return Number(reading);
}

export function readPlainNumber(typed: string, site: Site): number {
  return readSmall(numeralIn(typed.replace(/\s*(años?|years?)\s*$/i, "")), site, 65);
}

/** Reads a percentage, with or without its % sign: `4,5 %` gives 4.5. */
export function readPercentage(typed: string, site: Site): number {
  const written = numeralIn(typed.replace(/^\s*(?:\((.*)\)|–)/, "-$1").replace(/%\s*$/, ""));
  // No rate may pass 1000%, so this is the only text whose separator could mark thousands.
  if (written === site.plain(1000)) throw whichOf(site, written, "1000 %", "1 %");
  return readSmall(written, site, 4.5);
}

/** Reads a date whose day comes first, unless `order` says otherwise. A year of two digits needs `years`. */
export function readDate(typed: string, site: Site, order: DateOrder = "day-first", years?: Years): string {
  const date = readDay(typed.trim(), order, years);
  if (typeof date === "string") return date;
  throw new Unreadable(
    site.t(
      "Write a real date as day/month/year, such as 25/04/1970.",
      "Escribí una fecha real como día/mes/año, por ejemplo 25/04/1970.",
    ),
  );
}
