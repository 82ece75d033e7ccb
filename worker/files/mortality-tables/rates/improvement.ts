import { type RateColumn, rateFaults, type Warning } from "../../../engine/index.ts";
import { refuse, warning } from "../../sheets/index.ts";
import { yearOfScale } from "../choice/scales.ts";
import { numberIn } from "../layout/cells.ts";
import { entriesOf } from "../layout/entries.ts";
import { median } from "../lists.ts";
import { seriesNames } from "../names.ts";
import { type Series, UNIT_POWERS, type Units } from "../series.ts";
import { consecutiveEntries } from "./ages.ts";
import { columnReadings } from "./numbers.ts";
import { asFractions, type Column } from "./units.ts";

// No published scale stays under 0.06% a year at every age, so a "%" column of such values must hold fractions.
const LARGEST_STORED_FRACTION = 0.06;

/** Adds improvement to a column of rates, trimmed to its ages. Several scales are those of consecutive years. */
export function withImprovement(
  column: RateColumn,
  scales: readonly Series[],
  units: Units | undefined,
  warnings: Warning[],
): RateColumn {
  const [{ place, power, role }] = scales;
  const name = seriesNames(scales);
  const say = (code: string, en: string, es: string): void => void warnings.push(warning(code, place, en, es));
  const written = scales.map((scale): Column => {
    if (scale.fault) throw scale.fault;
    const entries = consecutiveEntries(entriesOf(scale, warnings), scale.place);
    return { entries, values: columnReadings(entries)[0] };
  });
  // A spreadsheet shows 0.01 as 1%, under a heading that says so, but stores 0.01.
  const isTiny = ({ entries, values }: Column): boolean =>
    values.every((value, at) => Math.abs(value) <= LARGEST_STORED_FRACTION && !numberIn(entries[at].written)?.power);
  const holdsFractions =
    !units &&
    power === UNIT_POWERS.percent &&
    written.some(({ values }) => values.some(Boolean)) &&
    written.every(isTiny);
  if (holdsFractions) {
    say(
      "units_taken",
      `The improvement in column ${name} is read as fractions: it is too small to be in percent, as the file says.`,
      `La mejora de la columna ${name} se lee como fracciones: es demasiado chica para estar en porcentaje, como dice el archivo.`,
    );
  }
  const places = units ? UNIT_POWERS[units] : holdsFractions ? 0 : (power ?? 0);
  const years = written.map((year) => fallsAt(column, year, places, role === "lambda"));
  if (median(years.flat()) < 0) {
    say(
      "negative_improvement",
      `The improvement in column ${name} is mostly negative, so mortality rises each year and annuities get cheaper. If it means a fall, reverse its sign.`,
      `La mejora de la columna ${name} es casi toda negativa, así que la mortalidad sube cada año y las rentas se abaratan. Si indica una baja, invertí su signo.`,
    );
  }
  if (role === "lambda") {
    say(
      "lambda_converted",
      `Column ${name} is read as λ: the yearly improvement is 1 − e^(−λ).`,
      `La columna ${name} se lee como λ: la mejora anual es 1 − e^(−λ).`,
    );
  }
  if (years.length === 1) return { ...column, improvement: years[0] };
  const ages = Math.max(...years.map(({ length }) => length));
  const s = Array.from({ length: ages }, (_, index) => years.map((falls) => falls[Math.min(index, falls.length - 1)]));
  return { ...column, improvementByYear: { firstYear: yearOfScale(scales[0]), s } };
}

/** One scale's yearly falls at the ages of a column of rates. */
function fallsAt({ firstAge, q }: RateColumn, scale: Column, power: number, isLambda: boolean): number[] {
  const { entries } = scale;
  const fractions = asFractions(scale, power);
  const falls = isLambda ? fractions.map((lambda) => 0 - Number(Math.expm1(-lambda).toFixed(15))) : fractions;
  const fault = [fractions, falls]
    .flatMap((improvement) => rateFaults({ firstAge: entries[0].age, q: [1], improvement }))
    .find(({ list }) => list === "improvement");
  if (fault) refuse("out_of_range", entries[fault.index].place, fault.message.en, fault.message.es);
  const start = entries.findIndex(({ age }) => age === firstAge);
  if (start >= 0) return falls.slice(start, start + q.length);
  return refuse(
    "age_gap",
    entries[0].place,
    `The improvement scale has no value at age ${firstAge}, where the rates start. Extend the scale, or start the rates later.`,
    `La escala de mejora no tiene valor a los ${firstAge} años, donde empiezan las tasas. Extendé la escala o empezá las tasas más tarde.`,
  );
}
