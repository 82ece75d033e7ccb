import {
  attempt,
  createEngine,
  type Engine,
  type EngineData,
  InputError,
  LIMITS,
  languageOf,
  localCalculations,
} from "../../engine/index.ts";
import { type BatchResponse, batchReader } from "../../http/batch.ts";

type Calculations = Engine["calculations"];

/** Each calculation as a plain function, which returns what the API would send. */
export type Quoter = {
  [Name in keyof Calculations]: (
    input: Calculations[Name]["example"],
  ) => ReturnType<ReturnType<Calculations[Name]["prepare"]>["run"]>;
} & { version: string; batch(input: object): { responses: BatchResponse[] } };

function asFunction(answerTo: (input: unknown) => object): (input: unknown) => unknown {
  return (input) => {
    const answer = attempt(() => answerTo(input));
    if (answer instanceof InputError) throw new InputError(answer.faults, languageOf(input));
    // Through JSON, so that the caller holds nothing of the engine's that it could change.
    return JSON.parse(JSON.stringify(answer));
  };
}

export function quoterOn(data: EngineData): Quoter {
  const engine = createEngine(data, localCalculations);
  const readBatch = batchReader(engine, LIMITS.localWork);
  const functions = Object.entries(engine.calculations).map(([name, { prepare }]) => [
    name,
    asFunction((input) => prepare(input).run()),
  ]);
  const batch = asFunction((input) => ({ responses: [...readBatch(input).responses] }));
  return { ...Object.fromEntries(functions), version: engine.version, batch };
}
