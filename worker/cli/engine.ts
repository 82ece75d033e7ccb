import { allCalculations, createEngine, type Engine, type EngineData } from "../engine/index.ts";
import built from "../generated/columns.json" with { type: "json" };

/** The plans and tables that the package was built with. */
export const builtData = built as unknown as EngineData;

/** An engine on them with the limits of HTTP, as the Worker has. */
export const engine: Engine = createEngine(builtData, allCalculations);
