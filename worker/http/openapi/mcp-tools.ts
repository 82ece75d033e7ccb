import type { Tool } from "@modelcontextprotocol/server";
import { type Engine, record, type Shape, withMetadata } from "../../engine/index.ts";
import { fullField, inputField, routeField } from "../mcp/calls.ts";
import { CALL_ROUTE, DESCRIBE_ROUTE, SAVER_TOOLS } from "../mcp/saver-tools.ts";
import type { McpFile } from "../mcp/server.ts";
import { QUOTING_ROUTES } from "../quote-link.ts";
import { referenceFields, references } from "../references.ts";
import { openApiDocument } from "./document.ts";
import { portable } from "./portable-schema.ts";
import { descriptionsOf, type Route } from "./route-descriptions.ts";
import { Schemas } from "./schemas.ts";

/** How to quote without misleading. `/llms.txt` says the same. */
export const ADVICE = [
  "For a saver, use `illustration`: it is in today's money. `quote` is in the money of the day of retirement, so give its `incomeToday` too.",
  "Never give a projected figure without the guaranteed one, and pass on each result's `warnings`.",
  "The first result is under the plan's own table. Any others are comparisons.",
  "Amounts are in the plan's currency, and nothing is converted. `plans` lists the plans, with their currencies and limits.",
  'Rates are fractions (0.04) or percentages ("4%"). Send an amount as the person wrote it, as a string: one with two readings is refused.',
  "Ask for an age, a sex or an amount that you lack. Do not guess it. `lang=es` gives the messages in Spanish.",
];

const SHORT_ANSWERS =
  "An answer has one table and no long list, and `omitted` names what it left out; `full` gives it all.";
const ANNOTATIONS = { readOnlyHint: true, destructiveHint: false, idempotentHint: true, openWorldHint: false };

/** The tools of `/v1/mcp`. Like the OpenAPI document, they are made at build time from the schemas that check requests. */
export function mcpTools(engine: Engine): McpFile {
  const routes = routesOf(engine);
  const saverTools = Object.entries(SAVER_TOOLS).map(([name, { question, fields }]) => {
    const usual = [...fields, "plan", "lang"].map((field) => [field, routes[name].fields[field]]);
    const description = `${question}${QUOTING_ROUTES.includes(name) ? " Give the person its `link`." : ""}`;
    return toolOf(name, description, { ...Object.fromEntries(usual), ...fullField });
  });
  const others = Object.entries(routes).filter(([name]) => !Object.hasOwn(SAVER_TOOLS, name));
  const tools = [
    ...saverTools,
    toolOf(
      DESCRIBE_ROUTE,
      `Lists all the fields of a route, with an example. The other tools take their routes' rarer fields too. These routes have no tool of their own:\n${others.map(([name, { summary }]) => `${name}: ${summary}.`).join("\n")}`,
      {
        ...routeField(engine),
        full: withMetadata(fullField.full, {
          description: "True adds each field's details, and what each figure means.",
        }),
      },
    ),
    toolOf(CALL_ROUTE, `Calls any route. Ask ${DESCRIBE_ROUTE} for its fields first.`, {
      ...routeField(engine),
      ...inputField,
      ...fullField,
    }),
  ];
  return {
    instructions: `Retirement-annuity quotes of ${engine.plans[0].brand.name}. ${ADVICE.join(" ")} ${SHORT_ANSWERS}`,
    tools,
    routes: Object.fromEntries(Object.entries(routes).map(([name, route]) => [name, descriptionsOf(name, route)])),
  };
}

function routesOf(engine: Engine): Record<string, Route> {
  const { paths } = openApiDocument(engine);
  const fields = referenceFields(engine.contextOf({}));
  const lookUps = Object.keys(references(engine)).map((name) => [
    name,
    { summary: paths[`/v1/${name}`].get?.summary, fields, example: {} },
  ]);
  return Object.fromEntries([...engine.routes, ...lookUps]);
}

function toolOf(name: string, description: string, fields: Shape): Tool {
  const inputSchema = portable(new Schemas().describe(record(fields))) as Tool["inputSchema"];
  return { name, description, inputSchema, annotations: ANNOTATIONS };
}
