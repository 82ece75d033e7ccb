import type * as z from "zod/mini";
import { type BasisFields, basisRules, indexationField, interestField, mortalityFields } from "../../input/basis.ts";
import { type Context, optional } from "../../input/field.ts";
import { COVERAGE_NEEDS, coverageFaults, personOf } from "../../input/lives.ts";
import { age } from "../../input/numbers.ts";
import { requestReader } from "../../input/read.ts";
import { rule } from "../../input/rules.ts";
import { langField, oneOf, planField, planOf } from "../../input/words.ts";
import { columnsOn } from "../../mortality/basis.ts";
import { isGenerational, type MortalityTable } from "../../mortality/table.ts";
import type { Fault } from "../../values/input-error.ts";
import type { Answer } from "../calculation.ts";
import { type Annotated, perTable } from "../results.ts";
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
type ColumnsAnswer = Answer<z.input<z.ZodMiniObject<ColumnsShape>>, Annotated<{ table: string; rows: TableRow[] }>>;

/** The parts of an engine that this route needs. */
type Source = Omit<Context, "plan"> & { readonly version: string };

export function columnsFields({ plans, tables }: Source, plan = plans[0]): ColumnsShape {
  const context = { plan, plans, tables };
  return { ...planField(context), ...mortalityFields, ...interestField(context), ...indexationField, ...viewFields };
}

/** Gives one table's rates and commutation columns, on any basis. */
export function tableColumns(
  engine: Source,
  table: MortalityTable,
  raw: unknown,
  earlierFaults?: readonly Fault[],
): ColumnsAnswer {
  const plan = planOf(raw, engine.plans);
  const shape = columnsFields(engine, plan);
  const read = requestReader(
    shape,
    {
      defaults: () => ({ table: [table], age: isGenerational(table) ? plan.retirementAge : undefined }),
      rules: [
        ...basisRules,
        rule<BasisFields>([...COVERAGE_NEEDS, "sex", "age"], (fields) =>
          coverageFaults(fields, personOf(fields), "sex", []),
        ),
      ],
    },
    { ...engine, plan },
  );
  const { echoed, complete } = read(raw, earlierFaults);
  const { results } = perTable({ ...complete, explain: false }, "survival", (basis) => ({
    rows: tableRows(columnsOn(basis, personOf(complete))),
  }));
  return { input: echoed as ColumnsAnswer["input"], version: engine.version, currency: plan.currency, ...results[0] };
}
