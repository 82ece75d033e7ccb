import { load, median, send } from "./load.ts";
import { report } from "./report.ts";
import { many, quote } from "./requests.ts";
import { scriptFrom, serving } from "./workerd.ts";

/** A bare hono route that returns a quote's bytes and headers. */
async function constantScript(script) {
  const { body, headers } = await serving(script, (server) => send(server, quote(0)));
  const { "content-length": _, ...ownHeaders } = headers;
  return scriptFrom(`
    import { Hono } from "hono";
    const [body, headers] = ${JSON.stringify([body, ownHeaders])};
    export default new Hono().get("/v1/quote", () => new Response(body, { headers }));`);
}

export async function throughput(script) {
  const requests = many(2000, quote);
  const constant = await constantScript(script);
  const rounds = await serving(script, (real) => serving(constant, (bare) => alternate([real, bare], requests)));
  const ratio = (of) => median(rounds.map(([real, bare]) => of(real) / of(bare)));
  ["Two-table GET quote", "Constant route"].forEach((name, side) => {
    report(name, median(rounds.map((round) => round[side].perSecond)), "a second");
    report("  CPU for each", median(rounds.map((round) => round[side].cpuMicroseconds)), "µs");
  });
  report(
    "Quotes over constants, by the clock",
    ratio((run) => run.perSecond),
    "",
    { atLeast: 0.42 },
  );
  report(
    "Quotes over constants, by CPU time",
    ratio((run) => 1 / run.cpuMicroseconds),
    "",
    { atLeast: 0.42 },
  );
}

async function alternate(servers, requests) {
  const rounds = [];
  for (let round = 0; round < 14; round++) {
    const runs = [];
    for (const server of servers) runs.push(await load(server, requests, 16_000));
    if (runs.some(({ statuses }) => statuses[200] !== 16_000)) throw new Error(`Failures: ${JSON.stringify(runs)}`);
    rounds.push(runs);
  }
  return rounds.slice(3);
}

export async function firstQuote(script) {
  const unwarmed = scriptFrom(`
    import { allCalculations, createEngine } from "./worker/engine/index.ts";
    import built from "./worker/generated/columns.json";
    import { createApp } from "./worker/http/app.ts";
    export default createApp(createEngine(built, allCalculations));`);
  const scripts = [script, unwarmed, await constantScript(script)];
  const starts = scripts.map(() => []);
  for (let n = 1; n <= 21; n++)
    for (const [side, each] of scripts.entries())
      starts[side].push(await serving(each, (server) => firstAnswer(server, n)));
  const [real, cold, bare] = starts.map((runs) => ({
    answer: Math.min(...runs.map(({ answer }) => answer)),
    startUp: Math.min(...runs.map(({ startUp }) => startUp)),
  }));
  report("First quote in a new isolate, above the constant's", real.answer - bare.answer, "ms", { under: 4 });
  report("  without the warm-up", cold.answer - bare.answer, "ms");
  report("Start-up of workerd with the Worker", real.startUp, "ms", { under: 120 });
  report("  above the constant's", real.startUp - bare.startUp, "ms");
  report("  the same without the warm-up", cold.startUp - bare.startUp, "ms");
}

async function firstAnswer(server, n) {
  const sent = performance.now();
  await send(server, quote(n));
  return { answer: performance.now() - sent, startUp: server.startUpMs };
}
