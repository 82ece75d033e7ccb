import { SEXES } from "../../../engine/index.ts";
import { FileError, outcomeOf, warning } from "../../sheets/index.ts";
import { distinct } from "../lists.ts";
import { seriesName } from "../names.ts";
import { agreesWith, MOST_COMPARED } from "../rates/agreement.ts";
import { uncheckedRates } from "../rates/rate-column.ts";
import { shapeOf } from "../rates/shape.ts";
import type { Contents, Reading, ReadOptions, Series } from "../series.ts";
import { scalesFor } from "./scales.ts";
import { selectsFor } from "./selects.ts";
import { sourcesAmong } from "./sources.ts";

/** Finds what goes with each chosen column. One that states no sex takes the sex in the options, or else unisex. */
export function readingsOf(
  { series }: Contents,
  chosen: readonly Series[],
  options: ReadOptions,
  all: readonly Series[] = sourcesAmong(series),
): Reading[] {
  const sources = distinct([...all, ...chosen]);
  const readings = chosen.map((source) => {
    const scales = scalesFor(source, source.sex ?? options.sex, series, sources);
    // A scale by calendar year means nothing until the year of the rates is known.
    const isUsable = scales.length === 1 || (options.baseYear ?? source.about.baseYear) !== undefined;
    return {
      sex: options.sex ?? source.sex ?? "unisex",
      rates: preferExactRates(source, series),
      scales: isUsable ? scales : [],
      selects: options.select ? selectsFor(source, series) : [],
    };
  });
  return SEXES.flatMap((wanted) => readings.filter(({ sex }) => sex === wanted));
}

/** Published survivors are rounded, so prefer a column of rates that agrees with them, whatever its heading. */
function preferExactRates(source: Series, all: readonly Series[]): Series {
  const derived = shapeOf(source).kind === "survivors" && outcomeOf(() => uncheckedRates(source));
  if (!derived || derived instanceof FileError) return source;
  const rivals = all.filter(
    (series) =>
      series.scope === source.scope &&
      ["unknown", "other", "derived", "survival"].includes(series.role) &&
      (!series.sex || series.sex === source.sex) &&
      shapeOf(series).kind === "mortality",
  );
  const exact = rivals.slice(0, MOST_COMPARED).find((series) => agreesWith({ ...series, role: "rates" }, derived));
  if (!exact) return source;
  const name = seriesName(exact);
  const en = `Column ${name} is taken as the chances of dying: it agrees with the survivors, which are rounded.`;
  const es = `Se toma la columna ${name} como las probabilidades de muerte: coincide con los sobrevivientes, que están redondeados.`;
  return {
    ...exact,
    role: "rates",
    sex: source.sex,
    cues: source.cues,
    notes: [...source.notes, warning("column_taken", exact.place, en, es)],
  };
}
