import { basisFields, basisRules, indexationField, tableWork } from "../../input/basis.ts";
import { type Context, described } from "../../input/field.ts";
import { ageFieldOf, ageRules, lifeFields, personCovered, personOf } from "../../input/lives.ts";
import { money } from "../../input/numbers.ts";
import { paymentFields } from "../../input/payments.ts";
import { lifeOn } from "../../mortality/basis.ts";
import { yearsInTables } from "../answer-size.ts";
import { calculation } from "../calculation.ts";
import { perTable } from "../results.ts";
import { programmedWithdrawal, programmedWithdrawalFigures } from "./payout.ts";

export default calculation({
  name: "programmed-withdrawal",
  summary: "Spending a fund over one's life expectancy, against a life annuity",
  fields: (context: Context) => ({
    fund: described(money(context), "The fund today."),
    ...lifeFields,
    ...basisFields(context),
    ...indexationField,
    ...paymentFields(context),
  }),
  rules: [...ageRules(), ...basisRules, personCovered],
  example: { sex: "male", age: 65, fund: 30000000 },
  figures: programmedWithdrawalFigures,
  work: (fields) => 10 * tableWork(fields),
  listBytes: (fields) => 45 * yearsInTables(fields),
  run: (fields) =>
    perTable(fields, "annuity", (basis, notes) =>
      programmedWithdrawal(lifeOn(basis, personOf(fields)), fields.fund, fields, ageFieldOf(fields), notes),
    ),
});
