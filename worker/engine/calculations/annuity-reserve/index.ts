import {
  annuityFields,
  annuityRules,
  annuityWork,
  contractOf,
  type FormFields,
  hasSurvivor,
} from "../../input/annuity.ts";
import { type Context, described, optional } from "../../input/field.ts";
import { money, years } from "../../input/numbers.ts";
import { rule } from "../../input/read.ts";
import { oneOf } from "../../input/words.ts";
import { annuityOn } from "../../mortality/basis.ts";
import { fault } from "../../values/input-error.ts";
import { ONE } from "../../values/money.ts";
import { text } from "../../values/text.ts";
import { calculation, perTable } from "../calculation.ts";
import { annuityReserve, annuityReserveFigures, WHO_IS_ALIVE, type WhoIsAlive } from "./reserve.ts";

const NO_SURVIVOR = text(
  "This annuity has no survivor. Send the survivor's fields, or another value of alive.",
  "Esta renta no tiene sucesor. Ingresá sus datos o cambiá quién vive.",
);

export default calculation({
  name: "annuity-reserve",
  summary: "The reserve of an annuity in payment, year by year; ages and form are as at its start",
  fields: (context: Context) => ({
    income: optional(money(context), "Each payment, as it is now.", ONE),
    elapsedYears: described(years(0), "Whole years since the annuity started."),
    alive: optional(oneOf(WHO_IS_ALIVE), "Who is still alive.", "all"),
    ...annuityFields(context),
  }),
  rules: [
    ...annuityRules,
    rule<FormFields & { alive: WhoIsAlive }>(
      ["alive", "survivorShare"],
      (fields) => fields.alive === "survivor" && !hasSurvivor(fields) && fault("alive", "conflict", NO_SURVIVOR),
    ),
  ],
  example: { sex: "male", age: 65, income: 1000, termYears: 10, elapsedYears: 4 },
  figures: annuityReserveFigures,
  work: (fields) => annuityWork(fields, 15),
  run: (fields) =>
    perTable(fields, "annuity", (basis, notes) =>
      annuityReserve(annuityOn(basis, contractOf(fields)), fields.income, fields.elapsedYears, fields.alive, notes),
    ),
});
