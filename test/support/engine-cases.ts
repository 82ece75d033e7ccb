import * as fc from "fast-check";
import { expect } from "vitest";
import { allCalculations, createEngine } from "../../worker/engine/index.ts";
import { compileTables } from "../../worker/insurer/compile.ts";
import { ask, origin, post } from "./api.ts";
import { TOOLS } from "./browser.ts";

// A longer search: ENGINE_CASES=20000 npm run vitest -- --project browser -t "cents of workerd"
const COUNT = Number(process.env.ENGINE_CASES ?? 500);
const AT_A_TIME = 100;
export const COMPARING_MS = 60_000 + 30 * COUNT;

const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const evenly = (min, max, scale = 1) => fc.noBias(fc.integer({ min, max })).map((count) => count / scale);

const saver = fc.record({
  route: fc.constantFrom("illustration", "quote", "annuity-amount"),
  goal: fc.constantFrom("monthlyPremium", "income", "singlePremium"),
  amount: evenly(100_00, 5_000_000_00, 100),
  age: evenly(18 * 12, 64 * 12, 12),
  retirementAge: evenly(60, 75),
  inflation: evenly(0, 400, 1000),
  realReturn: evenly(-100, 60, 1000),
  fundCharge: maybe(evenly(0, 200, 10_000)),
  schedule: maybe(fc.constant({ pauses: [{ fromAge: 59, toAge: 59.5 }], thirteenthPremium: true, lumpSumShare: 0.2 })),
  partner: maybe(
    fc.record({ survivorSex: fc.constant("female"), survivorAge: evenly(20, 70), survivorShare: fc.constant(0.7) }),
  ),
  terms: fc.record({
    plan: fc.constantFrom("pesos", "dollars"),
    sex: fc.constantFrom("female", "male", "unisex"),
    table: fc.constantFrom("iam-1996", "cso-2001", "cso-2001-smoker", "argentina-2025"),
    interest: maybe(evenly(0, 800, 10_000)),
    guaranteeYears: maybe(evenly(0, 15)),
    escalation: maybe(evenly(0, 50, 1000)),
    cashRefund: fc.constantFrom(undefined, undefined, undefined, true),
  }),
});

function requestOf({
  route,
  goal,
  amount,
  age,
  retirementAge,
  inflation,
  realReturn,
  fundCharge,
  schedule,
  partner,
  terms,
}) {
  const saving = { age, retirementAge, fundCharge, [goal]: amount };
  const own = { illustration: { ...saving, ...schedule, inflation, realReturn }, quote: saving }[route];
  return { route, input: { ...terms, ...partner, ...(own ?? { age: retirementAge, fund: 100 * amount }) } };
}

/** Runs in a page: loads the engine of another page of the site, and answers the requests with it. */
async function answerInPage({ path, requests }) {
  const html = new DOMParser().parseFromString(await (await fetch(path)).text(), "text/html");
  const { url } = JSON.parse(html.querySelector("div[data-engine]").dataset.engine);
  const script = Object.assign(document.createElement("script"), { src: url });
  document.head.append(script);
  await new Promise((resolve) => script.addEventListener("load", resolve));
  const { respond } = script;
  return JSON.stringify(requests.map(({ route, input }) => respond(route, input, "es")));
}

/** Lists where two answers differ. Texts, which include every amount, must be equal, and numbers nearly so. */
function differences(ours, theirs, path = "") {
  if (typeof ours === "number" && Math.abs(ours - theirs) <= 1e-9 * Math.max(1, Math.abs(ours))) return [];
  if (ours === null || typeof ours !== "object") return ours === theirs ? [] : [`${path}: ${ours}, not ${theirs}`];
  return Object.keys({ ...ours, ...theirs }).flatMap((key) => differences(ours[key], theirs?.[key], `${path}.${key}`));
}

const comparable = ({ status, body }) => (status === 200 ? body : body.errors);

/** `evaluate(function, argument)` runs a function in a page of the site, in the browser under test. */
export async function expectWorkersCents(evaluate) {
  const all = (await fc.sample(saver, { seed: 25, numRuns: COUNT })).map(requestOf);
  const found = [];
  let priced = 0;
  for (let first = 0; first < all.length; first += AT_A_TIME) {
    const requests = JSON.parse(JSON.stringify(all.slice(first, first + AT_A_TIME)));
    const { responses } = await ask("batch", { requests, lang: "es" });
    const inPage = JSON.parse(await evaluate(answerInPage, { path: "/", requests }));
    priced += responses.filter(({ status }) => status === 200).length;
    found.push(
      ...responses.flatMap((each, row) => differences(comparable(inPage[row]), comparable(each), `${first + row}`)),
    );
  }
  expect(found).toEqual([]);
  expect(priced).toBeGreaterThan(0.7 * COUNT);
}

/** The same for each tool's engine, on the API's own example of every calculation that it holds. */
export async function expectWorkersCentsInTools(evaluate) {
  const { routes } = createEngine(compileTables("tables"), allCalculations);
  const examples = [...routes].map(([route, { example }]) => ({ route, input: example }));
  const compared = new Set();
  for (const path of ["/", ...[...TOOLS, "tabla-propia"].map((tool) => `/herramientas/${tool}/`)]) {
    const [url] = /\/engine\/\w+\.js/.exec(await (await fetch(origin + path)).text());
    const script = await (await fetch(origin + url)).text();
    const requests = examples.filter(({ route }) => script.includes(`name:"${route}",summary`));
    const inPage = JSON.parse(await evaluate(answerInPage, { path, requests }));
    for (const [row, { route, input }] of requests.entries()) {
      expect(differences(inPage[row].body, await (await post(route, { ...input, lang: "es" })).json(), route)).toEqual(
        [],
      );
      compared.add(route);
    }
  }
  expect([...compared]).toEqual(
    expect.arrayContaining(["income-gap", "projection", "term-cover-value", "policy-statement"]),
  );
}
