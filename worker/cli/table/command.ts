import type { Command } from "commander";
import { openTableFile } from "../../files/mortality-tables/index.ts";
import { addOptions } from "../options.ts";
import { add } from "./add.ts";
import { stopIfInDoubt } from "./doubts.ts";
import { columnsInWords, readTable, withFile } from "./input-files.ts";
import { tableList } from "./list.ts";
import { ENTRY_OPTIONS, FILE_OPTIONS, LANGUAGE_OPTION, LAW_OPTIONS, type Options, SCALING_OPTIONS } from "./options.ts";
import { CELL_SPECS, CELLS_HEADING, READING_OPTIONS } from "./reading-options.ts";

const WAYS_TO_ADD = `
Examples:
  vitalicia table add gam-1971 gam.xlsx
  vitalicia table add gam-1971 --male t818.xml --female t817.xml
  vitalicia table add loaded --based-on gam-1971 --scale 0.9
  vitalicia table add ours --ages 18-110 --male-makeham 0.00022,0.0000424,1.0967
  vitalicia table add gam-1971 --accept   (says that a table whose entry keeps a doubt was read right)`;

export function addTable(program: Command): void {
  const table = program
    .command("table")
    .summary("Read a mortality table's file, or add it to the folder")
    .description("Read a mortality table from XTbML, the Society of Actuaries' CSV, CSV, TSV, .xlsx, .xls or .ods.");

  const list = table.command("list <file>").description("Show a file's tables, and the options that read each");
  addOptions(list, "Options:", LANGUAGE_OPTION).action(async (file: string, options: Options) => {
    console.log(
      await withFile(file, options, async (bytes) => tableList(await openTableFile(bytes), options.lang ?? "en")),
    );
  });

  const read = table.command("read <file>").description("Print a file's table as an inline table, in JSON");
  withReadingOptions(read).action(async (file: string, options: Options) => {
    const { table: inline, columns, doubts } = await readTable(file, options, options.sex);
    console.error(columnsInWords(file, columns, options));
    stopIfInDoubt(doubts, options);
    console.log(JSON.stringify(inline));
  });

  const adding = table
    .command("add <id> [file]")
    .description("Add a table to the catalogue, under an id of lower-case letters, digits and hyphens")
    .addHelpText("after", WAYS_TO_ADD);
  addOptions(adding, "The entry:", ENTRY_OPTIONS);
  addOptions(adding, "From several files:", FILE_OPTIONS);
  addOptions(adding, "From another table:", SCALING_OPTIONS);
  addOptions(adding, "From Makeham's law, A + B·c^x, or Beard's, A + B·c^x / (1 + K·B·c^x):", LAW_OPTIONS);
  withReadingOptions(adding).action((id: string, file?: string) => add(id, file, adding.optsWithGlobals()));
}

function withReadingOptions(command: Command): Command {
  addOptions(command, "Reading a file:", { ...READING_OPTIONS, ...LANGUAGE_OPTION });
  return addOptions(command, CELLS_HEADING, CELL_SPECS);
}
