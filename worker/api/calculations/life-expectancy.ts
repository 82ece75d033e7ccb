import * as z from "zod/mini";
import { lifeTableOn } from "../../products/basis.ts";
import { lifeExpectancy } from "../../products/life-expectancy.ts";
import { calculation } from "../calculation.ts";
import { figure } from "../figures.ts";
import { basisFields, basisRules, tableWork } from "../groups/basis.ts";
import { personCovered } from "../groups/coverage.ts";
import { lifeFields, personOf, settleAge } from "../groups/life.ts";
import { perTable } from "../results.ts";

export default calculation({
  name: "life-expectancy",
  summary: "Life expectancy and the survival curve",
  fields: { ...lifeFields, ...basisFields },
  rules: [settleAge, ...basisRules, personCovered],
  example: { sex: "female", age: 65 },
  figures: () =>
    z.object({
      complete: figure("Years still to live, on average."),
      curtate: figure("Whole years only."),
      survival: z.array(
        z.object({
          age: figure("In years."),
          probability: figure("Of being alive at that age."),
        }),
      ),
    }),
  work: (fields) => 10 * tableWork(fields),
  run(fields) {
    const person = personOf(fields);
    return perTable(fields, "survival", (basis, notes) =>
      lifeExpectancy(lifeTableOn(basis, person), person.ageMonths, notes),
    );
  },
});
