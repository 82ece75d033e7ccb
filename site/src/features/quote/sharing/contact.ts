import type { Contact } from "#engine";
import { PATHS } from "../../../lib/paths.ts";
import type { Site } from "../../../lib/site.ts";
import type { Message } from "../../../ui/results/ShareAndPrint.tsx";
import type { QuoteAnswer } from "../batch.ts";
import { fragmentFor } from "../link.ts";
import { answerInWords, caseInWords, inOneLine } from "../words.ts";

export type Channel = "mail" | "whatsapp" | "phone" | "form";

export function channelOf({ url }: Contact): Channel {
  const { protocol, hostname } = new URL(url);
  if (protocol === "mailto:") return "mail";
  if (protocol === "tel:") return "phone";
  return /^(wa\.me|(api|web)\.whatsapp\.com)$/.test(hostname) ? "whatsapp" : "form";
}

/** A complete case, whose answer may still be on its way. */
export type CaseSoFar = Pick<QuoteAnswer, "saver"> & Partial<QuoteAnswer>;

export function messageFor({ saver, main }: CaseSoFar, origin: string, site: Site): Message {
  const { t, plan, lang } = site;
  const words = main && answerInWords(main, site);
  const said = words && `${t("The calculator says", "La calculadora dice")}: “${inOneLine(words)} ${words.details}”`;
  return {
    subject: t(`Retirement quote, ${plan.name[lang]} plan`, `Cotización de retiro, plan ${plan.name[lang]}`),
    summary: [caseInWords(saver, site), said].filter(Boolean).join("\n"),
    link: origin + PATHS.quote[lang] + fragmentFor(saver),
  };
}

/** Puts the quote into a contact's address, after any greeting that the address has. A phone call cannot carry it. */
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
  // Spaces must be written as %20, because mail programs show a + as a plus sign.
  url.search = url.search.replaceAll("+", "%20");
  return url.href;
}
