import { checksOf, excerpt, type Fault, fault, metadataOf, type Shape, text } from "../../engine/index.ts";
import { columnName } from "../sheets/index.ts";
import { fieldNamed, fieldNear, rankAsId } from "./headings.ts";

/** The field that each column gives. A column that gives none is carried through. */
export type Mapping = readonly (string | undefined)[];

/** Names a column in a message, as in `C ("Sueldo")`. */
export function columnInWords(headings: readonly string[], position: number): string {
  return `${columnName(position)}${headings[position] ? ` ("${excerpt(headings[position])}")` : ""}`;
}

/** Matches headings with fields. A heading that is in doubt gives no field, and has a fault. */
export function mappingOf(
  headings: readonly string[],
  fields: Shape,
): { mapping: Mapping; faults: Fault[]; doubtful: number[] } {
  const named = headings.map((heading) => fieldNamed(heading, fields));
  const idRanks = headings.map((heading, position) =>
    named[position] === "id" ? rankAsId(heading, fields) : Infinity,
  );
  const bestId = idRanks.indexOf(idRanks.reduce((best, rank) => Math.min(best, rank), Infinity));
  const faults: Fault[] = [];
  const doubtful: number[] = [];
  const mapping = named.map((field, position) => {
    if (field === "id") return position === bestId ? field : undefined;
    const found = faultOf(field, position, named, headings, fields);
    if (!found) return field;
    faults.push(found);
    doubtful.push(position);
    return undefined;
  });
  return { mapping, faults, doubtful };
}

function faultOf(
  field: string | undefined,
  position: number,
  named: Mapping,
  headings: readonly string[],
  fields: Shape,
): Fault | undefined {
  const column = columnInWords(headings, position);
  if (!field) {
    const near = headings[position] && fieldNear(headings[position], fields);
    if (!near || named.includes(near)) return undefined;
    const message = text(
      `Column ${column} is not a field, but is close to ${near}. Did you mean ${near}? Call it that, or else something unlike it.`,
      `La columna ${column} no es un campo, pero se parece a ${near}. ¿Quisiste decir ${near}? Llamala así, o de un modo bien distinto.`,
    );
    return fault(excerpt(headings[position]), "unknown_field", message);
  }
  if (named.indexOf(field) !== named.lastIndexOf(field)) {
    const both = named.flatMap((other, at) => (other === field ? columnInWords(headings, at) : [])).slice(0, 5);
    const message = text(
      `Columns ${both.join(" and ")} both give ${field}. Remove or rename all but one.`,
      `Las columnas ${both.join(" y ")} dan el mismo dato, ${field}. Dejá una sola con ese nombre.`,
    );
    return fault(field, "conflict", message);
  }
  if (checksOf(fields[field]).type !== "array" || [metadataOf(fields[field]).type].flat().includes("string")) return;
  const message = text(
    `Column ${column} gives ${field}, which is a list and fits in no cell. Rename the column, or send each case as JSON.`,
    `La columna ${column} da ${field}, que es una lista y no entra en una celda. Cambiale el nombre, o enviá cada caso como JSON.`,
  );
  return fault(field, "invalid", message);
}
