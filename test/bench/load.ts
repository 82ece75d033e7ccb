import { setTimeout as sleep } from "node:timers/promises";
import autocannon from "autocannon";

export function median(values) {
  return values.toSorted((one, other) => one - other)[Math.floor(values.length / 2)];
}

/** One request, which must succeed. */
export async function send(server, { path, ...init }) {
  const response = await fetch(server.origin + path, init);
  const body = await response.text();
  if (response.status !== 200) throw new Error(`${path} answered ${response.status}: ${body.slice(0, 300)}`);
  return { body, headers: Object.fromEntries(response.headers) };
}

/** The mean CPU time of requests sent one after another, in milliseconds. */
export async function cpuPerRequest(server, requests, clock = server.cpuMs) {
  const before = clock();
  for (const request of requests) await send(server, request);
  // Linux books a thread's time when it goes idle.
  await sleep(2);
  return (clock() - before) / requests.length;
}

/** The best of twenty rounds: the first are not yet compiled, and a busy neighbour slows even CPU time. */
export async function warmCpuPerRequest(server, requests) {
  const rounds = [];
  for (let round = 0; round < 20; round++) rounds.push(await cpuPerRequest(server, requests));
  return Math.min(...rounds);
}

/** Sends `amount` requests, going round the list, over eight connections. */
export async function load(server, requests, amount) {
  const cpuBefore = server.cpuMs();
  const statuses = {};
  let [first, last, answered] = [0, 0, 0];
  const run = autocannon({ url: server.origin, requests, amount, connections: 8, sampleInt: 50, bailout: 100 });
  run.on("response", (_, status) => {
    last = performance.now();
    first ||= last;
    answered++;
    statuses[status] = (statuses[status] ?? 0) + 1;
  });
  const { errors } = await run;
  return {
    statuses,
    errors,
    perSecond: (1000 * answered) / (last - first),
    cpuMicroseconds: (1000 * (server.cpuMs() - cpuBefore)) / answered,
  };
}
