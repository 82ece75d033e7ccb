import { columnsOn } from "../products/basis.ts";
import { plan, version } from "../products/built.ts";
import { isGenerational } from "../products/mortality-table.ts";
import { type Fault, Refusal, refuseIfAny } from "../products/refusal.ts";
import { ROW_FIELDS, type TableRow, tableRows } from "../products/table-rows.ts";
import type { Language } from "../products/text.ts";
import { type Annotated, type Answer, langField } from "./calculation.ts";
import { optional, type Sendable, type Values } from "./fields/field.ts";
import { age, monthsOf } from "./fields/numbers.ts";
import { record } from "./fields/structures.ts";
import { findTable, noSuchTable } from "./fields/tables.ts";
import { oneOf } from "./fields/words.ts";
import { type BasisFields, basisRules, indexationField, interestField, mortalityFields } from "./groups/basis.ts";
import { coverageFaults } from "./groups/coverage.ts";
import { perTable } from "./results.ts";
import { readWithRules } from "./rules.ts";

const shape = {
  ...mortalityFields,
  ...interestField,
  ...indexationField,
  age: optional(age, "For a generational table: the cohort's age in `year`. Default: the plan's retirement age."),
  format: optional(oneOf(["json", "csv"]), "With `lang=es`, the CSV suits a Spanish Excel.", "json"),
  ...langField,
};
export const columnsInput = record(shape);

export type ColumnsInput = Sendable<typeof shape>;
export type ColumnsAnswer = Answer<ColumnsInput, Annotated<{ table: string; rows: TableRow[] }>>;
type Fields = Values<typeof shape> & BasisFields;

export function tableColumns(id: string, raw: unknown, earlierFaults?: readonly Fault[]): ColumnsAnswer {
  const table = findTable(id);
  if (!table) throw new Refusal([{ field: "id", code: "invalid", message: noSuchTable(id) }], 404);
  const rules = [
    (sent: Fields) => {
      sent.table = [table];
      if (isGenerational(table)) sent.age ??= plan.retirementAge;
    },
    ...basisRules,
  ];
  const fields = readWithRules(
    columnsInput,
    rules as ((sent: Values<typeof shape>) => void)[],
    raw,
    earlierFaults,
  ) as Fields;
  const person = { sex: fields.sex, ageMonths: monthsOf(fields.age ?? 0) };
  refuseIfAny(coverageFaults(fields, person, "sex", []));
  const { results } = perTable({ ...fields, explain: false }, "survival", (basis) => ({
    rows: tableRows(columnsOn(basis, person)),
  }));
  return { input: columnsInput.write(fields), version, ...results[0] };
}

/** Only numbers and fixed headings go in. A Spanish Excel wants semicolons, decimal commas and a byte-order mark. */
export function columnsAsCsv(rows: readonly TableRow[], language: Language): string {
  const lines = [ROW_FIELDS.join(","), ...rows.map((row) => ROW_FIELDS.map((name) => row[name]).join(","))];
  const csv = `${lines.join("\r\n")}\r\n`;
  if (language === "en") return csv;
  return `\uFEFF${csv.replaceAll(",", ";").replaceAll(".", ",").replace("age", "edad")}`;
}
