import { currencyName, isCurrency, pesoBeside, text, UNITS_OF_ACCOUNT } from "../../../engine/index.ts";
import { type Cell, memoized, plainWords, textOf, Unreadable } from "../../sheets/index.ts";
import type { ColumnReader, ColumnToRead, FileToRead } from "./kinds.ts";

/** Stands for whichever peso goes with the plan. */
const PESO = "peso";
const WORDS: Record<string, RegExp> = {
  [PESO]: /^(?:pesos?|pes|\$)$/,
  ARS: /^(?:ar\$|\$ ?ar|pesos? argentinos?|peso arg)$/,
  USD: /^(?:dol|dolar(?:es)?|dollars?|u\$[sd]|us ?\$|u\$|us dollars?|dolar(?:es)? (?:estadounidenses?|americanos?))$/,
  EUR: /^(?:euros?|€)$/,
  BRL: /^(?:r\$|reais)$/,
};

const codeOf = memoized((written: string): string | undefined => {
  const word = plainWords(written).replace(/\.$/, "");
  const code = word.toUpperCase();
  const named = Object.keys(WORDS).find((each) => WORDS[each].test(word));
  const unit = Object.keys(UNITS_OF_ACCOUNT).find((each) => currencyName(each) === code);
  return named ?? unit ?? (/^[A-Z]{3}$/.test(code) && isCurrency(code) ? code : undefined);
});

export function isCurrencyWord(written: string): boolean {
  return codeOf(written) !== undefined;
}

/** The currency that a word, a sign or a code names. `own` is the plan's. */
export function currencyNamed(written: string, own: string): string | undefined {
  const code = codeOf(written);
  return code === PESO ? pesoBeside(own) : code;
}

// Only these are looked for outside brackets, since many a word of three letters is also some currency's code.
const IN_WORDS = String.raw`pesos|d[oó]lares|dollars|euros|ars|usd|eur|uva|uf|ar\$|u\$[sd]|us\$|r\$|€`;
const IN_HEADING = new RegExp(String.raw`[([]\s*([a-z]{3})\s*[)\]]|(?:^|[^\p{L}$])(${IN_WORDS})(?!\p{L})`, "giu");
const IN_TITLE = new RegExp(String.raw`\b(?:en|in) (${IN_WORDS})(?!\p{L})`, "iu");

export function withoutCurrency(heading: string): string {
  return heading.replace(IN_HEADING, (all, code, word) => (isCurrencyWord(code ?? word) ? " " : all));
}

export function currencyInHeading(heading: string, own: string): string | undefined {
  return Array.from(heading.matchAll(IN_HEADING), ([, code, word]) => currencyNamed(code ?? word, own)).find(Boolean);
}

/** The currency of a title such as "Importes en dólares". */
export function currencyInTitle(title: string, own: string): string | undefined {
  return currencyNamed(IN_TITLE.exec(title)?.[1] ?? "", own);
}

const NOT_A_CURRENCY = text("Write a currency, such as ARS or USD.", "Escribí una moneda, por ejemplo ARS o USD.");

/** A bare $ is the peso, unless the file is in English, the plan in dollars, and no other cell names them. */
export function currencyReader({ cells }: ColumnToRead, { context: { plan }, isSpanish }: FileToRead): ColumnReader {
  const named = (cell: Cell): string | undefined => currencyNamed(textOf(cell), plan.currency);
  const isDollarSign = !isSpanish && plan.currency === "USD" && !cells.some((cell) => named(cell) === "USD");
  return {
    read: (cell) => (cell === "$" && isDollarSign ? "USD" : (named(cell) ?? new Unreadable("invalid", NOT_A_CURRENCY))),
  };
}
