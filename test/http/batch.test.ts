import { expect, test, vi } from "vitest";
import { engine } from "../../worker/cli/engine.ts";
import { ask, faultsOf, post } from "../support/api.ts";
import { callApp, EVERY_CALCULATION, MAN, repeat } from "./support.ts";

const PRICE = { route: "annuity-price", input: MAN };
const outcomes = ({ responses }) =>
  responses.map(({ status, body }) =>
    status === 400 ? body.errors.map(({ field, code }) => `${field} ${code}`).join() : status,
  );

test("each response is what the request gets by itself", async () => {
  const requests = [
    ...EVERY_CALCULATION.filter(({ name }) => name !== "projection").map(({ name, example }) => ({
      route: name,
      input: example,
    })),
    { route: "quote", input: { age: -1 } },
  ];
  const alone = await Promise.all(
    requests.map(async ({ route, input }) => {
      const response = await post(route, input);
      return { status: response.status, body: await response.json() };
    }),
  );
  expect(await ask("batch", { requests })).toEqual({ responses: alone });
});

test("one bad request spoils no other", async () => {
  const requests = [
    null,
    { route: "batch", input: {} },
    { route: "quote" },
    { route: "quote", input: [] },
    { route: "projection", input: engine.calculations.projection.example },
    { route: "term-cover-value", input: { sumInsured: 1, termYears: 1, maxYears: 80, paths: 10 } },
    { route: "safety-loading", input: { ...MAN, lives: 0.001 } },
    PRICE,
  ];
  expect(outcomes(await ask("batch", { requests }))).toEqual([
    " invalid",
    "route invalid",
    "input required",
    " invalid",
    "route too_large",
    "route too_large",
    "lives no_solution",
    200,
  ]);
});

test("nor does a defect in one calculation", async ({ onTestFinished }) => {
  onTestFinished(() => void vi.restoreAllMocks());
  vi.spyOn(console, "error").mockImplementation(() => {});
  vi.spyOn(engine.calculations.quote, "prepare").mockReturnValue({
    work: () => 1,
    simulates: false,
    run: () => JSON.parse("{"),
  });
  const body = JSON.stringify({ requests: [{ route: "quote", input: {} }, PRICE] });
  expect(outcomes(await (await callApp("batch", { method: "POST", body })).json())).toEqual([500, 200]);
});

const withAges = (count) =>
  `{"route":"annuity-price","input":{"sex":"male",${repeat(count, () => '"age":65').join()}}}`;

test("a repeated key spoils only its own request", async () => {
  expect(outcomes(await ask("batch", `{"requests":[${withAges(1)},${withAges(2)}]}`))).toEqual([200, "age conflict"]);
});

test("a flood of repeated keys hides no later one", async () => {
  expect(outcomes(await ask("batch", `{"requests":[${withAges(1500)},${withAges(2)}]}`))).toEqual([
    "age conflict",
    "age conflict",
  ]);
  expect(await faultsOf("batch", `{"requests":[${withAges(5000)},${withAges(2)}]}`)).toEqual([" conflict"]);
});

test("the batch's language serves the requests that name none", async () => {
  const requests = [{}, { lang: "en" }].map((input) => ({ route: "quote", input }));
  const { responses } = await ask("batch", { lang: "es", requests });
  expect(responses.map(({ body }) => body.title)).toEqual(["Pedido incorrecto", "Bad Request"]);
});

test("a thousand requests come back in order", async () => {
  const requests = repeat(1000, (index) => ({ route: "quote", input: { sex: "male", age: 35, income: index } }));
  const { responses } = await ask("batch", { requests });
  expect(responses.map(({ body }) => body.results[0].income)).toEqual(repeat(1000, (index) => `${index}.00`));
});

test("an empty batch has no responses", async () => {
  expect(await ask("batch", { requests: [] })).toEqual({ responses: [] });
});

test("too much work is refused before any is done, saying how much fits", async () => {
  const requests = repeat(1000, () => ({ route: "life-expectancy", input: { ...MAN, explain: true } }));
  const { errors } = await (await post("batch", { requests })).json();
  expect(errors).toEqual([{ field: "requests", code: "too_large", message: expect.stringMatching(/first \d+ fit/) }]);
  const fitting = Number(/first (\d+)/.exec(errors[0].message)[1]);
  expect((await ask("batch", { requests: requests.slice(0, fitting) })).responses).toHaveLength(fitting);
  expect(await faultsOf("batch", { requests: requests.slice(0, fitting + 1) })).toEqual(["requests too_large"]);
});

test("responses are computed as they are read, not all at once", async ({ onTestFinished }) => {
  onTestFinished(() => void vi.restoreAllMocks());
  const run = vi.fn(() => ({ padding: "x".repeat(100_000) }));
  vi.spyOn(engine.calculations.quote, "prepare").mockReturnValue({ work: () => 1, simulates: false, run });
  const body = JSON.stringify({ requests: repeat(50, () => ({ route: "quote", input: {} })) });
  const response = await callApp("batch", { method: "POST", body });
  expect(run.mock.calls.length).toBeLessThan(5);
  expect((await response.json()).responses).toHaveLength(50);
});
