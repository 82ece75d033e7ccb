import built from "../../tables/generated/columns.json" with { type: "json" };
import { allCalculations, createEngine, type Engine, type EngineData } from "../engine/index.ts";

export const engine: Engine = createEngine(built as unknown as EngineData, allCalculations);
