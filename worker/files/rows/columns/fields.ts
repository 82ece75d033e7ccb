import type * as z from "zod/mini";
import { type Calculation, checksOf, metadataOf, type Shape, shortText } from "../../../engine/index.ts";

// These are the same for every row, and a payroll may well have a column called "Lang".
const NEVER_A_COLUMN = ["lang", "explain"];

const fieldsByCalculation = new WeakMap<Calculation, Shape>();

/** The fields that a calculation's headings may name. `currency` is no field of a request, and only checks its row. */
export function rowFields(calculation: Calculation): Shape {
  const known = fieldsByCalculation.get(calculation);
  if (known) return known;
  const own = Object.entries(itemFields(calculation)).filter(([name]) => !NEVER_A_COLUMN.includes(name));
  const fields = {
    ...Object.fromEntries(own),
    ...(own.some(([, field]) => isMoney(field)) && { currency: shortText }),
  };
  fieldsByCalculation.set(calculation, fields);
  return fields;
}

function itemFields({ fields, rowList }: Calculation): Shape {
  if (!rowList) return fields;
  const { element } = (checksOf(fields[rowList.field]) as z.ZodMiniArray<z.ZodMiniType>).def;
  return (checksOf(element) as z.ZodMiniObject<Shape>).shape;
}

export function isMoney(field: Shape[string]): boolean {
  return metadataOf(field).unit !== undefined;
}

/** A list fits in a cell only if it may be written as one text, as a yield curve may. */
export function fitsInCell(field: Shape[string]): boolean {
  return checksOf(field).type !== "array" || [metadataOf(field).type].flat().includes("string");
}

export function countsYears(name: string): boolean {
  return /(?:Years|[aA]ge)$/.test(name);
}

/** Where a row has both, the date is used: the years beside it were worked out on some other day. */
export const DATE_IN_PLACE_OF: Readonly<Record<string, string>> = {
  age: "birthDate",
  survivorAge: "survivorBirthDate",
  serviceYears: "hireDate",
};

/** The amounts that are paid again and again. The first that a file has is the one that `amountsPer` speaks of. */
export const PERIODIC_AMOUNTS: readonly string[] = ["salary", "income", "monthlyPremium"];
