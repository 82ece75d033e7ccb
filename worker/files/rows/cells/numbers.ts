import { numeral, text } from "../../../engine/index.ts";
import { amountSettler, type Cell, openNumeralIn, settledWith, textOf, Unreadable } from "../../sheets/index.ts";
import { currencyIn } from "../headings.ts";
import type { ColumnReader, ColumnToRead } from "../kinds.ts";

const LONGEST_CELL = 80;

/** Drops what people write around a number and that changes nothing: `1'000`, `$ 1.000,-` and `65 años`. */
function bare(cell: string): string {
  if (cell.length > LONGEST_CELL) return cell;
  return cell.replace(/(\d)['’](?=\d)/g, "$1 ").replace(/(\d)(?:[.,]-|\s*(?:a[ñn]os?|years?))$/i, "$1");
}

const MARKS = { comma: ",", point: "." } as const;

/** Reads amounts. One with two readings, such as `850.000`, takes the one that the rest of its column proves. */
export function amountReader({ heading, cells, readings: { decimalMark } }: ColumnToRead): ColumnReader {
  const texts = cells.filter((cell) => typeof cell === "string").map(bare);
  const asProven = amountSettler(texts);
  const open = openNumeralIn(texts.find((cell) => openNumeralIn(asProven(cell))) ?? "");
  const currency = currencyIn(heading);
  return {
    doubt: open ? { about: "decimalMark", cell: open } : undefined,
    read(cell: Cell): unknown {
      if (typeof cell === "number") return currency ? `${cell.toFixed(4)} ${currency}` : cell;
      const written = bare(textOf(cell));
      const settled = decimalMark ? settledWith(MARKS[decimalMark], written) : asProven(written);
      const stillOpen = openNumeralIn(settled);
      if (stillOpen) return twoReadings(stillOpen);
      return currency && !/\p{L}/u.test(settled) ? `${settled} ${currency}` : settled;
    },
  };
}

function twoReadings(digits: string): Unreadable {
  const [large, small] = [digits.replace(/\D/, ""), digits.replace(",", ".")].map((plain) => numeral(Number(plain)));
  const [ifLarge, ifSmall] = digits.includes(".") ? ["comma", "point"] : ["point", "comma"];
  const message = text(
    `"${digits}" can be ${large.en} or ${small.en}, and its column does not tell. Write it without a thousands separator, or set decimalMark: ${ifLarge} gives the first, and ${ifSmall} the second.`,
    `"${digits}" puede ser ${large.es} o ${small.es}, y su columna no lo aclara. Escribilo sin separador de miles, o indicá decimalMark: ${ifLarge} da el primero, y ${ifSmall} el segundo.`,
  );
  return new Unreadable("ambiguous", message);
}

/** Reads ages, years and rates. Under a heading with a % sign, bare numbers are percentages if any is above 1. */
export function numberReader({ heading, cells }: ColumnToRead): ColumnReader {
  const plain = (cell: Cell): string | number => (typeof cell === "number" ? cell : bare(textOf(cell)));
  if (!/%|porcentaje|percent/i.test(heading)) return { read: plain };
  const sizeOf = (cell: Cell): number => Math.abs(Number(String(plain(cell)).replace(",", ".")));
  const arePercentages = cells.some((cell) => sizeOf(cell) > 1);
  return {
    read(cell: Cell): unknown {
      if (!sizeOf(cell)) return plain(cell);
      if (arePercentages) return `${plain(cell)}%`;
      const message = text(
        `Under this heading, ${plain(cell)} may be a percentage or a fraction. Write it with its % sign as text, or call the column by its field's name and give fractions.`,
        `Con este encabezado, ${plain(cell)} puede ser un porcentaje o una fracción. Escribilo como texto con el signo %, o llamá a la columna como su campo y poné fracciones.`,
      );
      return new Unreadable("ambiguous", message);
    },
  };
}
