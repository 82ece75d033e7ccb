import type { JSX } from "preact";
import { type Channel, channelOf, contactAddress, type Message } from "../../lib/contact.ts";
import { ON_TODAYS_TARIFF } from "../../lib/engine/deployment.ts";
import type { Site } from "../../lib/site.ts";
import type { Source } from "../../lib/source.ts";

interface Props {
  site: Site;
  message?: Message;
  source?: Source;
  onPress?(url: string): void;
}

/** A button for each of the brand's contacts. They open outside this page, which keeps what it was given. */
export function ContactLinks({ site: { t, lang, plan }, message, source, onPress }: Props): JSX.Element {
  const labels: Record<Channel, string> = {
    mail: t("E-mail an adviser", "Escribir a un asesor por e-mail"),
    whatsapp: t("Write by WhatsApp", "Escribir por WhatsApp"),
    form: t("Contact an adviser", "Contactar a un asesor"),
    phone: t("Call an adviser", "Llamar a un asesor"),
  };
  return (
    <div class="lead-request">
      {plan.brand.contacts.map((contact) => (
        <a
          class="button"
          href={contactAddress(contact, message, source)}
          target="_blank"
          rel="noopener"
          {...ON_TODAYS_TARIFF}
          onClick={() => onPress?.(contact.url)}
        >
          {contact.label?.[lang] ?? labels[channelOf(contact)]}
        </a>
      ))}
    </div>
  );
}
