import type { Warning } from "../../values/notes.ts";
import { distinct, lastIndexWhere, lastWhere } from "../lists.ts";
import { SEX_NAMES } from "../names.ts";
import type { Grid, Role, Row, Series } from "../series.ts";
import { refuse, warning } from "../table-file-error.ts";
import { ageIn, numberIn } from "./cells.ts";
import { headingRowOf, headingsOf } from "./headings.ts";
import { joinedPages } from "./pages.ts";
import { identityOf, namesImprovement, roleOf } from "./roles.ts";
import { keysOf, rowGroupsOf, withFirstOpener } from "./row-groups.ts";
import { type Section, wordsOf } from "./section.ts";
import { sectionsOf } from "./sections.ts";
import { withSelectRates } from "./select-rates.ts";
import { sexIn } from "./sexes.ts";
import { type Caption, captionAfter, powerStatedIn, withRoleSettled } from "./titles.ts";
import { baseYearIn, isAgeHeading, powerIn, yearIn } from "./vocabulary.ts";

const MOST_SERIES = 50_000;
const MOST_REMARKS = 100;
const AWAITED: readonly (Role | undefined)[] = [undefined, "rates", "unstated", "survivors", "improvement", "lambda"];
const SCALES: readonly (Role | undefined)[] = ["improvement", "lambda", "trend"];

/** Every column of numbers by age in a sheet or a delimited file. */
export function seriesInGrid(grid: Grid): Series[] {
  const { rows, sheet = "", delimiter } = grid;
  const sections = sectionsOf(grid).map(withFirstOpener);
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
  const [remarks, places] = [linesOf(around), new Map(around.map((row) => [wordsOf(row), row]))];
  const pieces: Series[] = [];
  let caption: Caption = { titles: [], sex: sexIn(sheet) };
  for (const section of sections) {
    checkWidths(section, delimiter);
    caption = captionAfter(caption, section.titles.map(wordsOf));
    for (const piece of piecesOf(section, caption, remarks)) {
      if (pieces.push(piece) <= MOST_SERIES) continue;
      refuse(
        "too_large",
        piece.place,
        `The file has over ${MOST_SERIES} columns of values. Keep the tables that you need.`,
        `El archivo tiene más de ${MOST_SERIES} columnas de valores. Dejá las tablas que necesitás.`,
      );
    }
  }
  const notes = linesOf(sections[sections.length - 1].notes);
  return dated(joinedPages(pieces), sheet, remarks).map((series) => withRoleSettled(series, notes, places));
}

