import built from "../tables/generated/columns.json" with { type: "json" };
import { attempt, createEngine, type EngineData } from "./engine/index.ts";
import { createApp } from "./http/app.ts";

const engine = createEngine(built as unknown as EngineData);

// Start-up has a second to spare, so no saver's request pays for compiling a calculation out of its 10 ms.
// An insurer's plan or tables may refuse an example.
for (const { prepare, example } of engine.routes.values()) attempt(() => JSON.stringify(prepare(example).run()));

export default createApp(engine);
