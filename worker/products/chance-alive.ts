import type { Life } from "../actuarial/commutation.ts";
import { survival, survivorsAt } from "../actuarial/life-table.ts";
import type { Notes } from "./notes.ts";
import type { Text } from "./text.ts";

/** The chance of being alive `months` from now, as a step of the working. */
export function chanceAlive({ columns, ageMonths }: Life, months: number, label: Text, notes: Notes): number {
  const probability = survival(columns, ageMonths, months);
  notes.explain?.(
    label,
    "p = l_t / l_x",
    {
      x: ageMonths / 12,
      t: months / 12,
      l_t: survivorsAt(columns, ageMonths + months),
      l_x: survivorsAt(columns, ageMonths),
    },
    probability,
  );
  return probability;
}
