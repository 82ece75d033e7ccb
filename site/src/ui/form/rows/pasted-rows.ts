import type { Site } from "../../../lib/site.ts";
import type { TableData } from "../../results/DataTable.tsx";
import type { Question } from "../question.ts";
import { type Choice, tryReading, Unreadable } from "../typed-values.ts";
import { doubtAbout, isInDoubt, type Meaning, marked, markOf } from "./doubtful-headings.ts";
import { asLines, type ColumnName, cellsByRow, gridCells, underHeadings } from "./pasted-cells.ts";
import { RowFields } from "./RowFields.tsx";

export interface Cell {
  readonly value: unknown;
  /** The value in words, to show how the cell was understood. */
  readonly shown: string;
}

export interface Column {
  /** The name of the column's field, in each row that is sent to the API. */
  readonly name: ColumnName;
  readonly heading: string;
  readonly optional?: boolean;
  readonly meaning?: Meaning;
  /** Makes the function that reads a cell. Its reading may depend on the other cells, and on the pasted heading. */
  reader(cells: readonly string[], heading?: string): (cell: string, row: number) => Cell;
  /** The rest serves row fields: the phone's keypad, the words to choose from, and what follows a cell in a new row. */
  readonly keypad?: "decimal";
  readonly options?: readonly { readonly label: string; readonly matches: RegExp }[];
  next?(cell: string): string | undefined;
}

/** What a list needs in order to be shown as row fields. */
export interface Grid {
  /** The question brings these, so that a page without a list does not load them. */
  readonly Rows: typeof RowFields;
  readonly asLines: typeof asLines;
  readonly columns: readonly Column[];
  readonly pastingHint: string;
  /** Splits any text into rows of cells, even if some cannot be read. */
  cellsOf(text: string): string[][];
}

interface Layout {
  readonly hint: string;
  readonly columns: readonly Column[];
  /** Shows the list as row fields. `hint` then goes with the box for pasting. */
  readonly hasRowFields?: boolean;
  /** Puts the pasted cells under their columns, where they may come in another order. */
  arrange?(lines: string[][]): string[][];
  /** Turns a row into what the API takes, when that is not the row itself. */
  send?(row: Record<string, unknown>): unknown;
}

export function rowsQuestion(
  site: Site,
  name: string,
  label: string,
  layout: Layout,
  more: Partial<Question> = {},
): Question {
  const { hint, columns, arrange = (lines) => lines, send = (row) => row } = layout;
  const split = (text: string): { rows: string[][]; headings?: readonly (string | undefined)[] } => {
    const { rows, headings = [], isTitle = false, extras = [] } = underHeadings(cellsByRow(text), columns);
    const doubted = columns.map((column, place) => isInDoubt(headings[place] ?? "", column, isTitle));
    const withMarks = (cells: string[], row: number): string[] => [
      ...cells.map((cell, place) => (doubted[place] ? marked(cell, headings[place] ?? "") : cell)),
      ...(extras.length > 0 ? columns.slice(cells.length).map(() => "") : []),
      ...extras.map((extra) => marked(extra.cells[row] ?? "", extra.heading)),
    ];
    return { rows: arrange(rows).map(withMarks), headings };
  };
  const cellsOf = (text: string): string[][] => gridCells(text) ?? split(text).rows;
  const read = (text: string): { value: unknown[]; understood: TableData } => {
    // Row fields may end in empty rows, which are not part of the list.
    const fields = gridCells(text.replace(/\n\s*$/, ""))?.map((cells) => cells.map((cell) => cell.trim()));
    const { rows, headings = [] } = fields ? { rows: fields } : split(text);
    if (rows.length === 0) throw new Unreadable(hint);
    for (const [row, cells] of rows.entries()) {
      const lacking = columns.filter(({ optional }, place) => !optional && !cells[place]);
      const isTooLong = cells.slice(columns.length).some((cell) => cell && markOf(cell) === undefined);
      if (!isTooLong && lacking.length === 0) continue;
      const [all, needed] = [columns, lacking].map((some) =>
        some.map(({ heading }) => heading.toLowerCase()).join("; "),
      );
      const inOrder = site.t(`Write these, in order: ${all}.`, `Escribí, en este orden: ${all}.`);
      throw inRow(site, row, fields && !isTooLong ? site.t(`Fill in: ${needed}.`, `Completá: ${needed}.`) : inOrder);
    }
    const byColumn = columns.map((column, place) => readColumn(site, column, rows, place, headings[place]));
    checkNoExtras(site, rows, columns.length);
    const used = columns.flatMap((column, place) =>
      byColumn[place].some(Boolean) ? { column, cells: byColumn[place] } : [],
    );
    return {
      value: rows.map((_, row) =>
        send(Object.fromEntries(used.map(({ column, cells }) => [column.name, cells[row]?.value]))),
      ),
      understood: {
        head: [site.t("Row", "Fila"), ...used.map(({ column }) => column.heading)],
        rows: rows.map((_, row) => [String(row + 1), ...used.map(({ cells }) => cells[row]?.shown ?? "")]),
      },
    };
  };
  const look = layout.hasRowFields
    ? { grid: { Rows: RowFields, asLines, columns, pastingHint: hint, cellsOf } }
    : { hint };
  return { name, label, ...look, control: "textarea", perPlan: true, read, ...more };
}

/** A pasted column that has no place could still change a figure, so it is dropped only at her word. */
function checkNoExtras({ t }: Site, rows: readonly string[][], width: number): void {
  const headings = new Set(rows.flatMap((cells) => cells.slice(width).flatMap((cell) => markOf(cell) ?? [])));
  if (headings.size === 0) return;
  const typed = rows.map((cells) => cells.slice(0, width).join("; ")).join("\n");
  throw new Unreadable(
    t(
      `There is no use here for the column “${[...headings].join("”, “")}”.`,
      `Acá no se usa la columna «${[...headings].join("», «")}».`,
    ),
    [{ label: t("Go on without it", "Seguir sin ella"), typed }],
  );
}

function inRow({ t }: Site, row: number, message: string, choices?: Choice[]): Unreadable {
  return new Unreadable(`${t("Row", "Fila")} ${row + 1}: ${message}`, choices);
}

/** When several cells are ambiguous in the same way, the person is asked once and the choice rewrites them all. */
function readColumn(
  site: Site,
  column: Column,
  rows: readonly string[][],
  place: number,
  heading?: string,
): (Cell | undefined)[] {
  const cells = rows.map((row) => row[place] ?? "");
  const read = column.reader(cells, heading);
  const outcomes = cells.map((cell, row) =>
    cell ? (doubtAbout(cell, column, site) ?? tryReading(() => read(cell, row))) : undefined,
  );
  const fault = outcomes.find((outcome) => outcome instanceof Unreadable);
  if (!fault) return outcomes as (Cell | undefined)[];
  const alike = outcomes.map((outcome) =>
    outcome instanceof Unreadable && outcome.doubt === fault.doubt ? outcome : undefined,
  );
  const choices = fault.choices.flatMap((choice, index) => {
    // Switching plan would change every cell's currency, so it is offered only when every cell calls for it.
    if (choice.plan && !alike.every(Boolean)) return [];
    const rewritten = rows.map((cells, row) =>
      cells.map((cell, at) => (at === place && alike[row]?.choices[index].typed) || cell).join("; "),
    );
    return { ...choice, typed: rewritten.join("\n") };
  });
  throw inRow(site, outcomes.indexOf(fault), fault.message, choices);
}
