import {
  type Calculation,
  checksOf,
  type Fault,
  InputError,
  isRequired,
  refuse,
  type Shape,
  text,
  type Warning,
} from "../../engine/index.ts";
import type { DateOrder, Row, Sheet } from "../sheets/index.ts";
import { currencyInTitle } from "./cells/currencies.ts";
import { areInSpanish, orderOf } from "./cells/date-order.ts";
import { type FileToRead, kindOf } from "./cells/kinds.ts";
import { withPercentSigns } from "./cells/numbers.ts";
import { rowFields } from "./columns/fields.ts";
import { type Mapping, mappingOf } from "./columns/mapping.ts";
import { ordersIn } from "./columns/orders.ts";
import { type Column, columnsOf, oneForEachField } from "./columns/read-columns.ts";
import { dataRows } from "./data-rows.ts";
import { type Layout, layoutOf } from "./layout.ts";
import { type Median, mainAmountOf, mediansOf } from "./median.ts";
import {
  aboutAmounts,
  aboutCells,
  aboutHiddenRows,
  aboutLacking,
  aboutUnknownColumns,
  shownAt,
} from "./questions/find.ts";
import type { DoubtfulAmounts, Question } from "./questions/question.ts";
import { type RowReader, type Rows, rowReader } from "./read-row.ts";
import { type RowsRequest, type Settings, type Shared, settingsIn } from "./request.ts";
import { selectionOf } from "./selection.ts";

/** A file as it is understood so far. */
export interface Reading {
  readonly calculation: Calculation;
  readonly request: RowsRequest;
  /** The request's fields, without its settings. */
  readonly shared: Shared;
  readonly rows: Rows;
  readonly readRow: RowReader;
  readonly medians: readonly Median[];
  readonly dateOrder?: DateOrder;
  /** What the settings leave open. */
  readonly questions: readonly Question[];
  /** What is odd about the amounts, even if `amountsPer` has settled it. */
  readonly doubtfulAmounts?: DoubtfulAmounts;
  /** The settings that fit nothing in the file. */
  readonly misfits: readonly Fault[];
  /** Which rows or columns were left out, and why. */
  readonly notices: readonly Warning[];
}

const NO_ROWS = text("There are no rows under the headings.", "No hay filas debajo de los encabezados.");
const NONE_KEPT = text("The choices leave out every row.", "Con lo elegido no queda ninguna fila.");

/** Reads a sheet as its headings and the settings say. It refuses only what no answer could mend. */
export function understand(calculation: Calculation, sheet: Sheet, request: RowsRequest): Reading {
  const fields = rowFields(calculation);
  const { settings, shared } = settingsIn(request.raw);
  const { rowList } = calculation;
  checkListsGiven(fields, shared);
  const layout = layoutOf(sheet, fields);
  const orders = ordersIn(settings, layout.headings, fields);
  const mapped = mappingOf(layout, fields, orders);
  const data = dataRows(layout, mapped.mapping, fields);
  if (data.rows.length === 0) refuse("", "required", NO_ROWS);
  const undropped = withPercentSigns(data.rows, mapped.mapping, fields).filter(({ row }) => !request.dropped?.has(row));
  const selection = selectionOf(layout.headings, undropped, orders.filters, settings);
  if (selection.rows.length === 0 && selection.misfits.length > 0) throw new InputError(selection.misfits);
  checkCount(selection.rows, request.mostRows);

  const file = fileToRead({ ...layout, rows: data.rows }, mapped.mapping, fields, settings, request);
  const settled = rowList?.settledBy?.(file.context.plan);
  const forEachItem = { ...request.forEachItem, ...settled?.values };
  const toRead = mapped.mapping.map((field) => (field && settled?.values[field] !== undefined ? undefined : field));
  const all = columnsOf(layout.headings, selection.rows, toRead, fields, file);
  const { columns, rivals } = oneForEachField(all, selection.rows);
  const rows = { ...layout, rows: selection.rows, columns: withPeriodStated(columns, settings) };
  const medians = mediansOf(rows, shared, request);
  const doubtfulAmounts = medians[0] && aboutAmounts(rows, medians[0], rowList, file.context.plan);
  const questions: Question[] = [
    ...aboutHiddenRows(rows, settings),
    ...aboutLacking(rows, rowList, shared, forEachItem),
    ...rivals.map((group) => ({
      about: "rivals" as const,
      field: group[0].field,
      columns: group.map(({ position }) => shownAt(rows, position)),
    })),
    ...(settings.ignoreOthers ? [] : aboutUnknownColumns(rows, mapped, orders)),
    ...aboutCells(rows, file.dates.open),
    ...(doubtfulAmounts && !settings.amountsPer ? [doubtfulAmounts] : []),
  ];
  return {
    ...{ calculation, request, shared, rows, medians, questions, doubtfulAmounts },
    dateOrder: file.dates.order,
    readRow: rowReader(rows, shared, { ...request, forEachItem }, rowList?.neverBlank?.(shared)),
    misfits: [...orders.misfits, ...selection.misfits],
    notices: [...data.notices, ...selection.notices, ...(settled ? [settled.notice] : [])],
  };
}

function fileToRead(
  { title, headings, rows }: Layout,
  mapping: Mapping,
  fields: Shape,
  settings: Settings,
  { contextOf, raw, spell }: RowsRequest,
): FileToRead {
  const context = contextOf(raw);
  const ofDates = mapping.flatMap((field, at) => (field && kindOf(field, fields[field]) === "date" ? at : []));
  const isSpanish = areInSpanish(
    headings,
    ofDates.map((at) => headings[at]),
  );
  const written = ofDates.flatMap((at) =>
    rows.map(({ cells }) => cells[at]).filter((cell) => typeof cell === "string"),
  );
  return {
    ...{ settings, context, isSpanish, spell },
    dates: settings.dateOrder ? { order: settings.dateOrder } : orderOf(written, isSpanish),
    currency: mapping.includes("currency") ? undefined : currencyInTitle(title, context.plan.currency),
    isOfWorkers: "salary" in fields,
  };
}

/** `amountsPer` overrides the heading, which may be the very thing that is wrong. */
function withPeriodStated(columns: readonly Column[], { amountsPer }: Settings): readonly Column[] {
  const main = amountsPer && mainAmountOf(columns);
  return columns.map((column) =>
    column === main ? { ...column, timesAYear: amountsPer === "year" ? 1 : 12 } : column,
  );
}

function checkCount({ length }: readonly Row[], most: number): void {
  if (length === 0) refuse("", "required", NONE_KEPT);
  if (length <= most) return;
  const message = text(
    `There are ${length} rows, and the most is ${most}. Split them.`,
    `Hay ${length} filas, y el máximo es ${most}. Dividilas.`,
  );
  refuse("", "too_large", message);
}

function checkListsGiven(fields: Shape, shared: Shared): void {
  for (const [name, field] of Object.entries(fields)) {
    if (checksOf(field).type !== "array" || !isRequired(field) || name in shared) continue;
    const message = text(
      `A row cannot hold the list ${name}. Send it in a JSON request, or give it to the command as a file.`,
      `Una fila no puede llevar la lista ${name}. Enviala en un pedido JSON, o dásela al comando en un archivo.`,
    );
    refuse(name, "required", message);
  }
}
