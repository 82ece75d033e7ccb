import { type RatesBySex, SEXES } from "../../worker/engine/index.ts";

/** Writes rates in the format of tables/rates/, which the build reads back to exactly the same numbers. */
export function ratesAsCsv(rates: RatesBySex): string {
  const columns = SEXES.flatMap((sex) => {
    if (!rates[sex]) return [];
    const { firstAge, q, improvement } = rates[sex];
    const own = { heading: sex, firstAge, values: q };
    return improvement ? [own, { heading: `${sex}_improvement`, firstAge, values: improvement }] : [own];
  });
  const first = Math.min(...columns.map(({ firstAge }) => firstAge));
  const end = Math.max(...columns.map(({ firstAge, values }) => firstAge + values.length));
  const lines = [["age", ...columns.map(({ heading }) => heading)].join(",")];
  for (let age = first; age < end; age++) {
    lines.push([age, ...columns.map(({ firstAge, values }) => values[age - firstAge] ?? "")].join(","));
  }
  return `${lines.join("\n")}\n`;
}
