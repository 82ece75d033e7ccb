import { refuse } from "../../sheets/index.ts";
import { distinct, lastWhere } from "../lists.ts";
import type { Grid, Row, Series, SexCue } from "../series.ts";
import { ageIn, filledWidth, numberIn } from "./cells.ts";
import { joinedPages } from "./pages.ts";
import { sectionsInPanels } from "./panels.ts";
import { piecesOf } from "./pieces.ts";
import { withFirstSubheading } from "./row-groups.ts";
import { type Section, wordsOf } from "./section.ts";
import { inheritedCue } from "./sex-cues.ts";
import { titlesAfter, withRoleSettled } from "./titles.ts";
import { baseYearIn, yearIn } from "./vocabulary.ts";

const MOST_SERIES = 50_000;
const MOST_REMARKS = 100;

/** Every column of numbers by age in a sheet or a delimited file. */
export function seriesInGrid(grid: Grid): Series[] {
  const { rows, sheet = "", delimiter } = grid;
  const sections = sectionsInPanels(grid).map(withFirstSubheading);
  if (sections.length === 0) {
    refuse(
      "no_table",
      rows[0],
      'No table was found. Put the ages down a column headed "age", with the rates beside them under "qx", or "male" and "female".',
      'No se encontró una tabla. Poné las edades en una columna titulada "edad", con las tasas al lado bajo "qx", o "varones" y "mujeres".',
    );
  }
  const linesOf = (some: readonly Row[]): string[] => distinct(some.map(wordsOf)).slice(0, MOST_REMARKS);
  const around = sections.flatMap(({ titles, notes }) => [...titles, ...notes]);
  const remarks = linesOf(around);
  const places = new Map(around.map((row) => [wordsOf(row), row]));
  const pieces: Series[] = [];
  let titles: readonly string[] = [];
  let inherited: SexCue | undefined;
  for (const section of sections) {
    checkWidths(section, delimiter);
    titles = titlesAfter(titles, section.titles.map(wordsOf));
    for (const piece of piecesOf(section, { grid, remarks, titles, inherited })) {
      if (pieces.push(piece) <= MOST_SERIES) continue;
      refuse(
        "too_large",
        piece.place,
        `The file has over ${MOST_SERIES} columns of values. Keep the tables that you need.`,
        `El archivo tiene más de ${MOST_SERIES} columnas de valores. Dejá las tablas que necesitás.`,
      );
    }
    inherited = inheritedCue(section, inherited);
  }
  const notes = linesOf(sections[sections.length - 1].notes);
  return withYears(joinedPages(pieces), sheet, remarks).map((series) => withRoleSettled(series, notes, places));
}

/** Adds years and base years. A heading's year wins, then the sheet name's (unless titles differ), then the title's. */
function withYears(all: readonly Series[], sheet: string, remarks: readonly string[]): Series[] {
  const captions = distinct(all.map(({ titles }) => titles));
  const years = new Map(captions.map((titles) => [titles, lastWhere(titles.map(yearIn), Boolean)]));
  const baseYearsIn = (lines: readonly string[]): number[] => lines.flatMap((line) => baseYearIn(line) ?? []);
  const baseYears = new Map(captions.map((titles) => [titles, baseYearsIn(titles)]));
  const sheetYear = distinct([...years.values()]).length > 1 ? undefined : yearIn(sheet);
  const sheetBaseYears = baseYearsIn(remarks);
  return all.map((series) => {
    const own = [...baseYearsIn([series.headings.join(" ")]), ...(baseYears.get(series.titles) ?? [])];
    const [baseYear, otherBaseYear] = distinct(own.length > 0 ? own : sheetBaseYears);
    return {
      ...series,
      year: series.year ?? sheetYear ?? years.get(series.titles),
      about: { baseYear, otherBaseYear },
    };
  });
}

/** Refuses rows that do not line up with the headings, as when a decimal comma or a space has split a cell in two. */
function checkWidths({ headings, body, agePositions, lines }: Section, delimiter: string | undefined): void {
  if (headings.length === 0 || lines || (delimiter !== "," && delimiter !== " ")) return;
  const width = filledWidth(headings);
  const padded = Math.max(...headings.map(({ cells }) => cells.length));
  const rows = body.filter(({ cells }) => ageIn(cells[agePositions[0]] ?? "") !== undefined);
  const isSplit = ({ cells }: Row): boolean =>
    cells.slice(width).some((cell) => /^\d+[%‰]?$/.test(cell)) || cells.slice(padded).some((cell) => numberIn(cell));
  const misfit =
    rows.find(isSplit) ??
    (delimiter === " " ? rows.find(({ cells }) => cells.length < width && agePositions.length === 1) : undefined);
  if (!misfit) return;
  refuse(
    "malformed",
    misfit,
    "This row's cells do not match the headings. Separate the cells with semicolons or tabs, or use decimal points.",
    "Las celdas de esta fila no coinciden con los encabezados. Separalas con punto y coma o tabulaciones, o usá punto decimal.",
  );
}
