import { expect, inject } from "vitest";

export const origin = inject("origin");

export function post(route, input, headers = {}) {
  const body = typeof input === "string" ? input : JSON.stringify(input);
  return fetch(`${origin}/v1/${route}`, {
    method: "POST",
    headers: { "content-type": "application/json", ...headers },
    body,
  });
}

export function get(route, query = {}, headers = {}) {
  return fetch(`${origin}/v1/${route}?${new URLSearchParams(query)}`, {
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
