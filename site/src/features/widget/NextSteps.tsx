import type { JSX } from "preact";
import { channelOf, contactAddress } from "../../lib/contact.ts";
import { ON_TODAYS_TARIFF } from "../../lib/engine/deployment.ts";
import type { Tell } from "../../lib/events.ts";
import type { Site } from "../../lib/site.ts";
import type { Source } from "../../lib/source.ts";
import { type CaseSoFar, datedFragment, messageFor, quotePath, type SaverCase } from "../quote/index.ts";
import { FormButton } from "./FormButton.tsx";
import type { Options } from "./options.ts";

interface Props {
  site: Site;
  options: Options;
  /** The visitor's answers so far. */
  saver: SaverCase;
  /** It is set once the answers are complete, and has the figure once that arrives. */
  quoted?: CaseSoFar;
  source: Source;
  /** The address is empty when the press opens the form. */
  onPress(url: string): void;
  tell: Tell;
}

/** Shows the main button, and the link to the full result. */
export function NextSteps({ site, options, saver, quoted, source, onPress, tell }: Props): JSX.Element {
  const { t } = site;
  const { contact, ctaText, hasForm } = options;
  const message = quoted && messageFor(quoted, location.origin, site);
  const link = (
    <a
      class="button primary"
      href={contactAddress(contact, message, source)}
      target="_blank"
      rel="noopener"
      {...ON_TODAYS_TARIFF}
      onClick={() => onPress(contact.url)}
      // A middle click follows the link too, and fires no click event.
      onAuxClick={({ button }) => button === 1 && onPress(contact.url)}
    >
      {ctaText}
    </a>
  );
  const { page: _, ...parameters } = source;
  const query = String(new URLSearchParams(parameters));
  const fullResult = quotePath(saver, site, quoted?.main && datedFragment(saver, site, quoted.main.answer.tariff));
  return (
    <div class="next-steps">
      {hasForm ? (
        <FormButton {...{ site, source, message, onPress, tell }} label={ctaText} saver={quoted?.saver}>
          {link}
        </FormButton>
      ) : (
        link
      )}
      <a href={query ? fullResult.replace(/#|$/, `?${query}$&`) : fullResult} target="_blank" rel="noopener">
        {t("See the full result", "Ver el resultado completo")}
      </a>
      <p class="hint">
        {t("An estimate, before taxes.", "Es una estimación, sin impuestos.")}
        {quoted &&
          !hasForm &&
          channelOf(contact) !== "phone" &&
          t(" The button sends your answers and the result.", " El botón envía tus datos y el resultado.")}
      </p>
    </div>
  );
}
