import type { Site } from "../../../lib/site.ts";
import type { Question } from "../../../ui/form/question.ts";
import { rateColumn } from "../../../ui/form/rows/columns.ts";
import { transposed } from "../../../ui/form/rows/pasted-cells.ts";
import { type Column, rowsQuestion } from "../../../ui/form/rows/pasted-rows.ts";
import { Unreadable } from "../../../ui/form/typed-values.ts";

const EXAMPLE_SLOPE = [0.8, 0.5, 0.3, 0.1, 0, -0.1, -0.2];
const TENOR = /^(?:(?:año|year)\s*)?(\d+)(?:[.,]0+)?\s*(a|años?|y|yrs?|years?|m|mes|meses|months?)?$/i;
const IN_MONTHS = /^m$|\b(mes|meses|months?)\b/i;
const IN_OTHER_UNITS = /\bd[ií]as?\b|\bdays?\b|semana|week|trimestre|quarter|semestre/i;
const BLANK_LINE_BEFORE_A_RATE = /(^|\n)([^\S\n]|;)*\n[\s;]*[^\s;]/;

/** Spot rates for years 1, 2, …, pasted down a column or along a row, with or without their years. */
export function curveQuestion(site: Site, more: Partial<Question> = {}): Question {
  const { t } = site;
  const question = rowsQuestion(
    site,
    "yieldCurve",
    t("Spot rates", "Tasas spot"),
    {
      hint: t(
        "Effective yearly rates for years 1, 2, 3…, one a line. The year may go before each. The last rate goes on.",
        "Tasas efectivas anuales para los años 1, 2, 3…, una por línea. Puede ir el año adelante. La última sigue valiendo.",
      ),
      columns: [tenorColumn(site), spotColumn(site)],
      arrange: yearFirst,
      send: ({ spotRate }) => spotRate,
    },
    { example: EXAMPLE_SLOPE.map((points) => site.percent(site.plan.interest + points / 100)).join("\n"), ...more },
  );
  const readRows = question.read as NonNullable<Question["read"]>;
  const read: Question["read"] = (pasted) => {
    // No rate reaches a thousand, so in text with decimal points a comma can only separate cells.
    const isCsv = !/[\t;]/.test(pasted) && /,\s*-?\d+\.\d/.test(pasted);
    const rows = readRows(isCsv ? pasted.replaceAll(",", ";") : pasted);
    const hasYears = typeof rows.understood === "object" && rows.understood.head.length > 2;
    // Dropping an empty cell would move every later rate a year forward.
    if (hasYears || !BLANK_LINE_BEFORE_A_RATE.test(pasted)) return rows;
    throw new Unreadable(
      t(
        "A line is empty. Give that year's rate, or remove the line.",
        "Hay una línea vacía. Poné la tasa de ese año, o borrala.",
      ),
    );
  };
  return { ...question, read };
}

function spotColumn(site: Site): Column {
  const column = rateColumn(site, "spotRate", site.t("Rate", "Tasa"), "yearly");
  const words = site.t("effective yearly spot rates, as percentages", "tasas spot efectivas anuales, en porcentaje");
  return { ...column, meaning: { ...column.meaning, words } };
}

/** Terms are in years, unless the heading or the cell says months. */
function tenorColumn(site: Site): Column {
  const { t } = site;
  const reader: Column["reader"] = (_, heading = "") => {
    return (cell, row) => {
      const [, count, unit] = TENOR.exec(cell) ?? [];
      const year = row + 1;
      const isInMonths = IN_MONTHS.test(unit ?? heading);
      if (Number(count) === (isInMonths ? 12 * year : year)) return { value: year, shown: String(year) };
      const given = isInMonths ? t(`month ${count ?? cell}`, `el mes ${count ?? cell}`) : cell;
      throw new Unreadable(
        t(
          `Year ${year} comes here, not ${given}. The curve needs every whole year from 1: fill in those that are missing.`,
          `Acá va el año ${year}, no ${given}. La curva necesita todos los años enteros desde el 1: completá los que falten.`,
        ),
      );
    };
  };
  const meaning = { words: t("the terms in years", "los plazos en años"), otherUnits: IN_OTHER_UNITS };
  return { name: "tenor", heading: t("Year", "Año"), optional: true, reader, meaning };
}

function yearFirst(lines: string[][]): string[][] {
  const [first = [], second] = lines;
  const namesSecondTerm = TENOR.test(first[1]) && /\p{L}/u.test(first[1]);
  const isAlongRows = lines.length <= 2 && (namesSecondTerm || first.length > (second || TENOR.test(first[0]) ? 2 : 1));
  const rows = isAlongRows ? transposed(lines) : lines;
  return rows.every((cells) => cells.length === 1) ? rows.map(([rate]) => ["", rate]) : rows;
}
