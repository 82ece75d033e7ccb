import type { JSX } from "preact";
import { addressCarrying, channelOf, messageFor } from "../home/contact.ts";
import { fragmentFor } from "../home/link.ts";
import type { Input } from "../lib/api.ts";
import { PATHS } from "../lib/paths.ts";
import type { Site } from "../lib/site.ts";
import type { WidgetAnswer } from "./ask.ts";
import { detailOf } from "./events.ts";
import type { Host } from "./host.ts";
import type { Options } from "./options.ts";

interface Props {
  site: Site;
  options: Options;
  host: Host;
  /** The form's, when it is complete. */
  values?: Input;
  answered?: WidgetAnswer;
  isExample: boolean;
}

/** The host's button, and the way to the full result. An example is never sent as the visitor's own. */
export function NextSteps({
  site,
  options: { contact, ctaText },
  host,
  values,
  answered,
  isExample,
}: Props): JSX.Element {
  const { t, lang } = site;
  const href =
    answered && !isExample ? addressCarrying(contact, messageFor(answered, location.origin, site)) : contact.url;
  const tell = (): void =>
    answered &&
    host.tell({ vitalicia: "cta", detail: { url: contact.url, example: isExample, ...detailOf(answered, site) } });
  return (
    <div class="next-steps">
      <a class="button primary" href={href} target="_blank" rel="noopener" onClick={tell}>
        {ctaText}
      </a>
      <a href={PATHS.quote[lang] + (values ? fragmentFor(values, site) : "")} target="_blank" rel="noopener">
        {t("See the full result", "Ver el resultado completo")}
      </a>
      <p class="hint">
        {t("An estimate, before taxes.", "Es una estimación, sin impuestos.")}
        {channelOf(contact) !== "phone" &&
          t(" The button sends your answers and the result.", " El botón envía tus datos y el resultado.")}
      </p>
    </div>
  );
}
