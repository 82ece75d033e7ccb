import type { Site } from "../../lib/site.ts";
import { type AmountKind, endsOf, type Placed } from "./placed.ts";

/** Names a table in a list of several, with what it is if it was not made for annuities. */
export function labelOf(table: string, site: Site): string {
  const name = site.tableName(table);
  return site.isForAnnuities(table) ? name : `${name}: ${site.purposeOf(table).toLowerCase()}`;
}

/** Gives the lowest and the highest amount among the tables for annuities, as "between $ 159.000 and $ 196.000". */
export function rangeInWords(rows: readonly Placed[], kind: AmountKind, site: Site): string | undefined {
  const amounts = endsOf(rows, kind, site)?.map((row) => Number(row[kind]));
  if (!amounts) return undefined;
  const [low, high] = amounts.sort((one, other) => one - other).map(site.estimate);
  return site.t(`between ${low} and ${high}`, `entre ${low} y ${high}`);
}

/** Explains the range by its two ends. It says nothing unless the dearer table is the one that assumes the longer life. */
export function whyInWords(rows: readonly Placed[], kind: AmountKind, site: Site): string {
  const ends = endsOf(rows, kind, site) ?? [];
  const [shorter, longer] = ends.map(({ expectedAge }) => Math.round(expectedAge ?? 0));
  if (!(longer > shorter)) return "";
  const [ofShorter, ofLonger] = ends.map((row) => site.estimate(row[kind] ?? 0));
  return kind === "income"
    ? site.t(
        `A table that expects you to live to ${shorter} pays ${ofShorter}. One that expects ${longer} pays ${ofLonger}, because it spreads the same money over more months: it is no worse a deal for someone who lives that long.`,
        `La tabla que supone que vivís hasta los ${shorter} paga ${ofShorter}. La que supone ${longer} paga ${ofLonger}, porque reparte la misma plata en más meses: no es peor negocio para quien vive tanto.`,
      )
    : site.t(
        `A table that expects you to live to ${shorter} asks ${ofShorter}. One that expects ${longer} asks ${ofLonger}, because it has more months to pay: it is no worse a deal for someone who lives that long.`,
        `La tabla que supone que vivís hasta los ${shorter} pide ${ofShorter}. La que supone ${longer} pide ${ofLonger}, porque tiene más meses que pagar: no es peor negocio para quien vive tanto.`,
      );
}
