import type { Part, Series } from "../series.ts";
import { refusal } from "../table-file-error.ts";
import { agesWithValues } from "./entries.ts";

// So few are a slip at the turn of a page, to be reported as one.
const MOST_AGES_REPEATED = 3;

interface Growing {
  series: Series;
  readonly parts: Part[];
  ages?: Set<number>;
}

/** Blocks side by side, and pages one under another, continue a series. One that repeats its ages is another table. */
export function joinedPages(pieces: readonly Series[]): Series[] {
  const whole: Growing[] = [];
  const latest = new Map<string, Growing>();
  const twins = new Map<string, number>();
  let block: Part["block"] | undefined;
  for (const piece of pieces) {
    const [part] = piece.parts;
    if (part.block !== block) twins.clear();
    block = part.block;
    const isRates = piece.role === "rates" || piece.role === "unstated";
    const kind = [
      piece.scope,
      piece.sex,
      isRates || piece.role,
      piece.identity,
      piece.headings.join(" ").match(/\d{4}/),
    ].join("\t");
    // Columns headed alike over the same ages each continue their own.
    const twin = twins.get(`${part.agePosition} ${kind}`) ?? 0;
    twins.set(`${part.agePosition} ${kind}`, twin + 1);
    const earlier = latest.get(`${twin} ${kind}`);
    if (earlier && continues(earlier, piece)) continue;
    const parts = [part];
    whole.push({ series: { ...piece, parts }, parts });
    latest.set(`${twin} ${kind}`, whole[whole.length - 1]);
  }
  return whole.map(({ series }) => series);
}

/** Adds the piece to the series, unless it goes over the same ages. */
function continues(earlier: Growing, { parts: [part], power, place }: Series): boolean {
  earlier.ages ??= new Set(agesWithValues(earlier.parts[0]));
  const [known, ages] = [earlier.ages, agesWithValues(part)];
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
