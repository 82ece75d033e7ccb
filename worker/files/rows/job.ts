import type * as z from "zod/mini";
import {
  type Calculation,
  checksOf,
  type Fault,
  InputError,
  isRequired,
  readerOf,
  refuse,
  type Shape,
  text,
} from "../../engine/index.ts";
import type { Sheet } from "../sheets/index.ts";
import { mappingOf } from "./columns.ts";
import { columnFields } from "./headings.ts";
import { readingFields } from "./kinds.ts";
import { layoutOf } from "./layout.ts";
import { asList } from "./price-list.ts";
import { eachRow, type RowsJob, type Shared } from "./price-rows.ts";
import { readRows } from "./read-rows.ts";

/** The fields that a calculation's columns may give. */
export function rowFields({ fields, rowList }: Calculation): Shape {
  if (!rowList) return fields;
  const { element } = (checksOf(fields[rowList.field]) as z.ZodMiniArray<z.ZodMiniType>).def;
  return (checksOf(element) as z.ZodMiniObject<Shape>).shape;
}

/** Reads a sheet by its headings alone, and refuses it if they leave any doubt. `sent` has the fields that all rows share. */
export function rowsJob(
  calculation: Calculation,
  sheet: Sheet,
  sent: { readonly raw: Shared; readonly faults: readonly Fault[] },
  mostRows: number,
): RowsJob {
  const fields = rowFields(calculation);
  const { decimalMark, dateOrder, mMeans, ...shared } = sent.raw;
  checkListsGiven(fields, shared);
  const readings = readerOf(readingFields)({ decimalMark, dateOrder, mMeans });
  const layout = layoutOf(sheet, fields);
  const { mapping, faults } = mappingOf(layout.headings, fields);
  if (faults.length > 0) throw new InputError(faults);
  if (!mapping.some(Boolean)) {
    const some = columnFields(fields).filter((name) => name !== "plan" && name !== "tariff");
    const message = text(
      `No heading names a field. Put a row above the data with names such as ${some.slice(0, 6).join(", ")}.`,
      `Ningún encabezado nombra un campo. Poné sobre los datos una fila con nombres como ${some.slice(0, 6).join(", ")}.`,
    );
    refuse("", "required", message);
  }
  const rows = readRows(layout, mapping, fields, readings, mostRows);
  return (calculation.rowList ? asList : eachRow)(calculation, rows, shared, sent.faults);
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
