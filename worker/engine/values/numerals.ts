/** The ways a written number can be read, each as plain digits with a decimal point. */
interface Readings {
  /** Taking its only mark, if it has one, as the decimal mark. */
  readonly ungrouped?: string;
  /** Taking its marks as thousands separators. */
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
  const groups = digits.length > 4 ? GROUPED.exec(digits) : null;
  const whole = groups && (groups[1] ?? groups[3] ?? groups[5]).replace(/\D/g, "");
  const fraction = groups && (groups[2] ?? groups[4] ?? groups[6]);
  return {
    ungrouped: UNGROUPED.test(digits) ? sign + digits.replace(",", ".") : undefined,
    grouped: whole ? `${sign}${whole}${fraction ? `.${fraction}` : ""}` : undefined,
  };
}

/** `4.5` as 0.045, by moving the point: dividing by 100 would round twice. */
export function shiftPoint(plain: string | number, places: number): number {
  const [digits, exponent = "0"] = String(plain).toLowerCase().split("e");
  return Number(`${digits}e${Number(exponent) + places}`);
}

const MARK = String.raw`US\s?\$|U\$[SD]|AR\$|[A-Z]{3}`;
const WITH_CURRENCY = new RegExp(String.raw`^(-?)(${MARK})?\s*\$?\s*(.*?)\s*(${MARK})?$`, "is");

/** `u$s 100` as 100 and USD. A bare `$` names no currency. Two currencies that differ stay in the digits, which then have no reading. */
export function splitCurrency(written: string): { digits: string; currency?: string } {
  const [, sign, before, digits, after] = (written.length <= LONGEST_NUMERAL && WITH_CURRENCY.exec(written)) || [];
  const codes = [before, after]
    .filter(Boolean)
    .map((mark) => (!mark.includes("$") ? mark.toUpperCase() : /^u/i.test(mark) ? "USD" : "ARS"));
  return digits === undefined || new Set(codes).size > 1
    ? { digits: written }
    : { digits: sign + digits, currency: codes[0] };
}
