import { currencyName, isBlank, type Text, text } from "../../engine/index.ts";
import { isEmpty } from "../sheets/index.ts";
import { DATE_IN_PLACE_OF, PERIODIC_AMOUNTS, rowFields } from "./columns/fields.ts";
import { columnInWords } from "./columns/naming.ts";
import type { Median } from "./median.ts";
import { columnOf, type Rows } from "./read-row.ts";
import type { Reading } from "./understand.ts";

const INCOME_OF_ONE = text(
  "No column gives income, so each figure is for an income of 1.",
  "Ninguna columna da income, así que cada cifra es para una renta de 1.",
);

/** Says what was read, what was not, and what was taken for granted. It comes before any figure. */
export function accountOf(reading: Reading): Text[] {
  const { calculation, rows, shared, medians, notices } = reading;
  const { headings, columns } = rows;
  const sources = (from: string): string =>
    columns.map(({ field, position }) => `${field} ${from} ${columnInWords(headings, position)}`).join(", ");
  const count = rows.rows.length;
  const isIncomeOfOne =
    rowFields(calculation).income?.type === "default" && !columnOf(rows, "income") && isBlank(shared.income);
  return [
    text(`Rows read: ${count}, with ${sources("from")}.`, `Filas leídas: ${count}, con ${sources("de")}.`),
    ...medians.map((median) => medianInWords(median, reading)),
    ...(isIncomeOfOne ? [INCOME_OF_ONE] : []),
    ...unusedColumns(rows),
    ...notices.map(({ message }) => message),
    ...columns.flatMap(({ position, assumed }) => {
      const column = columnInWords(headings, position);
      return assumed ? text(`Column ${column}: ${assumed.message.en}`, `Columna ${column}: ${assumed.message.es}`) : [];
    }),
  ];
}

function medianInWords({ column: { field, timesAYear }, amount }: Median, { rows, shared, request }: Reading): Text {
  const { currency } = request.contextOf(shared).plan;
  const money = `${columnOf(rows, "plan") ? "" : `${currencyName(currency)} `}${amount}`;
  if (!PERIODIC_AMOUNTS.includes(field))
    return text(`The median ${field} is ${money}.`, `La mediana de ${field} es ${money}.`);
  const isMonthly = field !== "income" || (!columnOf(rows, "frequency") && Number(shared.frequency || 12) === 12);
  const period = isMonthly ? text("a month", "por mes") : text("a payment", "por pago");
  const divided = timesAYear === 1 ? text(", from yearly amounts", ", a partir de importes anuales") : text("", "");
  return text(
    `The median ${field} is ${money} ${period.en}${divided.en}.`,
    `La mediana de ${field} es ${money} ${period.es}${divided.es}.`,
  );
}

function unusedColumns({ headings, rows, columns }: Rows): Text[] {
  const positionOf = (field: string): number | undefined => columns.find((column) => column.field === field)?.position;
  const isUnused = (position: number): boolean =>
    !columns.some((column) => column.position === position) &&
    (headings[position] !== "" || rows.some(({ cells }) => !isEmpty(cells[position])));
  const listed = [...headings.keys()]
    .filter(isUnused)
    .map((position) => columnInWords(headings, position))
    .join(", ");
  const standbys = Object.entries(DATE_IN_PLACE_OF).flatMap((pair) => {
    const [years, day] = pair
      .map(positionOf)
      .map((position) => position !== undefined && columnInWords(headings, position));
    if (!years || !day) return [];
    return text(
      `Column ${years} is used only where ${day} is empty.`,
      `La columna ${years} se usa solo donde ${day} está vacía.`,
    );
  });
  return [
    ...(listed ? [text(`Columns not used: ${listed}.`, `Columnas que no se usan: ${listed}.`)] : []),
    ...standbys,
  ];
}
