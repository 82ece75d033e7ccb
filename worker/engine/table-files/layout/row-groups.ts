import type { Sex } from "../../mortality/table.ts";
import { excerpt } from "../../values/text.ts";
import { distinct } from "../lists.ts";
import type { Row } from "../series.ts";
import { refusal, type TableFileError } from "../table-file-error.ts";
import { ageIn, isAgeOrGroup, isBlank, numberIn, withoutExponent } from "./cells.ts";
import type { Heading } from "./headings.ts";
import type { Section } from "./section.ts";
import { isSexHeading, sexesIn, sexIn } from "./sexes.ts";
import { isYear, isYearHeading, plainWords, yearIn } from "./vocabulary.ts";

// A column that tells fewer rows apart holds remarks.
const FEWEST_ROWS_OF_A_TABLE = 3;

/** The rows of a section that are filed under the same sex, year and names. */
interface RowGroup {
  readonly rows: Row[];
  /** The lines of text that stand over them, within the section. */
  readonly openers: readonly string[];
  readonly sex?: Sex;
  readonly year?: string;
  readonly names: readonly string[];
  /** Those of its names that other rows do not share. */
  readonly filing: readonly string[];
  readonly fault?: TableFileError;
}

/** A column that files the rows, with its value in each row that has an age. */
export interface Key {
  readonly position: number;
  readonly kind: "sex" | "year" | "name";
  readonly values: readonly string[];
  /** Text that is the same in every row describes the table, and tells none of its rows apart. */
  readonly isConstant: boolean;
}

/** A line such as "Mujeres" or "2020", which opens the rows under it. */
function openerIn({ cells }: Row): string | undefined {
  const first = cells.findIndex(Boolean);
  if (cells.some((cell, position) => cell && position > first)) return undefined;
  const cell = cells[first];
  return isYear(cell) || (/\p{L}{3}/u.test(cell) && ageIn(cell) === undefined) ? cell : undefined;
}

/** The first opener stands where a last row of headings would. */
export function withFirstOpener(section: Section): Section {
  const { headings, body, agePositions } = section;
  const last = headings[headings.length - 1];
  const opener = headings.length > 1 && openerIn(last);
  if (!opener) return section;
  const position = last.cells.indexOf(opener);
  const opens =
    (position <= agePositions[0] && (sexIn(opener) || yearIn(opener))) ||
    body.some(
      (row) =>
        row.cells[position] &&
        openerIn(row) &&
        (sexIn(opener) ? sexIn(row.cells[position]) : position <= agePositions[0]),
    );
  return opens ? { ...section, headings: headings.slice(0, -1), body: [last, ...body] } : section;
}

function agedRows({ body, agePositions: [position] }: Section): Row[] {
  return body.filter(({ cells }) => isAgeOrGroup(cells[position]));
}