function* piecesOf(section: Section, above: Caption, remarks: readonly string[]): Generator<Series> {
  const place = section.headings.at(-1) ?? section.body[0];
  const all = headingsOf(section);
  const keys = keysOf(section, all);
  const valued = all.filter(({ position }) => !keys.some((key) => key.position === position));
  const columns = withSelectRates(valued, section, place).map((column) => ({
    ...column,
    identity: identityOf(column.label),
    isScale: namesImprovement(column.label),
  }));
  const hasSurvivors = columns.some(({ role }) => role === "survivors");
  const statedPower = powerStatedIn(above.titles, hasSurvivors) ?? powerStatedIn(remarks, hasSurvivors);
  const sectionNotes = section.lines || hasAgeHeading(section) ? [] : [agesTaken(section)];
  const heading = headingRowOf(section, all);
  let caption = above;
  for (const [index, group] of rowGroupsOf(section, keys).entries()) {
    caption = captionAfter(caption, group.openers);
    const block = { heading, rows: group.rows, lines: section.lines };
    // A row's names may say what its value is, as "Riesgo de muerte" does in a column of functions.
    const measures = columns.length === 1 ? group.names.filter((name) => roleOf([name])) : [];
    const names = group.names.filter((name) => !measures.includes(name));
    const scope = [place.sheet, group.year, ...group.filing.filter((name) => names.includes(name))].join("\t");
    const numbered = positionsWithNumbers(group.rows);
    for (const column of columns) {
      const { position, agePosition, ageShift, label, identity, note } = column;
      const said = column.role && column.role !== "unstated" ? column.role : (roleOf(measures) ?? column.role);
      // A sex whose column is empty is a fault to report.
      const isAwaited = index === 0 && column.sex && AWAITED.includes(said);
      if (!numbered.has(position) && !isAwaited) continue;
      // Beside a column of sexes, "Total" only heads the values.
      const stated = column.sex === "unisex" ? (group.sex ?? column.sex) : (column.sex ?? group.sex);
      const power = column.power ?? (group.names.length > 0 ? powerIn(group.names.join(" ")) : undefined);
      const year = group.year ?? yearIn(label);
      const isBare = column.sex || power !== undefined || (label && !identity && yearIn(label));
      const sex = stated ?? caption.sex;
      yield {
        role: said ?? (isBare ? "unstated" : "unknown"),
        sex,
        year,
        power: power ?? (SCALES.includes(said) || column.isScale ? undefined : statedPower),
        headings: [...column.cells, ...measures, ...names],
        identity,
        titles: caption.titles,
        scope,
        place: section.lines ? { sheet: place.sheet, line: section.lines[position] } : place,
        parts: [{ block, position, agePosition, ageShift }],
        notes: [...(note ? [note] : []), ...sectionNotes, ...(sex && !stated ? [sexFromTitle(sex, place)] : [])],
        fault: group.fault ?? column.fault,
        about: {},
      };
    }
  }
}

function positionsWithNumbers(rows: readonly Row[]): Set<number> {
  const positions = new Set<number>();
  for (const { cells } of rows)
    cells.forEach(
      (cell, position) => void (cell && !positions.has(position) && numberIn(cell) && positions.add(position)),
    );
  return positions;
}

/** A year that no heading gives is that of the sheet's name, unless the titles in the sheet give several. */
function dated(all: readonly Series[], sheet: string, remarks: readonly string[]): Series[] {
  const captions = distinct(all.map(({ titles }) => titles));
  const years = new Map(captions.map((titles) => [titles, lastWhere(titles.map(yearIn), Boolean)]));
  const baseYears = new Map(captions.map((titles) => [titles, titles.map(baseYearIn).find(Boolean)]));
  const sheetYear = distinct([...years.values()]).length > 1 ? undefined : yearIn(sheet);
  const sheetBaseYear = remarks.map(baseYearIn).find(Boolean);
  return all.map((series) => ({
    ...series,
    year: series.year ?? sheetYear ?? years.get(series.titles),
    about: { baseYear: baseYearIn(series.headings.join(" ")) ?? baseYears.get(series.titles) ?? sheetBaseYear },
  }));
}

function hasAgeHeading({ headings }: Section): boolean {
  return headings.some(({ cells }) => cells.some(isAgeHeading));
}

function agesTaken({ headings, body, agePositions: [position] }: Section): Warning {
  return warning(
    "ages_taken",
    headings.at(-1) ?? body[0],
    `No column is headed "age". Column ${position + 1} is taken as the ages.`,
    `Ninguna columna se titula "edad". Se toma la columna ${position + 1} como las edades.`,
  );
}

function sexFromTitle(sex: keyof typeof SEX_NAMES, place: Row): Warning {
  return warning(
    "sex_from_title",
    place,
    `The sex, ${sex}, is taken from the title or the sheet's name.`,
    `El sexo, ${SEX_NAMES[sex].es}, se toma del título o del nombre de la hoja.`,
  );
}

/** A decimal comma, or a space in a heading, splits a cell in two and moves the rest under the wrong headings. */
function checkWidths({ headings, body, agePositions, lines }: Section, delimiter: string | undefined): void {
  if (headings.length === 0 || lines || (delimiter !== "," && delimiter !== " ")) return;
  const width = Math.max(...headings.map(({ cells }) => lastIndexWhere(cells, Boolean) + 1));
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
