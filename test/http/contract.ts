import { readFileSync, writeFileSync } from "node:fs";
import { engine } from "../../worker/cli/engine.ts";
import { flagOf } from "../../worker/engine/index.ts";
import { openApiDocument } from "../../worker/http/openapi/document.ts";

export const SNAPSHOT = "test/http/contract.snapshot.json";

/** What partners may rely on, as one line for each route, field and enumerated value, such as an error code. */
export function promisesOf({ paths, components }) {
  const lines = Object.entries(components.schemas).flatMap(([name, schema]) => linesOf(name, schema));
  for (const [path, item] of Object.entries(paths)) {
    for (const [method, { operationId, parameters = [], requestBody, responses }] of Object.entries(item)) {
      const route = `${method.toUpperCase()} ${path}`;
      lines.push(`${route}: ${operationId}`, ...contentLines(`${route} body`, requestBody));
      for (const { name, required, schema } of parameters)
        lines.push(...linesOf(`${route} ${name}${required ? "" : "?"}`, schema));
      for (const [status, response] of Object.entries(responses))
        lines.push(`${route} ${status}`, ...contentLines(`${route} ${status}`, response));
    }
  }
  return [...new Set(lines)].sort();
}

function contentLines(place, { content = {} } = {}) {
  return Object.entries(content).flatMap(([type, { schema }]) => linesOf(`${place} ${type}`, schema));
}

function linesOf(place, schema) {
  if (schema.anyOf) return [`${place}: ${typeOf(schema)}`, ...schema.anyOf.flatMap((option) => partsOf(place, option))];
  return [`${place}: ${typeOf(schema)}`, ...partsOf(place, schema)];
}

function typeOf({ $ref, anyOf, type = "any" }) {
  return $ref?.split("/").at(-1) ?? (anyOf?.map(typeOf) ?? [type].flat()).join(" | ");
}

function partsOf(place, { properties = {}, required = [], items, enum: values = [] }) {
  return [
    ...values.map((value) => `${place} = ${value}`),
    ...(items ? linesOf(`${place}[]`, items) : []),
    ...Object.entries(properties).flatMap(([name, schema]) =>
      linesOf(`${place}.${name}${required.includes(name) ? "" : "?"}`, schema),
    ),
  ];
}

/**
 * Says whether the changelog lets a promise go: it must have, in backticks, the field or value that ends the line, in
 * an entry that also has its route.
 */
export function isDroppedBy(changelog, promise) {
  const [, place, value] = /^(.*?)(?:: .*| = (.*))?$/.exec(promise);
  const named =
    value ??
    place
      .split(/[ .]/)
      .at(-1)
      .replace(/[?[\]]+$/, "");
  const route = /\/v1\/([\w-]+)/.exec(place)?.[1] ?? flagOf(/^\w+?(?=Input|Answer|Result|\b)/.exec(place)[0]).slice(3);
  return changelog.split("\n").some((entry) => [route, named].every((name) => entry.includes(`\`${name}\``)));
}

// It drops only what the changelog names, so that recording cannot hide a broken promise.
if (import.meta.main) {
  const { default: recorded } = await import("./contract.snapshot.json", { with: { type: "json" } });
  const changelog = readFileSync("CHANGELOG.md", "utf8");
  // An earlier version's entries excuse nothing new.
  const [, thisVersion] = changelog.split(/^## /m);
  const current = promisesOf(openApiDocument(engine));
  const kept = recorded.filter((promise) => !isDroppedBy(thisVersion, promise));
  writeFileSync(SNAPSHOT, `${JSON.stringify([...new Set([...kept, ...current])].sort(), null, 1)}\n`);
}
