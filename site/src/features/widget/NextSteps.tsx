import type { JSX } from "preact";
import { PATHS } from "../../lib/paths.ts";
import type { Site } from "../../lib/site.ts";
import { addressCarrying, type CaseSoFar, channelOf, fragmentFor, messageFor, type SaverCase } from "../quote/index.ts";
import type { Options } from "./options.ts";

interface Props {
  site: Site;
  options: Options;
  /** The visitor's answers so far. */
  saver: SaverCase;
  /** It is set once the answers are complete, and has the figure once that arrives. */
  quoted?: CaseSoFar;
  onPress(): void;
}

/** Shows the host's button, and the link to the full result. */
export function NextSteps({ site, options: { contact, ctaText }, saver, quoted, onPress }: Props): JSX.Element {
  const { t, lang } = site;
  const href = quoted ? addressCarrying(contact, messageFor(quoted, location.origin, site)) : contact.url;
  // With no answers the link has no fragment, so that the quote page opens on its own example.
  const hasAnswers = ["age", "sex", saver.goal].some((name) => name in saver.values);
  return (
    <div class="next-steps">
      <a class="button primary" href={href} target="_blank" rel="noopener" onClick={onPress}>
        {ctaText}
      </a>
      <a href={PATHS.quote[lang] + (hasAnswers ? fragmentFor(saver) : "")} target="_blank" rel="noopener">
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
