import { anyOf, memoized, sexIn, tokens } from "../../sheets/index.ts";
import type { Role } from "../series.ts";

type RoleRules = readonly (readonly [RegExp, Role])[];

const DEATH = "(?:deaths?|dying|die|muerte|morir|fallec\\w+|morte|morrer|obito|deces)";
const CHANCE_OF_DYING = anyOf(
  `n?q[xy]?, (?:prob\\w*|p|riesgos?|risco|risk|chance)(?: of| de| da)? ${DEATH}, ${DEATH} (?:prob\\w*|risk)`,
  "sterbe ?wahr\\w*, sterbewk\\w*",
);
const CENTRAL = anyOf("n?m[xy], mu, central(?:es)?, centrais, force, fuerza, forca, hazard, sterbe(?:rate|ziffer)n?");
const CENTRAL_TITLE = anyOf(
  "n?mx, central (?:\\w+ ){0,2}rates?, (?:tasas?|taxas?) (?:centra|especifica)\\w+, sterbe(?:rate|ziffer)n?",
  "(?:force of|fuerza de|forca de) mortal\\w+, specific (?:death|mortality) rates?, death rates (?:period|cohort)",
  "(?:rates|tasas|taxas) .*p[eo]r (?:cada )?(?:mil|thousand|[01 ]+) (?:habitantes|inhabitants|population|person years)",
);
const IMPROVEMENT = anyOf(
  "improvements?, mejoras?, mejoramientos?, melhorias?, \\w*verbesserung\\w*, aa[xy]?, tmx",
  "projection scale, (?:scale|escala) (?:bb|g|g2|mp)",
);
const TREND = anyOf("\\w*trend\\w*, tendencias?, reduction, reduccion, reducao");
const OTHER_DECREMENT = anyOf(
  "lapses?, lapsation, surrenders?, withdrawals?, terminations?, turnover, persistency, incidence, wx",
  "caducidad, caidas?, rescates?, rotacion, anulacion(?:es)?, persistencia, incidencia, resgates?, storno\\w*",
);

// Symbols are tried before words: "Muertes por mil (qx)" holds chances of dying, and "Tasa central (mx)" does not.
const SYMBOLS: RoleRules = [
  [/\blambda\b/, "lambda"],
  [CHANCE_OF_DYING, "rates"],
  [CENTRAL, "central-rates"],
  [anyOf("n[dla]x, [detncasrv][xy], person years, anos persona, vividos, estacionaria, \\w*durchleb\\w+"), "derived"],
  [/\bl[xy]?\b/, "survivors"],
  [/\bn?p[xy]\b|(^|\D )p\b/, "survival"],
];
const WORDS: RoleRules = [
  [anyOf("expectancy, expectation, esperanza, esperanca, expectativa, \\w*erwartung, por vivir"), "derived"],
  [anyOf("number dying, defunciones teoricas, gestorbene"), "derived"],
  [anyOf("expuestos, expostos, exposures?, exposed, factors?, factores, fator(?:es)?, \\w*faktor(?:en)?"), "other"],
  [/\b(prob\w*|tasas?|rates?)\b.*\b(surviv|superviv|sobreviv)|\bsurvival (prob|rate)|\bue?berlebens/, "survival"],
  [/\bprob/, "rates"],
  [anyOf("tasas?, taxas?, rates?, mortality, mortalidade?, \\w*sterblichkeit"), "unstated"],
  [/\b(deaths|muertes|defunciones|obitos) p[eo]r (cada )?(mil|mille|thousand|1 ?000)\b/, "rates"],
  [
    anyOf("survivors?, surviving, lives, alive, sobrevivi?entes, supervivientes, vivos, (?:ue?ber)?lebende"),
    "survivors",
  ],
  [
    anyOf("deaths?, dying, muertes, defunciones, fallec\\w+, obitos, poblacion, population, notas?, notes?, [dencm]"),
    "other",
  ],
];

