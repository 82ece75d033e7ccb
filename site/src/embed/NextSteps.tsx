import type { JSX } from "preact";
import { type Asked, addressCarrying, channelOf, messageFor } from "../home/contact.ts";
import { fragmentFor } from "../home/link.ts";
import type { Input } from "../lib/api.ts";
import { PATHS } from "../lib/paths.ts";
import type { Site } from "../lib/site.ts";
import type { Options } from "./options.ts";

interface Props {
  site: Site;
  options: Options;
  /** The visitor's answers so far. */
  values: Input;
  /** Set once they are complete. */
  quoted?: Asked;
  onPress(): void;
}

/** The host's button, and the way to the full result. */
export function NextSteps({ site, options: { contact, ctaText }, values, quoted, onPress }: Props): JSX.Element {
  const { t, lang } = site;
  const href = quoted ? addressCarrying(contact, messageFor(quoted, location.origin, site)) : contact.url;
  // Without any answer, the page opens on its own example.
  const hasAnswers = ["age", "sex", String(values.goal)].some((name) => name in values);
  return (
    <div class="next-steps">
      <a class="button primary" href={href} target="_blank" rel="noopener" onClick={onPress}>
        {ctaText}
      </a>
      <a href={PATHS.quote[lang] + (hasAnswers ? fragmentFor(values, site) : "")} target="_blank" rel="noopener">
        {t("See the full result", "Ver el resultado completo")}
      </a>
      <p class="hint">
        {t("An estimate, before taxes.", "Es una estimación, sin impuestos.")}
        {quoted &&
          channelOf(contact) !== "phone" &&
          t(" The button sends your answers and the result.", " El botón envía tus datos y el resultado.")}
      </p>
    </div>
  );
}
