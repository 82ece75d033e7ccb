import { numeral, type RateColumn, text, type Warning } from "../../../engine/index.ts";
import { type Place, refuse } from "../../sheets/index.ts";
import { lastIndexWhere, median } from "../lists.ts";

const FEWEST_AGES_TO_JUDGE = 8;
const LARGEST_USUAL_IMPROVEMENT = 0.05;
const REFERENCE_AGE = 65;
// Rates at 65 are plausible from a third of that of today's annuitant women to twice that of Victorian England's men.
const USUAL_RATES = { min: 0.002, max: 0.1 };
const IMPOSSIBLE_RATES = [
  { age: 75, rate: 0.2 },
  { age: 95, rate: 0.6 },
];
const FIRST_AGE_WITH_DEATHS = 40;

/** Refuses adjustment factors for another table. They stay near 1, or near 100, at ages when mortality is far lower. */
export function checkNotFactors({ firstAge, q: values }: RateColumn, unitsAreKnown: boolean, place: Place): void {
  const upTo = (age: number): number[] =>
    values.filter((_, index) => firstAge + index >= 20 && firstAge + index <= age);
  const limit = IMPOSSIBLE_RATES.find(({ age }) => upTo(age).length >= FEWEST_AGES_TO_JUDGE);
  const level = limit && median(upTo(limit.age));
  if (!limit || !level || level < limit.rate) return;
  const third = Math.ceil(values.length / 3);
  const isLevel = values.length >= 30 && median(values.slice(-third)) < 2 * median(values.slice(0, third));
  if (!unitsAreKnown && !isLevel) return;
  const { en, es } = numeral(Number(level.toPrecision(3)));
  refuse(
    "not_mortality",
    place,
    `These values are about ${en} before age ${limit.age}: they look like adjustment factors, or are in other units, and cannot be mortality. Use a mortality table.`,
    `Estos valores rondan ${es} antes de los ${limit.age} años: parecen factores de ajuste, o están en otras unidades, y no pueden ser mortalidad. Usá una tabla de mortalidad.`,
  );
}

/** Mortality rises with age. Improvement scales and lapse tables stay level or fall. */
export function checkRisesWithAge({ q }: RateColumn, place: Place): void {
  const open = q.slice(0, lastIndexWhere(q, (rate) => rate < 1) + 1);
  if (q.length < FEWEST_AGES_TO_JUDGE) return;
  const third = Math.ceil(open.length / 3);
  if (median(open.slice(-third)) > median(open.slice(0, third))) return;
  if (open.length > 0 && open.every((rate) => rate <= LARGEST_USUAL_IMPROVEMENT)) {
    refuse(
      "improvement_scale",
      place,
      "These rates are small and do not rise with age: they look like an improvement scale or a lapse table, not mortality. Use a mortality table.",
      "Estas tasas son chicas y no suben con la edad: parecen una escala de mejora o una tabla de caducidad, no mortalidad. Usá una tabla de mortalidad.",
    );
  }
  refuse(
    "not_mortality",
    place,
    "These rates do not rise with age: they look like a lapse table, not mortality. Use a mortality table.",
    "Estas tasas no suben con la edad: parecen una tabla de caducidad, no de mortalidad. Usá una tabla de mortalidad.",
  );
}

/** Warns of signs that a file holds the wrong column, the wrong units, or zeros for missing values. */
export function plausibilityWarnings({ firstAge, q }: RateColumn): (Warning & { index: number })[] {
  const warnings: (Warning & { index: number })[] = [];
  const reference = q[REFERENCE_AGE - firstAge];
  if (reference < USUAL_RATES.min || reference > USUAL_RATES.max) {
    const { en, es } = numeral(reference);
    const message = text(
      `The rate at age ${REFERENCE_AGE}, ${en}, is far from those of human mortality. Check the column and its units.`,
      `La tasa a los ${REFERENCE_AGE} años, ${es}, está lejos de las de la mortalidad humana. Revisá la columna y sus unidades.`,
    );
    warnings.push({ code: "unusual_level", index: REFERENCE_AGE - firstAge, message });
  }
  const zero = q.findIndex((rate, index) => rate === 0 && firstAge + index >= FIRST_AGE_WITH_DEATHS);
  if (zero >= 0) {
    const message = text(
      `The rate at age ${firstAge + zero} is 0, so nobody dies at that age. Check that it does not stand for a missing value.`,
      `La tasa a los ${firstAge + zero} años es 0, así que nadie muere a esa edad. Revisá que no reemplace a un valor faltante.`,
    );
    warnings.push({ code: "zero_rate", index: zero, message });
  }
  return warnings;
}
