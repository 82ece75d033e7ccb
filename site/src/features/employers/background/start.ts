import { createEngine, type EngineData, groupQuote, locally } from "#engine";
import { serve } from "../../../lib/engine/bundle.ts";
import { payrollResponder } from "./respond.ts";

export function start(data: EngineData): void {
  serve(payrollResponder(createEngine(data, { groupQuote: locally(groupQuote) })));
}
