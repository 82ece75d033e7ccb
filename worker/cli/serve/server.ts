import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { finished } from "node:stream";
import { createAdaptorServer, type HttpBindings } from "@hono/node-server";
import { RESPONSE_ALREADY_SENT } from "@hono/node-server/utils/response";
import { Hono } from "hono";
import type { Engine } from "../../engine/index.ts";
import { createApp } from "../../http/app.ts";
import { MCP_FILE } from "../../http/mcp/server.ts";
import { openApiDocument } from "../../http/openapi/document.ts";
import { mcpTools } from "../../http/openapi/mcp-tools.ts";
import { engine as builtIn } from "../engine.ts";
import { inPackage } from "../paths.ts";
import type { Secrets } from "../secrets/secrets.ts";
import { siteIn } from "./static-site.ts";

const HOST = "127.0.0.1";
const LONGEST_REQUEST_MS = 10_000;

interface Settings {
  readonly engine?: Engine;
  readonly secrets?: Secrets;
  readonly siteFolder?: string;
  readonly requestTimeout?: number;
}

/** Runs the Worker's own app on Node, with the built site in place of Cloudflare's assets. */
export async function serve(
  port: number,
  {
    engine = builtIn,
    secrets,
    siteFolder = inPackage("site/dist"),
    requestTimeout = LONGEST_REQUEST_MS,
  }: Settings = {},
): Promise<{ origin: string; hasSite: boolean; close(): void }> {
  // The pages hold the figures and terms that they were built with, which would contradict another folder's answers.
  const hasSite = engine.version === builtIn.version;
  const site = hasSite
    ? siteIn(siteFolder)
    : new Hono()
        .get("/v1/openapi.json", (c) => c.json(openApiDocument(engine)))
        .get(MCP_FILE, (c) => c.json(mcpTools(engine)));
  const bindings = { ...secrets, ASSETS: { fetch: async (request: Request | string) => site.request(request) } };
  const app = createApp(engine);
  const server = createAdaptorServer({
    // Node answers 408 to a request that has not fully arrived within the timeout.
    serverOptions: { requestTimeout, connectionsCheckingInterval: requestTimeout / 10 },
    async fetch(request: Request, node: unknown): Promise<Response> {
      const response = await app.fetch(request, bindings);
      const connection = node as HttpBindings;
      return response.status === 413 || !connection.incoming.complete ? sendAndClose(response, connection) : response;
    },
  });
  await once(server.listen(port, HOST), "listening");
  return { origin: `http://${HOST}:${(server.address() as AddressInfo).port}`, hasSite, close: () => server.close() };
}

/**
 * Answers a request whose body was not fully read, and then closes the connection. The rest of the body is discarded
 * first, since a client that is still sending would otherwise lose the answer.
 */
async function sendAndClose(response: Response, { incoming, outgoing }: HttpBindings): Promise<Response> {
  const headers = Object.fromEntries(response.headers);
  const body = Buffer.from(await response.arrayBuffer());
  outgoing.writeHead(response.status, { ...headers, connection: "close", "content-length": body.length }).write(body);
  finished(incoming.removeAllListeners("data").resume(), () => outgoing.end());
  return RESPONSE_ALREADY_SENT;
}
