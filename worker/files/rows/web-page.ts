import { decodeText, type Merge, type Row, refuseTooManyCells, type Sheet, tidyCell } from "../sheets/index.ts";

const MOST_CELLS = 5_000_000;
const OPENING_BYTES = 400;

/** Many systems export a table as a web page, and name it .xls so that Excel opens it. */
export function isWebPage(bytes: Uint8Array): boolean {
  const opening = decodeText(bytes.subarray(0, OPENING_BYTES));
  return /^\W*<(?:!doctype|!--|\?xml|html|head|meta|style|body|div|table)\b/i.test(opening);
}

interface OpenTable {
  readonly rows: (Omit<Row, "cells"> & { cells: string[] })[];
  readonly merges: Merge[];
  /** For each column, the last row that a cell from above still covers. */
  readonly coveredTo: number[];
}

/** Each table of a web page, as a sheet. */
export async function readWebPage(bytes: Uint8Array): Promise<Sheet[]> {
  const { Parser } = await import("./html-library.ts");
  const tables: OpenTable[] = [];
  const open: OpenTable[] = [];
  let cellCount = 0;
  let write: ((words: string) => void) | undefined;

  const addCell = ({ rows, merges, coveredTo }: OpenTable, { colspan, rowspan }: Record<string, string>): void => {
    const { row, cells } = rows[rows.length - 1];
    const [across, down] = [colspan, rowspan].map((span) => Math.max(1, Number.parseInt(span, 10) || 1));
    let left = cells.length;
    while (coveredTo[left] >= row) left++;
    cellCount += left + across - cells.length;
    if (cellCount > MOST_CELLS) refuseTooManyCells();
    while (cells.length < left + across) cells.push("");
    for (let column = left; column < left + across; column++) coveredTo[column] = row + down - 1;
    if (across * down > 1) merges.push({ top: row, bottom: row + down - 1, left, right: left + across - 1 });
    write = (words) => {
      cells[left] += words;
    };
  };
  new Parser({
    onopentag(name, attributes): void {
      const table = open.at(-1);
      const row = (table?.rows.length ?? 0) + 1;
      if (name === "table") tables.push(open[open.push({ rows: [], merges: [], coveredTo: [] }) - 1]);
      if (name === "tr")
        table?.rows.push({ row, line: row, cells: [], isHidden: /display:\s*none/.test(attributes.style) });
      if (name === "br") write?.(" ");
      if ((name === "td" || name === "th") && table && row > 1) addCell(table, attributes);
    },
    ontext: (words) => write?.(words),
    onclosetag(name): void {
      if (name === "table") open.pop();
      if (name === "td" || name === "th") write = undefined;
    },
  }).end(decodeText(bytes));

  return tables.map(({ rows, merges }, index) => ({
    name: String(index + 1),
    rows: rows
      .map((row) => ({ ...row, cells: row.cells.map((cell) => tidyCell(cell.replace(/\s+/g, " "))) }))
      .filter(({ cells }) => cells.some(Boolean)),
    merges,
  }));
}
