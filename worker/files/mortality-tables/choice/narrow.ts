import { memoized, plainWords, tokens } from "../../sheets/index.ts";
import { identityOf } from "../layout/roles.ts";
import { yearIn } from "../layout/vocabulary.ts";
import { distinct } from "../lists.ts";
import type { Choice, Contents, Series } from "../series.ts";
import { areOneTable, sourcesAmong } from "./sources.ts";

/** The chosen sheet's number, from 1. `sheet` is matched as a name first, and only then read as a number. */
export function sheetNumberOf({ sheets }: Contents, { sheet: wanted, sheetNumber }: Choice): number | undefined {
  if (wanted === undefined) return sheetNumber;
  const name = plainWords(String(wanted)).trim();
  return sheets.findIndex(({ sheet }) => sheet && plainWords(sheet).trim() === name) + 1 || Number(wanted);
}

/** The rate columns that match the chosen sheet, year and column text. */
export function sourcesFitting(contents: Contents, choice: Choice): Series[] {
  const { year, column } = choice;
  const sheet = sheetNumberOf(contents, choice);
  let series = contents.series.filter(
    ({ sheetNumber }) => [sheet, sheetNumber].includes(undefined) || sheetNumber === sheet,
  );
  if (year !== undefined) series = ofYear(series, yearIn(String(year)) ?? String(year));
  return column === undefined ? sourcesAmong(series) : sourcesLabelled(series, column);
}

/** The series for exactly the wanted year or period. Failing that, the series whose period includes the year. */
function ofYear(all: readonly Series[], wanted: string): Series[] {
  const exact = all.filter(({ year }) => year === wanted);
  if (exact.length > 0) return exact;
  return all.filter(({ year = "" }) => {
    const [first, last] = year.split("-").map(Number);
    return Number(wanted) >= first && Number(wanted) <= last;
  });
}

/** Searches headings before titles, and whole words before parts of words, so "male" does not match "female". */
function sourcesLabelled(all: readonly Series[], wanted: string): Series[] {
  const words = tokens(wanted);
  const letters = plainWords(wanted).trim();
  const hasWords = (label: string): boolean => words !== "" && ` ${tokens(label)} `.includes(` ${words} `);
  const hasLetters = (label: string): boolean => plainWords(label).includes(letters);
  const headingsOf = ({ headings }: Series): string[] => [headings.join(" ")];
  const titlesOf = ({ titles, place }: Series): string[] => [...titles, place.sheet ?? ""];
  for (const labelsOf of [headingsOf, titlesOf]) {
    for (const fits of [hasWords, hasLetters]) {
      const isFound = memoized(fits);
      const sources = sourcesAmong(all.filter((series) => labelsOf(series).some(isFound)));
      if (sources.length === 0) continue;
      if (areOneTable(sources)) return sources;
      // "Smoker" also matches "Non-smoker", so an exact match wins. Otherwise the smokers could never be selected.
      const identity = identityOf(wanted);
      const exact = sources.filter(
        ({ headings }) => identity && headings.some((cell) => identityOf(cell) === identity),
      );
      return exact.length > 0 ? exact : sources;
    }
  }
  return [];
}

/** The years that the user must still choose between. The list is empty once the options select one table. */
export function yearsLeft(contents: Contents, choice: Choice): string[] {
  const sources = choice.pick ? [] : sourcesFitting(contents, choice);
  return areOneTable(sources) ? [] : distinct(sources.flatMap(({ year }) => year ?? []));
}
