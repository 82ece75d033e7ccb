import type * as z from "zod/mini";
import { type BasisFields, basisRules, indexationField, interestField, mortalityFields } from "../../input/basis.ts";
import { type Context, type ContextOf, optional } from "../../input/field.ts";
import { COVERAGE_NEEDS, coverageFaults, personOf } from "../../input/lives.ts";
import { age } from "../../input/numbers.ts";
import { requestReader } from "../../input/read.ts";
import { rule } from "../../input/rules.ts";
import { contextFields, langField, oneOf } from "../../input/words.ts";
import { columnsOn } from "../../mortality/basis.ts";
import { dependsOnAge, type MortalityTable, selectRatesFor } from "../../mortality/table.ts";
import type { Fault } from "../../values/input-error.ts";
import { usualRetirementAge } from "../../values/plan.ts";
import type { Sex } from "../../values/sex.ts";
import type { Answer } from "../calculation.ts";
import { type Annotated, perTable } from "../results.ts";
import { type TableRow, tableRows } from "./rows.ts";

const viewFields = {
  age: optional(
    age,
    "For a generational table: the cohort's age in `year`. For a select table: the age of selection. Default: the plan's retirement age.",
  ),
  format: optional(oneOf(["json", "csv"]), "With `lang=es`, the CSV suits a Spanish Excel.", "json"),
  ...langField,
};

type ColumnsShape = ReturnType<typeof contextFields> &
  typeof mortalityFields &
  ReturnType<typeof interestField> &
  typeof indexationField &
  typeof viewFields;
type ColumnsAnswer = Answer<z.input<z.ZodMiniObject<ColumnsShape>>, Annotated<{ table: string; rows: TableRow[] }>>;

export function columnsFields(context: Context): ColumnsShape {
  return {
    ...contextFields(context),
    ...mortalityFields,
    ...interestField(context),
    ...indexationField,
    ...viewFields,
  };
}

/** Gives one table's rates and commutation columns, on any basis. */
export function tableColumns(
  engine: { readonly version: string; readonly contextOf: ContextOf },
  table: MortalityTable,
  raw: unknown,
  earlierFaults?: readonly Fault[],
): ColumnsAnswer {
  const context = engine.contextOf(raw);
  const { plan, tariff } = context;
  const shape = columnsFields(context);
  const read = requestReader(
    shape,
    {
      defaults: ({ sex }) => ({
        table: [table],
        age: dependsOnAge(table) ? withSelectRow(usualRetirementAge(plan, sex), table, sex) : undefined,
      }),
      rules: [
        ...basisRules,
        rule<BasisFields>([...COVERAGE_NEEDS, "sex", "age"], (fields) =>
          coverageFaults(fields, personOf(fields), "sex", []),
        ),
      ],
    },
    context,
  );
  const { echoed, complete } = read(raw, earlierFaults);
  const { results } = perTable({ ...complete, explain: false }, "survival", (basis) => ({
    rows: tableRows(columnsOn(basis, personOf(complete))),
  }));
  return {
    input: echoed as ColumnsAnswer["input"],
    version: engine.version,
    tariff,
    currency: plan.currency,
    ...results[0],
  };
}

/** The nearest age that has a select row. */
function withSelectRow(age: number, table: MortalityTable, sex: Sex): number {
  const within = (near: number, { firstAge, q }: { firstAge: number; q: readonly unknown[] }): number =>
    Math.max(firstAge, Math.min(near, firstAge + q.length - 1));
  return selectRatesFor(table, sex).reduce(within, age);
}
