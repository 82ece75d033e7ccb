import { anyOf, LONGEST_LABEL, plainWords, tokens } from "../../sheets/index.ts";

const AGE_HEADING = new RegExp(
  `^(?:(?:attained|exact|issue|entry|vollendetes|erreichtes|genaues) )?(?:ages?|edad|edades|idades?|alter|altersjahre?|lebensalter|x)(?: ${
    anyOf(
      "x, y, t, \\d, age, in, at, years, last, nearest, birthday, anb, alb, attained, exact, entry, issue, start",
      "edad, exactas?, simples?, alcanzada, cumplida, actuarial, en, de, emision, anos, cumplidos, inicial",
      "exatas?, em, completos, vollendeten, jahren, jahre, am, geburtstag",
    ).source
  })*$`,
);

export function isAgeHeading(cell: string): boolean {
  return /\p{L}/u.test(cell) && AGE_HEADING.test(tokens(cell));
}

export function isYearHeading(label: string): boolean {
  return /^(?:calendar |birth |kalender|geburts)?(?:years?|anos?|anio|jahre?|period|periodo|zeit|time|cohort|cohorte|jahrgang)(?: of birth| de nacimiento| period| calendario| id)?$/.test(
    tokens(label),
  );
}

const YEAR = /(?:^|\D)((?:1[6-9]|2[01])\d\d)(?: ?[-–/_] ?((?:1[6-9]|2[01])\d\d|\d\d))?(?!\d)/;

/** The first year in a label, or its period as "2020-2022". */
export function yearIn(label: string): string | undefined {
  const [, first, last] = YEAR.exec(label.slice(0, LONGEST_LABEL)) ?? [];
  const end = last?.padStart(4, first);
  return end > first ? `${first}-${end}` : first;
}

export function isYear(cell: string): boolean {
  return /^\d{4}(?: ?[-–/] ?\d{2,4})?$/.test(cell) && yearIn(cell) !== undefined;
}

// "Interest 4%" and "2.3 percent" are figures, not units.
const FIGURE = /\d ?(?:[%‰]|p[oe]r ?cent(?:age|o)?\b|por ?ciento\b|prozent\b|pct\b)/g;
const STATED_UNITS: readonly (readonly [RegExp, number])[] = [
  [/(\b(p[oe]r|je|pro)|\bx|×|\*|\/) ?(cada )?(100[., ]?000|cien mil)(?![.,]?\d)/, 5],
  [/(\b(p[oe]r|je|pro)|\bx|×|\*|\/) ?(cada )?(10[., ]?000|diez mil)(?![.,]?\d)/, 4],
  [/‰|\b[o0]\/(oo|00)\b|\b(p[oe]r|pro)[ -]?(cada )?(mil|mill?e|mill|thousand)\b/, 3],
  [/(\b(p[oe]r|je|pro)|x|×|\*|\/) ?(cada )?1[., ]?000(?![.,]?\d)|(^|[^\d.,])1[., ]?000 ?[*·×x]? ?\(?q|\bqx? 1000\b/, 3],
  [/%|\b(p[oe]r ?cent(age|o)?|por ?ciento|porcentaje|porcentagem|prozent|pct)\b/, 2],
  [/(\bp[oe]r|\bx|×|\*) ?(100(?![., ]?\d)|cien\b)|(^|[^\d.,])100 ?[*·×]? ?q/, 2],
  [/\b(tanto por uno|fraccion(es)?|fractions?)\b/, 0],
];

/** The power of ten of the units that a label states. */
export function powerIn(label: string): number | undefined {
  // Mask years first, so that the ‰ in "qx 2020 ‰" is read as units and not as part of a figure.
  const words = plainWords(label)
    .replaceAll("_", " ")
    .replace(/\b(?:19|20)\d\d\b/g, "year")
    .replace(FIGURE, "0");
  return STATED_UNITS.find(([pattern]) => pattern.test(words))?.[1];
}

export function baseYearIn(label: string): number | undefined {
  const match = /\b(?:base year|ano base|ano de base|tabla base|basisjahr) (\d{4})\b/.exec(tokens(label));
  return match ? Number(match[1]) : undefined;
}
