import * as z from "zod";
import { SEXES, sexNamed } from "../../engine/index.ts";
import { CELL_OPTIONS, type CellOption, UNIT_POWERS, type Units } from "../../files/mortality-tables/index.ts";
import { baseYear } from "../../insurer/index.ts";
import { type Given, type Spec, taking, toggle } from "../options.ts";

export function oneOf<const Word extends string>(words: readonly Word[]): z.ZodType<Word> {
  return z.enum(words, `write one of ${words.join(", ")}.`);
}

export function numberFromText(number: z.ZodNumber): z.ZodType<number> {
  return z
    .string()
    .transform((written) => (/^\d*[.,]?\d+$/.test(written) ? Number(written.replace(",", ".")) : Number.NaN))
    .pipe(number);
}

const UNITS = Object.keys(UNIT_POWERS) as Units[];
const yearOrPeriod = z.string().regex(/^\d{4}([-/]\d{2,4})?$/, "write a year or a period, such as 2020 or 2020-2022.");
const numbersInList = z
  .string()
  .regex(/^\d+(,\d+)*$/, "write a table's number in the list, or several, such as 3 or 3,4.")
  .transform((written) => written.split(",").map(Number));

/** These say how to read a table file, in `table read`, in `table add` and beside a calculation's `--table`. */
export const READING_OPTIONS = {
  sheet: taking("name", "A workbook's sheet, by name or number, or a table's number in one of the Society's files."),
  column: taking("text", "Keeps the columns whose headings contain this text."),
  year: taking("year", "One year or period, of a file that has several.", yearOrPeriod),
  pick: taking("numbers", "A table by its number in the list, or one for each sex: 3,4.", numbersInList),
  sex: taking(
    "sex",
    `The only sex to read, or that of rates that state none: ${SEXES.join(", ")}.`,
    z.preprocess((word: string) => sexNamed(word), oneOf(SEXES)),
  ),
  units: taking("units", `The rates' units, if the file does not say: ${UNITS.join(", ")}.`, oneOf(UNITS)),
  improvementUnits: taking("units", "The same for the improvement scale.", oneOf(UNITS)),
  baseYear: taking("year", "The calendar year of rates that come with improvement.", numberFromText(baseYear)),
  select: toggle("Keeps a select table's select rates, and not only the ultimate ones."),
  accept: toggle("Takes a doubtful reading as right. Without it, a doubt stops the command."),
};

export const CELLS_HEADING = 'Naming its cells, as B4:B94, "Sheet 2!B4:B94", B:B, or B4:B53,E4:E44 for two pages:';

/** Each option's name says which cells it takes, so the help adds nothing. */
export const CELL_SPECS = Object.fromEntries(
  CELL_OPTIONS.map((name) => [name, taking("range", "", z.string().includes(":", "write a range, such as B4:B94."))]),
) as Record<CellOption, Spec<string>>;

export type Reading = Given<typeof READING_OPTIONS & typeof CELL_SPECS>;
