import { excerpt } from "../../../engine/index.ts";
import { type FileError, type Place, refusal, tokens } from "../../sheets/index.ts";
import { distinct } from "../lists.ts";
import { shapeOf } from "../rates/shape.ts";
import type { Series } from "../series.ts";
import { centralRatesIn, namesCounts, namesImprovement, namesOtherDecrement, namesTrend } from "./roles.ts";
import { withoutSex } from "./sexes.ts";
import { powerIn } from "./vocabulary.ts";

const MOST_TITLES = 12;

/** The titles of the table under `lines`. A page with no title of its own inherits the previous page's. */
export function titlesAfter(earlier: readonly string[], lines: readonly string[]): readonly string[] {
  const titles = lines.slice(-MOST_TITLES).filter(withoutSex);
  return titles.length > 0 ? titles : earlier;
}

/** The units that the lines agree on, as a power of ten. Beside survivors, "per 100,000" is their starting number. */
export function powerStatedIn(lines: readonly string[], hasSurvivors: boolean): number | undefined {
  const powers = distinct(lines.map(powerIn)).filter((power) => power !== undefined);
  const usual = powers.filter((power) => power <= 3);
  const stated = usual.length > 0 || hasSurvivors ? usual : powers;
  return stated.length === 1 ? stated[0] : undefined;
}

/** Refines a series' role from its titles and values. `remarks` are the notes at the foot of its sheet. */
export function withRoleSettled(series: Series, remarks: readonly string[], lines: ReadonlyMap<string, Place>): Series {
  const { role, place } = series;
  const label = series.headings.join(" ");
  const own = [place.sheet ?? "", ...series.titles];
  const isScale = (): boolean => shapeOf(series).kind === "scale";
  const other = series.titles.find(namesOtherDecrement);
  if (other && !series.titles.some((title) => /mortal/.test(tokens(title))))
    return { ...series, role: "other-decrement", fault: notMortality("decrement", other, lines.get(other) ?? place) };
  if (role === "other-decrement") return { ...series, fault: notMortality("decrement", label, place) };
  if (
    role === "central-rates" ||
    (role === "lambda" && shapeOf(series).kind === "mortality" && shapeOf(series).largest > 0.2)
  )
    return { ...series, role: "central-rates", fault: notMortality("central", label, place) };
  // "Improvement in qx" and "Improvement s(x)" are scales, although their symbols suggest other roles.
  if (role === "improvement" || (["rates", "derived"].includes(role) && namesImprovement(label) && isScale())) {
    const isForce = [...own, ...remarks].some((line) => /\blambda\b/.test(tokens(line)));
    return { ...series, role: isForce ? "lambda" : "improvement" };
  }
  if (role === "rates" && namesTrend(label) && isScale()) return { ...series, role: "trend" };
  if (role !== "unstated" && role !== "unknown") return series;

  if (own.some(namesImprovement) && isScale() && role === "unstated") return { ...series, role: "trend" };
  const counts = own.find(namesCounts);
  if (counts) return { ...series, role: "other", fault: notMortality("counts", counts, lines.get(counts) ?? place) };
  const said = [...own, ...remarks].filter(Boolean);
  const central = centralRatesIn(said);
  if (!central || shapeOf(series).kind === "survivors" || (central === "likely" && closesAtOne(series))) return series;
  const title = said.find((line) => centralRatesIn([line]) === central) ?? "";
  return { ...series, role: "central-rates", fault: notMortality("central", title, lines.get(title) ?? place) };
}

/** A chance of dying reaches exactly 1 (or 100%, or 1000‰) at the last age, and a central rate does not. */
function closesAtOne({ parts }: Series): boolean {
  const { block, position } = parts[parts.length - 1];
  return block.rows.some(({ cells }) => /^1(00|[.,]?000)?([.,]0*)?$/.test(cells[position] ?? ""));
}

export function notMortality(kind: "central" | "decrement" | "counts", label: string, place: Place): FileError {
  const name = `"${excerpt(label)}"`;
  const [en, es] = {
    central: [
      `${name} holds central death rates (mx), not chances of dying. Use a mortality table with a qx or lx column; if these are chances, head them "qx".`,
      `${name} tiene tasas centrales (mx), no probabilidades de muerte. Usá una tabla de mortalidad con una columna qx o lx; si son probabilidades, titulalas "qx".`,
    ],
    decrement: [
      `${name} holds lapse or claim rates, not mortality. Use a mortality table.`,
      `${name} tiene tasas de caducidad o siniestros, no de mortalidad. Usá una tabla de mortalidad.`,
    ],
    counts: [
      `${name} holds counts of people, not mortality. Use a life table, with a qx or lx column.`,
      `${name} tiene cantidades de personas, no mortalidad. Usá una tabla de vida, con una columna qx o lx.`,
    ],
  }[kind];
  return refusal("not_mortality", place, en, es);
}
