import {
  commutationColumns,
  improved,
  type LifeTable,
  lifeTable,
  percent,
  type RatesBySex,
  SEXES,
  type Text,
  text,
  type Warning,
} from "../../../engine/index.ts";
import { FileError, outcomeOf, warning } from "../../sheets/index.ts";
import { isOneScale } from "../choice/scales.ts";
import { groupsOf, lastWhere, median } from "../lists.ts";
import { SEX_NAMES, seriesNames } from "../names.ts";
import { isScale, type Series } from "../series.ts";
import { withImprovement } from "./improvement.ts";

const AGE = 65;
const INTEREST = 0.04;

/** Warns that improvement columns were left unread, and estimates how much that underprices an annuity. */
export function improvementLost(scales: readonly Series[], rates: RatesBySex): Warning {
  const names = seriesNames(scales);
  const what = scales.every(isScale)
    ? text("An improvement scale", "una escala de mejora")
    : text("What looks like an improvement scale", "lo que parece una escala de mejora");
  const where = scales.length > 1 ? text("columns", "las columnas") : text("column", "la columna");
  const cost = costOfLosing(scales, rates) ?? text("", "");
  const isByYear = groupsOf(scales.filter(isScale), ({ sex }) => sex).some(
    (some) => some.length > 1 && isOneScale(some),
  );
  const fix = isByYear
    ? text(
        "It is by calendar year. To use it, give the year of the rates (--base-year).",
        "Es por año calendario. Para usarla, indicá el año de las tasas (--base-year).",
      )
    : text(
        'To use it, name its cells (--improvement-cells), or put one column for each sex beside the rates, headed "improvement" for a yearly fall in q, or "lambda".',
        'Para usarla, indicá sus celdas (--improvement-cells), o poné una columna por sexo junto a las tasas, titulada "mejora" si es la baja anual de q, o "lambda".',
      );
  return warning(
    "improvement_lost",
    scales[0].place,
    `${what.en} is left out: ${where.en} ${names}. Without improvement, annuities are underpriced${cost.en}. ${fix.en}`,
    `Queda afuera ${what.es}: ${where.es} ${names}. Sin la mejora, las rentas quedan subvaluadas${cost.es}. ${fix.es}`,
  );
}

/** Estimates the underpricing from the last scale, applied to every year. A negative scale has its sign reversed. */
function costOfLosing(scales: readonly Series[], rates: RatesBySex): Text | undefined {
  for (const sex of SEXES) {
    const column = rates[sex];
    const scale = lastWhere(scales, (one) => !one.sex || one.sex === sex);
    const q = column && column.firstAge <= AGE ? column.q.slice(AGE - column.firstAge) : [];
    if (!scale || q.length < 2) continue;
    const read = outcomeOf(() => withImprovement({ firstAge: AGE, q }, [scale], undefined, []).improvement ?? []);
    if (read instanceof FileError) continue;
    const falls = median(read) < 0 ? read.map((value) => -value) : read;
    const period = lifeTable({ firstAge: AGE, q });
    const shortfall = 1 - factorOf(period) / factorOf(improved(period, { firstAge: AGE, improvement: falls }, AGE, 0));
    if (!(shortfall > 0.001)) continue;
    const share = percent(Number(shortfall.toPrecision(2)));
    const interest = percent(INTEREST);
    const who = SEX_NAMES[sex];
    return text(
      `: by about ${share.en} at age ${AGE} in the table's own year (${who.en}, at ${interest.en}), and by more in each later year`,
      `: cerca de un ${share.es} a los ${AGE} años en el año de la tabla (${who.es}, al ${interest.es}), y más en cada año posterior`,
    );
  }
  return undefined;
}

function factorOf(table: LifeTable): number {
  const { N, D } = commutationColumns(table, INTEREST);
  return N[0] / D[0];
}
