import type { JSX } from "preact";
import { type Channel, channelOf, contactAddress } from "../../../lib/contact.ts";
import { ON_TODAYS_TARIFF } from "../../../lib/engine/deployment.ts";
import type { Site } from "../../../lib/site.ts";
import { useHasScript } from "../../../ui/form/use-form.ts";
import { ShareAndPrint } from "../../../ui/results/ShareAndPrint.tsx";
import { type CaseSoFar, messageFor } from "./message.ts";

interface Props {
  site: Site;
  asked?: CaseSoFar;
  isShown: boolean;
  onPress(url: string): void;
}

/** The buttons that send, share and print the quote. They send the saver's own answers, and never the example's. */
export function Actions({ site, asked, isShown, onPress }: Props): JSX.Element {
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
          href={contactAddress(contact, message?.summary ? message : undefined)}
          {...ON_TODAYS_TARIFF}
          onClick={() => onPress(contact.url)}
          onAuxClick={({ button }) => button === 1 && onPress(contact.url)}
          {...(contact.url.startsWith("http") && { target: "_blank", rel: "noopener" })}
        >
          {contact.label?.[lang] ?? labels[channelOf(contact)]}
        </a>
      ))}
      {carries && (
        <details class="to-send">
          <summary>
            {t(
              `${plan.brand.name} gets your answers and the result.`,
              `A ${plan.brand.name} le llegan tus datos y el resultado.`,
            )}
            {!site.data.hasAnalytics && t(" We store nothing.", " Acá no se guarda nada.")}
          </summary>
          {message?.summary ? (
            <p>
              {message.summary} <a href={message.link}>{t("Link to this result", "Enlace a este resultado")}</a>
            </p>
          ) : (
            <p>
              {t("Nothing is sent until you give your own answers.", "No se envía nada hasta que pongas tus datos.")}
            </p>
          )}
        </details>
      )}
      <ShareAndPrint site={site} message={isShown ? message : undefined} />
    </div>
  );
}
