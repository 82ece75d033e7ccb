import {
  type Context,
  currencyName,
  excerpt,
  type Fault,
  fault,
  isBlank,
  type Language,
  readingsOf,
  type Text,
  text,
} from "../../engine/index.ts";
import { columnName, isEmpty, type Row, textOf, UNSAVED_FORMULA, Unreadable, type Written } from "../sheets/index.ts";
import { Amount } from "./cells/amounts.ts";
import { DATE_IN_PLACE_OF, PERIODIC_AMOUNTS } from "./columns/fields.ts";
import type { Column } from "./columns/read-columns.ts";
import type { Layout } from "./layout.ts";
import type { RowsRequest, Shared, Spell } from "./request.ts";

/** A sheet's rows of data, with a reader for each column that gives a field. */
export interface Rows extends Layout {
  readonly columns: readonly Column[];
}

export interface ReadRow {
  /** The fields that the row gives. An unreadable cell is here as it was written, so that nothing calls it missing. */
  readonly values: Record<string, unknown>;
  readonly faults: readonly Fault[];
  /** The codes of what was taken for granted in this row. */
  readonly assumed: readonly string[];
}

export type RowReader = (row: Row) => ReadRow;

const TOO_MANY_CELLS = text(
  "There are more cells than headings. Put quotation marks around a value that holds the separator, such as 1500,50.",
  "Hay más celdas que encabezados. Poné entre comillas el valor que contiene el separador, como 1500,50.",
);
const BLANK = text(
  "This cell is empty. Fill it in, or remove the row.",
  "Esta celda está vacía. Completala, o quitá la fila.",
);
const UNSAVED = new Unreadable(
  "invalid",
  text(
    "This formula was saved without its value. Open the workbook in a spreadsheet, and save it again.",
    "Esta fórmula se guardó sin su valor. Abrí el libro en una planilla de cálculo, y guardalo de nuevo.",
  ),
);

/** A blank in one of these columns fails its row, unless the row gives a premium, from which an income is found. */
const NEVER_BLANK = ["salary", "income", "fund", "currency"];

export function rowReader(
  { columns, widest = Infinity }: Rows,
  shared: Shared,
  request: RowsRequest,
  alsoNeverBlank: readonly string[] = [],
): RowReader {
  const { contextOf, forEachItem = {}, spell } = request;
  const isByColumn = (name: string): boolean => columns.some(({ field }) => field === name);
  const forEach = Object.fromEntries(Object.entries(forEachItem).filter(([name]) => !isByColumn(name)));
  const amounts = columns.filter(({ kind }) => kind === "amount");
  const neverBlank = columns.filter(({ field }) => [...NEVER_BLANK, ...alsoNeverBlank].includes(field));

  return ({ cells }) => {
    const values: Record<string, unknown> = { ...forEach };
    const faults: Fault[] = [];
    const assumed: string[] = [];
    if (cells.length > widest) return { values, faults: [fault("", "invalid", TOO_MANY_CELLS)], assumed };
    let currency: string | undefined;
    for (const column of columns) {
      const cell = cells[column.position];
      if (isEmpty(cell)) continue;
      const value = cell === UNSAVED_FORMULA ? UNSAVED : column.read(cell);
      if (value instanceof Unreadable) faults.push(fault(column.field, value.code, value.message));
      if (column.kind !== "currency") values[column.field] = value instanceof Unreadable ? textOf(cell) : value;
      else if (typeof value === "string") currency = value;
      if (column.assumed?.restsOnIt(cell)) assumed.push(column.assumed.code);
    }
    for (const { field, position } of neverBlank) {
      const isFound = field === "income" && (values.monthlyPremium ?? values.singlePremium) !== undefined;
      if (isEmpty(cells[position]) && !isFound) faults.push(fault(field, "required", BLANK));
    }
    for (const years in DATE_IN_PLACE_OF)
      if (years in values && values[DATE_IN_PLACE_OF[years]] !== undefined) values[years] = undefined;

    const context = contextOf({ plan: values.plan ?? shared.plan, tariff: values.tariff ?? shared.tariff });
    const checkCurrency = (field: string, named: string | undefined): void => {
      if (named && named !== context.plan.currency)
        faults.push(fault(field, "conflict", inOtherCurrency(named, context, spell)));
    };
    checkCurrency("currency", currency);
    for (const { field, timesAYear } of amounts) {
      const amount = values[field];
      if (!(amount instanceof Amount)) continue;
      checkCurrency(field, amount.currency);
      const frequency = field === "income" ? (values.frequency ?? shared.frequency) : undefined;
      const payments = (!isBlank(frequency) && Number(frequency)) || 12;
      const stated = PERIODIC_AMOUNTS.includes(field) ? (timesAYear ?? payments) : payments;
      if (stated !== 1 && stated !== payments) faults.push(fault(field, "invalid", otherPeriod(stated, payments)));
      values[field] = amount.dividedBy(stated === 1 ? payments : 1);
    }
    return { values, faults, assumed };
  };
}

