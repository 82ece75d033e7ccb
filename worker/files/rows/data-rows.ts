import { excerpt, refuse, type Shape, text, type Warning } from "../../engine/index.ts";
import { type Cell, isEmpty, plainWords, type Row, sexIn, textOf } from "../sheets/index.ts";
import { kindOf } from "./cells/kinds.ts";
import { isNumber } from "./columns/contents.ts";
import type { Mapping } from "./columns/mapping.ts";
import { knownIn, type Layout } from "./layout.ts";

const ADDS = "(?:sub|grand? ?)?-? ?total(?:es|s)?|sumas?|sum|promedios?|average|mediana?";
const COUNTS =
  "cant(?:idad)?|(?:head ?|record |row )?count|number of|(?:numero|nro|n)\\W* de|dotacion|registros|records";
const PEOPLE = "empleados|personas|employees|polizas|policies|filas|rows";
const TOTALS = new RegExp(`^\\W*(?:${ADDS}|${COUNTS}|(?:\\d+ )?(?:${PEOPLE}))\\b\\W*`);
const ONLY_ADDS = new RegExp(`^\\W*(?:${ADDS})\\W*$`);
const ROWS_NAMED = 5;

/** Parts the rows of data from totals, counts, notes and repeated headings, and names those in a notice. */
export function dataRows(
  { headings, rows }: Layout,
  mapping: Mapping,
  fields: Shape,
): { rows: Row[]; notices: Warning[] } {
  const kinds = mapping.map((field) => field && kindOf(field, fields[field]));
  const ofPeople = kinds.flatMap((kind, position) => (kind && !["amount", "id"].includes(kind) ? position : []));

  const isBareSum = (cells: readonly Cell[]): boolean =>
    ofPeople.length > 1 &&
    cells.every((cell, at) => isEmpty(cell) || (isNumber(cell) && (kinds[at] === "amount" || (at > 0 && !kinds[at]))));
  const isLeftOut = ({ cells, row }: Row, index: number): boolean => {
    const first = cells.findIndex((cell) => typeof cell !== "string" || /[\p{L}\d]/u.test(cell));
    if (first < 0 || (index > 1 && index === rows.length - 1 && isBareSum(cells))) return true;
    const label = cells[first];
    if (typeof label !== "string" || !/\p{L}{2}/u.test(label)) return false;
    if (label === headings[first]) return isHeadingsAgain(cells, row);
    const lacks = (position: number): boolean => position === first || isEmpty(cells[position]);
    const words = plainWords(label);
    // Such a line may have a count, a mean or another label where a person has her age, but never a sex or a date.
    const isSummary = (cell: Cell): boolean => isNumber(cell) || TOTALS.test(plainWords(textOf(cell)));
    const isNobody = TOTALS.test(words) && ofPeople.every((at) => lacks(at) || isSummary(cells[at]));
    if (isNobody && (ONLY_ADDS.test(words) || ofPeople.some(lacks))) return true;
    const isAlone = headings.length > 1 && cells.every((_, position) => lacks(position));
    return isAlone && kinds[first] !== "word" && /\p{L}{4}/u.test(label) && (label.includes(" ") || !sexIn(label));
  };
  const isHeadingsAgain = (cells: readonly Cell[], row: number): boolean => {
    if (headings.every((heading, position) => heading === textOf(cells[position]))) return true;
    if (knownIn(cells, fields) < 2) return false;
    const message = text(
      `Row ${row} starts another list, with other headings. Keep one list in each sheet.`,
      `En la fila ${row} empieza otra lista, con otros encabezados. Dejá una sola lista por hoja.`,
    );
    refuse("", "invalid", message);
  };

  const kept: Row[] = [];
  const leftOut: Row[] = [];
  for (const [index, row] of rows.entries()) (isLeftOut(row, index) ? leftOut : kept).push(row);
  if (leftOut.length === 0) return { rows: kept, notices: [] };
  const named = leftOut
    .slice(0, ROWS_NAMED)
    .map(({ row, cells }) => `${row} ("${excerpt(textOf(cells.find((cell) => cell !== "")))}")`);
  const listed = `${named.join(", ")}${leftOut.length > ROWS_NAMED ? `… (${leftOut.length})` : ""}`;
  const message = text(
    `Rows left out as totals, notes or headings: ${listed}.`,
    `Filas omitidas por ser totales, notas o encabezados: ${listed}.`,
  );
  return { rows: kept, notices: [{ code: "rows_left_out", message }] };
}
