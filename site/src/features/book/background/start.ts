import { bookValuation, createEngine, type EngineData, locally } from "#engine";
import { serve } from "../../../lib/engine/bundle.ts";
import { bookResponder } from "./respond.ts";

export function start(data: EngineData): void {
  serve(bookResponder(createEngine(data, { bookValuation: locally(bookValuation) })));
}
