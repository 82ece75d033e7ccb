import { allCalculations, attempt, createEngine, type EngineData } from "./engine/index.ts";
import built from "./generated/columns.json" with { type: "json" };
import { createApp } from "./http/app.ts";

const engine = createEngine(built as unknown as EngineData, allCalculations);

// What savers ask runs once at start-up, so that none of their requests spends its 10 ms of CPU on compiling it.
// A refusal is ignored, since an insurer's plan or tables may not cover an example.
const { quote, illustration, retirementAge, trackRecord, annuityAmount, offerRanking } = engine.calculations;
for (const { prepare, example } of [quote, illustration, retirementAge, trackRecord, annuityAmount, offerRanking])
  attempt(() => JSON.stringify(prepare(example).run()));

export default createApp(engine);
