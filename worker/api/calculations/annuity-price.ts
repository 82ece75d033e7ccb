import * as z from "zod/mini";
import { annuityPrice } from "../../products/annuity-value.ts";
import { annuityOn } from "../../products/basis.ts";
import { ONE } from "../../products/money.ts";
import { calculation } from "../calculation.ts";
import { optional } from "../fields/field.ts";
import { money } from "../fields/numbers.ts";
import { amount, factor } from "../figures.ts";
import { annuityFields, annuityRules } from "../groups/annuity.ts";
import { annuityWork, contractOf, deferralField } from "../groups/form.ts";
import { perTable } from "../results.ts";

export default calculation({
  name: "annuity-price",
  summary: "The price today of an annuity, without charges",
  fields: {
    income: optional(money, "Each payment.", ONE),
    ...annuityFields,
    ...deferralField,
  },
  rules: annuityRules,
  example: { sex: "male", age: 65, income: 1000, guaranteeYears: 10 },
  figures: () => z.object({ factor: factor(), price: amount("The pure single premium.") }),
  work: annuityWork,
  run: (fields) =>
    perTable(fields, "annuity", (basis, notes) =>
      annuityPrice(annuityOn(basis, contractOf(fields)), fields.income, notes),
    ),
});
