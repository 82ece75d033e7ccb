import type { RatesBySex, Sex } from "./table.ts";

/** Makeham's law of mortality: the force at age x is A + B·cˣ. */
export type MakehamLaw = { readonly firstAge: number; readonly lastAge: number } & {
  readonly [S in Sex]?: Readonly<Record<"A" | "B" | "c", number>>;
};

/** The chance of dying at age x is 1 − exp(−A − B·cˣ·(c − 1)/ln c), and 1 at the last age. */
export function makehamRates({ firstAge, lastAge, ...bySex }: MakehamLaw): RatesBySex {
  const columns = Object.entries(bySex).map(([sex, { A, B, c }]) => {
    const rateAt = (age: number): number => -Math.expm1(-A - (B * c ** age * (c - 1)) / Math.log(c));
    return [
      sex,
      { firstAge, q: [...Array.from({ length: lastAge - firstAge }, (_, years) => rateAt(firstAge + years)), 1] },
    ];
  });
  return Object.fromEntries(columns);
}
