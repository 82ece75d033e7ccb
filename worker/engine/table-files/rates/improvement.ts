import { rateFaults } from "../../mortality/rate-rules.ts";
import type { RateColumn } from "../../mortality/table.ts";
import type { Series } from "../series.ts";
import { refuse } from "../table-file-error.ts";
import { consecutiveEntries } from "./ages.ts";
import { columnReadings } from "./numbers.ts";
import { asFractions } from "./units.ts";

/** The column with a scale, cut to the column's own ages. */
export function withImprovement({ firstAge, q }: RateColumn, scale: Series): RateColumn {
  const entries = consecutiveEntries(scale);
  const values = asFractions({ entries, values: columnReadings(entries)[0] }, scale.power ?? 0);
  const fault = rateFaults({ firstAge: entries[0].age, q: [1], improvement: values }).find(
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
  return { firstAge, q, improvement: values.slice(start, start + q.length) };
}
