import type { Warning } from "../../../engine/index.ts";
import { warning } from "../../sheets/index.ts";
import { distinct } from "../lists.ts";
import { type Grid, isScale, type Role, type Row, type Series, type SexCue } from "../series.ts";
import { numberIn } from "./cells.ts";
import { type Heading, headingRowOf, headingsOf } from "./headings.ts";
import { identityOf, namesImprovement, roleOf } from "./roles.ts";
import { keyColumnsOf, rowGroupsOf } from "./row-groups.ts";
import type { Section } from "./section.ts";
import { withSelectRates } from "./select-rates.ts";
import { headingCues, surroundingsOf } from "./sex-cues.ts";
import { powerStatedIn, titlesAfter } from "./titles.ts";
import { isAgeHeading, powerIn, yearIn } from "./vocabulary.ts";

type Roles = readonly (Role | undefined)[];

const VAGUE_ROLES: Roles = [undefined, "unstated"];
// A column with a sex and one of these roles is kept even when it is empty, so that the fault gets reported.
const EXPECTED_ROLES: Roles = [...VAGUE_ROLES, "rates", "survivors", "improvement", "lambda"];

/** What a section's sheet says, up to that section. `inherited` is the last sex that an earlier section's title named. */
export interface Setting {
  readonly grid: Grid;
  readonly remarks: readonly string[];
  readonly titles: readonly string[];
  readonly inherited?: SexCue;
}

/** Yields a piece for each numeric column in each group of rows. A piece is a series whose pages are not yet joined. */
export function* piecesOf(section: Section, { grid, remarks, titles: above, inherited }: Setting): Generator<Series> {
  const place = section.headings.at(-1) ?? section.body[0];
  const all = headingsOf(section);
  const keys = keyColumnsOf(section, all);
  const valued = all.filter(({ position }) => !keys.some((key) => key.position === position));
  const columns = new Map(withSelectRates(valued, section, place).map((column) => [column.position, column]));
  const hasSurvivors = valued.some(({ role }) => role === "survivors");
  const statedPower = powerStatedIn(above, hasSurvivors) ?? powerStatedIn(remarks, hasSurvivors);
  const sectionNotes = [...agesTaken(section), ...rowsUnread(section), ...tangle(section)];
  const heading = headingRowOf(section, all);
  // When no heading says what the values are, a label in each row may, such as "Riesgo de muerte".
  const rowsTellRoles = valued.every(({ role }) => VAGUE_ROLES.includes(role) || role === "other");
  let expected = valued.filter(({ sex, role }) => sex && EXPECTED_ROLES.includes(role));
  const groups = rowGroupsOf(section, keys);
  const byHeading = headingCues(section, all);
  const around = surroundingsOf(section, all, grid, inherited);
  const statesSeveral = (cues: (SexCue | undefined)[]): boolean =>
    distinct(cues.flatMap((cue) => cue?.sex ?? [])).length > 1;
  // A title that names one sex does not contradict a table that has several.
  const hasSexes = statesSeveral([...byHeading.values()]) || statesSeveral(groups.map(({ cue }) => cue));
  let titles = above;
  for (const group of groups) {
    titles = titlesAfter(titles, group.subheadings);
    // A line such as "Table B" may start a table to which the sex named further up does not apply.
    const isApart = group !== groups[0] && group.subheadings.some(identityOf);
    const weighed = (cue: SexCue): SexCue =>
      isApart && cue.hold === "firm" && cue.from !== "sheet" && !group.subheadings.includes(cue.written)
        ? { ...cue, hold: "weak" }
        : cue;
    const block = { heading, rows: group.rows, lines: section.lines };
    const measures = rowsTellRoles ? group.names.filter((name) => roleOf([name])) : [];
    const names = group.names.filter((name) => !measures.includes(name));
    const scope = [place.sheet, group.year, ...group.ownNames.filter((name) => names.includes(name))].join("\t");
    for (const column of positionsWithNumbers(group.rows, expected).flatMap((at) => columns.get(at) ?? [])) {
      const { position, agePosition, ageShift, label, note } = column;
      const said = (VAGUE_ROLES.includes(column.role) && measures.length > 0 && roleOf(measures)) || column.role;
      // When the rows state their own sex, a "Total" heading only labels the values and does not mean unisex.
      const headed = column.sex === "unisex" && group.cue ? undefined : byHeading.get(position);
      const stated = [headed, group.cue].flatMap((cue) => cue ?? []);
      const cues = [...stated, ...(stated.length > 0 && hasSexes ? [] : around(column))].map(weighed);
      const power = column.power ?? (group.names.length > 0 ? powerIn(group.names.join(" ")) : undefined);
      const identity = identityOf([label, ...measures].join(" "));
      const isBare = column.sex || power !== undefined || (!identity && yearIn(label));
      yield {
        role: said ?? (isBare ? "unstated" : "unknown"),
        sex: cues[0]?.sex,
        cues,
        year: group.year ?? yearIn(label),
        // Units stated in a title apply to the rates, not to an improvement scale.
        power: power ?? (isScale({ role: said }) || namesImprovement(label) ? undefined : statedPower),
        headings: [...column.cells, ...measures, ...names],
        identity,
        titles,
        scope,
        place: section.lines ? { sheet: place.sheet, line: section.lines[position] } : place,
        parts: [{ block, position, agePosition, ageShift }],
        notes: [...(note ? [note] : []), ...sectionNotes],
        fault: group.fault ?? column.fault,
        about: {},
      };
    }
    expected = [];
  }
}

function positionsWithNumbers(rows: readonly Row[], expected: readonly Heading[]): number[] {
  const positions = new Set(expected.map(({ position }) => position));
  for (const { cells } of rows) {
    for (let at = 0; at < cells.length; at++)
      if (cells[at] && !positions.has(at) && numberIn(cells[at])) positions.add(at);
  }
  return [...positions].sort((one, other) => one - other);
}

function agesTaken({ headings, body, lines, agePositions: [position] }: Section): Warning[] {
  if (lines || headings.some(({ cells }) => cells.some(isAgeHeading))) return [];
  const en = `No column is headed "age". Column ${position + 1} is taken as the ages.`;
  const es = `Ninguna columna se titula "edad". Se toma la columna ${position + 1} como las edades.`;
  return [warning("ages_taken", headings.at(-1) ?? body[0], en, es)];
}

function tangle({ isTangled, body }: Section): Warning[] {
  const en =
    "This sheet has several tables that could not be told apart, so the ages or the headings taken could be a neighbour's. Check the cells read, or name them (--age-cells, with --male-cells, --female-cells or --unisex-cells).";
  const es =
    "Esta hoja tiene varias tablas que no se pudieron separar, así que las edades o los encabezados tomados podrían ser los de una vecina. Revisá las celdas leídas, o indicalas (--age-cells, con --male-cells, --female-cells o --unisex-cells).";
  return isTangled ? [warning("ages_in_doubt", body[0], en, es)] : [];
}

function rowsUnread({ unread }: Section): Warning[] {
  const en = "The rows from here on do not continue the ages, and are not read.";
  const es = "Las filas de acá en adelante no continúan las edades y no se leen.";
  return unread ? [warning("row_ignored", unread[0], en, es)] : [];
}
