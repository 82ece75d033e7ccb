import { type Language, text } from "../../../engine/index.ts";
import type { Priced } from "./priced.ts";

type Warnings = Priced["warnings"];

const MOST_WARNINGS = 20;

/** Collects the warnings of many results. Those that differ only in their figures are said once, as the first has it. */
export class SaidOnce {
  readonly #byWords = new Map<string, { code: string; message: string; varies: boolean }>();
  readonly #seen = new Set<string>();

  add(warnings: Warnings): void {
    for (const { code, message } of warnings) {
      if (this.#seen.has(message)) continue;
      // A number after a hyphen is part of a table's id, and another table's warning is another warning.
      const words = `${code} ${message.replace(/(^|[^-\w])\d[\d.,]*/g, "$1")}`;
      const first = this.#byWords.get(words);
      if (first) first.varies = true;
      else if (this.#byWords.size < MOST_WARNINGS) {
        this.#byWords.set(words, { code, message, varies: false });
        this.#seen.add(message);
      }
    }
  }

  list(lang: Language): Warnings {
    const more = text(
      " Other rows have it too, with other figures.",
      " Pasa también en otras filas, con otras cifras.",
    )[lang];
    return Array.from(this.#byWords.values(), ({ code, message, varies }) => ({
      code,
      message: message + (varies ? more : ""),
    }));
  }
}