export function namesImprovement(label: string): boolean {
  const words = tokens(label);
  return IMPROVEMENT.test(words) && !/\b(no|without|with|sin|con|sem|com) (improve|mejora|melhoria)/.test(words);
}

export function namesTrend(label: string): boolean {
  return TREND.test(tokens(label));
}

/** Whether a label names a way of leaving a policy, or of claiming on it, other than death. */
export function namesOtherDecrement(label: string): boolean {
  return OTHER_DECREMENT.test(tokens(label));
}

/** Whether a label names ultimate rates, as "Ultimate" or an open-ended duration such as "Durations 2+" does. */
export function namesUltimate(label: string): boolean {
  return /\bultim(ate|a)\b/.test(tokens(label)) || namesOpenDuration(label);
}

export function namesOpenDuration(label: string): boolean {
  return /(^|\bdur\S* ?)\d\d? ?(\+|(and|or|&) (over|more)|[yo] m[aá]s)(?! ?\d)/i.test(label);
}

/** Infers a column's role from its headings, top to bottom. The lowest one's symbol wins: upper ones may be shared. */
export function roleOf(headings: readonly string[]): Role | undefined {
  const label = headings.join(" ");
  const words = tokens(label);
  const by = (list: RoleRules, said: string): Role | undefined => list.find(([pattern]) => pattern.test(said))?.[1];
  if (namesOtherDecrement(label)) return "other-decrement";
  if (namesOpenDuration(label)) return "rates";
  if (/\[x ?(- ?\d+)?\]/i.test(label) && label.includes("+")) return "select";
  if (namesUltimate(label)) return "rates";
  if (/\b(select|selecta|durations?|dur|duracion|duracao)\b/.test(words)) return "select";
  const bySymbol = by(SYMBOLS, tokens(headings.at(-1) ?? "")) ?? by(SYMBOLS, words);
  if (bySymbol) return bySymbol;
  if (namesImprovement(label)) return "improvement";
  return namesTrend(label) ? "trend" : by(WORDS, words);
}

/** Whether titles announce central rates (mx). "Death rates" makes that only likely: some actuaries use it for qx. */
export function centralRatesIn(titles: readonly string[]): "stated" | "likely" | undefined {
  const lines = titles
    .map(tokens)
    .filter((words) => !CHANCE_OF_DYING.test(words) && !/\bnot? (son )?central/.test(words));
  if (lines.some((words) => CENTRAL_TITLE.test(words))) return "stated";
  return lines.length === titles.length && lines.some((words) => /\bdeath rates?\b/.test(words)) ? "likely" : undefined;
}

/** Whether a title announces counts of people, which fall with age and could be mistaken for survivors. */
export function namesCounts(title: string): boolean {
  const words = tokens(title);
  return /\b(exposure to risk|population size|deaths (period|cohort))\b/.test(words) && !/\blife table/.test(words);
}

const COMMON_WORD = new RegExp(
  `^${
    anyOf(
      "[a-z], n?[qlpdemt][xy], aa[xy]?, lambda, (?:1[6-9]|2[01])\\d\\d, 10+, 000, total, ambos, os, sexos, both, sexes, mas",
      `prob\\w*, ${DEATH}, riesgo, risco, sterbe, \\w*wahrscheinlichkeit\\w*, tasas?, taxas?, rates?, mortality, mortalidade?`,
      "survivors?, sobrevivi?entes, supervivientes, alive, improvements?, mejoras?, mejoramiento, factor, factores",
      "of, de, in, en, per, por, mil, mille, percent, promille, cont, continued, continua, continuacion, conclusao",
    ).source
  }$`,
);

/** The words of a label that name a particular table, such as "smoker": all but sex, measure, year and units. */
export const identityOf = memoized((label: string): string =>
  tokens(label)
    .split(" ")
    .filter((word) => !COMMON_WORD.test(word) && !sexIn(word) && !sexIn(word.toUpperCase()))
    .join(" "),
);
