import type { Proposal } from "#engine";
import { Failure, type Input, post } from "../../lib/api.ts";
import type { Site } from "../../lib/site.ts";
import type { Source } from "../../lib/source.ts";
import type { Details } from "./details.ts";

/** What a lead asks about: a saver's case, as the fields of a proposal, or an employer's totals. */
export interface About {
  readonly case?: Input;
  readonly group?: { readonly people: number; readonly employerMonthly: string; readonly currency: string };
}

export interface SentLead {
  readonly id: string;
  readonly proposal: (Proposal & { readonly link: string }) | null;
}

/** Makes a version 4 UUID. `crypto.randomUUID` is missing from pages that are served over plain HTTP. */
function newId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  bytes[6] = 0x40 | (bytes[6] & 0x0f);
  bytes[8] = 0x80 | (bytes[8] & 0x3f);
  const digits = Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
  return digits.replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}

/** The same content keeps its id, so that the insurer can tell a retry from a new lead. */
const ids = new Map<string, string>();

/** Resolves only once the insurer has the lead. */
export async function sendLead(
  details: Details,
  about: About,
  source: Source | undefined,
  { lang, plan }: Site,
): Promise<SentLead> {
  if (details.trap) throw new Failure("unavailable");
  const [name, phone, email] = [details.name, details.phone, details.email].map((text) => text.trim() || undefined);
  const lead = { name, phone, email, consent: details.consent, plan: plan.id, ...about };
  const content = JSON.stringify(lead);
  const id = ids.get(content) ?? newId();
  ids.set(content, id);
  const answer = (await post("lead", { id, ...lead, source, lang })) as SentLead;
  // A proxy's own 200 is not the insurer's word.
  if (answer.id !== id) throw new Failure("unavailable");
  return answer;
}
