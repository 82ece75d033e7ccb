import type { JSX } from "preact";
import { useHasScript } from "../form/use-typed.ts";
import type { Site } from "../lib/site.ts";
import { ShareAndPrint } from "../sharing/ShareAndPrint.tsx";
import { type Asked, addressCarrying, type Channel, channelOf, messageFor } from "./contact.ts";

/** Sending, sharing and printing the quote. Until there is a figure, the contact links carry the answers alone. */
export function Actions({ site, asked }: { site: Site; asked?: Asked }): JSX.Element {
  const { t, plan, lang } = site;
  const hasScript = useHasScript();
  const message = asked && messageFor(asked, hasScript ? location.origin : plan.brand.siteUrl, site);
  const labels: Record<Channel, string> = {
    mail: t("E-mail it to an adviser", "Enviar a un asesor por e-mail"),
    whatsapp: t("Send it by WhatsApp", "Enviar por WhatsApp"),
    form: t("Send it to an adviser", "Enviar a un asesor"),
    phone: t("Call an adviser", "Llamar a un asesor"),
  };
  const carries = plan.brand.contacts.some((contact) => channelOf(contact) !== "phone");
  return (
    <div class="acting">
      {plan.brand.contacts.map((contact, index) => (
        <a
          class={index === 0 ? "button primary contact" : "button contact"}
          href={message ? addressCarrying(contact, message) : contact.url}
          {...(contact.url.startsWith("http") && { target: "_blank", rel: "noopener" })}
        >
          {contact.label?.[lang] ?? labels[channelOf(contact)]}
        </a>
      ))}
      {carries && (
        <details class="to-send">
          <summary>
            {t(
              `${plan.brand.name} gets your answers and the result. We store nothing.`,
              `A ${plan.brand.name} le llegan tus datos y el resultado. Acá no se guarda nada.`,
            )}
          </summary>
          {message && (
            <p>
              {message.summary} <a href={message.link}>{t("Link to this result", "Enlace a este resultado")}</a>
            </p>
          )}
        </details>
      )}
      <ShareAndPrint site={site} message={asked?.main && message} />
    </div>
  );
}
