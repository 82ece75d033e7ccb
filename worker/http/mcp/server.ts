import type { CallToolResult, Tool } from "@modelcontextprotocol/server";
import {
  type Answer,
  attempt,
  clockIn,
  type Engine,
  excerpt,
  type Fault,
  InputError,
  isObject,
  type Language,
  languageOf,
  readerOf,
  refuse,
  text,
  withNearest,
} from "../../engine/index.ts";
import { problemOfError } from "../problem.ts";
import { QUOTING_ROUTES, quoteFragment } from "../quote-link.ts";
import type { SentFields } from "../request.ts";
import { MAX_AGE, openToAll } from "../responses.ts";
import { callReader, fullField, type RouteCall, routeField } from "./calls.ts";
import { CALL_ROUTE, DESCRIBE_ROUTE, SAVER_TOOLS } from "./saver-tools.ts";

export const MCP_PATH = "/v1/mcp";
/** The site builds this file, which keeps the schemas and their generator out of the Worker's bundle. */
export const MCP_FILE = "/v1/mcp-tools.json";

export interface McpFile {
  readonly instructions: string;
  readonly tools: Tool[];
  /** What `describe-route` says of each route. */
  readonly routes: Record<string, { readonly short: string; readonly full: string }>;
  /** The quote page that each language's links open. It is absent where there is no site. */
  readonly quotePage?: Record<Language, string>;
  readonly showsContract?: boolean;
}

type FetchAsset = (path: string) => Promise<Response | undefined>;

const IN_ARGUMENTS = "params.arguments.";
// A result is copied several times on its way out, and no assistant could read a longer one.
const LONGEST_RESULT = 1_000_000;
const TOO_LONG = text(
  "The whole answer is over 1 MB, which is too long for a tool. Leave out full, explain and yearByYear, or ask the HTTP API.",
  "La respuesta entera pasa de 1 MB, demasiado para una herramienta. Quitá full, explain y yearByYear, o usá la API HTTP.",
);
const CACHEABLE = { ttlMs: 1000 * MAX_AGE, cacheScope: "public" } as const;

/** Makes the function that checks an MCP message. `isHeavy` says whether it counts against the tighter rate limit. */
export function mcpResponder(
  engine: Engine,
): (request: Request, sent: SentFields, fetchAsset: FetchAsset) => { isHeavy: boolean; respond(): Promise<Response> } {
  const readCall = callReader(engine);
  const readDescription = readerOf({ ...routeField(engine), ...fullField });
  let built: McpFile | undefined;

  return (request, { raw: message, faults }, fetchAsset) => {
    const params = message.method === "tools/call" && isObject(message.params) ? message.params : {};
    const tool = String(params.name);
    const sent = isObject(params.arguments) ? params.arguments : {};
    const own = faults.flatMap((found): Fault | [] =>
      found.field.startsWith(IN_ARGUMENTS) ? { ...found, field: found.field.slice(IN_ARGUMENTS.length) } : [],
    );
    const callsRoute = tool === CALL_ROUTE || Object.hasOwn(SAVER_TOOLS, tool);
    const call = callsRoute ? attempt(() => readCall(tool, sent, own)) : undefined;

    const resultOf = (file: McpFile): CallToolResult => {
      try {
        if (call instanceof InputError) throw call;
        if (call) return routeResult(engine, call, file, request.url);
        const { route, full } = readDescription(sent, own);
        return { content: [{ type: "text", text: file.routes[route][full ? "full" : "short"] }] };
      } catch (error) {
        const problem = problemOfError(error, languageOf(sent.input ?? sent), MCP_PATH);
        return { isError: true, content: [{ type: "text", text: JSON.stringify(problem) }] };
      }
    };

    const respond = async (): Promise<Response> => {
      const { exchange, Server, ProtocolError, INVALID_PARAMS } = await import("./sdk.ts");
      built ??= await (await fetchAsset(MCP_FILE))?.json();
      const file = built as McpFile;
      const newServer = (): InstanceType<typeof Server> => {
        const about = { name: "vitalicia", title: engine.plans[0].brand.name, version: engine.version };
        const cacheHints = { "tools/list": CACHEABLE, "server/discover": CACHEABLE };
        const server = new Server(about, { capabilities: { tools: {} }, instructions: file.instructions, cacheHints });
        server.setRequestHandler("tools/list", () => ({ tools: file.tools }));
        server.setRequestHandler("tools/call", () => {
          if (callsRoute || tool === DESCRIBE_ROUTE) return resultOf(file);
          throw new ProtocolError(INVALID_PARAMS, noSuchTool(tool, file));
        });
        return server;
      };
      return openToAll(await exchange(request, message, newServer));
    };
    return { isHeavy: !(call instanceof InputError) && Boolean(call?.isHeavy), respond };
  };
}

function routeResult(
  engine: Engine,
  call: RouteCall,
  { quotePage, showsContract }: McpFile,
  url: string,
): CallToolResult {
  const { route, input } = call;
  const answer = call.answer();
  const linkOf = (): string | null => {
    const { plan } = engine.contextOf({ plan: (answer as Answer).input.plan });
    const isDated = engine.tariff !== null || plan.quoteValidDays !== undefined;
    const stamp = isDated ? { tariff: engine.tariff ?? undefined, day: clockIn(plan.timeZone).today() } : {};
    const fragment =
      (showsContract || route === "illustration") && quoteFragment(engine, route, input, answer as Answer, stamp);
    return quotePage && fragment ? new URL(quotePage[languageOf(input)] + fragment, url).href : null;
  };
  const json = JSON.stringify({ ...(QUOTING_ROUTES.includes(route) && { link: linkOf() }), ...call.shown(answer) });
  if (json.length > LONGEST_RESULT) refuse("full", "too_large", TOO_LONG);
  return { content: [{ type: "text", text: json }], structuredContent: JSON.parse(json) };
}

function noSuchTool(name: string, { tools, routes }: McpFile): string {
  const names = tools.map((tool) => tool.name);
  const advice = Object.hasOwn(routes, name)
    ? `Call ${CALL_ROUTE} with {"route": "${name}", "input": {…}}.`
    : withNearest(name, names, text("See tools/list.", "")).en;
  return `There is no tool "${excerpt(name)}". ${advice}`;
}
