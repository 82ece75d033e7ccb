import type { Columns } from "../actuarial/commutation.ts";
import { completeExpectancy } from "../actuarial/expectancy.ts";

export const ROW_FIELDS = ["age", "q", "l", "d", "e", "D", "N", "C", "M"] as const;
export type TableRow = Record<(typeof ROW_FIELDS)[number], number>;

export function tableRows(columns: Columns): TableRow[] {
  const { firstAge, q, l, D, N, C, M } = columns;
  return q.map((rate, index) => ({
    age: firstAge + index,
    q: rate,
    l: l[index],
    d: l[index] * rate,
    e: completeExpectancy(columns, 12 * (firstAge + index)),
    D: D[index],
    N: N[index],
    C: C[index],
    M: M[index],
  }));
}
