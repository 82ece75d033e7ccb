import { allCalculations, createEngine, type Engine, type EngineData, printable } from "../engine/index.ts";
import built from "../generated/columns.json" with { type: "json" };
import { compileWithWarnings, insurerFolder, TablesError, versionOf } from "../insurer/index.ts";
import { UsageError } from "./options.ts";

/** The plans and tables that the package was built with. */
export const builtData = built as unknown as EngineData;

/** An engine on them with the limits of HTTP, as the Worker has. */
export const engine: Engine = createEngine(builtData, allCalculations);

/** The plans and tables of an insurer's folder. `givenAs` names, in a message, where the folder came from. */
export function dataIn(given: string | undefined, warn: (line: string) => void, givenAs?: string): EngineData {
  try {
    const { data, warnings } = compileWithWarnings(insurerFolder(given, givenAs));
    for (const warning of warnings) warn(printable(warning));
    return { version: versionOf(built.code, data), ...data };
  } catch (error) {
    throw error instanceof TablesError ? new UsageError(error.message) : error;
  }
}
