import type { JSX } from "preact";
import { type Channel, channelOf, contactAddress, type Message } from "../../lib/contact.ts";
import { ON_TODAYS_TARIFF } from "../../lib/engine/deployment.ts";
import type { Site } from "../../lib/site.ts";
import type { Source } from "../../lib/source.ts";

interface Props {
  site: Site;
  message?: Message;
  source?: Source;
  /** The page would lose what it was given if a mail program took its tab. */
  keepsPage?: boolean;
  onPress?(url: string): void;
}

/** A button for each of the insurer's channels. The first is the main one, unless the form is. */
export function ContactLinks({ site, message, source, keepsPage, onPress }: Props): JSX.Element {
  const { t, plan, lang } = site;
  const labels: Record<Channel, string> = {
    mail: t("E-mail it to an adviser", "Enviar a un asesor por e-mail"),
    whatsapp: t("Send it by WhatsApp", "Enviar por WhatsApp"),
    form: t("Send it to an adviser", "Enviar a un asesor"),
    phone: t("Call an adviser", "Llamar a un asesor"),
  };
  return (
    <div class="contacts">
      {plan.brand.contacts.map((contact, index) => (
        <a
          class={index === 0 && !plan.brand.leadForm ? "button primary contact" : "button contact"}
          href={contactAddress(contact, message, source)}
          {...ON_TODAYS_TARIFF}
          onClick={() => onPress?.(contact.url)}
          onAuxClick={({ button }) => button === 1 && onPress?.(contact.url)}
          {...((keepsPage || contact.url.startsWith("http")) && { target: "_blank", rel: "noopener" })}
        >
          {contact.label?.[lang] ?? labels[channelOf(contact)]}
        </a>
      ))}
    </div>
  );
}
