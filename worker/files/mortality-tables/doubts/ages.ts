import { excerpt, type Sex, type Warning } from "../../../engine/index.ts";
import { warning } from "../../sheets/index.ts";
import { rangeOf } from "../account/ranges.ts";
import { type AgeRun, ageRunsOf, hasValueBetween } from "../layout/age-runs.ts";
import { ageIn } from "../layout/cells.ts";
import { rowsWithValues } from "../layout/entries.ts";
import type { Grid, Part, Row, Series } from "../series.ts";

/**
 * Asks when another column could hold a series' ages. It looks at the whole sheet afresh, so that a slip in finding
 * the layout cannot also hide the doubt.
 */
export function ageDoubts(series: Series, holds: Sex | `${string}improvement`, grid: Grid | undefined): Warning[] {
  if (!grid || series.hasGivenAges) return [];
  // A select table rightly has two columns of ages, and its headings said which is which.
  const isSelect = series.notes.some(({ code }) => code === "ultimate_only");
  for (const part of series.parts) {
    if (part.block.lines || ageRunsOf(grid.rows).every(({ position }) => position === part.agePosition)) continue;
    const lines = new Set(rowsWithValues(part).map(({ line }) => line));
    const rows = grid.rows.filter(({ line }) => lines.has(line));
    const rival = rivalOf(part, rows, grid, isSelect);
    if (!rival) continue;
    const [cells, own, other] = [part.position, part.agePosition, rival.position].map((at) => rangeOf(grid, part, at));
    const { cells: sample } =
      rows.find((row) => ageIn(row.cells[rival.position] ?? "") === 65) ?? grid.rows[rival.first];
    const [value, taken, instead] = [part.position, part.agePosition, rival.position].map((at) =>
      excerpt(sample[at] ?? ""),
    );
    const options = `(--${holds.endsWith("improvement") ? `${holds}-` : ""}age-cells ${other} --${holds}-cells ${cells})`;
    const [en, es] =
      value && taken
        ? [
            `: ${value} would be at age ${instead}, not ${taken}`,
            `: ${value} sería de los ${instead} años, no de los ${taken}`,
          ]
        : ["", ""];
    return [
      warning(
        "ages_in_doubt",
        series.place,
        `The values in ${cells} are taken against the ages in ${own}. Their ages could be those in ${other}${en} ${options}.`,
        `Los valores de ${cells} se toman con las edades de ${own}. Sus edades podrían ser las de ${other}${es} ${options}.`,
      ),
    ];
  }
  return [];
}

/** The nearest column with other ages, unless every table there plainly starts with its own. */
function rivalOf(
  { position, agePosition }: Part,
  rows: readonly Row[],
  grid: Grid,
  isSelect: boolean,
): AgeRun | undefined {
  const rowsBeside = ({ first, last }: AgeRun): Row[] =>
    rows.filter(({ line }) => line >= grid.rows[first].line && line <= grid.rows[last].line);
  const beside = ageRunsOf(grid.rows)
    .filter((run) => run.position !== position && rowsBeside(run).length > 0)
    .sort((one, other) => one.position - other.position);
  const own = beside.find((run) => run.position === agePosition);
  const leadsValues = (run: AgeRun): boolean => {
    const next = beside.find((other) => other.position > run.position)?.position ?? Infinity;
    return grid.rows.slice(run.first, run.last).some((row) => hasValueBetween(row, run.position + 1, next));
  };
  // Beside headed ages, a column that numbers the rows is no rival.
  const isCounter = (run: AgeRun): boolean =>
    own?.heading === "ages" &&
    run.heading !== "ages" &&
    (run.position < Math.min(position, agePosition) || !run.rises) &&
    !leadsValues(run);
  const runs = beside.filter((run) => !isCounter(run) && !(isSelect && run.heading === "ages"));
  const differs = (run: AgeRun): boolean =>
    rowsBeside(run).filter(({ cells }) => ageIn(cells[run.position] ?? "") !== ageIn(cells[agePosition])).length >=
    rows.length / 2;
  const distance = (run: AgeRun): number => Math.abs(run.position - position);
  const rivals = runs.filter(differs).sort((one, other) => distance(one) - distance(other));
  if (rivals.length === 0) return undefined;

  const hasGap = (from: number, to: number): boolean =>
    Array.from({ length: to - from }, (_, step) => from + step).some((at) => rows.every(({ cells }) => !cells[at]));
  const endsWith = (run?: AgeRun): boolean => Boolean(run && grid.rows[run.last].line === rows.at(-1)?.line);
  const isUsual =
    agePosition < position && runs.every(leadsValues) && !rows.some((row) => hasValueBetween(row, 0, runs[0].position));
  return rivals.find(
    (run) =>
      !isUsual ||
      (run.position > agePosition && run.position < position) ||
      (run.heading === "ages" && own?.heading === "other") ||
      (run.position > position && hasGap(agePosition, position) && !hasGap(position, run.position)) ||
      (run.position > position && endsWith(run) && !endsWith(own)),
  );
}
