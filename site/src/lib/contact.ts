import type { Contact, LeadValue } from "#engine";
import type { Source } from "./source.ts";

/** A result in words, and the link that opens it again. */
export interface Message {
  readonly subject: string;
  readonly summary: string;
  readonly link: string;
  readonly values?: Readonly<Partial<Record<LeadValue, unknown>>>;
}

export type Channel = "mail" | "whatsapp" | "phone" | "form";

export function channelOf({ url }: Contact): Channel {
  const { protocol, hostname } = new URL(url);
  if (protocol === "mailto:") return "mail";
  if (protocol === "tel:") return "phone";
  return /^((www\.)?wa\.me|(api|web)\.whatsapp\.com)$/.test(hostname) ? "whatsapp" : "form";
}

/**
 * Gives a contact's address, with any message after the greeting that it has. A phone call cannot carry one.
 * Only a web address carries the source.
 */
export function contactAddress(contact: Contact, message?: Message, source: Source = {}): string {
  const url = new URL(contact.url);
  const channel = channelOf(contact);
  if (channel === "phone") return url.href.replace(/\s|%20/g, "");
  // In an e-mail address a + is a plus sign, and the names of the fields have no case.
  const isMail = channel === "mail";
  const written = [...new URLSearchParams(isMail ? url.search.replaceAll("+", "%2B") : url.search)];
  const query = new URLSearchParams(written.map(([name, value]) => [isMail ? name.toLowerCase() : name, value]));
  if (channel === "whatsapp") {
    // WhatsApp takes a number as digits only, and without the zeros that are dialled before a country's code.
    const digitsOf = (number: string): string => number.replace(/%[\dA-F]{2}|\D/gi, "").replace(/^0+/, "");
    if (/^\/(%[\dA-F]{2}|[\d+().-])+\/?$/i.test(url.pathname)) url.pathname = digitsOf(url.pathname);
    if (query.has("phone")) query.set("phone", digitsOf(query.get("phone") ?? ""));
  }
  for (const [name, value] of Object.entries(message ? carried(contact, message, query) : {})) query.set(name, value);
  // `page` is left out, because many sites read it as a page's number.
  for (const [name, value] of Object.entries(source))
    if (channel === "form" && name !== "page" && !query.has(name)) query.set(name, value);
  // Spaces must be written as %20, because mail programs show a + as a plus sign.
  url.search = String(query).replaceAll("+", "%20");
  return url.href;
}

function carried(
  contact: Contact,
  { subject, summary, link, values }: Message,
  given: URLSearchParams,
): Record<string, string> {
  const after = (greeting: string | null): string => [greeting, summary, link].filter(Boolean).join("\n\n");
  if (channelOf(contact) === "whatsapp") return { text: after(given.get("text")) };
  if (channelOf(contact) === "mail")
    return { subject: given.get("subject") ?? subject, body: after(given.get("body")).replace(/\r?\n/g, "\r\n") };
  const known: Record<string, unknown> = { summary, link, ...values };
  const named = Object.entries(contact.parameters ?? { summary: "summary", link: "link" });
  const filled = named.map(([value, name]) => [name, given.get(name) || String(known[value] ?? "")]);
  return Object.fromEntries(filled.filter(([, value]) => value !== ""));
}
