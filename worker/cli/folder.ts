import {
  allCalculations,
  createEngine,
  type Engine,
  type EngineData,
  localCalculations,
  printable,
} from "../engine/index.ts";
import built from "../generated/columns.json" with { type: "json" };
import { builtData } from "./engine.ts";
import { UsageError } from "./options.ts";

export const FOLDER_HELP =
  "An insurer's folder, in place of the plans and tables that the package was built with. Default: VITALICIA_TABLES.";

/** Takes `--tables FOLDER` out of a command line, and gives the engine that prices on that folder. */
export async function withFolder(
  args: readonly string[],
  warn: (line: string) => void,
): Promise<{ engine: Engine; rest: readonly string[] }> {
  const at = args.findIndex(isFolderFlag);
  const isJoined = args[at]?.includes("=");
  const given = at < 0 ? undefined : isJoined ? args[at].slice("--tables=".length) : args[at + 1];
  const rest = at < 0 ? args : args.filter((_, index) => index !== at && (isJoined || index !== at + 1));
  if (at >= 0 && (!given?.trim() || given.startsWith("--") || rest.some(isFolderFlag)))
    throw new UsageError("--tables takes one folder, which holds plan.json and catalogue.json.");
  const data =
    given || process.env.VITALICIA_TABLES ? await dataIn(given, (line) => warn(`Warning: ${line}`)) : builtData;
  return { engine: createEngine(data, rest[0] === "serve" ? allCalculations : localCalculations), rest };
}

function isFolderFlag(arg: string): boolean {
  return /^--tables(=|$)/.test(arg);
}

// The folder's readers are loaded only here, since they would slow the start of every other command.
export async function dataIn(
  given: string | undefined,
  warn: (line: string) => void,
  givenAs?: string,
): Promise<EngineData> {
  const { compileWithWarnings, insurerFolder, TablesError, versionOf } = await import("../insurer/index.ts");
  try {
    const { data, warnings } = compileWithWarnings(insurerFolder(given, givenAs));
    for (const warning of warnings) warn(printable(warning));
    return { version: versionOf(built.code, data), ...data };
  } catch (error) {
    throw error instanceof TablesError ? new UsageError(error.message) : error;
  }
}
