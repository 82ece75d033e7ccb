import { FileError, outcomeOf } from "../../sheets/index.ts";
import { ageIn, numberIn } from "../layout/cells.ts";
import type { Entry, Series } from "../series.ts";
import { columnReadings } from "./numbers.ts";
import { looksLikeSurvivors } from "./survivors.ts";

const SAMPLED = 16;
const LARGEST_SCALE = 0.1;
// From age 50 to 95, mortality grows by about 10% a year, or by 5% for disabled lives. This limit is below both.
const SLOWEST_GROWTH = 0.035;

/** What a column's values look like, whatever its units. */
export interface Shape {
  readonly kind: "mortality" | "survivors" | "scale" | "other";
  readonly largest: number;
}

const shapes = new WeakMap<Series["parts"], Shape>();

/** Judges a series from a small sample of its values, since a file may hold thousands of columns. */
export function shapeOf({ parts }: Series): Shape {
  const shape = shapes.get(parts) ?? shapeOfSample(sampleOf(parts));
  shapes.set(parts, shape);
  return shape;
}

function sampleOf(parts: Series["parts"]): Entry[] {
  const filled = parts.flatMap(({ block, position, agePosition }) =>
    block.rows.filter(({ cells }) => cells[position]).map((row) => ({ row, position, agePosition })),
  );
  const step = Math.ceil(filled.length / SAMPLED);
  return filled
    .filter((_, index) => index % step === 0)
    .flatMap(({ row, position, agePosition }) => {
      const age = ageIn(row.cells[agePosition] ?? "");
      const written = row.cells[position];
      return age === undefined || !numberIn(written) ? [] : [{ age, written, place: row }];
    })
    .sort((one, other) => one.age - other.age);
}

function shapeOfSample(entries: readonly Entry[]): Shape {
  const readings = outcomeOf(() => columnReadings(entries));
  if (readings instanceof FileError || entries.length < 2) return { kind: "other", largest: 0 };
  const points = readings[0].map((value, index) => {
    const { age, written } = entries[index];
    return { age, value: value / 10 ** (numberIn(written)?.power ?? 0) };
  });
  const largest = Math.max(...points.map(({ value }) => Math.abs(value)));
  if (readings.some(looksLikeSurvivors)) return { kind: "survivors", largest };
  if (growsAsMortality(points)) return { kind: "mortality", largest };
  return { kind: largest > 0 && largest <= LARGEST_SCALE ? "scale" : "other", largest };
}

function growsAsMortality(points: readonly { age: number; value: number }[]): boolean {
  const positive = points.filter(({ value }) => value > 0);
  const old = positive.filter(({ age }) => age >= 50 && age <= 95);
  const judged = old.length >= 3 ? old : positive;
  if (judged.length < 2 || points.some(({ value }) => value < 0)) return false;
  const first = judged[0];
  const last = judged[judged.length - 1];
  const falls = judged.filter(({ value }, index) => value < judged[index - 1]?.value).length;
  const countsRows = last.value - first.value === last.age - first.age;
  const growth = Math.log(last.value / first.value) / (last.age - first.age);
  return !countsRows && falls <= judged.length / 5 && growth >= SLOWEST_GROWTH;
}
