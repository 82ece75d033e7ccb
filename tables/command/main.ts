import { TablesError } from "../build/tables-error.ts";
import { add } from "./add.ts";
import { allowOnly, READING_OPTIONS, readArguments } from "./arguments.ts";
import { HELP } from "./help.ts";
import { readTable } from "./input-files.ts";

async function run(args: string[]): Promise<void> {
  const { words, options } = readArguments(args);
  const [command, ...operands] = words;
  if (options.help || command === "help") return console.log(HELP);
  if (command === "add" && [1, 2].includes(operands.length)) return add(operands[0], operands[1], options);
  if (command !== "read" || operands.length !== 1) {
    throw new TablesError(
      `Write read FILE or add ID FILE, with any options after the -- that follows "table".\n\n${HELP}`,
    );
  }
  allowOnly(options, READING_OPTIONS, "read");
  console.log(JSON.stringify((await readTable(operands[0], options, options.sex)).table));
}

try {
  await run(process.argv.slice(2));
} catch (error) {
  if (!(error instanceof TablesError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
