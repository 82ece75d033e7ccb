import type { Site } from "../../lib/site.ts";

/** One case under one table. It has no amounts if the table does not cover the case. */
export interface Placed {
  readonly table: string;
  readonly expectedAge?: number;
  readonly income?: string;
  readonly premium?: string;
}

export type AmountKind = "income" | "premium";

/** Orders from the cheapest table to the dearest, and leaves last those that have no figure. */
export function inOrder<Row extends Pick<Placed, AmountKind>>(rows: readonly Row[], kind: AmountKind): Row[] {
  const sign = kind === "income" ? -1 : 1;
  const priced = rows.filter((row) => row[kind]).sort((one, other) => sign * (Number(one[kind]) - Number(other[kind])));
  return [...priced, ...rows.filter((row) => !row[kind])];
}

/** The cheapest and the dearest of the tables for annuities, if their estimates differ. */
export function endsOf(
  rows: readonly Placed[],
  kind: AmountKind,
  site: Site,
): [cheapest: Placed, dearest: Placed] | undefined {
  const counted = inOrder(
    rows.filter((row) => row[kind] && site.isForAnnuities(row.table)),
    kind,
  );
  const differ = new Set(counted.map((row) => site.estimate(row[kind] ?? 0))).size > 1;
  return differ ? [counted[0], counted[counted.length - 1]] : undefined;
}
