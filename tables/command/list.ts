import { printable } from "../../worker/engine/index.ts";
import {
  asOptions,
  type Contents,
  choicesFor,
  type FoundTable,
  listTables,
  refuseWithoutRates,
} from "../../worker/engine/table-files/index.ts";

const HEADINGS = {
  en: ["#", "Sheet", "Heading", "Year", "Sex and ages", "Options"],
  es: ["#", "Hoja", "Encabezado", "Año", "Sexo y edades", "Opciones"],
};

/** Lists a file's tables, one per line, each with the options that select it. */
export function tableList(contents: Contents, lang: keyof typeof HEADINGS): string {
  const tables = listTables(contents);
  if (tables.length === 0) refuseWithoutRates(contents);
  const choices = choicesFor(contents);
  const rows = tables.map((table, index) => [
    String(table.number),
    table.sheets.join(", "),
    table.heading,
    table.year ?? "",
    sexesAndAges(table, lang === "en" ? "unstated" : "sin indicar"),
    asOptions(choices[index]),
  ]);
  const lines = [HEADINGS[lang], ...rows];
  const widths = HEADINGS[lang].map((_, column) =>
    rows.some((row) => row[column]) ? lines.reduce((widest, line) => Math.max(widest, line[column].length), 0) : 0,
  );
  const aligned = (line: readonly string[]): string =>
    line.flatMap((cell, column) => (widths[column] > 0 ? cell.padEnd(widths[column]) : [])).join("  ");
  return lines.map((line) => printable(aligned(line)).trimEnd()).join("\n");
}

function sexesAndAges({ columns }: FoundTable, unstated: string): string {
  return columns
    .map(({ sex = unstated, firstAge, lastAge }) => (firstAge === undefined ? sex : `${sex} ${firstAge}-${lastAge}`))
    .join(", ");
}
