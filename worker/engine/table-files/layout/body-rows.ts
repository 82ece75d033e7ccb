import type { Sex } from "../../mortality/table.ts";
import type { Warning } from "../../values/notes.ts";
import { excerpt } from "../../values/text.ts";
import { ageOf } from "../rates/ages.ts";
import type { Entry, Row } from "../series.ts";
import { refuse, warning } from "../table-file-error.ts";
import { ageIn, isAgeGroup, isBlank, numberIn } from "./cells.ts";
import type { ValueColumn } from "./chosen-columns.ts";
import { headingsOf } from "./headings.ts";
import type { Section } from "./sections.ts";
import { sexesIn, sexIn } from "./vocabulary.ts";

const WORD = /\p{L}{3}/u;

/** A decimal comma, or a space in a heading, splits a cell in two and moves the rest under the wrong headings. */
export function checkWidths({ headings, body, agePositions }: Section, delimiter: string | undefined): void {
  if (headings.length === 0 || (delimiter !== "," && delimiter !== " ")) return;
  const width = Math.max(...headings.map(({ cells }) => cells.findLastIndex(Boolean) + 1));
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

/** The sex of each row, where a column states it or a line such as "Mujeres" opens its rows. */
export function rowSexes(section: Section): (Sex | undefined)[] {
  const position = headingsOf(section).find(({ role }) => role === "sex")?.position;
  let current: Sex | undefined;
  if (position === undefined) {
    return section.body.map(({ cells }) => {
      const filled = cells.filter(Boolean);
      if (filled.length === 1) current = sexIn(filled[0]) ?? current;
      return current;
    });
  }
  const labels = section.body.map(({ cells }) => cells[position] ?? "");
  return sexesIn(labels).map((sex, index) => {
    const row = section.body[index];
    // A merged cell names the sex only in its first row.
    if (labels[index]) current = sex ?? (/^f$/i.test(labels[index]) ? "female" : undefined);
    if (current || ageIn(row.cells[section.agePositions[0]] ?? "") === undefined) return current;
    return refuse(
      "ambiguous_columns",
      row,
      `The sex "${excerpt(labels[index])}" is not clear. Write male, female or unisex.`,
      `El sexo "${excerpt(labels[index])}" no es claro. Escribí varones, mujeres o unisex.`,
    );
  });
}

/** A row's value in a column; nothing if the row is a note, a total, or past the end of the column's block. */
export function entryIn(
  row: Row,
  column: ValueColumn,
  previous: Entry | undefined,
  warnings: Warning[],
): Entry | undefined {
  const [label, cell] = [row.cells[column.agePosition] ?? "", row.cells[column.position] ?? ""];
  const written = isBlank(cell) ? "" : cell;
  const age = ageIn(label);
  if (age !== undefined) {
    const [, note = "", ...rest] = row.cells.filter(Boolean);
    const isFootnote = previous && age < previous.age && WORD.test(note) && !rest.some(numberIn);
    return isFootnote ? undefined : { age, written, place: row };
  }
  if (!numberIn(written)) return undefined;
  if (!WORD.test(label) || /^\d/.test(label) || isAgeGroup(label))
    return { age: ageOf(label, row), written, place: row };
  const name = excerpt(label);
  const message = [
    `The row "${name}" has no age, and is not read.`,
    `La fila "${name}" no tiene edad y no se lee.`,
  ] as const;
  warnings.push(warning("row_ignored", row, ...message));
  return undefined;
}
