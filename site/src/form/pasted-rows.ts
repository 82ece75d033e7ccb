import { shiftPoint } from "../../../worker/engine/index.ts";
import type { Site } from "../lib/site.ts";
import type { Question, Typed } from "./question.ts";
import { choiceQuestion, type More } from "./question-kinds.ts";
import { readDate, readPercentage, Unreadable } from "./typed-values.ts";

/** Cells as a spreadsheet pastes them, or typed with semicolons or spaces. A heading row is dropped. */
export function cellsByRow(pasted: string): string[][] {
  const lines = pasted.split(/\r\n|[\r\n]/).filter((line) => /[^\s;]/.test(line));
  return (/\d/.test(lines[0] ?? "") ? lines : lines.slice(1)).map((line) => {
    // Spaces inside "$ 100", "2 %" and "extra premium" divide nothing.
    const cells = /[\t;]/.test(line)
      ? line.split(/[\t;]/)
      : (line.match(/\p{L}+(?:\s\p{L}+)+|(?:(?:US\$|U\$[SD]|AR\$|ARS|USD|\$)\s*)?\S+(?:\s%)?/giu) ?? []);
    const trimmed = cells.map((cell) => cell.trim());
    return trimmed.slice(0, trimmed.findLastIndex(Boolean) + 1);
  });
}

function rowLabel(site: Site, index: number): string {
  return site.t(`Row ${index + 1}`, `Fila ${index + 1}`);
}

interface RowLayout<Row> {
  readonly cells: readonly [fewest: number, most: number];
  /** The cells that hold rates. */
  rates?(cells: string[]): string[];
  read(cells: string[], readRate: (cell: string) => number): Row;
  describe(row: Row): string;
  /** One row, when the paste is a single line of many values. */
  readonly splitsOneLine?: boolean;
}

export function rowsQuestion<Row>(
  site: Site,
  name: string,
  label: string,
  hint: string,
  layout: RowLayout<Row>,
  more: More = {},
): Question {
  const read = (pasted: string, typed: Typed): { value: Row[]; understood: string } => {
    const lines = cellsByRow(pasted);
    const rows = layout.splitsOneLine && lines.length === 1 ? lines[0].map((cell) => [cell]) : lines;
    if (rows.length === 0) throw new Unreadable(hint);
    const asFractions = typed.rateUnits === "fraction";
    if (!asFractions && layout.rates) refuseLikelyFractions(rows.flatMap(layout.rates), site);
    const readRate = (cell: string): number =>
      shiftPoint(readPercentage(cell, site), asFractions && !cell.includes("%") ? 0 : -2);
    const value = rows.map((cells, index) => {
      try {
        if (cells.length < layout.cells[0] || cells.length > layout.cells[1]) throw new Unreadable(hint);
        return layout.read(cells, readRate);
      } catch (error) {
        throw error instanceof Unreadable ? new Unreadable(`${rowLabel(site, index)}: ${error.message}`) : error;
      }
    });
    const first = layout.describe(value[0]);
    return {
      value,
      understood:
        value.length === 1
          ? first
          : site.t(`${value.length} rows; the first is ${first}`, `${value.length} filas; la primera es ${first}`),
    };
  };
  return { name, label, hint, control: "textarea", perPlan: true, read, ...more };
}

function refuseLikelyFractions(cells: string[], site: Site): void {
  const bare = cells.filter((cell) => cell !== "" && !cell.includes("%") && /[1-9]/.test(cell));
  if (bare.length === 0 || !bare.every((cell) => /^[-−]?0?[.,]/.test(cell))) return;
  throw new Unreadable(
    site.t(
      `Is ${bare[0]} a percentage or a fraction? Add the % sign, or choose fractions under "More options".`,
      `¿${bare[0]} es un porcentaje o una fracción? Agregá el signo %, o elegí fracciones en «Más opciones».`,
    ),
  );
}

export function rateUnitsQuestion({ t }: Site, more: More = {}): Question {
  const labels = {
    percent: t("Percentages (4.5)", "Porcentajes (4,5)"),
    fraction: t("Fractions (0.045)", "Fracciones (0,045)"),
  };
  const label = t("Pasted rates without a % sign are", "Las tasas pegadas sin signo % son");
  return choiceQuestion("rateUnits", label, labels, { initial: "percent", folded: true, local: true, ...more });
}

const MONTH_NAMES = [
  "ene|jan",
  "feb",
  "mar",
  "abr|apr",
  "may",
  "jun",
  "jul",
  "ago|aug",
  "se[pt]",
  "oct",
  "nov",
  "dic|dec",
];

/** `03/2025`, `2025-03`, a spreadsheet's `mar-25`, or any day of the month. */
export function readMonth(cell: string, site: Site): string {
  if (/^\d{4}-\d\d$/.test(cell)) return cell;
  const [, month, year] = /^(\d\d?|\p{L}{3,}\.?)[-/.\s](\d{4}|\d\d)$/u.exec(cell) ?? [];
  const number = Number(month) || MONTH_NAMES.findIndex((names) => new RegExp(`^(${names})`, "i").test(month)) + 1;
  try {
    return readDate(year ? `1/${number}/${year.length === 2 ? `20${year}` : year}` : cell, site).slice(0, 7);
  } catch {
    throw new Unreadable(site.t("Write the month as 03/2025.", "Escribí el mes como 03/2025."));
  }
}
