import type { Contact } from "../../../worker/engine/index.ts";
import type { Message } from "../sharing/ShareAndPrint.tsx";

export type Channel = "mail" | "whatsapp" | "phone" | "form";

export function channelOf({ url }: Contact): Channel {
  const { protocol, hostname } = new URL(url);
  if (protocol === "mailto:") return "mail";
  if (protocol === "tel:") return "phone";
  return /^(wa\.me|(api|web)\.whatsapp\.com)$/.test(hostname) ? "whatsapp" : "form";
}

/** The channel's address with the quote in it. A phone call can carry none. */
export function addressCarrying(contact: Contact, { subject, summary, link }: Message): string {
  const text = `${summary}\n\n${link}`;
  const names = contact.parameters ?? { summary: "summary", link: "link" };
  const carried = {
    mail: { subject, body: text.replaceAll("\n", "\r\n") },
    whatsapp: { text },
    form: { [names.summary]: summary, [names.link]: link },
    phone: {},
  }[channelOf(contact)];
  const url = new URL(contact.url);
  for (const [name, value] of Object.entries(carried)) url.searchParams.set(name, value);
  // Mail programs take a + for a plus sign.
  url.search = url.search.replaceAll("+", "%20");
  return url.href;
}
