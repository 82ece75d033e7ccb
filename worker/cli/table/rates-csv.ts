import { type RatesBySex, SEXES } from "../../engine/index.ts";

interface Column {
  readonly heading: string;
  readonly firstAge: number;
  readonly values: readonly (number | undefined)[];
}

/** Turns a list for each age into numbered columns. */
function numbered(prefix: string, first: number, firstAge: number, rows: readonly (readonly number[])[]): Column[] {
  return Array.from({ length: Math.max(...rows.map(({ length }) => length)) }, (_, index) => ({
    heading: prefix + (first + index),
    firstAge,
    values: rows.map((row) => row[index]),
  }));
}

/** Writes rates in the format of tables/rates/, which the build reads back to exactly the same numbers. */
export function ratesAsCsv(rates: RatesBySex): string {
  const columns = SEXES.flatMap((sex): Column[] => {
    if (!rates[sex]) return [];
    const { firstAge, q, improvement, improvementByYear: byYear, select } = rates[sex];
    return [
      { heading: sex, firstAge, values: q },
      ...(improvement ? [{ heading: `${sex}_improvement`, firstAge, values: improvement }] : []),
      ...(byYear ? numbered(`${sex}_improvement_`, byYear.firstYear, firstAge, byYear.s) : []),
      ...(select ? numbered(`${sex}_select_`, 1, select.firstAge, select.q) : []),
    ];
  });
  const first = Math.min(...columns.map(({ firstAge }) => firstAge));
  const end = Math.max(...columns.map(({ firstAge, values }) => firstAge + values.length));
  const lines = [["age", ...columns.map(({ heading }) => heading)].join(",")];
  for (let age = first; age < end; age++) {
    lines.push([age, ...columns.map(({ firstAge, values }) => values[age - firstAge] ?? "")].join(","));
  }
  return `${lines.join("\n")}\n`;
}
