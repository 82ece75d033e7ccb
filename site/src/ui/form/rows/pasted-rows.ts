import type { Site } from "../../../lib/site.ts";
import type { TableData } from "../../results/DataTable.tsx";
import type { Question } from "../question.ts";
import { type Choice, Unreadable } from "../typed-values.ts";
import { type ColumnName, cellsByRow, underHeadings } from "./pasted-cells.ts";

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
  /** Makes the function that reads a cell, from the whole column, since a cell's reading may depend on the others. */
  reader(cells: readonly string[]): (cell: string, row: number) => Cell;
}

interface Layout {
  readonly hint: string;
  readonly columns: readonly Column[];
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
  const read = (pasted: string): { value: unknown[]; understood: TableData } => {
    const rows = arrange(underHeadings(cellsByRow(pasted), columns, site));
    if (rows.length === 0) throw new Unreadable(hint);
    const misshapen = rows.findIndex(
      (cells) => cells.length > columns.length || columns.some(({ optional }, place) => !optional && !cells[place]),
    );
    if (misshapen >= 0) {
      const headings = columns.map(({ heading }) => heading.toLowerCase()).join("; ");
      throw inRow(
        site,
        misshapen,
        site.t(`Write these, in order: ${headings}.`, `Escribí, en este orden: ${headings}.`),
      );
    }
    const byColumn = columns.map((column, place) => readColumn(site, column, rows, place));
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
  return { name, label, hint, control: "textarea", perPlan: true, read, ...more };
}

function inRow({ t }: Site, row: number, message: string, choices?: Choice[]): Unreadable {
  return new Unreadable(`${t("Row", "Fila")} ${row + 1}: ${message}`, choices);
}

/** When several cells are ambiguous in the same way, the person is asked once and the choice rewrites them all. */
function readColumn(site: Site, column: Column, rows: readonly string[][], place: number): (Cell | undefined)[] {
  const cells = rows.map((row) => row[place] ?? "");
  const read = column.reader(cells);
  const outcomes = cells.map((cell, row) => {
    try {
      return cell ? read(cell, row) : undefined;
    } catch (error) {
      if (error instanceof Unreadable) return error;
      throw error;
    }
  });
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
