import { type RateColumn, rateFaults } from "../../../engine/index.ts";
import { refuse } from "../../sheets/index.ts";
import { entriesOf } from "../layout/entries.ts";
import { median } from "../lists.ts";
import type { Reading, Series, Units } from "../series.ts";
import { consecutiveEntries } from "./ages.ts";
import { columnReadings } from "./numbers.ts";
import { shapeOf } from "./shape.ts";
import { asFractions, type Column, powerOfRates } from "./units.ts";

// Selection seldom moves a rate even fivefold. Factors, lapses and other units are further off than this.
const WIDEST_RATIO = 9;

function columnOf(series: Series): Column {
  const entries = consecutiveEntries(entriesOf(series, []), series.place);
  return { entries, values: columnReadings(entries)[0], stated: series.power };
}

/** Adds select rates to their ultimate ones. They are in the same units, unless their own headings say otherwise. */
export function withSelect(column: RateColumn, { rates, selects }: Reading, units: Units | undefined): RateColumn {
  if (selects.length === 0 || rates.role === "survival" || shapeOf(rates).kind === "survivors") {
    refuse(
      "no_table",
      rates.place,
      'These rates have no select ones (--select). Put a column of chances of dying for each year since selection, headed 1, 2, 3 and so on, before one headed "ultimate".',
      'Estas tasas no tienen selectas (--select). Poné una columna de probabilidades de muerte por cada año desde la selección, tituladas 1, 2, 3 y así, antes de una titulada "última".',
    );
  }
  const power = powerOfRates(columnOf(rates), units, []);
  const years = selects.map((series) => {
    const own = columnOf(series);
    const q = asFractions(own, units || series.power === rates.power ? power : (series.power ?? power));
    return new Map(own.entries.map(({ age }, index) => [age, q[index]]));
  });
  const lastAge = column.firstAge + column.q.length - 1;
  const rowAt = (age: number): (number | undefined)[] => years.slice(0, lastAge - age + 1).map((year) => year.get(age));
  // An age whose row is not whole is left out, since its ultimate rates would start too soon.
  const ages = [...years[0].keys()].filter((age) => age <= lastAge && !rowAt(age).includes(undefined));
  const q = ages.map((age) => rowAt(age) as number[]);
  const ratios = q.flatMap((row, index) =>
    row.map((rate, year) => rate / column.q[ages[index] + year - column.firstAge]),
  );
  const ratio = median(ratios.filter(Number.isFinite));
  if (!(ratio < WIDEST_RATIO && ratio > 1 / WIDEST_RATIO)) {
    refuse(
      "not_mortality",
      selects[0].place,
      "The select rates are far from the ultimate ones at the same ages. Check that they are chances of dying, in the same units.",
      "Las tasas selectas están lejos de las últimas a las mismas edades. Revisá que sean probabilidades de muerte, en la misma unidad.",
    );
  }
  const selected = { ...column, select: { firstAge: ages[0], q } };
  const [fault] = rateFaults(selected);
  if (fault) refuse("out_of_range", selects[0].place, fault.message.en, fault.message.es);
  return selected;
}
