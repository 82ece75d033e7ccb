import { rateFaults, rateWarnings } from "../../mortality/rate-rules.ts";
import type { RateColumn } from "../../mortality/table.ts";
import type { Warning } from "../../values/notes.ts";
import type { Entry, Series, Units } from "../series.ts";
import { refuse, warning } from "../table-file-error.ts";
import { consecutiveEntries } from "./ages.ts";
import { columnReadings } from "./numbers.ts";
import { checkRisesWithAge, plausibilityWarnings } from "./plausibility.ts";
import { looksLikeSurvivors, ratesFromSurvivors } from "./survivors.ts";
import { asFractions, powerOfRates } from "./units.ts";

/** A series of rates, survivors or chances of survival, as rates that can be priced. */
export function rateColumnOf(series: Series, units: Units | undefined, warnings: Warning[]): RateColumn {
  const entries = consecutiveEntries(series);
  const column = { firstAge: entries[0].age, q: withoutPadding(ratesOf(series, entries, units, warnings)) };
  const [fault] = rateFaults(column);
  // A scale also leaves its lives unspent, but that is not what is wrong with it.
  if (fault?.code !== "out_of_range") checkRisesWithAge(column, entries[0].place);
  if (fault) {
    const code = fault.code === "invalid" && column.q[fault.index] < 1 ? "stops_early" : "out_of_range";
    refuse(code, entries[fault.index].place, fault.message.en, fault.message.es);
  }
  const skipped = series.entries.find(({ age }) => age === column.firstAge - 1);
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

function ratesOf(series: Series, entries: readonly Entry[], units: Units | undefined, warnings: Warning[]): number[] {
  const { measure, power } = series;
  const readings = columnReadings(entries);
  if (measure === "survivors" || (measure === "unstated" && readings.some(looksLikeSurvivors))) {
    return ratesFromSurvivors(entries, readings, warnings);
  }
  const column = { entries, values: readings[0], stated: power };
  const fractions = asFractions(column, powerOfRates(column, units, warnings));
  return measure === "survival" ? fractions.map((p) => Number((1 - p).toFixed(14))) : fractions;
}

/** Spreadsheets fill the ages after the closing rate with zeros. */
function withoutPadding(q: readonly number[]): readonly number[] {
  const last = q.findLastIndex((rate) => rate !== 0);
  return q[last] === 1 ? q.slice(0, last + 1) : q;
}
