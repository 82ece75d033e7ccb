import type { Sex } from "../../../engine/index.ts";
import { anyOf, sexIn, tokens } from "../../sheets/index.ts";

const EVERYONE = anyOf("total, ambos, both, all, todos, insgesamt(?! noch), gesamt, ^zusammen$, ^persons$, ^hm$");
const PARTNERS_OF_M = [/\b[fw]\b/, /\b[hv]\b/];

export function isSexHeading(cell: string): boolean {
  return /^(sex|sexo|gender|genero|geschlecht)$/.test(tokens(cell));
}

/** Whether a label has a letter or a short word that `sexesIn` may take for a sex. */
export function hasSexLetter(label: string): boolean {
  return /\b([mfhvw]|mas)\b/.test(tokens(label));
}

/** As `sexIn`, but "Argentina, Total" is unisex too. */
export function sexInTitle(title: string): Sex | undefined {
  return sexIn(title) ?? (/, total\b/i.test(title) ? "unisex" : undefined);
}

/** Each label's sex, judged together. M is male beside F or W, but "mujeres" beside H or V. qx is male beside qy. */
export function sexesIn(labels: readonly string[]): (Sex | undefined)[] {
  const words = labels.map(tokens);
  const all = new Set(words);
  const isPaired = (label: string, mark: RegExp, other: string): boolean =>
    mark.test(label) && all.has(label.replace(mark, other));
  const has = (mark: RegExp): boolean => words.some((label) => mark.test(label));
  const hasM = has(/\bm\b/);
  const hasY = has(/\b[qlp]y\b/);
  // With both letters about, as in H_F and M_F, the sex is the one whose label differs from M's in nothing else.
  const [hasF, hasH] = PARTNERS_OF_M.map((mark) =>
    PARTNERS_OF_M.every(has) ? words.some((label) => isPaired(label, mark, "m")) : has(mark),
  );
  return words.map((label, index) => {
    // Alone, "mas" is Spanish for "more".
    const named = sexIn(labels[index]) ?? (isPaired(label, /\bmas\b/, "fem") ? "male" : undefined);
    if (named) return named;
    if (hasM && hasF !== hasH) {
      if (/\bm\b/.test(label)) return hasF ? "male" : "female";
      if (/\b[fwhv]\b/.test(label)) return hasF ? "female" : "male";
      if (label === "t") return "unisex";
    }
    if (EVERYONE.test(label)) return "unisex";
    const [, letter] = (hasY && /\b(?:[qlp]|lambda |aa ?)([xy])\b/.exec(label)) || [];
    if (letter) return letter === "y" ? "female" : "male";
    return undefined;
  });
}

/** The sex that a name such as "TB-2030-f" suggests. It is no proof: F may be for smokers, and M for mujeres. */
export function sexBySuffix(name: string): Sex | undefined {
  const [, letter] = /[-_\d]([mf])$/i.exec(name) ?? [];
  return letter ? (/m/i.test(letter) ? "male" : "female") : undefined;
}

/** Removes the words for a sex, so that "Plan; Females" becomes "Plan". */
export function withoutSex(label: string): string {
  const isSex = (word: string): boolean =>
    /^\(?([mfhvw]|mas)\)?$/i.test(word) || (!/\d/.test(word) && Boolean(sexIn(word)));
  return label
    .replace(/ambos (os )?sexos|both sexes/gi, "")
    .replace(/(\d)-?[mf]$/i, "$1")
    .split(/[\s_]+/)
    .filter((word) => !isSex(word))
    .join(" ")
    .replace(/^[\s,;:.–-]+|[\s,;:.–-]+$/g, "");
}
