import { defaultTables, tableWork } from "../../input/basis.ts";
import { type Context, described, optional } from "../../input/field.ts";
import { ageMonthsOf, personOf } from "../../input/lives.ts";
import { money, rate, seedNumber, wholeNumber, years } from "../../input/numbers.ts";
import { rule } from "../../input/rules.ts";
import { lifeTableOn } from "../../mortality/basis.ts";
import { type Fault, fault } from "../../values/input-error.ts";
import { INTEREST_RANGE, LIMITS } from "../../values/limits.ts";
import { text } from "../../values/text.ts";
import { calculation } from "../calculation.ts";
import { type PerTable, perTable, resultOf } from "../results.ts";
import { lifetimeModelFields, lifetimeModelRules, type ModelFields, usesTable } from "./lifetime-model.ts";
import { type LifetimeModel, type TermCoverValue, termCoverValue, termCoverValueFigures } from "./value.ts";

const DRAWS_IN_A_UNIT_OF_WORK = 1000;

const SEED_WITHOUT_PATHS = text(
  "A seed applies only to a simulation. Send paths too, or leave it out.",
  "La semilla solo se usa al simular. Ingresá también paths, o quitala.",
);

function seedNeedsPaths({ paths, seed }: { paths?: number; seed?: number }): Fault | false {
  return paths === undefined && seed !== undefined && fault("seed", "conflict", SEED_WITHOUT_PATHS);
}

function modelWithoutTable(fields: ModelFields): LifetimeModel {
  if (fields.deaths) return { kind: "counts", deaths: fields.deaths, ageMonths: ageMonthsOf(fields) };
  if (fields.maxYears) return { kind: "uniform", maxYears: fields.maxYears };
  return { kind: "given", probability: fields.probability ?? 0 };
}

export default calculation({
  name: "term-cover-value",
  summary: "Term cover valued as a cash-or-nothing option, beside its actuarial value",
  fields: (context: Context) => ({
    sumInsured: described(money(context), "Paid on death within the term."),
    termYears: described(years(1), "Years of cover."),
    riskFreeRate: optional(
      rate(INTEREST_RANGE),
      "Yearly: continuous in the value, effective in the instalments.",
      0.02,
    ),
    markup: optional(rate({ min: 0, max: 10 }), "Added to the yearly instalment.", 0),
    marketPremium: optional(money(context), "A yearly premium to compare with."),
    paths: optional(
      wholeNumber({ min: 1, max: LIMITS.termCoverPaths }),
      "Lifetimes to simulate, beside the exact figure.",
    ),
    seed: optional(seedNumber, "With `paths`. Default 1."),
    ...lifetimeModelFields(context),
  }),
  defaults: (sent, context) => ({
    seed: sent.paths === undefined ? undefined : 1,
    ...(usesTable(sent) && { table: defaultTables(context, "lifeInsurance"), mortalityScale: 1 }),
  }),
  rules: [rule([], seedNeedsPaths), ...lifetimeModelRules],
  example: { sex: "male", age: 40, sumInsured: 10000, termYears: 10, marketPremium: 114.75 },
  figures: termCoverValueFigures,
  work: (fields) => (usesTable(fields) ? 2 * tableWork(fields) : 1 + (fields.deaths?.length ?? 0)),
  drawingWork: ({ paths = 0, table }) => (paths * (table?.length ?? 1)) / DRAWS_IN_A_UNIT_OF_WORK,
  simulates: (fields) => fields.paths !== undefined,
  run(fields): PerTable<TermCoverValue, string | null> {
    if (!usesTable(fields)) {
      const result = resultOf(fields, (notes) => ({
        table: null,
        ...termCoverValue(fields, modelWithoutTable(fields), notes),
      }));
      return { results: [result] };
    }
    const person = personOf(fields);
    return perTable(fields, "life-insurance", (basis, notes) =>
      termCoverValue(fields, { kind: "table", table: lifeTableOn(basis, person), ageMonths: person.ageMonths }, notes),
    );
  },
});
