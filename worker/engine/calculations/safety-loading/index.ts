import { type BasisFields, basisFields, basisRules, indexationField, tableWork } from "../../input/basis.ts";
import { type Context, described, list, optional, record, type Values } from "../../input/field.ts";
import { COVERAGE_NEEDS, cohortFaults } from "../../input/lives.ts";
import { age, monthsOf, plainNumber } from "../../input/numbers.ts";
import { type Rule, rule } from "../../input/rules.ts";
import { type Fault, fault } from "../../values/input-error.ts";
import { text } from "../../values/text.ts";
import { calculation } from "../calculation.ts";
import { perTable } from "../results.ts";
import { type Portfolio, safetyLoading, safetyLoadingFigures } from "./loading.ts";

const lives = plainNumber({ min: 0, max: 1e12, aboveMin: true });

const portfolioFields = {
  age: optional(age, "With `lives`, for a portfolio of one age."),
  lives: optional(lives, "Number of annuitants; may be fractional."),
  cohorts: optional(
    list(record({ age: described(age, "In years."), lives: described(lives, "Annuitants of that age.") }), 1),
    "In place of `age` and `lives`, for several ages.",
  ),
  sigmas: optional(plainNumber({ min: 0, max: 6 }), "Standard deviations that the margin covers.", 2),
};
type Fields = Values<typeof portfolioFields> & BasisFields;

const ONE_PORTFOLIO = text(
  "Send age with lives, or else cohorts.",
  "Ingresá la edad con la cantidad de vidas, o bien una lista de cohortes.",
);

function givenUnlessCohorts(name: "age" | "lives"): Rule<Fields> {
  return rule([name, "cohorts"], (sent) => {
    if ((sent[name] === undefined) !== (sent.cohorts === undefined)) return;
    return fault(name, sent.cohorts ? "conflict" : "required", ONE_PORTFOLIO);
  });
}

function cohortsOf(sent: Fields): Portfolio["cohorts"] {
  const cohorts = sent.cohorts ?? [{ age: sent.age ?? 0, lives: sent.lives ?? 0 }];
  return cohorts.map((cohort) => ({ ageMonths: monthsOf(cohort.age), lives: cohort.lives }));
}

function cohortsCovered(sent: Fields): Fault[] {
  const cohorts = cohortsOf(sent).map(({ ageMonths }, row) => ({
    field: sent.cohorts ? `cohorts.${row}.age` : "age",
    ageMonths,
  }));
  return cohortFaults(sent, cohorts);
}

export default calculation({
  name: "safety-loading",
  summary: "The cut in mortality that a portfolio of annuitants needs against chance",
  fields: (context: Context) => ({ ...portfolioFields, ...basisFields(context), ...indexationField }),
  rules: [
    givenUnlessCohorts("age"),
    givenUnlessCohorts("lives"),
    ...basisRules,
    rule([...COVERAGE_NEEDS, "sex", "age", "lives", "cohorts"], cohortsCovered),
  ],
  example: { sex: "male", age: 65, lives: 5000 },
  figures: safetyLoadingFigures,
  work: (sent) => tableWork(sent) * (8 + (sent.cohorts?.length ?? 1)),
  run(sent) {
    const portfolio = { sex: sent.sex, cohorts: cohortsOf(sent), sigmas: sent.sigmas };
    return perTable(sent, "annuity", (basis, notes) =>
      safetyLoading(basis, portfolio, sent.cohorts ? "cohorts" : "lives", notes),
    );
  },
});
