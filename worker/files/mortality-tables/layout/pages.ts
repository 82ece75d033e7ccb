import { refusal } from "../../sheets/index.ts";
import type { Part, Series } from "../series.ts";
import { agesWithValues } from "./entries.ts";

// A page may repeat this many ages and still continue a series. The repeats are later reported as a mistake.
const MOST_AGES_REPEATED = 3;

interface JoinedSeries {
  series: Series;
  readonly parts: Part[];
  ages?: Set<number>;
}

/** Joins the pieces of a series that is split over pages or side-by-side blocks. Repeated ages start a new series. */
export function joinedPages(pieces: readonly Series[]): Series[] {
  const whole: JoinedSeries[] = [];
  const latest = new Map<string, JoinedSeries>();
  const occurrences = new Map<string, number>();
  let block: Part["block"] | undefined;
  for (const piece of pieces) {
    const [part] = piece.parts;
    if (part.block !== block) occurrences.clear();
    block = part.block;
    const isRates = piece.role === "rates" || piece.role === "unstated";
    const kind = [
      piece.scope,
      piece.sex,
      isRates || piece.role,
      piece.identity,
      piece.headings.join(" ").match(/\d{4}/),
    ].join("\t");
    // When columns share a heading and their ages, the first continues the earlier page's first, and so on.
    const occurrence = occurrences.get(`${part.agePosition} ${kind}`) ?? 0;
    occurrences.set(`${part.agePosition} ${kind}`, occurrence + 1);
    const earlier = latest.get(`${occurrence} ${kind}`);
    if (earlier && tryAppend(earlier, piece)) continue;
    const parts = [part];
    whole.push({ series: { ...piece, parts }, parts });
    latest.set(`${occurrence} ${kind}`, whole[whole.length - 1]);
  }
  return whole.map(({ series }) => series);
}

/** Adds the piece to the series and returns true, unless the piece repeats too many of the series' ages. */
function tryAppend(earlier: JoinedSeries, { parts: [part], power, place }: Series): boolean {
  earlier.ages ??= new Set(agesWithValues(earlier.parts[0]));
  const known = earlier.ages;
  const ages = agesWithValues(part);
  if (ages.filter((age) => known.has(age)).length > Math.min(MOST_AGES_REPEATED, Math.max(1, ages.length / 2)))
    return false;
  for (const age of ages) known.add(age);
  earlier.parts.push(part);
  if (power === earlier.series.power) return true;
  const fault = refusal(
    "ambiguous_columns",
    place,
    "Two blocks of the same sex differ in their headings or units. Give them the same heading, or keep one.",
    "Dos bloques del mismo sexo difieren en sus encabezados o unidades. Poneles el mismo encabezado o dejá uno.",
  );
  earlier.series = { ...earlier.series, fault };
  return true;
}
