import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { Webhook } from "standardwebhooks";

export const PROPOSAL_KEY = "a-key-that-only-the-tests-use-0123456789";
export const LEADS_SECRET = `whsec_${btoa("a-secret-that-only-the-tests-use")}`;

/**
 * An insurer's receiver of leads, on loopback. `secrets` points a Worker at it.
 * `answer(500, "hang", 200)` sets its next answers, and the last one repeats. Each is a status, "hang" or "drop".
 */
export async function startReceiver() {
  const requests = [];
  let answers = [200];
  const server = createServer(async (request, response) => {
    const body = await text(request);
    const answer = answers.length > 1 ? answers.shift() : answers[0];
    requests.push({ method: request.method, path: request.url, headers: request.headers, body, answer });
    if (answer === "drop") request.socket.destroy();
    else if (answer !== "hang") response.writeHead(answer, { location: "/elsewhere" }).end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${server.address().port}/leads`;
  return {
    url,
    secrets: { VITALICIA_PROPOSAL_KEY: PROPOSAL_KEY, VITALICIA_LEADS_URL: url, VITALICIA_LEADS_SECRET: LEADS_SECRET },
    /** Every request, whatever it was answered. */
    requests,
    /** The leads that it accepted, as an independent library reads them. A bad signature throws. */
    leads: () => requests.filter(({ answer }) => answer >= 200 && answer < 300).map(verified),
    answer(...next) {
      answers = next;
    },
    reset() {
      requests.length = 0;
      answers = [200];
    },
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}

export function verified({ body, headers }) {
  return new Webhook(LEADS_SECRET).verify(body, headers);
}
