import { excerpt, type Plan, type RowList } from "../../../engine/index.ts";
import { plainWords, textOf } from "../../sheets/index.ts";
import { contentsOf, distinctCells, saysGone } from "../columns/contents.ts";
import type { Mapped } from "../columns/mapping.ts";
import { type ShownColumn, shownColumn } from "../columns/naming.ts";
import type { Orders } from "../columns/orders.ts";
import type { Median } from "../median.ts";
import { columnOf, type Rows } from "../read-row.ts";
import type { Settings, Shared } from "../request.ts";
import type { DoubtfulAmounts, Question } from "./question.ts";

const FEW_VALUES = 6;

export function shownAt({ headings, rows }: Rows, position: number): ShownColumn {
  return shownColumn(headings, rows, position);
}

export function aboutHiddenRows({ rows }: Rows, { hiddenRows }: Settings): Question[] {
  const hidden = hiddenRows ? [] : rows.filter(({ isHidden }) => isHidden);
  if (hidden.length === 0) return [];
  const firstCells = excerpt(
    hidden[0].cells
      .map((cell) => textOf(cell))
      .filter(Boolean)
      .join(", "),
  );
  return [{ about: "hiddenRows", count: hidden.length, firstRow: hidden[0].row, firstCells }];
}

export function aboutLacking(rows: Rows, list: RowList | undefined, shared: Shared, forEachItem: Shared): Question[] {
  const isFree = (position: number): boolean => !rows.columns.some((column) => column.position === position);
  return Object.entries(list?.neededColumns(shared) ?? {}).flatMap(([field, why]) => {
    if (columnOf(rows, field) || field in forEachItem) return [];
    const free = [...rows.headings.keys()].filter(isFree).map((position) => shownAt(rows, position));
    return { about: "lacking", field, why, columns: free.filter(({ samples }) => samples.length > 0) };
  });
}

export function aboutUnknownColumns(rows: Rows, { mapping, displaced, lists }: Mapped, orders: Orders): Question[] {
  return rows.headings.flatMap((heading, position) => {
    const filters = orders.filters.filter((filter) => filter.position === position);
    const isSettled = displaced.has(position) || orders.ignored.has(position) || filters.some(({ keeps }) => keeps);
    if (mapping[position] || isSettled) return [];
    const cells = distinctCells(rows.rows, position);
    const contents = lists.has(position) && cells.length > 0 ? "list" : contentsOf(heading, cells);
    // Leaving some values out settles a column, unless other words for having left remain in it.
    if (!contents || (filters.length > 0 && contents !== "leavers")) return [];
    const values = cells.map((cell) => textOf(cell));
    const gone = contents === "leavers" ? values.filter(saysGone) : [];
    const isChoice = values.length <= FEW_VALUES && !["numbers", "dates", "list"].includes(contents);
    return { about: "unknown", column: shownAt(rows, position), contents, gone, values: isChoice ? values : [] };
  });
}

/** Asks once for each setting that some column's cells need. `openDate` is a date whose order nothing decides. */
export function aboutCells(rows: Rows, openDate: string | undefined): Question[] {
  const ofDate = rows.columns.find(
    ({ kind, position }) => kind === "date" && rows.rows.some(({ cells }) => cells[position] === openDate),
  );
  const doubts = [
    ...(openDate && ofDate ? [{ about: "dateOrder" as const, cell: openDate, position: ofDate.position }] : []),
    ...rows.columns.flatMap(({ doubt, position }) => (doubt ? { ...doubt, position } : [])),
  ];
  return doubts
    .filter(({ about }, index) => doubts.findIndex((other) => other.about === about) === index)
    .map(({ about, cell, position }) => ({ about, cell, column: shownAt(rows, position) }));
}

const IN_THOUSANDS =
  /\b(?:en|in) (?:miles|millones|thousands|millions)\b|\bmiles de\b|\((?:miles|thousands|\W*000s?)\)/;
const YEARLY_AMOUNTS =
  /\b(?:sueldo|salario|remuneracion|renta|importe|monto)\w* (?:brut\w+ )?anual\w*|\b(?:annual|yearly) (?:gross )?(?:salar|pay|wage|income|amount)\w*/;

/** `median` is that of the file's main amount. The question is found even where `amountsPer` has answered it. */
export function aboutAmounts(
  rows: Rows,
  median: Median,
  list: RowList | undefined,
  plan: Plan,
): DoubtfulAmounts | undefined {
  const { position, field, timesAYear } = median.column;
  const { least = 0, most = Infinity } = list?.likelyAmounts?.(plan) ?? {};
  const words = plainWords(`${rows.headings[position]} ${rows.title}`);
  const says = IN_THOUSANDS.exec(words)?.[0] ?? (timesAYear ? undefined : YEARLY_AMOUNTS.exec(words)?.[0]);
  const size = Number(median.amount);
  const because = size < least ? "low" : size > most ? "high" : says && { says };
  if (!because) return undefined;
  return { about: "amountsPer", column: shownAt(rows, position), field, median: median.amount, because };
}
