import { excerpt, type Purpose, type Warning } from "../../../engine/index.ts";
import { FileError, outcomeOf, type Place, refuse, sexIn, tokens, warning } from "../../sheets/index.ts";
import { agesWithValues } from "../layout/entries.ts";
import { centralRatesIn, identityOf, namesImprovement, namesOtherDecrement } from "../layout/roles.ts";
import { ultimateOnly } from "../layout/select-rates.ts";
import { notMortality } from "../layout/titles.ts";
import { isAgeHeading, yearIn } from "../layout/vocabulary.ts";
import { abridged } from "../rates/ages.ts";
import type { Role, Row, Series, SexCue } from "../series.ts";

const FEWEST_AGES = 10;
/** No table has more durations, and no scale more years. */
export const MOST_KEYS = 200;

/** A file from the Society of Actuaries' table service, whether it came as XTbML, CSV or a workbook. */
export interface SocietyFile {
  readonly name: string;
  readonly description: string;
  readonly reference: string;
  readonly contentType: string;
  /** Where the file states its content type. */
  readonly place: Place;
  readonly tables: readonly SocietyTable[];
}

export interface SocietyTable {
  readonly place: Place;
  readonly description: string;
  readonly scalingFactor: string;
  /** The names of the axes: age alone, or age and duration in a select table. */
  readonly axes: readonly string[];
  readonly firstAge: string;
  readonly lastAge: string;
  readonly increment: string;
  /** The first and last values of the second axis. */
  readonly durations: readonly [string, string];
  /** The durations or years of the second axis, if there is one. */
  readonly keys: readonly string[];
  /** Each row holds an age, and then a value, or one for each key. */
  readonly rows: readonly Row[];
}

const PURPOSE_WORDS: readonly (readonly [RegExp, Purpose])[] = [
  [/annuitant/, "annuity"],
  [/insured|\bcso\b|group life/, "life-insurance"],
  [/population|life table/, "population"],
];

/** Makes a series of each table by age alone, of each duration of a select table, and of each year of a scale. */
export function societySeries(file: SocietyFile): Series[] {
  const role = roleOfFile(file);
  const yearly = role === "improvement" ? file.tables.filter(isByYear) : [];
  const tables = yearly.length > 0 && file.tables.every(({ axes }) => axes.length > 1) ? yearly : tablesByAge(file);
  const about = {
    name: file.name || undefined,
    purpose: PURPOSE_WORDS.find(([words]) => words.test(tokens(file.contentType)))?.[1],
    source: file.reference || undefined,
  };
  const grouped = tables.find(({ increment }) => Number(increment) > 1);
  const seriesOf = (table: SocietyTable): Series => {
    const { place, description, rows } = table;
    const part = { block: { rows }, position: 1, agePosition: 0 };
    const power = outcomeOf(() => powerOf(table));
    // An abridged table lists its first single years in a short table of their own, which is refused with it.
    const isAbridged = grouped && (Number(table.increment) > 1 || rows.length < FEWEST_AGES);
    const heading = (tables.length > 1 && description) || file.name;
    const names = [file.name, description];
    const cues = (names.some(sexIn) ? names : [file.description]).flatMap((written): SexCue | [] => {
      const sex = sexIn(written);
      return sex ? { sex, from: "name", written, hold: "firm" } : [];
    });
    return {
      role,
      sex: cues[0]?.sex,
      cues,
      year: yearIn(heading),
      ...(power instanceof FileError ? { fault: power } : { power }),
      ...(isAbridged && { fault: abridged(grouped.place) }),
      headings: heading ? [heading] : [],
      identity: identityOf(heading),
      titles: [],
      scope: `${place.sheet ?? ""}\t`,
      sheetNumber: file.tables.indexOf(table) + 1,
      place,
      parts: [part],
      notes: [...unreadTableWarnings(file, table), ...rangeWarnings(table, agesWithValues(part))],
      about,
    };
  };
  return file.tables.flatMap((table) => {
    const isRead = tables.includes(table);
    if (isRead && !isByYear(table)) return seriesOf(table);
    if (!isRead && !isByDuration(table)) return [];
    const whole = seriesOf(table);
    const keys = table.keys.length > 0 ? table.keys : table.durations.slice(0, 1);
    return keys.map((key, index) => {
      const parts = [{ ...whole.parts[0], position: index + 1 }];
      return { ...whole, role: isRead ? role : "select", headings: [key], year: yearIn(key), parts };
    });
  });
}

