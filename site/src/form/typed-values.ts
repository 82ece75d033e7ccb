import { isCalendarDate, readingsOf, splitCurrency } from "../../../worker/engine/index.ts";
import type { Site } from "../lib/site.ts";

/** Typed text that cannot be read. Its message tells the person how to write it. */
export class Unreadable extends Error {}

const EXAMPLES = { amount: 1500000.5, number: 65, percentage: 4.5 } as const;

function readNumber(typed: string, site: Site, kind: keyof typeof EXAMPLES): number {
  // A trailing mark is a number still being typed.
  const written = typed.trim().replace(/[.,]$/, "");
  const { ungrouped, grouped } = readingsOf(written);
  const groupsAsWeDo = written.includes(site.lang === "es" ? "." : ",");
  if (ungrouped && grouped && !groupsAsWeDo && kind === "amount") {
    const [large, small] = [site.plain(Number(grouped)), site.number(ungrouped)];
    throw new Unreadable(
      site.t(
        `Is that ${large} or ${small}? Write it one of those ways.`,
        `¿Es ${large} o ${small}? Escribilo de una de esas formas.`,
      ),
    );
  }
  const reading = groupsAsWeDo && kind !== "percentage" ? (grouped ?? ungrouped) : (ungrouped ?? grouped);
  if (reading !== undefined) return Number(reading);
  const example = site.number(EXAMPLES[kind], { amount: 2, number: 0, percentage: 1 }[kind]);
  throw new Unreadable(site.t(`Write a number, such as ${example}.`, `Escribí un número, por ejemplo ${example}.`));
}

/** `81.500` is eighty-one thousand five hundred in Spanish, as `81,500` is in English. */
export function readAmount(typed: string, site: Site): number {
  const { t, plan, lang } = site;
  const { digits, currency = plan.currency } = splitCurrency(typed.trim().replace(/(\d)\s*\$$/, "$1"));
  if (currency === plan.currency) return readNumber(digits, site, "amount");
  const other = site.data.plans.find((candidate) => candidate.currency === currency);
  if (!other) return readNumber(typed, site, "amount");
  throw new Unreadable(
    t(
      `That amount is in ${currency}, and nothing is converted. Write it in ${plan.currency}, or use the ${other.name[lang]} plan.`,
      `Ese importe está en ${currency}, y nada se convierte. Escribilo en ${plan.currency}, o usá el plan ${other.name[lang]}.`,
    ),
  );
}

export function readPlainNumber(typed: string, site: Site): number {
  return readNumber(typed.replace(/\s*(años?|years?)\s*$/i, ""), site, "number");
}

/** The number of percent, with or without its sign. */
export function readPercentage(typed: string, site: Site): number {
  return readNumber(typed.replace(/%\s*$/, ""), site, "percentage");
}

/** Day first, with any separator or none; or ISO. */
export function readDate(typed: string, site: Site): string {
  const written = typed.trim();
  const [, day, month, year] =
    /^(\d\d?)[-/.,\s](\d\d?)[-/.,\s](\d{4})$/.exec(written) ?? /^(\d\d)(\d\d)(\d{4})$/.exec(written) ?? [];
  const date = year ? `${year}-${month.padStart(2, "0")}-${day.padStart(2, "0")}` : written;
  if (isCalendarDate(date)) return date;
  throw new Unreadable(
    site.t(
      "Write a real date as day/month/year, such as 25/04/1970.",
      "Escribí una fecha real como día/mes/año, por ejemplo 25/04/1970.",
    ),
  );
}
