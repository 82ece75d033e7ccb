/** The ways a written number can be read, each as plain digits with a decimal point. */
interface Readings {
  /** The reading in which its one dot or comma, if it has one, is the decimal mark. */
  readonly ungrouped?: string;
  /** The reading in which its dots, commas or spaces separate thousands. */
  readonly grouped?: string;
}

const LONGEST_NUMERAL = 64;
const UNGROUPED = /^(?:\d+|\d*[.,]\d+)$/;
const GROUPED =
  /^([1-9]\d{0,2}(?:\.\d{3})+)(?:,(\d+))?$|^([1-9]\d{0,2}(?:,\d{3})+)(?:\.(\d+))?$|^([1-9]\d{0,2}(?:\s\d{3})+)(?:[.,](\d+))?$/;

/** `81.500` has both readings; `1500,5` and `1.500.000` have one; `0x10` has none. */
export function readingsOf(written: string): Readings {
  if (written.length > LONGEST_NUMERAL) return {};
  const sign = written[0] === "-" || written[0] === "−" ? "-" : "";
  const digits = sign || written[0] === "+" ? written.slice(1) : written;
  const groups = GROUPED.exec(digits);
  const whole = groups && (groups[1] ?? groups[3] ?? groups[5]).replace(/\D/g, "");
  const fraction = groups && (groups[2] ?? groups[4] ?? groups[6]);
  return {
    ungrouped: UNGROUPED.test(digits) ? sign + digits.replace(",", ".") : undefined,
    grouped: whole ? `${sign}${whole}${fraction ? `.${fraction}` : ""}` : undefined,
  };
}

/** Moves the decimal point, as from `4.5` to 0.045. Dividing by 100 would round twice. */
export function shiftPoint(plain: string | number, places: number): number {
  const [digits, exponent = "0"] = String(plain).toLowerCase().split("e");
  return Number(`${digits}e${Number(exponent) + places}`);
}

const MARK = String.raw`US\s?\$|U\$[SD]|AR\$|[A-Z]{3}`;
const WITH_CURRENCY = new RegExp(String.raw`^(-?)(${MARK})?\s*\$?\s*(.*?)\s*(${MARK})?$`, "is");

/** Splits `u$s 100` into 100 and USD. A bare `$` names no currency. Text that names two is left whole, to be refused. */
export function splitCurrency(written: string): { digits: string; currency?: string } {
  const [, sign, before, digits, after] = (written.length <= LONGEST_NUMERAL && WITH_CURRENCY.exec(written)) || [];
  const codes = [before, after]
    .filter(Boolean)
    .map((mark) => (!mark.includes("$") ? mark.toUpperCase() : /^u/i.test(mark) ? "USD" : "ARS"));
  // A letter that is left over shows that the three beside it were only part of a word.
  return digits === undefined || /^\p{L}|\p{L}$/u.test(digits) || new Set(codes).size > 1
    ? { digits: written }
    : { digits: sign + digits, currency: codes[0] };
}

/** Reads a rate in the API's notation, which is a fraction or a text such as "150%". */
export function fractionOf(rate: unknown): number {
  return typeof rate === "string" ? shiftPoint(rate.replace("%", ""), -2) : Number(rate ?? 0);
}

export function percentText(fraction: number): string {
  return `${Number((fraction * 100).toPrecision(12))}%`;
}
