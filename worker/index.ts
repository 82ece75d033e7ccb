import built from "../tables/generated/columns.json" with { type: "json" };
import { allCalculations, attempt, createEngine, type EngineData } from "./engine/index.ts";
import { createApp } from "./http/app.ts";

const engine = createEngine(built as unknown as EngineData, allCalculations);

// Each calculation runs once at start-up, so that no saver's request spends its 10 ms of CPU on compiling it.
// A refusal is ignored, since an insurer's plan or tables may not cover an example.
for (const { prepare, example } of engine.routes.values()) attempt(() => JSON.stringify(prepare(example).run()));

export default createApp(engine);
