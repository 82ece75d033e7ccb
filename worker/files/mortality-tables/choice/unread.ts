import { improves, type RatesBySex, type Sex, type Warning } from "../../../engine/index.ts";
import { tokens, warning } from "../../sheets/index.ts";
import { hasDecimals } from "../layout/cells.ts";
import { groupsOf } from "../lists.ts";
import { seriesNames } from "../names.ts";
import { agreesWith, MOST_COMPARED } from "../rates/agreement.ts";
import { improvementLost } from "../rates/lost-improvement.ts";
import { shapeOf } from "../rates/shape.ts";
import { type Contents, isScale, type ReadOptions, type Series } from "../series.ts";
import { belongingElsewhere } from "./scales.ts";
import { sourcesAmong } from "./sources.ts";

// A sheet with fewer rows of decimals is taken for notes, and is skipped without a warning.
const FEWEST_ROWS_OF_FIGURES = 10;

/**
 * Warns of every unused series, so that no column is dropped in silence. A series is exempt only if it belongs to a
 * table that the options did not select, or if it can be derived from the rates that were read.
 */
export function unreadWarnings(
  contents: Contents,
  used: readonly Series[],
  rates: RatesBySex,
  options: ReadOptions,
): Warning[] {
  const sources = sourcesAmong(contents.series);
  const isElsewhere = belongingElsewhere(used, sources);
  const [ours, theirs] = [used, sources].map((some) => new Set(some.map(({ scope }) => scope)));
  const settled = new Set([...used, ...sources].map(({ parts }) => parts));
  const isChosen = (options.sheet ?? options.sheetNumber ?? options.pick) !== undefined;
  const sexesOffered = new Set(sources.map(({ sex }) => sex));
  const isPassedOver = (series: Series): boolean => {
    const { scope, sex } = series;
    if (sex && !rates[sex] && (options.sex || sexesOffered.has(sex))) return true;
    if (ours.has(scope)) return isElsewhere(series);
    return theirs.has(scope) || ((isChosen || options.year !== undefined) && !mayBeScale(series));
  };
  const isSelect = options.select || used.some(({ notes }) => notes.some(({ code }) => code === "ultimate_only"));
  const unread = contents.series
    .filter((series) => !settled.has(series.parts) && !isPassedOver(series) && !(isSelect && series.role === "select"))
    .filter((series, index) => !(index < MOST_COMPARED && ours.has(series.scope) && isRedundant(series, rates)));
  const lacksScale = (sex?: Sex): boolean =>
    Object.entries(rates).some(([own, column]) => (!sex || own === sex || own === "unisex") && !improves(column));
  const lost = new Set(unread.filter((series) => mayBeScale(series) && lacksScale(series.sex)));
  const ignored = unread.filter((series) => !lost.has(series));
  return [
    ...groupsOf([...lost], ({ place }) => place.sheet).map((scales) => improvementLost(scales, rates)),
    ...groupsOf(ignored, ({ place }) => place.sheet).map(columnsIgnored),
    ...(isChosen ? [] : sheetsIgnored(contents)),
  ];
}

function mayBeScale(series: Series): boolean {
  const couldBe = ["unknown", "unstated", "other", "derived"].includes(series.role);
  return isScale(series) || (couldBe && shapeOf(series).kind === "scale");
}

/** Whether a series only restates the table that was read, as lx or ex does. Its values must fit its heading. */
function isRedundant(series: Series, rates: RatesBySex): boolean {
  const { role, sex } = series;
  const { kind, largest } = shapeOf(series);
  if (sex && sex !== "unisex" && !rates[sex]) return false;
  if (role === "central-rates") return kind !== "scale" && /\b(n?m[xy]|mu)\b/.test(tokens(series.headings.join(" ")));
  if (role === "derived" || role === "person-years") return kind !== "scale" && (kind !== "mortality" || largest > 1);
  const givesRates = role === "survivors" || role === "survival" || (role === "unstated" && kind === "survivors");
  return (
    givesRates && Object.entries(rates).some(([own, column]) => (!sex || own === sex) && agreesWith(series, column))
  );
}

function columnsIgnored(series: readonly Series[]): Warning {
  const names = seriesNames(series);
  const [en, es] =
    series.length === 1
      ? [`Column ${names} is not read.`, `La columna ${names} no se lee.`]
      : [`Columns ${names} are not read.`, `Las columnas ${names} no se leen.`];
  return warning("column_ignored", series[0].place, en, es);
}

function sheetsIgnored({ sheets }: Contents): Warning[] {
  return sheets.flatMap(({ sheet, rows, fault }) => {
    if (!fault || rows.filter(({ cells }) => hasDecimals(cells)).length < FEWEST_ROWS_OF_FIGURES) return [];
    const { en, es } = fault.text;
    return warning(
      "sheet_ignored",
      undefined,
      `The sheet "${sheet}" is not read. ${en}`,
      `La hoja "${sheet}" no se lee. ${es}`,
    );
  });
}
