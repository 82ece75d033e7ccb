import * as z from "zod/mini";
import {
  type Calculation,
  described,
  type Engine,
  type Fault,
  type Field,
  flag,
  metadataOf,
  oneOf,
  optional,
  readerOf,
  text,
  withMetadata,
} from "../../engine/index.ts";
import { references } from "../references.ts";
import { weigh } from "../work.ts";
import { CALL_ROUTE } from "./saver-tools.ts";
import { shortAnswer } from "./short-answer.ts";

type Fields = Record<string, unknown>;

/** A call of a route that has passed every check, and is yet to be computed. */
export interface RouteCall {
  readonly route: string;
  readonly input: Fields;
  readonly isHeavy: boolean;
  answer(): Fields;
  /** Gives the answer as the call asked for it: short or whole. */
  shown(answer: Fields): Fields;
}

export const fullField = {
  full: optional(flag, "True gives the API's whole answer, with every table and yearly list. It can be long.", false),
};

export function routeField(engine: Engine): { route: Field<string> } {
  return {
    route: described(oneOf([...engine.routes.keys(), ...Object.keys(references(engine))]), "The route's name."),
  };
}

const anyObject = withMetadata(z.record(z.string(), z.unknown()), { hint: text("a JSON object", "un objeto JSON") });
export const inputField = { input: optional(anyObject, "The route's fields, as describe-route lists them.") };

/** Makes the function that checks a call of a saver's tool, or of `call-route`. It throws an InputError for a bad one. */
export function callReader(engine: Engine): (tool: string, sent: Fields, faults: readonly Fault[]) => RouteCall {
  const lookUps = new Map(Object.entries(references(engine)));
  const readCall = readerOf({ ...routeField(engine), ...inputField, ...fullField });
  return (tool, sent, faults) => {
    const { full: sentFull, ...fields } = sent;
    const call = tool === CALL_ROUTE ? sent : { route: tool, input: fields, full: sentFull };
    const { route, input = {}, full } = readCall(call);
    const ownFaults = faults.map((found) => ({ ...found, field: found.field.replace(/^input\./, "") }));
    const calculation = engine.routes.get(route);
    const isWhole = full || [input.explain, input.yearByYear].some((value) => z.safeParse(flag, value).data);
    const shown = (answer: Fields): Fields =>
      isWhole ? answer : shortAnswer(answer, input, (name) => hasFixedDefault(calculation, name));
    if (!calculation)
      return { route, input, shown, isHeavy: false, answer: () => lookUps.get(route)?.(input, ownFaults) as Fields };
    const job = calculation.prepare(input, ownFaults);
    const { isHeavy } = weigh(calculation, job, input);
    return { route, input, shown, isHeavy, answer: () => job.run() as Fields };
  };
}

function hasFixedDefault(calculation: Calculation | undefined, name: string): boolean {
  const field = calculation?.fields[name];
  return name !== "plan" && field?.type === "default" && !metadataOf(field).isOfPlan;
}
