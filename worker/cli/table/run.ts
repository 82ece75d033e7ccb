import { openTableFile } from "../../files/mortality-tables/index.ts";
import { reportingFaults, TablesError } from "../../insurer/tables-error.ts";
import { add } from "./add.ts";
import { allowOnly, READING_OPTIONS, readArguments } from "./arguments.ts";
import { stopIfInDoubt } from "./doubts.ts";
import { HELP } from "./help.ts";
import { columnsInWords, readTable, withFile } from "./input-files.ts";
import { tableList } from "./list.ts";

async function dispatch(args: string[]): Promise<void> {
  const { words, options } = readArguments(args);
  const [command, ...operands] = words;
  if (options.help || command === "help") return console.log(HELP);
  if (command === "add" && [1, 2].includes(operands.length)) return add(operands[0], operands[1], options);
  if (command === "list" && operands.length === 1) {
    allowOnly(options, ["lang"], "list");
    const list = async (bytes: Uint8Array): Promise<string> =>
      tableList(await openTableFile(bytes), options.lang ?? "en");
    return console.log(await withFile(operands[0], options, list));
  }
  if (command !== "read" || operands.length !== 1) {
    throw new TablesError(
      `Write read FILE or add ID FILE, or list FILE to see its tables, with any options after the -- that follows "table".\n\n${HELP}`,
    );
  }
  allowOnly(options, READING_OPTIONS, "read");
  const file = await readTable(operands[0], options, options.sex);
  console.error(columnsInWords(operands[0], file.columns, options));
  stopIfInDoubt(file.doubts, options);
  console.log(JSON.stringify(file.table));
}

/** Runs the table command, and returns its exit status. */
export function run(args: string[]): Promise<number> {
  return reportingFaults(() => dispatch(args));
}
