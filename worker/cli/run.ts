import { Command, CommanderError } from "commander";
import { TablesError } from "../insurer/index.ts";
import { addInit } from "./init/command.ts";
import { addOptions, taking, UsageError } from "./options.ts";
import { addTable } from "./table/command.ts";
import { addTariff } from "./tariff/command.ts";
import { EXIT, printableLines, type Terminal } from "./terminal.ts";

const FOLDER_COMMANDS = { init: addInit, table: addTable, tariff: addTariff };

/** Runs one command line, and returns its exit code. */
export async function run(args: readonly string[], terminal: Terminal): Promise<number> {
  let exitCode: number = EXIT.done;
  try {
    const program = newProgram(terminal);
    const ahead = newProgram(terminal);
    const [command = ""] = ahead.parseOptions([...args]).operands;
    // The commands that mend a folder must run when it does not build, and before a checkout has built anything.
    if (!Object.hasOwn(FOLDER_COMMANDS, command)) {
      const { addPricing } = await import("./pricing.ts");
      addPricing(program, ahead.opts().tables, terminal, (code) => {
        exitCode = code;
      });
    }
    for (const add of Object.values(FOLDER_COMMANDS)) add(program.commandsGroup("An insurer's folder:"));
    await program.parseAsync(args.length > 0 ? args : ["--help"], { from: "user" });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.misused;
    if (!(error instanceof UsageError || error instanceof TablesError)) throw error;
    terminal.error(printableLines(error.message));
    return error instanceof UsageError ? EXIT.misused : EXIT.refused;
  }
}

function newProgram(terminal: Terminal): Command {
  const program = new Command("vitalicia")
    .description("Retirement-annuity quotes, exact to the cent. Each command has its own --help.")
    .helpCommand(false)
    .exitOverride()
    .configureHelp({ helpWidth: 110, showGlobalOptions: true })
    .configureOutput({
      writeOut: (words) => terminal.log(words.trimEnd()),
      writeErr: (words) => terminal.error(printableLines(words.trimEnd())),
    });
  const folder =
    "An insurer's folder. Default: VITALICIA_TABLES. Without either, prices come from the plans that the package was built with.";
  return addOptions(program, "Options:", { tables: taking("folder", folder) });
}
