import { spawnSync } from "node:child_process";
import * as fc from "fast-check";
import { engine } from "../../worker/cli/engine.ts";
import { attempt, InputError, LIMITS } from "../../worker/engine/index.ts";
import { createApp } from "../../worker/http/app.ts";
import { report } from "./report.ts";
import { many, post } from "./requests.ts";
import { serving } from "./workerd.ts";
import { DEAR_OPTIONS, JUNK, LARGEST_SIMULATIONS, SUSPECTS } from "./worst-inputs.ts";

const TRIES = 60;
const CLIMBS = 2;
const app = createApp(engine);

/** Asks the Worker's own code, with the tighter rate limit spent. */
async function isOrdinary({ path, headers, ...init }) {
  const request = new Request(`http://127.0.0.1${path}`, { ...init, headers: { "cf-connecting-ip": "203.0.113.1" } });
  return (await app.fetch(request, { HEAVY_LIMIT: { limit: async () => ({ success: false }) } })).status !== 429;
}

/** Cuts a request's members, policies or paths down until the API accepts it. */
function accepted(input, prepare) {
  const job = attempt(() => prepare(input));
  if (job instanceof InputError || job.work() <= LIMITS.work) return input;
  const { paths } = input;
  const list = ["members", "policies"].find((name) => input[name]?.length > 1);
  if (list) return accepted({ ...input, [list]: input[list].slice(0, 0.95 * input[list].length) }, prepare);
  return paths > 1 ? accepted({ ...input, paths: Math.floor(0.95 * paths) }, prepare) : input;
}

/** Makes the function that times a combination of options in this process. A refused one takes no time. */
function timerOf({ example, prepare }) {
  const known = new Map();
  return (options) => {
    const json = JSON.stringify(Object.assign({}, example, ...options));
    if (known.has(json)) return known.get(json);
    const [input, times] = [accepted(JSON.parse(json), prepare), []];
    const job = attempt(() => prepare(input));
    const work = job instanceof InputError ? Infinity : job.work();
    while (work <= LIMITS.work && times.length < (times[0] > 20 ? 1 : 3)) {
      const start = performance.now();
      JSON.stringify(attempt(() => prepare(input).run()));
      times.push(performance.now() - start);
    }
    known.set(json, {
      input,
      work,
      bytes: json.length + 50,
      values: json.split(",").length + 1,
      ms: times.length > 0 ? Math.min(...times) : 0,
    });
    return known.get(json);
  };
}

const isPartOf = (option, whole) =>
  Object.entries(option).every(([name, value]) => name in whole && whole[name] === value);

/** Climbs from the suspects and from the dearest of some seeded combinations, one option at a time. Several copies go as a batch. */
async function dearestRequests(route, { fields }, timed, copiesOf) {
  const lists = DEAR_OPTIONS.map((list) => [
    {},
    ...list.filter((one) => Object.keys(one).every((name) => name in fields)),
  ]);
  const copies = (options) => (timed(options).ms > 0 ? Math.floor(copiesOf(timed(options))) : 0);
  const byTotal = (one, other) => timed(other).ms * copies(other) - timed(one).ms * copies(one);
  const choices = lists.map((list) => fc.oneof(fc.constant({}), fc.constantFrom(...list)));
  const starts = (await fc.sample(fc.tuple(...choices), { seed: 22, numRuns: TRIES, unbiased: true })).sort(byTotal);
  const suspects = SUSPECTS.map((suspect) => lists.map((list) => list.findLast((option) => isPartOf(option, suspect))));
  return [...suspects, ...starts.slice(0, CLIMBS)].flatMap((start) => {
    let options = start;
    for (const [place, list] of [...lists.entries(), ...lists.entries()])
      [options] = list.map((option) => options.with(place, option)).sort(byTotal);
    const [{ input }, count] = [timed(options), copies(options)];
    if (count === 0) return [];
    return count === 1 ? post(route, input) : post("batch", { requests: many(count, () => ({ route, input })) });
  });
}

const ordinaryCopies = ({ work, values }) =>
  Math.min(LIMITS.ordinaryBatch, LIMITS.ordinaryWork / work, LIMITS.ordinaryValues / values);
const mostCopies = ({ work, bytes }) =>
  Math.max(1, Math.min(LIMITS.batchRequests, LIMITS.work / work, LIMITS.bodyBytes / bytes));

async function slowest(server, requests) {
  const bests = [0];
  for (const { path, ...init } of requests) {
    const times = [];
    do {
      const before = server.servingThreadMs();
      await (await fetch(server.origin + path, init)).arrayBuffer();
      await new Promise((resolve) => setTimeout(resolve, 2));
      times.push(server.servingThreadMs() - before);
    } while (times.length < (times[0] < 200 ? 5 : 2));
    bests.push(Math.min(...times));
  }
  return Math.max(...bests);
}

/** Answers each request as the first of a new Node, whose heap is held to a Worker's 128 MB. */
function inSmallHeap(requests) {
  const runs = requests.map((request) => {
    const args = ["--max-old-space-size=128", "test/bench/answer-once.ts"];
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { input: JSON.stringify(request) });
    if (status !== 0) throw new Error(`${request.path} failed in a heap of 128 MB: ${stderr}`);
    return JSON.parse(stdout);
  });
  return { ms: Math.max(...runs.map(({ ms }) => ms)), bytes: Math.max(...runs.map(({ bytes }) => bytes)) };
}

/** Searches for each route's dearest accepted request, alone or batched, and times it in workerd and in Node. */
export function worst(script) {
  return serving(script, async (server) => {
    for (const [route, calculation] of engine.routes) {
      const timed = timerOf(calculation);
      const search = (copiesOf) =>
        calculation.alwaysSimulates ? [] : dearestRequests(route, calculation, timed, copiesOf);
      const [ordinary, largest] = [await search(ordinaryCopies), await search(mostCopies)];
      if (route in LARGEST_SIMULATIONS)
        largest.push(post(route, accepted(LARGEST_SIMULATIONS[route], calculation.prepare)));
      if (ordinary.length > 0)
        report(`${route}: the worst ordinary request`, await slowest(server, ordinary), "ms", { under: 50 });
      report(`${route}: the worst of any size`, await slowest(server, largest), "ms", { under: 2000 });
      const { ms, bytes } = inSmallHeap(largest);
      report("  in a new Node with a heap of 128 MB", ms, "ms", { under: 2000 });
      report("  its answer", bytes / 1e6, "MB", { under: 10 });
    }
    for (const [name, [route, body]] of Object.entries(JUNK)) {
      const request = post(route, body);
      const [kind, under] = (await isOrdinary(request)) ? ["ordinary", 50] : ["heavy", 2000];
      report(`Refusing ${name} (${kind})`, await slowest(server, [request]), "ms", { under });
    }
  });
}
