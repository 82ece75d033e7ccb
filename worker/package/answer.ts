import type { Answer, Calculation } from "../api/calculation.ts";
import { languageOf, type Problem, problemOf } from "../api/problem.ts";
import { Refusal } from "../products/refusal.ts";

/** Input that cannot be priced. `errors` lists every fault, as the API does. */
export class InputError extends Error {
  override readonly name = "InputError";
  readonly errors: Problem["errors"];

  constructor({ detail, errors }: Pick<Problem, "detail" | "errors">) {
    super(detail);
    this.errors = errors;
  }
}

/** A calculation as a plain function, which returns what the API would send. */
export function asFunction<Input, Body>(calculation: Calculation<Input, Body>): (input: Input) => Answer<Input, Body> {
  return (input) => {
    try {
      // Through JSON, so that the caller holds nothing of the engine's that it could change.
      return JSON.parse(JSON.stringify(calculation.prepare(input).run()));
    } catch (error) {
      throw error instanceof Refusal ? new InputError(problemOf(error, languageOf(input))) : error;
    }
  };
}
