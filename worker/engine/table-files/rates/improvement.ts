import { rateFaults } from "../../mortality/rate-rules.ts";
import type { RateColumn } from "../../mortality/table.ts";
import type { Warning } from "../../values/notes.ts";
import { numberIn } from "../layout/cells.ts";
import { entriesOf } from "../layout/entries.ts";
import { median } from "../lists.ts";
import { columnName } from "../names.ts";
import { type Series, UNIT_POWERS, type Units } from "../series.ts";
import { refuse, warning } from "../table-file-error.ts";
import { consecutiveEntries } from "./ages.ts";
import { columnReadings } from "./numbers.ts";
import { asFractions } from "./units.ts";

// No published scale stays under 0.06% a year at every age, so a "%" column of such values must hold fractions.
const LARGEST_STORED_FRACTION = 0.06;

/** Adds an improvement scale to a column of rates, trimmed to the column's ages. */
export function withImprovement(
  { firstAge, q }: RateColumn,
  scale: Series,
  units: Units | undefined,
  warnings: Warning[],
): RateColumn {
  if (scale.fault) throw scale.fault;
  const entries = consecutiveEntries(entriesOf(scale, warnings), scale.place);
  const [written] = columnReadings(entries);
  const [name, { place }] = [columnName(scale), scale];
  const say = (code: string, en: string, es: string): void => void warnings.push(warning(code, place, en, es));
  // A spreadsheet shows 0.01 as 1%, under a heading that says so, but stores 0.01.
  const holdsFractions =
    !units &&
    scale.power === UNIT_POWERS.percent &&
    written.some(Boolean) &&
    written.every(
      (value, index) => Math.abs(value) <= LARGEST_STORED_FRACTION && !numberIn(entries[index].written)?.power,
    );
  if (holdsFractions) {
    say(
      "units_taken",
      `The improvement in column ${name} is read as fractions: it is too small to be in percent, as the file says.`,
      `La mejora de la columna ${name} se lee como fracciones: es demasiado chica para estar en porcentaje, como dice el archivo.`,
    );
  }
  const fractions = asFractions(
    { entries, values: written },
    units ? UNIT_POWERS[units] : holdsFractions ? 0 : (scale.power ?? 0),
  );
  const fault = rateFaults({ firstAge: entries[0].age, q: [1], improvement: fractions }).find(
    ({ list }) => list === "improvement",
  );
  if (fault) refuse("out_of_range", entries[fault.index].place, fault.message.en, fault.message.es);
  const start = entries.findIndex(({ age }) => age === firstAge);
  if (start < 0) {
    refuse(
      "age_gap",
      entries[0].place,
      `The improvement scale has no value at age ${firstAge}, where the rates start. Extend the scale, or start the rates later.`,
      `La escala de mejora no tiene valor a los ${firstAge} años, donde empiezan las tasas. Extendé la escala o empezá las tasas más tarde.`,
    );
  }
  const values = fractions.slice(start, start + q.length);
  if (median(values) < 0) {
    say(
      "negative_improvement",
      `The improvement in column ${name} is mostly negative, so mortality rises each year and annuities get cheaper. If it means a fall, reverse its sign.`,
      `La mejora de la columna ${name} es casi toda negativa, así que la mortalidad sube cada año y las rentas se abaratan. Si indica una baja, invertí su signo.`,
    );
  }
  if (scale.role !== "lambda") return { firstAge, q, improvement: values };
  say(
    "lambda_converted",
    `Column ${name} is read as λ: the yearly improvement is 1 − e^(−λ).`,
    `La columna ${name} se lee como λ: la mejora anual es 1 − e^(−λ).`,
  );
  const improvement = values.map((lambda) => 0 - Number(Math.expm1(-lambda).toFixed(15)));
  const [beyond] = rateFaults({ firstAge, q: [1], improvement });
  if (beyond) refuse("out_of_range", entries[start + beyond.index].place, beyond.message.en, beyond.message.es);
  return { firstAge, q, improvement };
}
