import * as z from "zod/mini";
import { refuse, refuseIfAny } from "../../products/refusal.ts";
import { type Portfolio, safetyLoading } from "../../products/safety-loading.ts";
import { text } from "../../products/text.ts";
import { calculation } from "../calculation.ts";
import { optional, required, type Values } from "../fields/field.ts";
import { age, monthsOf, plainNumber } from "../fields/numbers.ts";
import { list, record } from "../fields/structures.ts";
import { figure } from "../figures.ts";
import { basisFields, basisRules, tableWork } from "../groups/basis.ts";
import { cohortFaults } from "../groups/coverage.ts";
import { perTable } from "../results.ts";
import type { Rule } from "../rules.ts";

const lives = plainNumber({ min: 0, max: 1e12, aboveMin: true });

const fields = {
  age: optional(age, "With `lives`, for a portfolio of one age."),
  lives: optional(lives, "Number of annuitants; may be fractional."),
  cohorts: optional(
    list(
      record({
        age: required(age, "In years."),
        lives: required(lives, "Annuitants of that age."),
      }),
      1,
    ),
    "In place of `age` and `lives`, for several ages.",
  ),
  sigmas: optional(plainNumber({ min: 0, max: 6 }), "Standard deviations that the margin covers.", 2),
  ...basisFields,
};
type Fields = Values<typeof fields>;

const ONE_PORTFOLIO = text(
  "Send age with lives, or else cohorts.",
  "Ingresá la edad con la cantidad de vidas, o bien una lista de cohortes.",
);

function givenUnlessCohorts(name: "age" | "lives"): Rule<Fields> {
  return (sent) => {
    if ((sent[name] === undefined) !== (sent.cohorts === undefined)) return;
    refuse(name, sent.cohorts ? "conflict" : "required", ONE_PORTFOLIO);
  };
}

function cohortsOf(sent: Fields): Portfolio["cohorts"] {
  const cohorts = sent.cohorts ?? [{ age: sent.age ?? 0, lives: sent.lives ?? 0 }];
  return cohorts.map((cohort) => ({
    ageMonths: monthsOf(cohort.age),
    lives: cohort.lives,
  }));
}

function cohortsCovered(sent: Fields): void {
  const cohorts = cohortsOf(sent).map(({ ageMonths }, row) => ({
    field: sent.cohorts ? `cohorts.${row}.age` : "age",
    ageMonths,
  }));
  refuseIfAny(cohortFaults(sent, cohorts));
}

export default calculation({
  name: "safety-loading",
  summary: "The cut in mortality that a portfolio of annuitants needs against chance",
  fields,
  rules: [givenUnlessCohorts("age"), givenUnlessCohorts("lives"), ...basisRules, cohortsCovered],
  example: { sex: "male", age: 65, lives: 5000 },
  figures: () =>
    z.object({
      mean: figure("Mean cost of an annuitant, per 1 of monthly income."),
      sd: figure("Its standard deviation."),
      margin: figure("What the mean must rise by."),
      loading: figure("The cut R in q·(1 − R)."),
      mortalityScale: figure("Send this as `mortalityScale` to get the valuation table."),
      shortfallProbability: figure("Chance that the loaded reserve still falls short."),
      breakEvenYears: figure("Whole years of payments that the mean cost funds."),
    }),
  work: (sent) => tableWork(sent) * (8 + 2 * (sent.cohorts?.length ?? 1)),
  run(sent) {
    const portfolio = {
      sex: sent.sex,
      cohorts: cohortsOf(sent),
      sigmas: sent.sigmas,
    };
    return perTable(sent, "annuity", (basis, notes) =>
      safetyLoading(basis, portfolio, sent.cohorts ? "cohorts" : "lives", notes),
    );
  },
});
