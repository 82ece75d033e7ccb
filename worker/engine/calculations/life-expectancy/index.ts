import * as z from "zod/mini";
import { expectancies } from "../../actuarial/expectancy.ts";
import { survival } from "../../actuarial/life-table.ts";
import { basisFields, basisRules, indexationField, tableWork } from "../../input/basis.ts";
import type { Context } from "../../input/field.ts";
import { ageRules, lifeFields, personCovered, personOf } from "../../input/lives.ts";
import { lifeTableOn } from "../../mortality/basis.ts";
import { yearsInTables } from "../answer-size.ts";
import { calculation } from "../calculation.ts";
import { figure } from "../figures.ts";
import { perTable } from "../results.ts";

export default calculation({
  name: "life-expectancy",
  summary: "Life expectancy and the survival curve",
  fields: (context: Context) => ({ ...lifeFields, ...basisFields(context), ...indexationField }),
  rules: [...ageRules(), ...basisRules, personCovered],
  example: { sex: "female", age: 65 },
  figures: z.object({
    complete: figure("Years still to live, on average."),
    curtate: figure("Whole years only."),
    survival: z.array(z.object({ age: figure("In years."), probability: figure("Of being alive at that age.") })),
  }),
  work: (fields) => 3 * tableWork(fields),
  listBytes: (fields) => 65 * yearsInTables(fields),
  run(fields) {
    const { sex, ageMonths } = personOf(fields);
    return perTable(fields, "survival", (basis, notes) => {
      const table = lifeTableOn(basis, { sex, ageMonths });
      // The curve has a point each year, from today's age to the first age that nobody reaches.
      const curve = Array.from({ length: table.lastAge + 2 - Math.floor(ageMonths / 12) }, (_, years) => ({
        age: (ageMonths + 12 * years) / 12,
        probability: survival(table, ageMonths, 12 * years),
      }));
      return { ...expectancies(table, ageMonths, notes.explain), survival: curve };
    });
  },
});
