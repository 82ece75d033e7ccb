import type { Explain } from "../values/notes.ts";
import { type Text, text } from "../values/text.ts";
import { betweenAges } from "./fractional-age.ts";
import { COLUMN_SUM, type Life, type LifeTable, sumBetween, survival, survivorsAt } from "./life-table.ts";

/** What the complete expectancy adds to the curtate one, with deaths spread evenly over the year. */
const YEAR_OF_DEATH = 0.5;

const COMPLETE = text("Life expectancy", "Esperanza de vida");
const EXPECTED_AGE = text("Age reached, on average", "Edad a la que se llega, en promedio");
const CURTATE_EXPECTANCY = text("Whole years still to live, on average", "Años enteros por vivir, en promedio");

/** The whole years still to be lived, on average: eₓ. */
function curtateExpectancy(table: LifeTable, ageMonths: number, explain?: Explain): number {
  const atWholeAge = (age: number): number => {
    const now = age - table.firstAge;
    const S = sumBetween(table.l, now + 1, table.l.length);
    explain?.(COLUMN_SUM, "S = Σ l_k, k = a … b - 1", { a: age + 1, b: table.lastAge + 1 }, S);
    explain?.(CURTATE_EXPECTANCY, "e = S / l_x", { x: age, S, l_x: table.l[now] }, S / table.l[now]);
    return S / table.l[now];
  };
  return betweenAges(ageMonths, 0, atWholeAge, explain);
}

export function expectancies(
  table: LifeTable,
  ageMonths: number,
  explain?: Explain,
): { complete: number; curtate: number } {
  const curtate = curtateExpectancy(table, ageMonths, explain);
  const complete = curtate + YEAR_OF_DEATH;
  explain?.(COMPLETE, "complete = e + 1/2", { e: curtate }, complete);
  return { complete, curtate };
}

export function expectedAgeOf({ columns, ageMonths }: Life, explain?: Explain): number {
  const x = ageMonths / 12;
  const { complete } = expectancies(columns, ageMonths, explain);
  explain?.(EXPECTED_AGE, "expectedAge = x + complete", { x, complete }, x + complete);
  return x + complete;
}

/** Gives the chance of being alive `months` from now, and reports it as a step of the working. */
export function chanceAlive({ columns, ageMonths }: Life, months: number, label: Text, explain?: Explain): number {
  const probability = survival(columns, ageMonths, months);
  explain?.(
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
