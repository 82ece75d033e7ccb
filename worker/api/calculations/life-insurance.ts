import * as z from "zod/mini";
import { lifeOn } from "../../products/basis.ts";
import { lifeInsurance } from "../../products/life-insurance.ts";
import { refuse } from "../../products/refusal.ts";
import { text } from "../../products/text.ts";
import { calculation } from "../calculation.ts";
import { optional, required } from "../fields/field.ts";
import { money, years } from "../fields/numbers.ts";
import { tables } from "../fields/tables.ts";
import { flag } from "../fields/words.ts";
import { figure, premium } from "../figures.ts";
import { basisFields, basisRules, INSURANCE_TABLES, TABLE_DESCRIPTION, tableWork } from "../groups/basis.ts";
import { chargeFields, chargesLeaveSomething } from "../groups/charges.ts";
import { personCovered } from "../groups/coverage.ts";
import { lifeFields, personOf, settleAge } from "../groups/life.ts";
import { perTable } from "../results.ts";

const NO_TERM = text(
  "An endowment pays at the end of a term. Send termYears.",
  "Un seguro dotal paga al final de un plazo. Ingresá el plazo.",
);

export default calculation({
  name: "life-insurance",
  summary: "Whole life, term, deferred and endowment insurance, with single and level premiums",
  fields: {
    sumInsured: required(money, "Paid at the end of the year of death."),
    termYears: optional(years(1), "Years of cover. Whole life when absent."),
    deferYears: optional(years(0), "Years until cover starts.", 0),
    endowment: optional(flag, "Also pays on survival to the term's end.", false),
    ...lifeFields,
    ...basisFields,
    table: optional(tables, TABLE_DESCRIPTION, INSURANCE_TABLES),
    ...chargeFields,
  },
  rules: [
    settleAge,
    ...basisRules,
    chargesLeaveSomething,
    (fields) => fields.endowment && fields.termYears === undefined && refuse("termYears", "required", NO_TERM),
    personCovered,
  ],
  example: { sex: "male", age: 40, sumInsured: 10000, termYears: 10 },
  figures: () =>
    z.object({
      factor: figure("The price of 1 insured, unrounded."),
      singlePremium: premium("Paid once, today."),
      annualPremium: premium("Paid at the start of each year of the deferral and the term, while alive."),
    }),
  work: tableWork,
  run(fields) {
    const cover = {
      deferYears: fields.deferYears,
      termYears: fields.termYears ?? Infinity,
      endowment: fields.endowment,
    };
    return perTable(fields, "life-insurance", (basis, notes) =>
      lifeInsurance(lifeOn(basis, personOf(fields)), cover, fields.sumInsured, fields, notes),
    );
  },
});
