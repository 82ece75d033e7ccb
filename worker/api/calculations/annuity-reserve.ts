import * as z from "zod/mini";
import { annuityReserve, WHO_IS_ALIVE } from "../../products/annuity-reserve.ts";
import { annuityOn } from "../../products/basis.ts";
import { ONE } from "../../products/money.ts";
import { refuse } from "../../products/refusal.ts";
import { text } from "../../products/text.ts";
import { calculation } from "../calculation.ts";
import { optional, required } from "../fields/field.ts";
import { money, years } from "../fields/numbers.ts";
import { oneOf } from "../fields/words.ts";
import { amount, described, factor, figure } from "../figures.ts";
import { annuityFields, annuityRules } from "../groups/annuity.ts";
import { annuityWork, contractOf, hasSurvivor } from "../groups/form.ts";
import { perTable } from "../results.ts";

const NO_SURVIVOR = text(
  "This annuity has no survivor. Send the survivor's fields, or another value of alive.",
  "Esta renta no tiene sucesor. Ingresá sus datos o cambiá quién vive.",
);

export default calculation({
  name: "annuity-reserve",
  summary: "The reserve of an annuity in payment, year by year; ages and form are as at its start",
  fields: {
    income: optional(money, "Each payment, as it is now.", ONE),
    elapsedYears: required(years(0), "Whole years since the annuity started."),
    alive: optional(oneOf(WHO_IS_ALIVE), "Who is still alive.", "all"),
    ...annuityFields,
  },
  rules: [
    ...annuityRules,
    (fields) => fields.alive === "survivor" && !hasSurvivor(fields) && refuse("alive", "conflict", NO_SURVIVOR),
  ],
  example: {
    sex: "male",
    age: 65,
    income: 1000,
    termYears: 10,
    elapsedYears: 4,
  },
  figures: () =>
    z.object({
      factor: factor(),
      reserve: amount("After `elapsedYears`."),
      schedule: described(
        z.array(
          z.object({
            elapsedYears: figure("From 0."),
            reserve: amount("At that anniversary."),
          }),
        ),
        "With the same people alive, until payments end or one of them passes the table's last age.",
      ),
    }),
  work: (fields) => annuityWork(fields, 15),
  run: (fields) =>
    perTable(fields, "annuity", (basis, notes) =>
      annuityReserve(annuityOn(basis, contractOf(fields)), fields.income, fields.elapsedYears, fields.alive, notes),
    ),
});