/** A mortality file's role is left "unstated": a "Life Table" may hold rates or survivors, and only its values tell. */
function roleOfFile({ name, contentType, place }: SocietyFile): Role {
  if (namesImprovement(contentType)) return "improvement";
  if (centralRatesIn([name]) === "stated") throw notMortality("central", name, place);
  const isMortality = /^$|mortality|\bcso\b|life table|group life/.test(tokens(contentType));
  if (isMortality && !namesOtherDecrement(contentType)) return "unstated";
  return refuse(
    "not_mortality",
    place,
    `The file holds "${excerpt(contentType)}" rates: a lapse, claim or other table, not mortality. Use a mortality table.`,
    `El archivo tiene tasas de "${excerpt(contentType)}": una tabla de caducidad, siniestros u otra, no de mortalidad. Usá una tabla de mortalidad.`,
  );
}

function isByDuration({ axes }: SocietyTable): boolean {
  return axes.length === 2 && /duration/i.test(axes[1]);
}

function isByYear({ axes }: SocietyTable): boolean {
  return axes.length === 2 && isAgeHeading(axes[0]) && /year/i.test(axes[1]);
}

/** The tables indexed by age alone. British files index ultimate rates by one duration too, and those also count. */
function tablesByAge({ tables, place }: SocietyFile): SocietyTable[] {
  const filled = tables.filter(({ axes, rows }) => axes.slice(0, 1).every(isAgeHeading) && rows.length > 0);
  const plain = filled.filter(({ axes }) => axes.length <= 1);
  if (plain.length > 0) return plain;
  const ends = tables.filter(isByDuration).map(({ durations }) => Number(durations[1]));
  const last = ends.reduce((most, end) => Math.max(most, end), 0);
  const followsOthers = last > 1 || ends.some((end) => end < last);
  const ultimate = filled.filter(
    (table) => isByDuration(table) && followsOthers && table.durations.every((duration) => Number(duration) === last),
  );
  if (ultimate.length > 0) return ultimate;
  return refuse(
    "no_table",
    tables[0]?.place ?? place,
    "The file has no values by age alone. Select rates need their ultimate ones, and rates by calendar year a single year: get that table.",
    "El archivo no tiene valores solo por edad. Las tasas selectas necesitan sus tasas últimas, y las tasas por año calendario, un solo año: conseguí esa tabla.",
  );
}

function powerOf({ scalingFactor, place }: SocietyTable): number | undefined {
  if (Number(scalingFactor.replace(",", ".")) === 0) return undefined;
  if (/^[1-6]$/.test(scalingFactor)) return Number(scalingFactor);
  return refuse(
    "units_unknown",
    place,
    `The scaling factor "${excerpt(scalingFactor)}" does not tell the units. It must be a power of ten: 0 for fractions, 3 for per mille.`,
    `El factor de escala "${excerpt(scalingFactor)}" no indica las unidades. Tiene que ser una potencia de diez: 0 para fracciones, 3 para por mil.`,
  );
}

function unreadTableWarnings({ tables }: SocietyFile, { place }: SocietyTable): Warning[] {
  const other = tables.find(
    (table) =>
      table.place !== place && !isByDuration(table) && (table.axes.length > 1 || !table.axes.every(isAgeHeading)),
  );
  const axes = excerpt(other?.axes.join(", ") ?? "");
  const en = `The table by "${axes}" is not read.`;
  const es = `La tabla por "${axes}" no se lee.`;
  return [
    ...(tables.some(isByDuration) ? [ultimateOnly(place)] : []),
    ...(other ? [warning("column_ignored", other.place, en, es)] : []),
  ];
}

function rangeWarnings({ firstAge, lastAge, place }: SocietyTable, ages: number[]): Warning[] {
  ages.sort((one, other) => one - other);
  const first = ages[0];
  const last = ages.at(-1);
  if (!firstAge || !lastAge || (Number(firstAge) === first && Number(lastAge) === last)) return [];
  const from = excerpt(firstAge);
  const to = excerpt(lastAge);
  return [
    warning(
      "declared_ages_differ",
      place,
      `The file declares ages ${from} to ${to}, but has values for ${first} to ${last}. Those are taken.`,
      `El archivo declara las edades ${from} a ${to}, pero tiene valores de ${first} a ${last}. Se toman esos.`,
    ),
  ];
}
