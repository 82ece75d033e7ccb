import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { cpuPerRequest, load, median, send, warmCpuPerRequest } from "./load.ts";
import { report } from "./report.ts";
import {
  amount,
  batch,
  DISTRIBUTIONS,
  get,
  MIXED_TURN,
  many,
  mixed,
  person,
  plainStatement,
  post,
  projection,
  quote,
  statement,
  termCover,
} from "./requests.ts";
import { scriptFrom, serving } from "./workerd.ts";

const warm = (script, count, request) => serving(script, (server) => warmCpuPerRequest(server, many(count, request)));

export function size(script) {
  const code = scriptFrom('export { default } from "./worker/dist/index.js";', ["*/columns.json", "*/mcp-sdk.js"]);
  report("The Worker's code, gzipped", gzipSync(code).length / 1000, "KB", { under: 200 });
  const uploaded = script + readFileSync("worker/dist/mcp-sdk.js", "utf8");
  report("  with the plans, tables and columns, and the MCP SDK", gzipSync(uploaded).length / 1000, "KB");
}

export async function factors() {
  const script = scriptFrom('export { default } from "./test/bench/factor-loops.ts";');
  const nanoseconds = async (name, times) =>
    (1e6 * (await warm(script, 2, () => ({ path: `/${name}/${times}` })))) / times;
  report("Monthly life factor", await nanoseconds("life", 1e6), "ns", { under: 30 });
  report("Joint-and-survivor factor", await nanoseconds("joint", 3e5), "ns", { under: 150 });
  const microseconds = async (name) => (await nanoseconds(name, 3e4)) / 1000;
  report("Life factor with a yearly step", await microseconds("stepped"), "µs", { under: 1 });
  report("  with a survivor and a guarantee too", await microseconds("steppedJoint"), "µs");
  report("Life factor on a yield curve", await microseconds("curve"), "µs", { under: 1 });
  report("  the discounts of a 120-year curve, once a table", await microseconds("discounts"), "µs");
  report("Cash refund factor", await microseconds("refund"), "µs", { under: 20 });
  report("D, N, C and M at a new rate", await microseconds("columns"), "µs", { under: 2 });
}

export async function statements(script) {
  report("40-year statement with a premium every month", await warm(script, 25, (n) => plainStatement(480, n)), "ms", {
    under: 5,
  });
  report("  with a normal premium and yearly tariff rises too", await warm(script, 25, (n) => statement(480, n)), "ms");
}

export async function simulations(script) {
  for (const [name, distribution] of Object.entries(DISTRIBUTIONS))
    report(
      `Projection of 1,000 paths and 30 years, ${name}`,
      await warm(script, 20, (n) => projection(n, distribution)),
      "ms",
      { under: 5 },
    );
  report("1,000,000 term-cover draws", await warm(script, 10, (n) => termCover(n, 1e6)), "ms", { under: 15 });
}

export async function scaling(script) {
  // Short and long take turns, with the same total work, so that noise and garbage fall on both alike.
  const ratio = (request, short, count) =>
    serving(script, async (server) => {
      const [few, lots] = [many(10 * count, (n) => request(short, n)), many(count, (n) => request(10 * short, n))];
      const ratios = [];
      for (let round = 0; round < 14; round++)
        ratios.push((await cpuPerRequest(server, lots)) / (await cpuPerRequest(server, few)));
      return median(ratios.slice(3));
    });
  report("A batch of 1,000 against one of 100", await ratio(batch, 100, 5), "times", { under: 12 });
  report("A 400-month statement against a 40-month one", await ratio(statement, 40, 20), "times", { under: 12 });
}

const REQUESTS_BY_COST = {
  Quote: quote,
  "Offer check, udd, two lives": (n) =>
    get("offer-check", {
      ...person(n),
      fund: 1e8,
      income: amount(n),
      method: "udd",
      survivorSex: "female",
      survivorAge: 50,
      survivorShare: 0.7,
    }),
  "Ranking of six offers": (n) =>
    post("offer-ranking", {
      ...person(n),
      fund: 1e8,
      offers: many(6, (row) => ({
        income: 500_000 + n - 9000 * row,
        guaranteeYears: 5 * (row % 3),
        escalation: row / 200,
      })),
    }),
  "Reserve schedule, udd": (n) => get("annuity-reserve", { ...person(n), elapsedYears: 1, method: "udd" }),
  "Safety loading, 100 cohorts": (n) =>
    post("safety-loading", { sex: "male", cohorts: many(100, (row) => ({ age: 60 + row / 12, lives: 100 + n })) }),
  "Statement, 120 months": (n) => statement(120, n),
  "Statement, 480 months": (n) => statement(480, n),
  "Statement, 1,200 months and 9,600 movements": (n) => statement(1200, n, 8),
  "Batch of 100 quotes": (n) => batch(100, n),
  "Batch of 1,000 quotes": (n) => batch(1000, n),
  "Projection, 1,000 paths": (n) => projection(n, DISTRIBUTIONS.lognormal),
  "Projection, 10,000 paths": (n) => projection(n, { ...DISTRIBUTIONS.lognormal, paths: 10_000 }),
  "Projection, 100,000 paths": (n) => projection(n, { ...DISTRIBUTIONS.lognormal, paths: 100_000 }),
  "Term cover, 100,000 draws": (n) => termCover(n, 1e5),
  "Term cover, 1,000,000 draws": (n) => termCover(n, 1e6),
};

/** What to hold against a plan's CPU limit. An isolate's first request of a kind runs before the compiler has tuned it. */
export async function costs(script) {
  for (const [name, request] of Object.entries(REQUESTS_BY_COST)) {
    const firsts = [];
    for (let n = 0; n < 5; n++)
      await serving(script, async (server) => {
        await send(server, get("plan", {}));
        firsts.push(await cpuPerRequest(server, [request(n)], server.servingThreadMs));
      });
    report(name, await warm(script, Math.ceil(100 / Math.max(5, Math.min(...firsts))), request), "ms");
    report("  the first in an isolate", Math.min(...firsts), "ms");
  }
}

export function million(script) {
  return serving(script, async (server) => {
    const memory = [];
    let failures = 0;
    for (let part = 0; part < 20; part++) {
      const requests = many(2500, (n) => mixed(2500 * part + n));
      // Each of the eight connections makes whole turns of the mix, so the count of refusals is known.
      const { statuses, errors } = await load(server, requests, 50_000);
      const refusals = 50_000 / MIXED_TURN;
      failures += Math.max(
        errors,
        Math.abs(50_000 - refusals - (statuses[200] ?? 0)),
        Math.abs(refusals - (statuses[400] ?? 0)),
      );
      memory.push(Math.round(server.megabytes()));
    }
    report("Failures in a million mixed requests", failures, "", { under: 1 });
    console.log(`Resident megabytes after each 50,000: ${memory.join(" ")}`);
    report(
      "Peak memory, last quarter over second quarter",
      Math.max(...memory.slice(15)) / Math.max(...memory.slice(5, 10)),
      "times",
      { under: 1.1 },
    );
  });
}
