import type { Command } from "commander";
import { allCalculations, createEngine, localCalculations } from "../engine/index.ts";
import { addCalculation } from "./calculate/command.ts";
import { builtData, dataIn } from "./engine.ts";
import { addProposalCheck } from "./proposal-check/command.ts";
import { addServe } from "./serve/command.ts";
import type { Terminal } from "./terminal.ts";

/** Adds the commands that price: on the folder that is named, or else on the plans that were built in. */
export function addPricing(
  program: Command,
  folder: string | undefined,
  terminal: Terminal,
  onExit: (code: number) => void,
): void {
  const warn = (line: string): void => terminal.error(`Warning: ${line}`);
  const data = folder || process.env.VITALICIA_TABLES ? dataIn(folder, warn) : builtData;
  const engine = createEngine(data, localCalculations);
  program.version(engine.version, "-v, --version").commandsGroup("Calculations:");
  for (const calculation of engine.routes.values()) addCalculation(program, calculation, engine, terminal, onExit);
  addProposalCheck(program.commandsGroup("Proposals:"), engine, terminal, onExit);
  addServe(program.commandsGroup("The site and the API:"), () => createEngine(data, allCalculations), terminal);
}
