import { excerpt, OLDEST_AGE, stopsWithLivesLeft, type Warning } from "../../../engine/index.ts";
import { refuse, warning } from "../../sheets/index.ts";
import type { Entry } from "../series.ts";

// Rates are rounded to this many decimals, to remove the floating-point noise of dividing survivors.
const DECIMALS = 12;

function isRadix(value: number): boolean {
  return value >= 1 && Number.isInteger(Math.log10(value));
}

/** Recognises survivors by their values: they start at a round or large number and fall, apart from a rare misprint. */
export function looksLikeSurvivors(values: readonly number[]): boolean {
  const falls = values.filter((value, index) => value < values[index - 1]).length;
  const rises = values.filter((value, index) => value > values[index - 1]).length;
  // No age or life expectancy is this high.
  const isCount = values[0] >= 1000 || (values[0] > OLDEST_AGE && Number.isInteger(values[0]) && rises === 0);
  return (isRadix(values[0]) || isCount) && falls >= values.length / 2 && rises <= values.length / 20;
}

/** The rate at age x is qₓ = 1 − lₓ₊₁ / lₓ, where lₓ is the survivors. It is 1 at the last age that anyone reaches. */
export function ratesFromSurvivors(
  entries: readonly Entry[],
  readings: readonly number[][],
  warnings: Warning[],
): number[] {
  const sound = readings.filter((values) => firstFault(values) < 0);
  if (sound.length === 0) {
    const { age, written, place } = entries[Math.max(...readings.map(firstFault))];
    refuse(
      "out_of_range",
      place,
      `The survivors at age ${age}, ${excerpt(written)}, give a rate outside 0 to 1. They must start above 0 and never rise.`,
      `Los sobrevivientes a los ${age} años, ${excerpt(written)}, dan una tasa fuera de 0 a 1. Tienen que empezar por encima de 0 y no subir nunca.`,
    );
  }
  const [q, other = q] = sound.map(ratesOf);
  const disputed = q.findIndex((rate, index) => Math.abs(rate - other[index]) > 1e-9);
  if (disputed >= 0) {
    const { written, place } = entries[disputed + 1];
    refuse(
      "bad_number",
      place,
      `"${excerpt(written)}" can be read in two ways. Write the survivors without thousands separators.`,
      `"${excerpt(written)}" se puede leer de dos maneras. Escribí los sobrevivientes sin separadores de miles.`,
    );
  }
  const [survivors] = sound;
  const last = entries[q.length - 1];
  if (q.length < survivors.length) return q;
  const early = stopsWithLivesLeft(last.age, survivors[q.length - 1] / survivors[0]);
  if (early) refuse("stops_early", last.place, early.en, early.es);
  warnings.push(
    warning(
      "closed_at_last_age",
      last.place,
      `The rates are derived from survivors, who end at age ${last.age}. Its rate is taken as 1: nobody outlives that age.`,
      `Las tasas se derivan de los sobrevivientes, que terminan a los ${last.age} años. Esa tasa se toma como 1: nadie supera esa edad.`,
    ),
  );
  return q;
}

function firstFault(survivors: readonly number[]): number {
  return survivors.findIndex((value, index) => (index === 0 ? value <= 0 : value < 0 || value > survivors[index - 1]));
}

function ratesOf(survivors: readonly number[]): number[] {
  return survivors
    .filter((alive) => alive > 0)
    .map((alive, index) => Number((1 - (survivors[index + 1] ?? 0) / alive).toFixed(DECIMALS)));
}
