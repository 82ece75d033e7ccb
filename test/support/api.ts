import { expect, inject } from "vitest";

const workerOrigin = inject("origin");
export const origin = workerOrigin ?? "http://127.0.0.1";

/** The unit tests have no workerd, so there the Worker's own module answers, in this process. */
async function send(address, init) {
  if (workerOrigin) return fetch(address, init);
  const { default: worker } = await import("../../worker/index.ts");
  return worker.fetch(new Request(address, init), {});
}

export function post(route, input, headers = {}) {
  const body = typeof input === "string" ? input : JSON.stringify(input);
  return send(`${origin}/v1/${route}`, {
    method: "POST",
    headers: { "content-type": "application/json", ...headers },
    body,
  });
}

export function get(route, query = {}, headers = {}) {
  return send(`${origin}/v1/${route}?${new URLSearchParams(query)}`, {
    headers,
  });
}

/** The Worker's answer to a request that must succeed. */
export async function ask(route, input) {
  const response = await post(route, input);
  const body = await response.json();
  expect(response.status, JSON.stringify(body.errors)).toBe(200);
  return body;
}

/** The faults of a request that must be refused, as "field code". */
export async function faultsOf(route, input) {
  const response = await post(route, input);
  expect(response.status).toBe(400);
  return (await response.json()).errors.map(({ field, code }) => `${field} ${code}`);
}
