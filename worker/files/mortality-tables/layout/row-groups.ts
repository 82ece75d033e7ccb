import { excerpt } from "../../../engine/index.ts";
import { type FileError, plainWords, refusal, sexIn } from "../../sheets/index.ts";
import { distinct } from "../lists.ts";
import type { Row, SexCue } from "../series.ts";
import { ageRunsOf } from "./age-runs.ts";
import { ageIn, hasDecimals, isAgeOrGroup, isBlank, numberIn, withoutExponent } from "./cells.ts";
import type { Heading } from "./headings.ts";
import type { Section } from "./section.ts";
import { isSexHeading, sexesIn, sexInTitle } from "./sexes.ts";
import { isYear, isYearHeading, yearIn } from "./vocabulary.ts";

// A column that tells fewer rows apart is taken for remarks, and not for a key.
const FEWEST_ROWS_OF_A_TABLE = 3;

/** The rows of a section that share a sex, a year and other labels, such as a region. */
interface RowGroup {
  readonly rows: Row[];
  /** The lines of text, such as "Mujeres", that stand above these rows inside the section's body. */
  readonly subheadings: readonly string[];
  readonly cue?: SexCue;
  readonly year?: string;
  readonly names: readonly string[];
  /** The names that come from key columns whose value varies, and so tell this group from others. */
  readonly ownNames: readonly string[];
  readonly fault?: FileError;
}

/** A column that labels rows, for example by sex, year or region. `values` has its cell for each row with an age. */
export interface KeyColumn {
  readonly position: number;
  readonly kind: "sex" | "year" | "name";
  readonly values: readonly string[];
  /** Whether every row has the same text, which then describes the whole table and separates no rows. */
  readonly isConstant: boolean;
}

/** The text of a row with a single cell, such as "Mujeres" or "2020", which labels the rows under it. */
function subheadingIn({ cells }: Row): string | undefined {
  const first = cells.findIndex(Boolean);
  if (cells.some((cell, position) => cell && position > first)) return undefined;
  const cell = cells[first];
  return isYear(cell) || (/\p{L}{3}/u.test(cell) && ageIn(cell) === undefined) ? cell : undefined;
}

/** The first subheading looks like a last row of headings. This moves it into the body, where the others are. */
export function withFirstSubheading(section: Section): Section {
  const { headings, body, agePositions } = section;
  const last = headings[headings.length - 1];
  const subheading = headings.length > 1 && subheadingIn(last);
  if (!subheading) return section;
  const position = last.cells.indexOf(subheading);
  const opens =
    (position <= agePositions[0] && (sexIn(subheading) || yearIn(subheading))) ||
    body.some(
      (row) =>
        row.cells[position] &&
        subheadingIn(row) &&
        (sexIn(subheading) ? sexIn(row.cells[position]) : position <= agePositions[0]),
    );
  return opens ? { ...section, headings: headings.slice(0, -1), body: [last, ...body] } : section;
}

function rowsWithAges({ body, agePositions: [position] }: Section): Row[] {
  return body.filter(({ cells }) => isAgeOrGroup(cells[position]));
}

