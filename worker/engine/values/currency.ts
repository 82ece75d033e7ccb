import { splitCurrency } from "./numerals.ts";
import { type Language, numeral, type Text, text } from "./text.ts";

/**
 * The region's units of account, which follow prices. Each has the initials that people use, and its country's peso.
 * UVA has no ISO 4217 code, and Intl lists none of the four as a currency.
 */
export const UNITS_OF_ACCOUNT: Readonly<Record<string, { initials: string; peso: string } | undefined>> = {
  CLF: { initials: "UF", peso: "CLP" },
  UYI: { initials: "UI", peso: "UYU" },
  MXV: { initials: "UDI", peso: "MXN" },
  UVA: { initials: "UVA", peso: "ARS" },
};

export const PESOS = ["ARS", "CLP", "COP", "DOP", "MXN", "UYU"];

// International English writes US$ and ARS, where a bare $ would be taken for dollars.
export const NUMBER_LOCALES: Record<Language, string> = { es: "es-AR", en: "en-001" };

export function isCurrency(code: string): boolean {
  return Object.hasOwn(UNITS_OF_ACCOUNT, code) || Intl.supportedValuesOf("currency").includes(code);
}

/** What a sentence calls a currency: its code, or a unit's initials. */
export function currencyName(code: string): string {
  return UNITS_OF_ACCOUNT[code]?.initials ?? code;
}

/** Writes an amount for a message. It has no thousands separator, so that it can be sent back as it stands. */
export function amountInWords(amount: number, currency: string): Text {
  const { en, es } = numeral(amount);
  const name = currencyName(currency);
  return text(`${name} ${en}`, `${name} ${es}`);
}

const signPatterns = new Map<string, RegExp>();

/** Matches what the pages print for a currency, such as `€`, `MX$` or `UF`, at either end of an amount. */
function signsOf(currency: string): RegExp {
  const known = signPatterns.get(currency);
  if (known) return known;
  const printed = Object.values(NUMBER_LOCALES).flatMap((locale) =>
    new Intl.NumberFormat(locale, { style: "currency", currency })
      .formatToParts(1)
      .filter(({ type, value }) => type === "currency" && value !== "$")
      .map(({ value }) => value.replace(/[$.]/g, "\\$&").replace(/\s/g, "\\s?")),
  );
  const sign = [...printed, `${currencyName(currency)}s?`].join("|");
  const pattern = new RegExp(`^(-?)(?:${sign})(?=[-\\s\\d.,])|([\\s\\d])(?:${sign})$`, "i");
  signPatterns.set(currency, pattern);
  return pattern;
}

/** The peso that someone means beside an amount in this currency. */
export function pesoBeside(currency: string): string {
  return UNITS_OF_ACCOUNT[currency]?.peso ?? (PESOS.includes(currency) ? currency : "ARS");
}

/** Splits an amount from the currency that it names, if any. It knows the signs of `own` and of the `others` on offer. */
export function readCurrency(
  written: string,
  own: string,
  others: readonly { readonly currency: string }[],
): ReturnType<typeof splitCurrency> {
  if (/^[-\d.,\s]*$/.test(written)) return splitCurrency(written);
  const coded = written
    .replace(/(\bde\s+)?pesos?\b/i, pesoBeside(own))
    .replace(/(\bde\s+)?(d[oó]lar(es)?|dollars?)\b/i, "USD");
  const codes = [own, ...others.map(({ currency }) => currency)];
  const named = codes.find((code) => signsOf(code).test(coded));
  const split = splitCurrency(named ? coded.replace(signsOf(named), `$1$2${named}`) : coded);
  // Beside a unit of account a bare $ means pesos, which are worth far less.
  return split.currency || !written.includes("$") ? split : { ...split, currency: UNITS_OF_ACCOUNT[own]?.peso };
}
