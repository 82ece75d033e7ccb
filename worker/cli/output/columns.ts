/** Pads each row's cells so that they line up. The columns from `firstFigure` on hold figures, and are aligned right. */
export function inColumns(rows: readonly (readonly string[])[], firstFigure = Infinity, gap = "  "): string[] {
  const widths = rows[0]?.map((_, column) => rows.reduce((widest, row) => Math.max(widest, row[column].length), 0));
  const padded = (cell: string, column: number): string =>
    column >= firstFigure ? cell.padStart(widths[column]) : cell.padEnd(widths[column]);
  return rows.map((row) => row.map(padded).join(gap).trimEnd());
}