/** Finds columns of sex or year, columns that tell apart rows of the same age, and columns of constant text. */
export function keyColumnsOf(section: Section, headings: readonly Heading[]): KeyColumn[] {
  const rows = rowsWithAges(section);
  const firstRow = rows[0]?.cells ?? [];
  const isText = ({ position }: Heading): boolean =>
    /^[^#]*\p{L}/u.test(firstRow[position] ?? "") && !numberIn(firstRow[position]) && !isBlank(firstRow[position]);
  const isNamed = ({ label }: Heading): boolean => isSexHeading(label) || isYearHeading(label);
  const isCode = ({ position, role }: Heading): boolean =>
    isYear(firstRow[position] ?? "") || (!role && position < section.agePositions[0]);
  const candidates = distinct([isNamed, isText, isCode].flatMap((fits) => headings.filter(fits).slice(0, 20)));

  const counts = (position: number): boolean => ageRunsOf(section.body).some((run) => run.position === position);
  const keys: KeyColumn[] = [];
  let rowKeys = rows.map(({ cells }) => cells[section.agePositions[0]]);
  let keyCount = new Set(rowKeys).size;
  for (const heading of candidates) {
    const { position, label } = heading;
    // A merged cell is saved only in its first row, so its value is carried down.
    let current = "";
    const spelled = spellingUnifier();
    const values = rows.map(({ cells }) => {
      current = cells[position] ? spelled(cells[position]) : current;
      return current;
    });
    const kinds = distinct(values);
    if (kinds.length > Math.max(1, rows.length / 2) && !isSexHeading(label)) continue;
    // A neighbouring table's rates or ages label no rows.
    if (!isSexHeading(label) && (hasDecimals(kinds) || [position, section.agePositions[0]].every(counts))) continue;
    const finerKeys = keyCount < rows.length ? rowKeys.map((key, index) => `${key}\t${values[index]}`) : rowKeys;
    const finerCount = finerKeys === rowKeys ? keyCount : new Set(finerKeys).size;
    const isConstant = kinds.length === 1 && isText(heading) && rows.every(({ cells }) => cells[position]);
    const kind = kindOf(label, kinds);
    const isDeclared = isSexHeading(label) || (isYearHeading(label) && kind === "year");
    if (!isDeclared && !isConstant && finerCount < keyCount + FEWEST_ROWS_OF_A_TABLE) continue;
    keys.push({ position, values, kind, isConstant });
    [rowKeys, keyCount] = [finerKeys, finerCount];
  }
  return keys;
}

/** Returns a function that maps "HOMBRES" to the "Hombres" that it saw first, and "2,020" or "2020.0" to "2020". */
function spellingUnifier(): (cell: string) => string {
  const byCell = new Map<string, string>();
  const byWords = new Map<string, string>();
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

function kindOf(label: string, values: readonly string[]): KeyColumn["kind"] {
  if (isSexHeading(label)) return "sex";
  if (values.every(isYear)) return "year";
  const sexes = values.length <= 3 ? sexesIn(values) : [];
  const isSex = sexes.every(Boolean) && distinct(sexes).length === values.length;
  return isSex && sexes.some((sex) => sex !== "unisex") ? "sex" : "name";
}

export function rowGroupsOf(section: Section, keys: readonly KeyColumn[]): RowGroup[] {
  const aged = rowsWithAges(section);
  const [sexKey, yearKey] = ["sex", "year"].map((wanted) => keys.find(({ kind }) => kind === wanted));
  const labels = distinct(sexKey?.values ?? []);
  const sexes = new Map(sexesIn(labels).map((sex, index) => [labels[index], sex]));
  const groups = new Map<string, RowGroup>();
  let subheadings: string[] = [];
  let opened = 0;
  let next = 0;
  let openedBy: SexCue | undefined;
  let wasSubheading = false;
  for (const row of section.body) {
    const subheading = subheadingIn(row);
    if (subheading) {
      subheadings = [...(wasSubheading ? subheadings.slice(-3) : []), subheading];
      const sex = sexInTitle(subheading);
      if (sex) openedBy = { sex, from: "rows", written: subheading, hold: "firm" };
      opened++;
    }
    wasSubheading = Boolean(subheading);
    if (subheading) continue;
    if (row === aged[next]) next++;
    const valueIn = (key?: KeyColumn): string => key?.values[Math.max(0, next - 1)] ?? "";
    const id = `${opened}\t${keys.map(valueIn).join("\t")}`;
    if (groups.get(id)?.rows.push(row)) continue;
    const said = valueIn(sexKey);
    const sex = sexes.get(said) ?? (/^[fw]$/i.test(said) ? "female" : undefined);
    const cue: SexCue | undefined = said ? sex && { sex, from: "rows", written: said, hold: "firm" } : openedBy;
    const isUnclear = sexKey && !cue;
    const naming = keys.filter((key) => key !== yearKey && (key !== sexKey || isUnclear));
    const [names, ownNames] = [naming, naming.filter(({ isConstant }) => !isConstant)].map((some) => some.map(valueIn));
    // A code such as 1 or 2 states no sex, so a person is asked for it as for any other such table.
    const fault = isUnclear && !/^\d+$/.test(said) ? unclearSex(said, row) : undefined;
    groups.set(id, { rows: [row], subheadings, cue, year: yearIn(valueIn(yearKey)), names, ownNames, fault });
  }
  return [...groups.values()];
}

function unclearSex(said: string, row: Row): FileError {
  return refusal(
    "ambiguous_columns",
    row,
    `The sex "${excerpt(said)}" is not clear. Write male, female or unisex.`,
    `El sexo "${excerpt(said)}" no es claro. Escribí varones, mujeres o unisex.`,
  );
}
