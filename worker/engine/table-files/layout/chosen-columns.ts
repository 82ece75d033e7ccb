import type { Warning } from "../../values/notes.ts";
import { excerpt } from "../../values/text.ts";
import { ultimateOnly } from "../formats/society.ts";
import type { Measure } from "../series.ts";
import { type Place, refuse, warning } from "../table-file-error.ts";
import { numberIn } from "./cells.ts";
import { type Heading, headingsOf, type Role } from "./headings.ts";
import type { Section } from "./sections.ts";
import { tokens } from "./vocabulary.ts";

export type ValueColumn = Heading & { readonly role: Measure };

const BEST_FIRST: readonly Role[] = ["rates", "unstated", "survivors", "survival"];

/** The columns to read: for each block and sex, the best source of rates and any improvement. */
export function chosenColumns(section: Section, place: Place, warnings: Warning[]): ValueColumn[] {
  const all = headingsOf(section);
  const hasNumbers = ({ position }: Heading): boolean =>
    section.body.some(({ cells }) => numberIn(cells[position] ?? ""));
  const headings = withoutSelectRates(all, section, place, warnings).filter(
    (heading) =>
      !isPersonYears(heading, all, section) && (hasNumbers(heading) || (heading.sex && heading.role !== "extra")),
  );
  const best = headings.filter((heading) => {
    const rivals = headings.filter(
      ({ agePosition, sex }) => agePosition === heading.agePosition && (sex === heading.sex || !heading.sex),
    );
    return heading.role === BEST_FIRST.find((role) => rivals.some((rival) => rival.role === role));
  });
  const chosen = [...best, ...headings.filter(({ role }) => role === "improvement")] as ValueColumn[];
  if (chosen.length === 0) return onlyColumn(headings, section, place, warnings);
  checkDistinct(best, place);
  for (const { role, label, position, sex } of headings) {
    const losesASex = sex && sex !== "unisex" && !chosen.some((column) => column.sex === sex);
    if (role !== "unknown" && role !== "other-decrement" && !losesASex) continue;
    const name = label ? `"${excerpt(label)}"` : String(position + 1);
    const message = [`Column ${name} is not read.`, `La columna ${name} no se lee.`] as const;
    warnings.push(warning("column_ignored", place, ...message));
  }
  return chosen;
}

/** Lₓ differs from lₓ only by its capital, which a heading in capitals also has. Survivors start at a round number. */
function isPersonYears(heading: Heading, all: readonly Heading[], { body }: Section): boolean {
  const startsRound = ({ role, position }: Heading): boolean =>
    role === "survivors" && /^1[0.,\s]*$/.test(body.find(({ cells }) => cells[position])?.cells[position] ?? "");
  const capital = /(?:^|[^A-Za-z])L(?:[^A-Za-z]?([xXyY])|$)/.exec(heading.label.normalize("NFKD"));
  if (heading.role !== "survivors" || !capital || startsRound(heading)) return false;
  return capital[1] !== "X" || all.some(startsRound);
}

function withoutSelectRates(all: Heading[], section: Section, place: Place, warnings: Warning[]): Heading[] {
  const isUltimate = ({ label }: Heading): boolean => /\bultim(ate|a)\b/.test(tokens(label));
  const select = all.filter(
    ({ role, label }) => role === "select" || (/^\d{1,2}$/.test(label) && all.some(isUltimate)),
  );
  if (select.length === 0) return all;
  const ultimate = all.filter(isUltimate);
  const attained = section.agePositions.filter((position) =>
    section.headings.some(({ cells }) => /attained|alcanzada/i.test(cells[position] ?? "")),
  );
  // Beside several durations, a row's age is the age at issue, and its ultimate rate belongs to a later one.
  if (ultimate.length === 0 || (select.length > ultimate.length && attained.length !== 1)) {
    refuse(
      "ambiguous_columns",
      place,
      'These are select rates, or lapse rates by duration. Give the ultimate mortality in a column headed "ultimate", beside one headed "attained age".',
      'Son tasas selectas, o de caducidad por duración. Poné la mortalidad última en una columna titulada "última", junto a otra titulada "edad alcanzada".',
    );
  }
  warnings.push(ultimateOnly(place));
  return ultimate.map((heading) => ({ ...heading, agePosition: attained[0] ?? heading.agePosition }));
}

/** With no heading that it knows, a single column of numbers can still only be one thing. */
function onlyColumn(headings: Heading[], section: Section, place: Place, warnings: Warning[]): ValueColumn[] {
  const wrong = headings.find(({ role }) => role === "other-decrement" || role === "central-rates");
  if (wrong) {
    refuse(
      "not_mortality",
      place,
      `"${excerpt(wrong.label)}" holds ${wrong.role === "central-rates" ? "central" : "lapse or claim"} rates, not chances of dying. Use a mortality table with a qx or lx column.`,
      `"${excerpt(wrong.label)}" tiene tasas ${wrong.role === "central-rates" ? "centrales" : "de caducidad o siniestros"}, no probabilidades de muerte. Usá una tabla de mortalidad con una columna qx o lx.`,
    );
  }
  if (headings.length !== 1 || headings[0].role !== "unknown" || section.agePositions.length > 1) {
    refuse(
      headings.length === 0 ? "no_table" : "ambiguous_columns",
      place,
      'No column can be told to hold the rates. Head the columns "age", then "qx" or "lx", or "male" and "female".',
      'No se puede saber qué columna tiene las tasas. Titulá las columnas "edad" y luego "qx" o "lx", o "varones" y "mujeres".',
    );
  }
  warnings.push(
    warning(
      "column_taken",
      place,
      "No heading says what the only column of values holds. Check that it is the one you mean.",
      "Ningún encabezado dice qué tiene la única columna de valores. Revisá que sea la que buscás.",
    ),
  );
  return [{ ...headings[0], role: "unstated" }];
}

function checkDistinct(columns: readonly Heading[], place: Place): void {
  for (const [index, one] of columns.entries()) {
    const other = columns
      .slice(index + 1)
      .find(({ agePosition, sex }) => !sex !== !one.sex || (agePosition === one.agePosition && sex === one.sex));
    if (!other) continue;
    const [first, second] = [one, other].map(({ label, position }) => `${position + 1} ("${excerpt(label)}")`);
    refuse(
      "ambiguous_columns",
      place,
      `Columns ${first} and ${second} may hold the same sex's rates. Keep one, or head each with its own sex.`,
      `Las columnas ${first} y ${second} pueden tener las tasas del mismo sexo. Dejá una, o titulá cada una con su sexo.`,
    );
  }
}
