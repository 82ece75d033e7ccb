import * as z from "zod/mini";
import { lifeTableOn } from "../../products/basis.ts";
import { INTEREST_RANGE } from "../../products/plan-terms.ts";
import { refuse } from "../../products/refusal.ts";
import { type LifetimeModel, type TermCoverValue, termCoverValue } from "../../products/term-cover-value.ts";
import { text } from "../../products/text.ts";
import { calculation, type PerTable } from "../calculation.ts";
import { optional, required, type Values } from "../fields/field.ts";
import { money, rate, wholeNumber, years } from "../fields/numbers.ts";
import { amount, figure } from "../figures.ts";
import { tableWork } from "../groups/basis.ts";
import { ageMonthsOf, personOf } from "../groups/life.ts";
import { lifetimeModelFields, lifetimeModelRules, usesTable } from "../groups/lifetime-model.ts";
import { DEFAULT_SEED, seedNumber } from "../groups/simulation.ts";
import { LIMITS } from "../limits.ts";
import { annotated, perTable } from "../results.ts";

const SEED_WITHOUT_PATHS = text(
  "A seed applies only to a simulation. Send paths too, or leave it out.",
  "La semilla solo se usa al simular. Ingresá también paths, o quitala.",
);
const RATE_UNUSED = text(
  "interest and indexation are not used here: riskFreeRate does the discounting.",
  "Acá no se usan el interés ni la indexación: se descuenta con la tasa libre de riesgo.",
);

function settleSeed(fields: { paths?: number; seed?: number }): void {
  if (fields.paths !== undefined) fields.seed ??= DEFAULT_SEED;
  else if (fields.seed !== undefined) refuse("seed", "conflict", SEED_WITHOUT_PATHS);
}

function modelWithoutTable(fields: Values<typeof lifetimeModelFields>): LifetimeModel {
  if (fields.deaths)
    return {
      kind: "counts",
      deaths: fields.deaths,
      ageMonths: ageMonthsOf(fields),
    };
  if (fields.maxYears) return { kind: "uniform", maxYears: fields.maxYears };
  return { kind: "given", probability: fields.probability ?? 0 };
}

export default calculation({
  name: "term-cover-value",
  summary: "Term cover valued as a cash-or-nothing option, beside its actuarial value",
  fields: {
    sumInsured: required(money, "Paid on death within the term."),
    termYears: required(years(1), "Years of cover."),
    riskFreeRate: optional(
      rate(INTEREST_RANGE),
      "Yearly: continuous in the value, effective in the instalments.",
      0.02,
    ),
    markup: optional(rate({ min: 0, max: 10 }), "Added to the yearly instalment.", 0),
    marketPremium: optional(money, "A yearly premium to compare with."),
    paths: optional(
      wholeNumber({ min: 1, max: LIMITS.termCoverPaths }),
      "Lifetimes to simulate, beside the exact figure.",
    ),
    seed: optional(seedNumber, "With `paths`. Default 1."),
    ...lifetimeModelFields,
  },
  rules: [settleSeed, ...lifetimeModelRules],
  example: {
    sex: "male",
    age: 40,
    sumInsured: 10000,
    termYears: 10,
    marketPremium: 114.75,
  },
  figures: () =>
    z.object({
      probability: figure("Exact chance of dying within the term."),
      value: amount("The option's value today."),
      annualInstalment: amount("In arrears."),
      monthlyInstalment: amount("In arrears."),
      loadedAnnualInstalment: amount("With the markup."),
      marketRatio: z.nullable(figure("`marketPremium` over the loaded instalment.")),
      actuarialValue: z.nullable(amount("With a table: the term insurance, discounted from the year of death.")),
      simulation: z.nullable(
        z.object({
          probability: figure("Share of simulated lives that end within the term."),
          standardError: figure("Of that share."),
          value: amount("The option's value at that share."),
        }),
      ),
    }),
  work: (fields) => (usesTable(fields) ? 2 * tableWork(fields) : 1 + (fields.deaths?.length ?? 0)),
  simulates: (fields) => fields.paths !== undefined,
  run(fields): PerTable<TermCoverValue, string | null> {
    if (!usesTable(fields)) {
      const result = annotated(fields, {}, (notes) => ({
        table: null,
        ...termCoverValue(fields, modelWithoutTable(fields), notes),
      }));
      return { results: [result] };
    }
    const person = personOf(fields);
    return perTable({ ...fields, indexation: 0 }, "life-insurance", (basis, notes) => {
      if (fields.interest !== undefined || fields.indexation !== undefined) notes.warn("unused_field", RATE_UNUSED);
      return termCoverValue(
        fields,
        {
          kind: "table",
          table: lifeTableOn(basis, person),
          ageMonths: person.ageMonths,
        },
        notes,
      );
    });
  },
});
