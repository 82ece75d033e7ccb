import { squashed, wordsOf } from "../columns/headings.ts";

/** Each period's words, and how many of it make a year. "Semimonthly" comes before "monthly", which it contains. */
const PERIODS: readonly (readonly [timesAYear: number, words: RegExp])[] = [
  [2, /semestr|semiannual|halfyear/],
  [3, /cuatrimestr/],
  [4, /trimestr|quarter/],
  [6, /bimestr/],
  [24, /quincen|semimonth/],
  [26, /biweek|fortnight/],
  [52, /semana|week/],
  [365, /diari[oa]|daily|jornal|(?:por|per|al)(?:dia|day)$/],
  [2080, /hora|hour/],
  [1, /(?:^|[^m])anual|annual|annum|yearly|(?:year|yr|porano|alano)$/],
  [12, /mensu?al|monthly|month$/],
];

/** How many times a year the amounts under a heading are paid, if it says. */
export function timesAYearIn(heading: string): number | undefined {
  const letters = squashed(heading.replace(/[([][^\p{L}]*[)\]]/gu, ""));
  const stated = PERIODS.find(([, words]) => words.test(letters))?.[0];
  return stated ?? { ano: 1, pa: 1, mes: 12 }[wordsOf(heading).at(-1) ?? ""];
}

/** Says whether a heading counts in months, as "Plazo (meses)" does. */
export function isInMonths(heading: string): boolean {
  return /meses|months/.test(squashed(heading));
}
