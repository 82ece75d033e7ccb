import { parse } from "node:path";
import {
  type Calculation,
  flagOf,
  type InlineTable,
  LANGUAGES,
  type Language,
  refuse,
  SEX_WORDS,
  SEXES,
  sexNamed,
  text,
  type Warning,
} from "../../engine/index.ts";
import { CELL_OPTIONS, type CellOption, type ReadOptions, UNIT_POWERS } from "../../files/mortality-tables/index.ts";
import { FileError } from "../../files/sheets/index.ts";
import { type Option, UsageError } from "../options.ts";

const UNITS = Object.keys(UNIT_POWERS);
const ONE_OF_UNITS = { pattern: new RegExp(`^(${UNITS.join("|")})$`), takes: `one of ${UNITS.join(", ")}` };
const A_RANGE = { pattern: /:/, takes: "a range of the table file, such as B4:B94" };

/** Options for reading a table file. Two start with `--table-`, since calculations already use `--year` and `--sex`. */
export const FILE_OPTIONS = {
  sheet: { pattern: /./, takes: "a workbook's sheet, by name or number" },
  column: { pattern: /./, takes: "text that the headings of the wanted columns contain" },
  tableYear: {
    pattern: /^\d{4}([-/]\d{2,4})?$/,
    takes: "one year or period of a file with several; --year serves too",
  },
  pick: { pattern: /^\d+(,\d+)*$/, takes: "a table's number, as a refusal gives it, or one for each sex: 3,4" },
  tableSex: {
    pattern: new RegExp(`^(${[...SEX_WORDS.keys()].join("|")})$`, "i"),
    takes: `the only sex to read, or that of rates that state none: ${SEXES.join(", ")}`,
  },
  units: ONE_OF_UNITS,
  improvementUnits: ONE_OF_UNITS,
  baseYear: { pattern: /^\d{4}$/, takes: "the calendar year of rates that come with improvement" },
  select: { pattern: /^(true|false)$/, takes: "no value: it keeps a select table's select rates" },
  accept: { pattern: /^(true|false)$/, takes: "no value: it takes a doubtful reading as right" },
  ...(Object.fromEntries(CELL_OPTIONS.map((name) => [name, A_RANGE])) as Record<CellOption, typeof A_RANGE>),
} as const;

interface FileOptions {
  readonly given: ReadOptions;
  /** The calculation's own `--year`, which also selects the table when a file holds several years. */
  readonly year?: string;
  readonly acceptsDoubts: boolean;
}

/** Separates the options for reading a table file from the calculation's own options. */
export function splitFileOptions(
  { fields }: Calculation,
  options: readonly Option[],
): { forFiles: FileOptions; flags: string[]; rest: Option[] } {
  const keyOf = ({ name }: Option): string => (name === "year" && !("year" in fields) ? "tableYear" : name);
  const ours = options.filter((option) => "table" in fields && Object.hasOwn(FILE_OPTIONS, keyOf(option)));
  const values: { -readonly [Name in keyof typeof FILE_OPTIONS]?: string } = {};
  for (const option of ours) {
    const [key, flag] = [keyOf(option) as keyof typeof FILE_OPTIONS, flagOf(option.name)];
    const value = option.value?.trim() ?? (key === "select" || key === "accept" ? "true" : "");
    if (key in values) throw new UsageError(`${flag} is given twice. Keep one.`);
    if (!value || !FILE_OPTIONS[key].pattern.test(value))
      throw new UsageError(`${flag} takes ${FILE_OPTIONS[key].takes}.`);
    values[key] = value;
  }
  const { tableYear, tableSex, pick, baseYear, select, accept, ...same } = values;
  const given = {
    ...same,
    year: tableYear,
    sex: tableSex && sexNamed(tableSex),
    select: select === "true",
    pick: pick?.split(",").map(Number),
    baseYear: baseYear && Number(baseYear),
  } as ReadOptions;
  const rest = options.filter((option) => !ours.includes(option));
  return {
    forFiles: { given, year: rest.find(({ name }) => name === "year")?.value, acceptsDoubts: accept === "true" },
    flags: ours.map(({ name }) => flagOf(name)),
    rest,
  };
}

export async function tableInFile(
  path: string,
  bytes: Uint8Array,
  { given, year, acceptsDoubts }: FileOptions,
  language: Language,
  warn: (line: string) => void,
): Promise<InlineTable> {
  const { IN_DOUBT, openTableFile, readTable, yearsLeft } = await import("../../files/mortality-tables/index.ts");
  try {
    const contents = await openTableFile(bytes);
    const needsYear = year && !given.year && yearsLeft(contents, given).length > 1;
    const { table, warnings, doubts } = readTable(contents, needsYear ? { ...given, year } : given);
    // In a calculation, --sex is the person's own.
    const worded = ({ message }: Warning, lang: Language): string => message[lang].replace("(--sex)", "(--table-sex)");
    const stopping = acceptsDoubts ? [] : doubts;
    for (const said of warnings) if (!stopping.includes(said)) warn(`${path}: ${worded(said, language)}`);
    if (stopping.length > 0) {
      const [en, es] = LANGUAGES.map((lang) =>
        [...stopping.map((doubt) => worded(doubt, lang)), IN_DOUBT[lang]].join(" "),
      );
      refuse("table", "ambiguous", text(`${path}: ${en}`, `${path}: ${es}`));
    }
    return { name: parse(path).name, ...table };
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    return refuse("table", "invalid", text(`${path}: ${error.text.en}`, `${path}: ${error.text.es}`));
  }
}
