import type { Sex } from "../../engine/index.ts";
import { LONGEST_LABEL, plainWords } from "./words.ts";

const MOST_CACHED = 20_000;

/** Caches a function of a label, since a file repeats its labels for every year and sheet. A full cache is emptied. */
export function memoized<Result>(work: (label: string) => Result): (label: string) => Result {
  const known = new Map<string, Result>();
  return (label) => {
    if (known.size > MOST_CACHED) known.clear();
    if (!known.has(label)) known.set(label, work(label));
    return known.get(label) as Result;
  };
}

/** Reduces a label to plain words and numbers, so that q(x), q_x, maleQx and 1000qx all contain the word "qx". */
export const tokens = memoized((label: string): string => {
  // "Männer" is respelled "maenner", since dropping its umlaut would leave the English word "manner".
  const spaced = label
    .slice(0, LONGEST_LABEL)
    .replace(/(?:ä|a\u0308)nn/gi, "aenn")
    .replace(/([a-z]{2})([A-Z](?:[a-z]|\b))/g, "$1 $2");
  return plainWords(spaced)
    .replaceAll("λ", " lambda ")
    .replaceAll("μ", " mu ")
    .replace(/(^|[^a-z])([asr])[(_]([xy])\b/g, "$1$2$3")
    .replace(/[^a-z\d]+/g, " ")
    .replace(/(\d)([a-z])/g, "$1 $2")
    .replace(/([a-z]{2}(?=\d)|[a-z](?=\d{4}))/g, "$1 ")
    .replace(/\b([ql]x)([mfhvwt]|male|female)\b/g, "$1 $2")
    .replace(/\b(n?[qlpdemtnc]) ([xy])\b/g, "$1$2")
    .trim();
});

/** Builds a pattern that matches any of the comma-separated words, as whole words. A word may itself be a pattern. */
export function anyOf(...lists: string[]): RegExp {
  return new RegExp(`\\b(?:${lists.join("|").replaceAll(", ", "|")})\\b`);
}

const MALE = anyOf(
  "males?(?:non\\w*|smok\\w*)?, men, man, varon, varones, hombres?, masculin[oa]s?, masc, hommes?, homens, homem",
  "maenner\\w*, maennl\\w*, mannlich\\w*, mann, ^manner$",
);
const FEMALE = anyOf(
  "\\w*female\\w*, women, woman, mujer, mujeres, fem[ei]nin[oa]s?, fem, femmes?, mulher, mulheres",
  "frauen\\w*, frau, weibl\\w*",
);
const UNISEX = anyOf("unisex, unisexo, unissex, ambos (?:os )?sexos, both sexes, beide geschlechter, blend, blended");
// Some table names encode the sex: Spain's PERM and PERF, the Swiss GRM and GKF, the British AM92 and PFA80.
const CODED = /(?:^|[^A-Za-z])(?:(?:PER|G[RK])([MF])(?![A-Za-z/])|[AP]([MF])[ACL]?\d\d(?!\d))/g;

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
