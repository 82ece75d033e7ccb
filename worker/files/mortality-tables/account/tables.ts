import type { Warning } from "../../../engine/index.ts";
import { FileError, outcomeOf } from "../../sheets/index.ts";
import { readingsOf } from "../choice/readings.ts";
import { sourcesAmong } from "../choice/sources.ts";
import { tablesOf } from "../choice/tables.ts";
import { isDoubt } from "../doubts/index.ts";
import { uncheckedRates } from "../rates/rate-column.ts";
import { tableFrom } from "../read-table.ts";
import type { Choice, Contents, Reading } from "../series.ts";
import { type ColumnRead, columnRead } from "./columns.ts";

// Reading one table searches every series of the file.
const MOST_SERIES_SEARCHED = 300_000;

/** What reading one of a file's tables would give. It can be added as it stands if it has no refusal and no question. */
export interface Account {
  readonly columns: readonly ColumnRead[];
  readonly refusal?: FileError;
  /** The doubts, and a missing base year: all that a person must settle first. */
  readonly questions: readonly Warning[];
}

/** Reads the tables of `listTables` in order, each with its own choice. A huge file has only its first ones read. */
export function accountsOf(contents: Contents, choices: readonly Choice[]): Account[] {
  const sources = sourcesAmong(contents.series);
  const tables = tablesOf(contents).slice(0, Math.ceil(MOST_SERIES_SEARCHED / contents.series.length));
  return tables.map((table, index) => {
    const readings = readingsOf(contents, table, {}, sources);
    const read = outcomeOf(() => tableFrom(contents, readings, choices[index]));
    if (read instanceof FileError)
      return { columns: readings.map((reading) => uncheckedColumn(contents, reading)), refusal: read, questions: [] };
    const questions = read.warnings.filter((said) => isDoubt(said) || said.code === "base_year_missing");
    return { columns: read.columns, questions };
  });
}

function uncheckedColumn(contents: Contents, reading: Reading): ColumnRead {
  const rates = outcomeOf(() => uncheckedRates(reading.rates));
  return columnRead(contents, reading, rates instanceof FileError || reading.rates.fault ? undefined : rates);
}
