import built from "../../tables/generated/columns.json" with { type: "json" };
import { allCalculations, createEngine, type Engine, printable } from "../engine/index.ts";
import { engine as builtIn } from "./engine.ts";
import { UsageError } from "./options.ts";

export const FOLDER_HELP =
  "An insurer's folder, in place of the plans and tables that the package was built with. Default: VITALICIA_TABLES.";

/** Takes `--tables FOLDER` out of a command line, and gives the engine that prices on that folder. */
export async function withFolder(
  args: readonly string[],
  warn: (line: string) => void,
): Promise<{ engine: Engine; rest: readonly string[] }> {
  const at = args.findIndex(isFolderFlag);
  if (at < 0) return { engine: process.env.VITALICIA_TABLES ? await engineIn(undefined, warn) : builtIn, rest: args };
  const isJoined = args[at].includes("=");
  const given = isJoined ? args[at].slice("--tables=".length) : args[at + 1];
  const rest = args.filter((_, index) => index !== at && (isJoined || index !== at + 1));
  if (!given?.trim() || given.startsWith("--") || rest.some(isFolderFlag))
    throw new UsageError("--tables takes one folder, which holds plan.json and catalogue.json.");
  return { engine: await engineIn(given, warn), rest };
}

function isFolderFlag(arg: string): boolean {
  return /^--tables(=|$)/.test(arg);
}

// The folder's readers are loaded only here, since they would slow the start of every other command.
async function engineIn(given: string | undefined, warn: (line: string) => void): Promise<Engine> {
  const { compileWithWarnings, insurerFolder, TablesError, versionOf } = await import("../../tables/build/index.ts");
  try {
    const { data, warnings } = compileWithWarnings(insurerFolder(given));
    for (const warning of warnings) warn(printable(`Warning: ${warning}`));
    return createEngine({ version: versionOf(built.code, data), ...data }, allCalculations);
  } catch (error) {
    throw error instanceof TablesError ? new UsageError(error.message) : error;
  }
}
