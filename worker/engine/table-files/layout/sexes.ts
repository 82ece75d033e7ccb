import type { Sex } from "../../mortality/table.ts";
import { anyOf, plainWords, tokens } from "./vocabulary.ts";

const MALE = anyOf(
  "males?(?:non\\w*|smok\\w*)?, men, man, varon, varones, hombres?, masculin[oa]s?, masc, hommes?, homens, homem",
  "maenner\\w*, maennl\\w*, mannlich\\w*, mann, ^manner$",
);
const FEMALE = anyOf(
  "\\w*female\\w*, women, woman, mujer, mujeres, fem[ei]nin[oa]s?, fem, femmes?, mulher, mulheres",
  "frauen\\w*, frau, weibl\\w*",
);
const UNISEX = anyOf("unisex, unisexo, unissex, ambos (?:os )?sexos, both sexes, beide geschlechter, blend, blended");
const EVERYONE = anyOf("total, ambos, both, all, todos, insgesamt(?! noch), gesamt, ^zusammen$, ^persons$, ^hm$");
// Some table names encode the sex: Spain's PERM and PERF, the Swiss GRM and GKF, the British AM92 and PFA80.
const CODED = /(?:^|[^A-Za-z])(?:(?:PER|G[RK])([MF])(?![A-Za-z/])|[AP]([MF])[ACL]?\d\d(?!\d))/g;

export function isSexHeading(cell: string): boolean {
  return /^(sex|sexo|gender|genero|geschlecht)$/.test(tokens(cell));
}

/** The one sex that a title names. A mix such as "80% Male" is unisex. */
export function sexIn(title: string): Sex | undefined {
  const words = tokens(title);
  if (UNISEX.test(words) || /\b\d\d ?% (fe)?male/.test(plainWords(title))) return "unisex";
  const inWords = [MALE.test(words), FEMALE.test(words)];
  const codes = Array.from(title.matchAll(CODED), ([, one, other]) => one ?? other);
  const [male, female] = inWords.includes(true) ? inWords : [codes.includes("M"), codes.includes("F")];
  if (male === female) return undefined;
  return male ? "male" : "female";
}

/** Each label's sex, judged together. M is male beside F or W, but "mujeres" beside H or V. qx is male beside qy. */
export function sexesIn(labels: readonly string[]): (Sex | undefined)[] {
  const words = labels.map(tokens);
  const [hasM, hasF, hasH, hasY] = [/\bm\b/, /\b[fw]\b/, /\b[hv]\b/, /\b[qlp]y\b/].map((mark) =>
    words.some((label) => mark.test(label)),
  );
  return words.map((label, index) => {
    const named = sexIn(labels[index]);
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

/** Removes the words for a sex, so that "Plan; Females" becomes "Plan". */
export function withoutSex(label: string): string {
  const isSex = (word: string): boolean => /^\(?[mfhvw]\)?$/i.test(word) || (!/\d/.test(word) && Boolean(sexIn(word)));
  return label
    .replace(/ambos (os )?sexos|both sexes/gi, "")
    .split(/[\s_]+/)
    .filter((word) => !isSex(word))
    .join(" ")
    .replace(/^[\s,;:.–-]+|[\s,;:.–-]+$/g, "");
}
