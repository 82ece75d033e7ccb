import { readingsOf } from "../../engine/index.ts";

export type DecimalMark = "." | ",";

const NUMERAL = /\d(?:[\d.,\s]*\d)?/;

/** A numeral as plain digits with a decimal point, if it can be read with this decimal mark. */
export function readWith(decimalMark: DecimalMark, numeral: string): string | undefined {
  const { ungrouped, grouped } = readingsOf(numeral);
  const thousandsAt = numeral.lastIndexOf(decimalMark === "." ? "," : ".");
  const decimalsAt = numeral.indexOf(decimalMark);
  const groupingFits = grouped?.includes(".") ? decimalsAt > thousandsAt : decimalsAt < 0;
  return (thousandsAt < 0 ? ungrouped : undefined) ?? (groupingFits ? grouped : undefined);
}

/** Lists the decimal marks under which a whole column can be read. A numeral that neither mark reads is ignored. */
export function marksThatFit(numerals: readonly string[]): DecimalMark[] {
  return ([".", ","] as const).filter((mark) =>
    numerals.every((numeral) => readWith(mark, numeral) || !readWith(mark === "." ? "," : ".", numeral)),
  );
}

/** The numeral of a cell such as `$ 850.000`, whose one mark may part its thousands or its decimals. */
export function openNumeralIn(cell: string): string | undefined {
  const numeral = NUMERAL.exec(cell)?.[0] ?? "";
  return /^[1-9]\d{0,2}[.,]\d{3}$/.test(numeral) ? numeral : undefined;
}

/** Rewrites an open numeral so that it has one reading: without its thousands mark, or with a fourth decimal. */
export function settledWith(decimalMark: DecimalMark, cell: string): string {
  const open = openNumeralIn(cell);
  return open ? cell.replace(open, open.includes(decimalMark) ? `${open}0` : open.replace(/\D/, "")) : cell;
}

/** Returns a function that rewrites an amount such as `850.000` to have one reading, if its column proves which. */
export function amountSettler(cells: readonly string[]): (cell: string) => string {
  const numerals = cells.flatMap((cell) => NUMERAL.exec(cell)?.[0] ?? []);
  const [mark, rival] = marksThatFit(numerals);
  // Amounts have two decimals, so `1500.5` does not prove that `850.000` has three.
  const hasLongDecimals = numerals.some((numeral) => /[.,]\d{3,}$/.test(numeral) && !readingsOf(numeral).grouped);
  return (cell) => {
    const isProven = mark && !rival && (hasLongDecimals || !openNumeralIn(cell)?.includes(mark));
    return isProven ? settledWith(mark, cell) : cell;
  };
}

/** Rounds 0.31000000000000005, which is what a spreadsheet makes of 0.00031 × 1000, back to 0.31. */
export function withoutFloatNoise(value: number): number {
  const short = Number(value.toPrecision(12));
  return Math.abs(short - value) <= 4 * Number.EPSILON * Math.abs(value) ? short : value;
}
