import { once } from "node:events";
import { createRequire } from "node:module";
import type { AddressInfo } from "node:net";
import { dirname, join } from "node:path";
import { finished } from "node:stream";
import { createAdaptorServer, type HttpBindings } from "@hono/node-server";
import { RESPONSE_ALREADY_SENT } from "@hono/node-server/utils/response";
import { createApp } from "../http/app.ts";
import { engine } from "./engine.ts";
import { siteIn } from "./static-site.ts";

const HOST = "127.0.0.1";
const LONGEST_REQUEST_MS = 10_000;

function builtSite(): string {
  return join(dirname(createRequire(import.meta.url).resolve("vitalicia/package.json")), "site/dist");
}

/** Runs the Worker's own app on Node, with the built site in place of Cloudflare's assets. */
export async function serve(
  port: number,
  siteFolder: string = builtSite(),
  requestTimeout: number = LONGEST_REQUEST_MS,
): Promise<{ origin: string; close(): void }> {
  const site = siteIn(siteFolder);
  const bindings = { ASSETS: { fetch: async (request: Request | string) => site.request(request) } };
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
  return { origin: `http://${HOST}:${(server.address() as AddressInfo).port}`, close: () => server.close() };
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
