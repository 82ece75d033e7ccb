import * as z from "zod/mini";
import { lifeOn } from "../../products/basis.ts";
import { programmedWithdrawal } from "../../products/programmed-withdrawal.ts";
import { calculation } from "../calculation.ts";
import { required } from "../fields/field.ts";
import { money } from "../fields/numbers.ts";
import { amount, figure } from "../figures.ts";
import { basisFields, basisRules, tableWork } from "../groups/basis.ts";
import { personCovered } from "../groups/coverage.ts";
import { scheduleFields } from "../groups/form.ts";
import { ageFieldOf, lifeFields, personOf, settleAge } from "../groups/life.ts";
import { perTable } from "../results.ts";

export default calculation({
  name: "programmed-withdrawal",
  summary: "Spending a fund over one's life expectancy, against a life annuity",
  fields: {
    fund: required(money, "The fund today."),
    ...lifeFields,
    ...basisFields,
    ...scheduleFields,
  },
  rules: [settleAge, ...basisRules, personCovered],
  example: { sex: "male", age: 65, fund: 30000000 },
  figures: () =>
    z.object({
      payoutYears: figure("The whole years of the life expectancy."),
      income: amount("Each withdrawal."),
      outliveProbability: figure("Chance of being alive when the money ends."),
      annuityIncome: amount("Each payment of the life annuity that the same fund buys."),
      balances: z.array(
        z.object({
          elapsedYears: figure("From 0."),
          balance: amount("What heirs would get."),
        }),
      ),
    }),
  work: (fields) => 10 * tableWork(fields),
  run: (fields) =>
    perTable(fields, "annuity", (basis, notes) =>
      programmedWithdrawal(lifeOn(basis, personOf(fields)), fields.fund, fields, ageFieldOf(fields), notes),
    ),
});
