import { basename } from "node:path";
import { isDeepStrictEqual } from "node:util";
import {
  flagOf,
  improves,
  type RateColumn,
  type RatesBySex,
  SEXES,
  type Sex,
  text,
  type Warning,
} from "../../engine/index.ts";
import { swappedSexDoubts, type TableFile } from "../../files/mortality-tables/index.ts";
import { TablesError } from "../../insurer/index.ts";
import { columnsInWords, printWarnings, readScale, readTable } from "./input-files.ts";
import type { Options } from "./options.ts";

export interface Gathered {
  readonly rates: RatesBySex;
  readonly baseYear?: number;
  /** Why the table may have been read wrong. */
  readonly doubts: readonly Warning[];
  readonly files: readonly (TableFile & { readonly path: string })[];
}

/** Reads every file that the command names, and merges their rates and improvement scales by sex. */
export async function gather(file: string | undefined, options: Options): Promise<Gathered> {
  const files = [];
  for (const [path, sex] of sourcesOf(file, options)) files.push({ path, ...(await readTable(path, options, sex)) });
  const rates: { [S in Sex]?: RateColumn } = {};
  const scales = [];
  for (const sex of SEXES) {
    const column = files.find(({ table }) => table[sex])?.table[sex];
    const needless = [`${sex}Improvement`, `${sex}ImprovementCells`].find((name) => !column && name in options);
    if (needless) throw new TablesError(`${flagOf(needless)}: the table has no ${sex} rates. Add them, or remove it.`);
    if (!column) continue;
    const path = (sex === "unisex" ? undefined : options[`${sex}Improvement`]) ?? options.improvement;
    const scale = path ? { path, ...(await readScale(path, options, column, sex)) } : undefined;
    if (scale) scales.push(scale);
    rates[sex] = scale?.column ?? column;
  }
  const baseYear = baseYearOf(rates, files, options);
  for (const { path, columns } of files) console.log(columnsInWords(path, columns, options));
  for (const scale of scales) console.log(columnsInWords(scale.path, [scale], options));
  const together = files.length > 1 ? [...swappedSexDoubts(rates), ...twinDoubts(rates)] : [];
  printWarnings(files.map(({ path }) => basename(path)).join(", "), together, options);
  return { rates, baseYear, doubts: [...[...files, ...scales].flatMap(({ doubts }) => doubts), ...together], files };
}

const TWINS = text(
  "The men's and the women's rates are the same, so one column may have been read twice. Name each sex's cells (--male-cells, --female-cells).",
  "Las tasas de varones y de mujeres son iguales, así que pudo leerse dos veces la misma columna. Indicá las celdas de cada sexo (--male-cells, --female-cells).",
);

/** The options that choose a table serve every file, so one file given for both sexes can yield one column twice. */
function twinDoubts({ male, female }: RatesBySex): Warning[] {
  return male && isDeepStrictEqual(male, female) ? [{ code: "sex_in_doubt", message: TWINS }] : [];
}

function sourcesOf(file: string | undefined, options: Options): [string, Sex | undefined][] {
  const bySex = SEXES.flatMap((sex): [string, Sex][] => (options[sex] ? [[options[sex], sex]] : []));
  if (file && bySex.length === 0) return [[file, options.sex]];
  if (!file && bySex.length > 0 && !options.sex) return bySex;
  throw new TablesError("Give either one FILE, or --male FILE and --female FILE without --sex. See --help.");
}

function baseYearOf(rates: RatesBySex, files: readonly TableFile[], options: Options): number | undefined {
  const columns = SEXES.filter((sex) => rates[sex]);
  const unimproved = columns.filter((sex) => !improves(rates[sex]));
  if (unimproved.length === columns.length) {
    if (options.baseYear === undefined && !options.improvementUnits) return undefined;
    throw new TablesError("--base-year and --improvement-units need an improvement scale. Give one, or remove them.");
  }
  if (unimproved.length > 0) {
    throw new TablesError(
      `The ${unimproved[0]} rates have no improvement scale, while others do. Give one for each sex.`,
    );
  }
  const [year, ...others] = new Set(files.map(({ table }) => options.baseYear ?? table.baseYear));
  if (year !== undefined && others.length === 0) return year;
  throw new TablesError("A table with improvement needs the calendar year of its rates. Give it with --base-year.");
}
