import { expectancies } from "../../actuarial/expectancy.ts";
import type { Columns } from "../../actuarial/life-table.ts";
import type { Language } from "../../values/text.ts";

export const ROW_FIELDS = ["age", "q", "l", "d", "e", "D", "N", "C", "M"] as const;
export type TableRow = Record<(typeof ROW_FIELDS)[number], number>;

export function tableRows(columns: Columns): TableRow[] {
  const { firstAge, q, l, D, N, C, M } = columns;
  return q.map((rate, index) => ({
    age: firstAge + index,
    q: rate,
    l: l[index],
    d: l[index] * rate,
    e: expectancies(columns, 12 * (firstAge + index)).complete,
    D: D[index],
    N: N[index],
    C: C[index],
    M: M[index],
  }));
}

/** Nothing needs quoting, as no cell holds text. A Spanish Excel wants semicolons, decimal commas and a byte-order mark. */
export function columnsAsCsv(rows: readonly TableRow[], language: Language): string {
  const lines = [ROW_FIELDS.join(","), ...rows.map((row) => ROW_FIELDS.map((name) => row[name]).join(","))];
  const csv = `${lines.join("\r\n")}\r\n`;
  if (language === "en") return csv;
  return `\uFEFF${csv.replaceAll(",", ";").replaceAll(".", ",").replace("age", "edad")}`;
}
