import { columnName } from "../../sheets/index.ts";
import { rowsWithValues } from "../layout/entries.ts";
import type { Grid, Part } from "../series.ts";

/** A cell's name, such as B4, from its line in the file. */
export function cellName({ rows }: Grid, line: number, position: number): string {
  return columnName(position) + (rows.find((row) => row.line === line)?.row ?? line);
}

/** The range of one column of a block, over the rows where a part has values: B4:B94. */
export function rangeOf(grid: Grid, part: Part, position: number): string {
  const { block } = part;
  if (block.ranges) return block.ranges[position];
  const rows = rowsWithValues(part);
  const ends = [rows[0] ?? block.rows[0], rows.at(-1) ?? block.rows[0]].map((row) =>
    block.lines ? cellName(grid, block.lines[position], row.position ?? 0) : cellName(grid, row.line, position),
  );
  return ends.join(":");
}
