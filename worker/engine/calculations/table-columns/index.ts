import type * as z from "zod/mini";
import { type BasisFields, basisRules, indexationField, interestField, mortalityFields } from "../../input/basis.ts";
import { type Context, echoOf, optional, record, type Values } from "../../input/field.ts";
import { COVERAGE_NEEDS, coverageFaults } from "../../input/lives.ts";
import { age, monthsOf } from "../../input/numbers.ts";
import { type Rule, readerOf, rule } from "../../input/read.ts";
import { langField, oneOf, planField } from "../../input/words.ts";
import { columnsOn, type Person } from "../../mortality/basis.ts";
import { isGenerational, type MortalityTable } from "../../mortality/table.ts";
import type { Fault } from "../../values/input-error.ts";
import { type Annotated, type Answer, perTable } from "../calculation.ts";
import { type TableRow, tableRows } from "./rows.ts";

const viewFields = {
  age: optional(age, "For a generational table: the cohort's age in `year`. Default: the plan's retirement age."),
  format: optional(oneOf(["json", "csv"]), "With `lang=es`, the CSV suits a Spanish Excel.", "json"),
  ...langField,
};

type ColumnsShape = ReturnType<typeof planField> &
  typeof mortalityFields &
  ReturnType<typeof interestField> &
  typeof indexationField &
  typeof viewFields;
export type ColumnsAnswer = Answer<
  z.input<z.ZodMiniObject<ColumnsShape>>,
  Annotated<{ table: string; rows: TableRow[] }>
>;

export function columnsFields(context: Context): ColumnsShape {
  return { ...planField(context), ...mortalityFields, ...interestField(context), ...indexationField, ...viewFields };
}

/** One table's rates and commutation columns, on any basis. */
export function tableColumns(
  table: MortalityTable,
  context: Context,
  version: string,
  raw: unknown,
  earlierFaults?: readonly Fault[],
): ColumnsAnswer {
  const shape = columnsFields(context);
  type Fields = Values<ColumnsShape> & BasisFields;
  const personIn = (fields: Fields): Person => ({ sex: fields.sex, ageMonths: monthsOf(fields.age ?? 0) });
  const rules: Rule<Fields>[] = [
    rule([], (fields) => {
      fields.table = [table];
      if (isGenerational(table)) fields.age ??= context.plan.retirementAge;
      return undefined;
    }),
    ...basisRules,
    rule([...COVERAGE_NEEDS, "sex", "age"], (fields) => coverageFaults(fields, personIn(fields), "sex", [])),
  ];
  const fields = readerOf(shape, { rules, context })(raw, earlierFaults);
  const { results } = perTable({ ...fields, explain: false }, "survival", (basis) => ({
    rows: tableRows(columnsOn(basis, personIn(fields))),
  }));
  return { input: echoOf(record(shape))(fields), version, currency: context.plan.currency, ...results[0] };
}
