import type { Contact } from "../../../worker/engine/index.ts";
import { PATHS } from "../lib/paths.ts";
import type { Site } from "../lib/site.ts";
import type { Message } from "../sharing/ShareAndPrint.tsx";
import type { Answered } from "./ask.ts";
import { fragmentFor } from "./link.ts";
import { caseInWords, inOneLine, verdictOf } from "./verdict.ts";

export type Channel = "mail" | "whatsapp" | "phone" | "form";

export function channelOf({ url }: Contact): Channel {
  const { protocol, hostname } = new URL(url);
  if (protocol === "mailto:") return "mail";
  if (protocol === "tel:") return "phone";
  return /^(wa\.me|(api|web)\.whatsapp\.com)$/.test(hostname) ? "whatsapp" : "form";
}

/** A complete form, whose answer may still be on its way. */
export type Asked = Pick<Answered, "values"> & Partial<Answered>;

export function messageFor({ values, main }: Asked, origin: string, site: Site): Message {
  const { t, plan, lang } = site;
  const verdict = main && verdictOf({ main }, site);
  const said =
    verdict && `${t("The calculator says", "La calculadora dice")}: “${inOneLine(verdict)} ${verdict.details}”`;
  return {
    subject: t(`Retirement quote, ${plan.name[lang]} plan`, `Cotización de retiro, plan ${plan.name[lang]}`),
    summary: [caseInWords({ values }, site), said].filter(Boolean).join("\n"),
    link: origin + PATHS.quote[lang] + fragmentFor(values, site),
  };
}

/** The channel's address with the quote in it, after any greeting that it has. A phone call can carry none. */
export function addressCarrying(contact: Contact, { subject, summary, link }: Message): string {
  const url = new URL(contact.url);
  const given = (name: string): string | null => url.searchParams.get(name);
  const after = (greeting: string | null): string => [greeting, summary, link].filter(Boolean).join("\n\n");
  const names = contact.parameters ?? { summary: "summary", link: "link" };
  const carried = {
    mail: { subject: given("subject") ?? subject, body: after(given("body")).replace(/\r?\n/g, "\r\n") },
    whatsapp: { text: after(given("text")) },
    form: { [names.summary]: given(names.summary) || summary, [names.link]: given(names.link) || link },
    phone: {},
  }[channelOf(contact)];
  for (const [name, value] of Object.entries(carried)) url.searchParams.set(name, value);
  // Mail programs take a + for a plus sign.
  url.search = url.search.replaceAll("+", "%20");
  return url.href;
}
