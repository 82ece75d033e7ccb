import { builtData, engine } from "../../worker/cli/engine.ts";
import { allCalculations, createEngine } from "../../worker/engine/index.ts";
import { createApp } from "../../worker/http/app.ts";
import { ask } from "../support/api.ts";

export const app = createApp(engine);
export const EVERY_CALCULATION = [...engine.routes.values()];
export const MAN = { sex: "male", age: 65 };

/** Half die at 100, half of the rest at 101, and nobody outlives 102: small enough to price on paper. */
export const HALVING = { firstAge: 100, q: [0.5, 0.5, 1] };
export const YEARLY_AT_100 = { age: 100, frequency: 1, timing: "advance", interest: 0 };

export const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index));

export function consecutiveMonths(count) {
  return repeat(count, (index) => ({
    month: `${2000 + Math.floor(index / 12)}-${String((index % 12) + 1).padStart(2, "0")}`,
    monthlyReferenceRate: 0.001,
    monthlyInvestmentReturn: 0.002,
  }));
}

/** One field of a request, as the API read it. */
export async function readAs(route, input, field) {
  return (await ask(route, input)).input[field];
}

export async function faultsIn(response) {
  return (await response.json()).errors.map(({ field, code }) => `${field} ${code}`);
}

/** Calls the app in this process, where a test can set the clock and the bindings. */
export function callApp(path, init = {}, bindings = {}) {
  return app.fetch(new Request(`http://127.0.0.1/v1/${path}`, init), bindings);
}

/** Makes a function that posts to an app in this process, with what `change` does to the sample plans and tables. */
export function changedApp(change, bindings) {
  const data = structuredClone(builtData);
  change(data);
  const changed = createApp(createEngine(data, allCalculations));
  return (route, input, headers?) =>
    changed.fetch(
      new Request(`http://127.0.0.1/v1/${route}`, { method: "POST", body: JSON.stringify(input), headers }),
      bindings,
    );
}

/** Two builds of V8 may differ in a factor's last bit. */
export const toTenDigits = (value) =>
  JSON.parse(JSON.stringify(value), (_, item) => (typeof item === "number" ? Number(item.toPrecision(10)) : item));
