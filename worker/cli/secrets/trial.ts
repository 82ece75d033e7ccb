import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";
import { printableLines } from "../terminal.ts";
import { KEY, LEADS_URL, newSecrets, readSecrets, type Secrets } from "./secrets.ts";

type Print = (lines: string) => void;

/**
 * Gives a local server its secrets, and says what they do. It never reads the insurer's file, so that a trial cannot
 * sign with the real key or post to the real CRM unless the environment asks for it.
 */
export async function trialSecrets(print: Print): Promise<{ secrets: Secrets; notice: string }> {
  const given = readSecrets();
  const signing = given[KEY] ? `Proposals are signed with ${KEY}.` : "Proposals are signed with a throwaway key.";
  const leads = given[LEADS_URL] ? `Leads go to ${LEADS_URL}.` : "Leads are printed here, and go nowhere else.";
  return {
    secrets: { ...newSecrets(), ...given, [LEADS_URL]: given[LEADS_URL] ?? (await receiveLeads(print)) },
    notice: `${signing} ${leads}`,
  };
}

/** Starts a receiver that prints each lead as a CRM would get it, and returns its address. */
async function receiveLeads(print: Print): Promise<string> {
  const path = `/${randomUUID()}`;
  const receiver = createServer(async (request, response) => {
    const lead = request.url === path && (await json(request).catch(() => undefined));
    if (lead) print(printableLines(`A lead arrived:\n${JSON.stringify(lead, null, 2)}`));
    response.writeHead(lead ? 204 : 400).end();
  });
  // The receiver lasts as long as the server that it stands beside, and never keeps the process running by itself.
  await once(receiver.listen(0, "127.0.0.1").unref(), "listening");
  return `http://127.0.0.1:${(receiver.address() as AddressInfo).port}${path}`;
}
