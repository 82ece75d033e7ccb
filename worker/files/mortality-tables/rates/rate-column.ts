import { type RateColumn, rateFaults, rateWarnings, type Warning } from "../../../engine/index.ts";
import { refuse, warning } from "../../sheets/index.ts";
import { entriesOf } from "../layout/entries.ts";
import { powerIn } from "../layout/vocabulary.ts";
import { lastIndexWhere } from "../lists.ts";
import type { Entry, Series, Units } from "../series.ts";
import { consecutiveEntries } from "./ages.ts";
import { columnReadings } from "./numbers.ts";
import { checkNotFactors, checkRisesWithAge, plausibilityWarnings } from "./plausibility.ts";
import { looksLikeSurvivors, ratesFromSurvivors } from "./survivors.ts";
import { asFractions, powerOfRates } from "./units.ts";

/** Converts a series of qx, lx or px into checked rates that can be priced. */
export function rateColumnOf(series: Series, units: Units | undefined, warnings: Warning[]): RateColumn {
  if (series.fault) throw series.fault;
  const listed = entriesOf(series, warnings);
  const entries = consecutiveEntries(listed, series.place);
  const column = { firstAge: entries[0].age, q: withoutPadding(ratesOf(series, entries, units, warnings)) };
  const [fault] = rateFaults(column);
  // Check the shape first: an improvement scale also fails as "stops early", but that message would mislead.
  if (fault?.code !== "out_of_range") {
    checkRisesWithAge(column, entries[0].place);
    checkNotFactors(column, true, entries[0].place);
  }
  if (fault) {
    const code = fault.code === "invalid" && column.q[fault.index] < 1 ? "stops_early" : "out_of_range";
    refuse(code, entries[fault.index].place, fault.message.en, fault.message.es);
  }
  const skipped = listed.find(({ age }) => age === column.firstAge - 1);
  if (skipped) {
    warnings.push(
      warning(
        "starts_late",
        skipped.place,
        `Age ${skipped.age} has no value. The rates start at age ${column.firstAge}.`,
        `La edad ${skipped.age} no tiene valor. Las tasas empiezan a los ${column.firstAge} años.`,
      ),
    );
  }
  for (const { code, index, message } of [...rateWarnings(column), ...plausibilityWarnings(column)]) {
    warnings.push(warning(code, entries[index].place, message.en, message.es));
  }
  return column;
}

/** A series' rates without the plausibility checks, for comparison with another column. */
export function uncheckedRates(series: Series): RateColumn {
  const entries = consecutiveEntries(entriesOf(series, []), series.place);
  if (series.role !== "survivors") return { firstAge: entries[0].age, q: ratesOf(series, entries, undefined, []) };
  // Append 0 survivors, so that a column that stops with many still alive is compared and not refused.
  const closed = columnReadings(entries).map((values) => [...values, 0]);
  return { firstAge: entries[0].age, q: ratesFromSurvivors([...entries, entries[entries.length - 1]], closed, []) };
}

function ratesOf(series: Series, entries: readonly Entry[], units: Units | undefined, warnings: Warning[]): number[] {
  const { role, power } = series;
  const readings = columnReadings(entries);
  if (role === "survivors" || ((role === "unstated" || role === "unknown") && readings.some(looksLikeSurvivors))) {
    return ratesFromSurvivors(entries, readings, warnings);
  }
  if (role !== "survival") checkNotFactors({ firstAge: entries[0].age, q: readings[0] }, false, entries[0].place);
  // When the values are fractions, a title's "per 100,000" is the starting number of survivors, not the units.
  const isRadix =
    power !== undefined &&
    power > 3 &&
    readings[0].every((value) => value <= 1) &&
    powerIn(series.headings.join(" ")) === undefined;
  const column = { entries, values: readings[0], stated: isRadix ? undefined : power };
  const fractions = asFractions(column, powerOfRates(column, units, warnings));
  return role === "survival" ? fractions.map((p) => Number((1 - p).toFixed(14))) : fractions;
}

/** Drops the zeros with which spreadsheets fill the ages after the final rate of 1. */
function withoutPadding(q: readonly number[]): readonly number[] {
  const last = lastIndexWhere(q, (rate) => rate !== 0);
  return q[last] === 1 ? q.slice(0, last + 1) : q;
}
