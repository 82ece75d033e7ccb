import type { Sex } from "../../mortality/table.ts";
import type { Warning } from "../../values/notes.ts";
import { SEX_NAMES } from "../names.ts";
import { isScale, type Role, type Row, type Series } from "../series.ts";
import { warning } from "../table-file-error.ts";
import { numberIn } from "./cells.ts";
import { type Heading, headingRowOf, headingsOf } from "./headings.ts";
import { identityOf, namesImprovement, roleOf } from "./roles.ts";
import { keyColumnsOf, rowGroupsOf } from "./row-groups.ts";
import type { Section } from "./section.ts";
import { withSelectRates } from "./select-rates.ts";
import { type Caption, captionAfter, powerStatedIn } from "./titles.ts";
import { isAgeHeading, powerIn, yearIn } from "./vocabulary.ts";

type Roles = readonly (Role | undefined)[];

const VAGUE_ROLES: Roles = [undefined, "unstated"];
// A column with a sex and one of these roles is kept even when it is empty, so that the fault gets reported.
const EXPECTED_ROLES: Roles = [...VAGUE_ROLES, "rates", "survivors", "improvement", "lambda"];

/** Yields a piece for each numeric column in each group of rows. A piece is a series whose pages are not yet joined. */
export function* piecesOf(section: Section, above: Caption, remarks: readonly string[]): Generator<Series> {
  const place = section.headings.at(-1) ?? section.body[0];
  const all = headingsOf(section);
  const keys = keyColumnsOf(section, all);
  const valued = all.filter(({ position }) => !keys.some((key) => key.position === position));
  const columns = new Map(withSelectRates(valued, section, place).map((column) => [column.position, column]));
  const hasSurvivors = valued.some(({ role }) => role === "survivors");
  const statedPower = powerStatedIn(above.titles, hasSurvivors) ?? powerStatedIn(remarks, hasSurvivors);
  const sectionNotes = section.lines || hasAgeHeading(section) ? [] : [agesTaken(section)];
  const heading = headingRowOf(section, all);
  // When no heading says what the values are, a label in each row may, such as "Riesgo de muerte".
  const rowsTellRoles = valued.every(({ role }) => VAGUE_ROLES.includes(role) || role === "other");
  let expected = valued.filter(({ sex, role }) => sex && EXPECTED_ROLES.includes(role));
  let caption = above;
  for (const group of rowGroupsOf(section, keys)) {
    caption = captionAfter(caption, group.subheadings);
    const block = { heading, rows: group.rows, lines: section.lines };
    const measures = rowsTellRoles ? group.names.filter((name) => roleOf([name])) : [];
    const names = group.names.filter((name) => !measures.includes(name));
    const scope = [place.sheet, group.year, ...group.ownNames.filter((name) => names.includes(name))].join("\t");
    for (const column of positionsWithNumbers(group.rows, expected).flatMap((at) => columns.get(at) ?? [])) {
      const { position, agePosition, ageShift, label, note } = column;
      const said = (VAGUE_ROLES.includes(column.role) && measures.length > 0 && roleOf(measures)) || column.role;
      // When the rows state their own sex, a "Total" heading only labels the values and does not mean unisex.
      const stated = column.sex === "unisex" ? (group.sex ?? column.sex) : (column.sex ?? group.sex);
      const sex = stated ?? caption.sex;
      const power = column.power ?? (group.names.length > 0 ? powerIn(group.names.join(" ")) : undefined);
      const identity = identityOf([label, ...measures].join(" "));
      const isBare = column.sex || power !== undefined || (!identity && yearIn(label));
      yield {
        role: said ?? (isBare ? "unstated" : "unknown"),
        sex,
        year: group.year ?? yearIn(label),
        // Units stated in a title apply to the rates, not to an improvement scale.
        power: power ?? (isScale({ role: said }) || namesImprovement(label) ? undefined : statedPower),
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

function sexFromTitle(sex: Sex, place: Row): Warning {
  return warning(
    "sex_from_title",
    place,
    `The sex, ${sex}, is taken from the title or the sheet's name.`,
    `El sexo, ${SEX_NAMES[sex].es}, se toma del título o del nombre de la hoja.`,
  );
}
