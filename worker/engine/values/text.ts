export const LANGUAGES = ["en", "es"] as const;
export type Language = (typeof LANGUAGES)[number];

/** The same words in each language. */
export type Text = Readonly<Record<Language, string>>;

export function text(en: string, es: string): Text {
  return { en, es };
}

/** Writes a number for a message, without a double's rounding noise and with each language's decimal mark. */
export function numeral(value: number): Text {
  const plain = String(Number(value.toPrecision(12)));
  return text(plain, plain.replace(".", ","));
}

export function percent(fraction: number): Text {
  const { en, es } = numeral(fraction * 100);
  return text(`${en}%`, `${es} %`);
}

/** Cuts a user's text to a length that a message can quote. */
export function excerpt(value: string): string {
  return value.length > 60 ? `${value.slice(0, 60)}…` : value;
}

/** Removes control characters, so that a user's text, such as a table's name, cannot send commands to a terminal. */
export function printable(line: string): string {
  return line.replace(/\p{Cc}/gu, " ");
}