/** Columns of sexes and years, and any other that tells apart rows of the same age or says the same of them all. */
export function keysOf(section: Section, headings: readonly Heading[]): Key[] {
  const rows = agedRows(section);
  const firstRow = rows[0]?.cells ?? [];
  const isText = ({ position }: Heading): boolean =>
    /^[^#]*\p{L}/u.test(firstRow[position] ?? "") && !numberIn(firstRow[position]) && !isBlank(firstRow[position]);
  const isNamed = ({ label }: Heading): boolean => isSexHeading(label) || isYearHeading(label);
  const isCode = ({ position, role }: Heading): boolean =>
    isYear(firstRow[position] ?? "") || (!role && position < section.agePositions[0]);
  const candidates = distinct([isNamed, isText, isCode].flatMap((fits) => headings.filter(fits).slice(0, 20)));

  const keys: Key[] = [];
  let filed = rows.map(({ cells }) => cells[section.agePositions[0]]);
  let told = new Set(filed).size;
  for (const heading of candidates) {
    const { position, label } = heading;
    // A merged cell names its rows only in the first.
    let current = "";
    const spelled = oneSpelling();
    const values = rows.map(({ cells }) => {
      current = cells[position] ? spelled(cells[position]) : current;
      return current;
    });
    const kinds = distinct(values);
    if (kinds.length > Math.max(1, rows.length / 2) && !isSexHeading(label)) continue;
    const finer = told < rows.length ? filed.map((key, index) => `${key}\t${values[index]}`) : filed;
    const nowTold = finer === filed ? told : new Set(finer).size;
    const isConstant = kinds.length === 1 && isText(heading) && rows.every(({ cells }) => cells[position]);
    const kind = kindOf(label, kinds);
    const isDeclared = isSexHeading(label) || (isYearHeading(label) && kind === "year");
    if (!isDeclared && !isConstant && nowTold < told + FEWEST_ROWS_OF_A_TABLE) continue;
    keys.push({ position, values, kind, isConstant });
    [filed, told] = [finer, nowTold];
  }
  return keys;
}

/** Gives "Hombres" for a later "HOMBRES", and a year without the marks of a number. */
function oneSpelling(): (cell: string) => string {
  const [byCell, byWords] = [new Map<string, string>(), new Map<string, string>()];
  return (cell) => {
    const known = byCell.get(cell);
    if (known) return known;
    const plain = withoutExponent(cell).replace(/^([12])[.,\s]?(\d{3})(?:[.,]0+)?$/, "$1$2");
    const words = plainWords(plain).replace(/\.$/, "");
    const spelling = byWords.get(words) ?? plain;
    byWords.set(words, spelling);
    byCell.set(cell, spelling);
    return spelling;
  };
}

function kindOf(label: string, values: readonly string[]): Key["kind"] {
  if (isSexHeading(label)) return "sex";
  if (values.every(isYear)) return "year";
  const sexes = values.length <= 3 ? sexesIn(values) : [];
  const isSex = sexes.every(Boolean) && distinct(sexes).length === values.length;
  return isSex && sexes.some((sex) => sex !== "unisex") ? "sex" : "name";
}

export function rowGroupsOf(section: Section, keys: readonly Key[]): RowGroup[] {
  const aged = agedRows(section);
  const [sexKey, yearKey] = ["sex", "year"].map((wanted) => keys.find(({ kind }) => kind === wanted));
  const labels = distinct(sexKey?.values ?? []);
  const sexes = new Map(sexesIn(labels).map((sex, index) => [labels[index], sex]));
  const groups = new Map<string, RowGroup>();
  let [openers, opened, next]: [string[], number, number] = [[], 0, 0];
  let openedSex: Sex | undefined;
  let wasOpener = false;
  for (const row of section.body) {
    const opener = openerIn(row);
    if (opener) {
      openers = [...(wasOpener ? openers.slice(-3) : []), opener];
      openedSex = sexIn(opener) ?? openedSex;
      opened++;
    }
    wasOpener = Boolean(opener);
    if (opener) continue;
    if (row === aged[next]) next++;
    const valueIn = (key?: Key): string => key?.values[Math.max(0, next - 1)] ?? "";
    const id = `${opened}\t${keys.map(valueIn).join("\t")}`;
    if (groups.get(id)?.rows.push(row)) continue;
    const said = valueIn(sexKey);
    const sex = said ? (sexes.get(said) ?? (/^[fw]$/i.test(said) ? "female" : undefined)) : openedSex;
    const isUnclear = sexKey && !sex;
    const naming = keys.filter((key) => key !== yearKey && (key !== sexKey || isUnclear));
    const [names, filing] = [naming, naming.filter(({ isConstant }) => !isConstant)].map((some) => some.map(valueIn));
    const fault = isUnclear ? unclearSex(said, row) : undefined;
    groups.set(id, { rows: [row], openers, sex, year: yearIn(valueIn(yearKey)), names, filing, fault });
  }
  return [...groups.values()];
}

function unclearSex(said: string, row: Row): TableFileError {
  return refusal(
    "ambiguous_columns",
    row,
    `The sex "${excerpt(said)}" is not clear. Write male, female or unisex.`,
    `El sexo "${excerpt(said)}" no es claro. Escribí varones, mujeres o unisex.`,
  );
}
