import { bestDelimiter, DELIMITERS, filledLines, recordsIn } from "../../sheets/index.ts";
import { agePosition } from "../layout/cells.ts";
import type { Grid, Row } from "../series.ts";

const SAMPLE_LINES = 300;
const MOST_CELLS = 2_000_000;

/** Reads CSV, TSV and similar text, using the delimiter that yields the most rows with an age and a number. */
export function readDelimited(content: string): Grid {
  const sample = filledLines(content, MOST_CELLS).slice(0, SAMPLE_LINES);
  const delimiter = bestDelimiter(sample, [...DELIMITERS, " "], (rows) => rows.filter(hasAgeAndNumber).length);
  const spaced = delimiter === " " ? content.split("\n").map(singleSpaced).join("\n") : content;
  return { delimiter, rows: recordsIn(spaced, delimiter) };
}

function hasAgeAndNumber({ cells }: Row): boolean {
  return agePosition(cells) >= 0 || agePosition([...cells].reverse()) >= 0;
}

function singleSpaced(line: string): string {
  return line
    .trim()
    .replace(/\s+/g, " ")
    .replace(/(\d) (y m[aá]s|and over|ou mais|und mehr)/i, "$1+")
    .replace(/(\d) ([%‰])/g, "$1$2");
}
