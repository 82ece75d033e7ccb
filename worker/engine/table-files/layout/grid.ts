import type { Sex } from "../../mortality/table.ts";
import type { Warning } from "../../values/notes.ts";
import { excerpt } from "../../values/text.ts";
import type { Contents, Entry, Grid, Row, Series } from "../series.ts";
import { refuse, warning } from "../table-file-error.ts";
import { checkWidths, entryIn, rowSexes } from "./body-rows.ts";
import { chosenColumns } from "./chosen-columns.ts";
import { type Section, sectionsOf } from "./sections.ts";
import { baseYearIn, isAgeHeading, namesOtherDecrement, powerIn, sexIn, tokens } from "./vocabulary.ts";

/** The series in a sheet or a delimited file, found by its headings. */
export function gridContents({ rows, sheet, delimiter }: Grid): Contents {
  const sections = sectionsOf(rows);
  if (sections.length === 0) {
    refuse(
      "no_table",
      rows[0],
      'No table was found. Put the ages down a column headed "age", with the rates beside them under "qx", or "male" and "female".',
      'No se encontró una tabla. Poné las edades en una columna titulada "edad", con las tasas al lado bajo "qx", o "varones" y "mujeres".',
    );
  }
  const remarks = sections.flatMap(({ titles, notes }) => [...titles, ...notes]);
  const power = statedPower(remarks);
  const warnings: Warning[] = [];
  let sex = sexIn(sheet ?? "");
  const parts = sections.flatMap((section) => {
    checkTitles(section.titles);
    checkWidths(section, delimiter);
    // The nearest title speaks for a section, and a page without one continues the last.
    sex = section.titles.map((row) => sexIn(wordsOf(row))).findLast(Boolean) ?? sex;
    return seriesOf(section, sex, power, warnings);
  });
  return { series: joined(parts), warnings, baseYear: remarks.map((row) => baseYearIn(wordsOf(row))).find(Boolean) };
}

function wordsOf({ cells }: Row): string {
  return cells.filter(Boolean).join(" ");
}

/** Titles and notes may state the units. "Per 100,000" there is usually the radix of the survivors. */
function statedPower(remarks: readonly Row[]): number | undefined {
  const powers = new Set(
    remarks.map((row) => powerIn(wordsOf(row))).filter((power) => power !== undefined && power <= 3),
  );
  return powers.size === 1 ? [...powers][0] : undefined;
}

function checkTitles(titles: readonly Row[]): void {
  const other = titles.find((row) => namesOtherDecrement(wordsOf(row)));
  if (!other || titles.some((row) => /mortal/.test(tokens(wordsOf(row))))) return;
  refuse(
    "not_mortality",
    other,
    `"${excerpt(wordsOf(other))}" is a lapse or claim table, not mortality. Use a mortality table.`,
    `"${excerpt(wordsOf(other))}" es una tabla de caducidad o siniestros, no de mortalidad. Usá una tabla de mortalidad.`,
  );
}

function seriesOf(
  section: Section,
  titleSex: Sex | undefined,
  power: number | undefined,
  warnings: Warning[],
): Series[] {
  const place = section.headings.at(-1) ?? section.body[0];
  const sexes = rowSexes(section);
  const columns = chosenColumns(section, place, warnings);
  if (!section.headings.some(({ cells }) => cells.some(isAgeHeading))) {
    const number = section.agePositions[0] + 1;
    const [en, es] = [
      `No column is headed "age". Column ${number} is taken as the ages.`,
      `Ninguna columna se titula "edad". Se toma la columna ${number} como las edades.`,
    ];
    warnings.push(warning("ages_taken", place, en, es));
  }
  if (titleSex && !sexes[0] && columns.some(({ sex }) => !sex)) {
    const [en, es] = [
      `The sex, ${titleSex}, is taken from the title or the sheet's name.`,
      `El sexo, ${titleSex}, se toma del título o del nombre de la hoja.`,
    ];
    warnings.push(warning("sex_from_title", place, en, es));
  }
  return columns.flatMap((column) => {
    const bySex = new Map<Sex | undefined, Entry[]>();
    section.body.forEach((row, index) => {
      const sex = column.sex ?? sexes[index] ?? titleSex;
      const entries = bySex.get(sex) ?? [];
      const entry = entryIn(row, column, entries.at(-1), warnings);
      if (entry && entries.push(entry) === 1) bySex.set(sex, entries);
    });
    const measure = column.role;
    const stated = column.power ?? (measure === "improvement" ? undefined : power);
    return [...bySex].map(([sex, entries]) => ({ sex, measure, power: stated, place, entries }));
  });
}

/** Blocks side by side, and pages one under another, continue the same series. */
function joined(parts: readonly Series[]): Series[] {
  const whole = new Map<string, Series & { entries: Entry[] }>();
  for (const part of parts) {
    const key = `${part.sex} ${part.measure === "improvement"}`;
    const earlier = whole.get(key) ?? { ...part, entries: [] };
    if (earlier.measure !== part.measure || earlier.power !== part.power) {
      refuse(
        "ambiguous_columns",
        part.place,
        "Two blocks of the same sex differ in their headings or units. Give them the same heading, or keep one.",
        "Dos bloques del mismo sexo difieren en sus encabezados o unidades. Poneles el mismo encabezado o dejá uno.",
      );
    }
    for (const entry of part.entries) earlier.entries.push(entry);
    whole.set(key, earlier);
  }
  return [...whole.values()];
}