function inOtherCurrency(named: string, { plan, plans }: Context, spell: Spell): Text {
  const theirs = currencyName(named);
  const ours = currencyName(plan.currency);
  const fitting = plans.find(({ currency }) => currency === named);
  const option = fitting && spell("plan", fitting.id);
  const fix = option
    ? text(` Price such rows apart, with ${option}.`, ` Cotizá estas filas aparte, con ${option}.`)
    : text("", "");
  return text(
    `This row is in ${theirs}, the plan is in ${ours}, and nothing is converted.${fix.en}`,
    `Esta fila está en ${theirs}, el plan está en ${ours} y nada se convierte.${fix.es}`,
  );
}

function otherPeriod(stated: number, payments: number): Text {
  return text(
    `This amount is stated for ${stated} periods a year, and its row's payments are ${payments} a year. Give the amount of one payment, or of a whole year.`,
    `Este importe corresponde a ${stated} períodos por año, y los pagos de su fila son ${payments} por año. Poné el importe de un pago, o el de todo un año.`,
  );
}

/** The column that gives a field, or the date that stands in its place. */
export function columnOf({ columns }: Pick<Rows, "columns">, field: string): Column | undefined {
  return columns.find((one) => one.field === field) ?? columns.find((one) => one.field === DATE_IN_PLACE_OF[field]);
}

/** Words a row's faults, each with its cell, as in `C7 (Sueldo): …`. A field's first fault is enough. */
export function faultsInWords(rows: Rows, { row }: Row, faults: readonly Fault[], lang: Language): string {
  const first = faults.filter(({ field }, index) => faults.findIndex((other) => other.field === field) === index);
  const worded = first.map(({ field, message }) => {
    const column = columnOf(rows, field);
    const place = column ? columnName(column.position) + row : text(`Row ${row}`, `Fila ${row}`)[lang];
    const name = excerpt((column && rows.headings[column.position]) || field);
    return `${place}${name && ` (${name})`}: ${message[lang]}`;
  });
  return worded.join(" ");
}

/** A row's own cells, one for each heading. With `asValues`, a text that was read as a number or a day becomes one. */
export function ownCells({ headings, columns }: Rows, row: Row, asValues = false): Written[] {
  const cells = headings.map((_, position): Written => {
    const cell = row.cells[position] ?? "";
    return row.guarded?.includes(position) ? { guarded: textOf(cell) } : cell;
  });
  for (const { position, kind, read } of asValues ? columns : []) {
    const cell = row.cells[position];
    if (typeof cell !== "string" || isEmpty(cell)) continue;
    const value = read(cell);
    if (kind === "date" && typeof value === "string") cells[position] = { day: value };
    // An amount that names its currency stays text, which keeps that name.
    else if (value instanceof Amount && !/\p{L}/u.test(cell)) cells[position] = Number(value.digits);
    else if (kind === "number" && readingsOf(cell).ungrouped) cells[position] = Number(readingsOf(cell).ungrouped);
  }
  return cells;
}
