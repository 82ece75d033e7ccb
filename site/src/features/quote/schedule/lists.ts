import type { Input } from "../../../lib/api.ts";

// The form asks each row of the API's two lists as a pair of questions, such as `pauses.1.fromAge` and `pauses.1.toAge`.
export const LISTS = { pauses: ["fromAge", "toAge"], topUps: ["age", "amount"] } as const;
export const ROWS = [1, 2, 3];

export function namesOf(list: keyof typeof LISTS, row: number): string[] {
  return LISTS[list].map((key) => `${list}.${row}.${key}`);
}

export const SCHEDULE = [
  "thirteenthPremium",
  ...ROWS.flatMap((row) => namesOf("pauses", row)),
  ...ROWS.flatMap((row) => namesOf("topUps", row)),
  "lumpSumShare",
  "taxRate",
];

/** Gathers the rows that were answered into the API's lists, and names the question behind each of their fields. */
export function withScheduleLists(answers: Input): { input: Input; filledFrom: Record<string, string> } {
  const input: Input = { ...answers };
  const filledFrom: Record<string, string> = {};
  for (const list of ["pauses", "topUps"] as const) {
    const rows = ROWS.map((row) => namesOf(list, row)).filter((names) => names.some((name) => name in answers));
    if (rows.length === 0) continue;
    filledFrom[list] = rows[0][0];
    input[list] = rows.map((names, row) => {
      const cells = LISTS[list].map((key, cell) => {
        filledFrom[`${list}.${row}.${key}`] = names[cell];
        delete input[names[cell]];
        return [key, answers[names[cell]]];
      });
      return Object.fromEntries(cells);
    });
  }
  return { input, filledFrom };
}
