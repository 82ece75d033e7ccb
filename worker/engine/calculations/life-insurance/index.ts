import { basisFields, basisRules, indexationField, tableWork } from "../../input/basis.ts";
import { chargeFields, chargesLeaveSomething } from "../../input/charges.ts";
import { type Context, described, optional } from "../../input/field.ts";
import { ageRules, lifeFields, personCovered, personOf } from "../../input/lives.ts";
import { money, years } from "../../input/numbers.ts";
import { rule } from "../../input/rules.ts";
import { flag } from "../../input/words.ts";
import { lifeOn } from "../../mortality/basis.ts";
import { fault } from "../../values/input-error.ts";
import { text } from "../../values/text.ts";
import { calculation } from "../calculation.ts";
import { perTable } from "../results.ts";
import { lifeInsurance, lifeInsuranceFigures } from "./premiums.ts";

const NO_TERM = text(
  "An endowment pays at the end of a term. Send termYears.",
  "Un seguro dotal paga al final de un plazo. Ingresá el plazo.",
);

export default calculation({
  name: "life-insurance",
  summary: "Whole life, term, deferred and endowment insurance, with single and level premiums",
  fields: (context: Context) => ({
    sumInsured: described(money(context), "Paid at the end of the year of death."),
    termYears: optional(years(1), "Years of cover. Whole life when absent."),
    deferYears: optional(years(0), "Years until cover starts.", 0),
    endowment: optional(flag, "Also pays on survival to the term's end.", false),
    ...lifeFields,
    ...basisFields(context, "lifeInsurance"),
    ...indexationField,
    ...chargeFields(context),
  }),
  rules: [
    ...ageRules(),
    ...basisRules,
    chargesLeaveSomething,
    rule<{ endowment: boolean; termYears?: number }>(
      ["endowment"],
      (fields) => fields.endowment && fields.termYears === undefined && fault("termYears", "required", NO_TERM),
    ),
    personCovered,
  ],
  example: { sex: "male", age: 40, sumInsured: 10000, termYears: 10 },
  figures: lifeInsuranceFigures,
  work: (fields) => 2 * tableWork(fields),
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
