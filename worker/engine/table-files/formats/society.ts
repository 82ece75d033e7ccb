import type { Purpose } from "../../mortality/table.ts";
import type { Warning } from "../../values/notes.ts";
import { excerpt } from "../../values/text.ts";
import { isBlank } from "../layout/cells.ts";
import { isAgeHeading, namesImprovement, namesOtherDecrement, sexIn, tokens } from "../layout/vocabulary.ts";
import { ageOf, refuseAbridged } from "../rates/ages.ts";
import type { Contents, Entry, Measure, ReadOptions, Row } from "../series.ts";
import { type Place, refuse, warning } from "../table-file-error.ts";

/** A file of the Society of Actuaries' table service, as XTbML or as its export. */
export interface SocietyFile {
  readonly name: string;
  readonly description: string;
  readonly reference: string;
  readonly contentType: string;
  /** Where the content type is. */
  readonly place: Place;
  readonly tables: readonly SocietyTable[];
}

export interface SocietyTable {
  readonly place: Place;
  readonly description: string;
  readonly scalingFactor: string;
  /** Age alone; or age and duration, in a select table. */
  readonly axes: readonly string[];
  readonly firstAge: string;
  readonly lastAge: string;
  readonly increment: string;
  /** An age and a value each. */
  readonly rows: readonly Row[];
}

const PURPOSE_WORDS: readonly (readonly [RegExp, Purpose])[] = [
  [/annuitant/, "annuity"],
  [/insured|\bcso\b|group life/, "life-insurance"],
  [/population|life table/, "population"],
];

export function societyContents(file: SocietyFile, options: ReadOptions): Contents {
  const measure = measureOf(file);
  const table = chosenTable(file, options.sheet);
  const entries = table.rows.map((place) => {
    const [age, written = ""] = place.cells;
    return { age: ageOf(age, place), written: isBlank(written) ? "" : written, place };
  });
  const sex = sexIn(file.name) ?? sexIn(table.description) ?? sexIn(file.description);
  return {
    series: [{ sex, measure, power: powerOf(table), place: table.place, entries }],
    warnings: [...selectWarnings(file, table), ...rangeWarnings(table, entries)],
    name: file.name || undefined,
    purpose: PURPOSE_WORDS.find(([words]) => words.test(tokens(file.contentType)))?.[1],
    source: file.reference || undefined,
  };
}

/** A "Life Table" may hold rates or survivors: only its values tell. */
function measureOf({ contentType, place }: SocietyFile): Measure {
  if (namesImprovement(contentType)) return "improvement";
  const isMortality = /^$|mortality|\bcso\b|life table|group life/.test(tokens(contentType));
  if (isMortality && !namesOtherDecrement(contentType)) return "unstated";
  return refuse(
    "not_mortality",
    place,
    `The file holds "${excerpt(contentType)}" rates: a lapse, claim or other table, not mortality. Use a mortality table.`,
    `El archivo tiene tasas de "${excerpt(contentType)}": una tabla de caducidad, siniestros u otra, no de mortalidad. Usá una tabla de mortalidad.`,
  );
}

function chosenTable({ tables, place }: SocietyFile, wanted: ReadOptions["sheet"]): SocietyTable {
  const byAge = tables.filter(({ axes, rows }) => axes.length <= 1 && axes.every(isAgeHeading) && rows.length > 0);
  if (byAge.length === 0) {
    refuse(
      "no_table",
      tables[0]?.place ?? place,
      "The file has no values by age alone. Rates by duration or calendar year cannot be used: get the ultimate or one-dimensional table.",
      "El archivo no tiene valores solo por edad. Las tasas por duración o año calendario no sirven: conseguí la tabla última o unidimensional.",
    );
  }
  const candidates = wanted === undefined ? byAge : byAge.filter((table) => table === tables[Number(wanted) - 1]);
  const abridged = candidates.find(({ increment }) => Number(increment) > 1);
  if (abridged) refuseAbridged(abridged.place);
  if (candidates.length === 1) return candidates[0];
  const list = byAge
    .slice(0, 10)
    .map((table) => `${tables.indexOf(table) + 1} (${table.description.slice(0, 160)})`)
    .join("; ");
  return refuse(
    "several_tables",
    byAge[0].place,
    `Choose one of the file's tables by its number (--sheet): ${list}.`,
    `Elegí una de las tablas del archivo por su número (--sheet): ${list}.`,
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

function selectWarnings({ tables }: SocietyFile, { place }: SocietyTable): Warning[] {
  return tables.some(({ axes }) => axes.length > 1) ? [ultimateOnly(place)] : [];
}

export function ultimateOnly(place: Place): Warning {
  return warning(
    "ultimate_only",
    place,
    "This is a select-and-ultimate table. Only its ultimate rates are taken.",
    "Es una tabla selecta y última. Se toman solo sus tasas últimas.",
  );
}

function rangeWarnings({ firstAge, lastAge, place }: SocietyTable, entries: readonly Entry[]): Warning[] {
  const ages = entries.flatMap(({ age, written }) => (written ? [age] : [])).sort((one, other) => one - other);
  const [first, last] = [ages[0], ages.at(-1)];
  if (!firstAge || !lastAge || (Number(firstAge) === first && Number(lastAge) === last)) return [];
  const [from, to] = [excerpt(firstAge), excerpt(lastAge)];
  return [
    warning(
      "declared_ages_differ",
      place,
      `The file declares ages ${from} to ${to}, but has values for ${first} to ${last}. Those are taken.`,
      `El archivo declara las edades ${from} a ${to}, pero tiene valores de ${first} a ${last}. Se toman esos.`,
    ),
  ];
}
