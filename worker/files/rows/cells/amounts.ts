import { Money, numeral, pesoBeside, readCurrency, readingsOf, text } from "../../../engine/index.ts";
import { amountSettler, type Cell, openNumeralIn, settledWith, textOf, Unreadable } from "../../sheets/index.ts";
import { currencyInHeading, currencyNamed, withoutCurrency } from "./currencies.ts";
import type { ColumnReader, ColumnToRead, FileToRead } from "./kinds.ts";
import { bare } from "./numbers.ts";
import { timesAYearIn } from "./periods.ts";

const IN_CENTS = /^\d+(?:\.\d\d?)?$/;

/** A cell's amount, before its row's period and plan are applied to it. */
export class Amount {
  readonly digits: string;
  /** The one that the cell or its heading names, or else the file's title. It is empty if none does. */
  readonly currency: string;

  constructor(digits: string, currency: string) {
    this.digits = digits;
    this.currency = currency;
  }

  /** With at most two decimals, since a request would take three for thousands. */
  dividedBy(parts: number): string {
    return parts === 1 && IN_CENTS.test(this.digits) ? this.digits : new Money(this.digits).div(parts).toFixed(2);
  }
}

const MARKS = { comma: ",", point: "." } as const;
const SCIENTIFIC = /^\d(?:[.,]\d{1,20})?e[-+]?\d\d?$/i;
const DOLLARS = /u\$[sd]|us ?\$|usd/i;
const NOT_AN_AMOUNT = text("Write an amount, such as 1500.50.", "Escribí un importe, por ejemplo 1500,50.");

/** Reads amounts. One with two readings, such as `850.000`, takes the one that the rest of its column proves. */
export function amountReader({ heading, cells }: ColumnToRead, file: FileToRead): ColumnReader {
  const { plan, plans } = file.context;
  const { decimalMark } = file.settings;
  const texts = cells.filter((cell) => typeof cell === "string").map(bare);
  const settled = decimalMark ? (cell: string): string => settledWith(MARKS[decimalMark], cell) : amountSettler(texts);
  const open = openNumeralIn(texts.find((cell) => openNumeralIn(settled(cell))) ?? "");
  const stated = currencyInHeading(heading, plan.currency) ?? file.currency ?? "";
  // Beside amounts that are marked as dollars, a bare $ is the peso.
  const ofBareSign = texts.some((cell) => DOLLARS.test(cell)) ? pesoBeside(plan.currency) : stated;
  return {
    doubt: open ? { about: "decimalMark", cell: open } : undefined,
    timesAYear: timesAYearIn(withoutCurrency(heading)),
    read(cell: Cell): Amount | Unreadable {
      if (typeof cell === "number") return new Amount(String(cell), stated);
      const written = settled(bare(textOf(cell)));
      const stillOpen = openNumeralIn(written);
      if (stillOpen) return twoReadings(stillOpen, file);
      const { digits, currency } = readCurrency(written, plan.currency, plans);
      const { ungrouped, grouped } = readingsOf(digits);
      const plain = ungrouped ?? grouped ?? (SCIENTIFIC.test(digits) && digits.replace(",", "."));
      if (!plain || (currency && !currencyNamed(currency, plan.currency)))
        return new Unreadable("invalid", NOT_AN_AMOUNT);
      return new Amount(plain, currency ?? (written.includes("$") ? ofBareSign : stated));
    },
  };
}

function twoReadings(digits: string, { spell }: FileToRead): Unreadable {
  const [large, small] = [digits.replace(/\D/, ""), digits.replace(",", ".")].map((plain) => numeral(Number(plain)));
  const marks = digits.includes(".") ? ["comma", "point"] : ["point", "comma"];
  const [ifLarge, ifSmall] = marks.map((mark) => spell("decimalMark", mark));
  const message = text(
    `"${digits}" can be ${large.en} or ${small.en}, and its column does not tell. ${ifLarge} gives the first, and ${ifSmall} the second.`,
    `"${digits}" puede ser ${large.es} o ${small.es}, y su columna no lo aclara. ${ifLarge} da el primero, y ${ifSmall} el segundo.`,
  );
  return new Unreadable("ambiguous", message);
}
