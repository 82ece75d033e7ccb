import type { JSX } from "preact";
import { channelOf, contactAddress } from "../../lib/contact.ts";
import { ON_TODAYS_TARIFF } from "../../lib/engine/deployment.ts";
import type { Site } from "../../lib/site.ts";
import { type CaseSoFar, datedFragment, messageFor, quotePath, type SaverCase } from "../quote/index.ts";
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
  const { t } = site;
  const href = contactAddress(contact, quoted && messageFor(quoted, location.origin, site));
  // A middle click follows the link too, and fires no click event.
  const onAuxClick = ({ button }: MouseEvent): void => void (button === 1 && onPress());
  return (
    <div class="next-steps">
      <a
        class="button primary"
        href={href}
        target="_blank"
        rel="noopener"
        {...ON_TODAYS_TARIFF}
        onClick={onPress}
        onAuxClick={onAuxClick}
      >
        {ctaText}
      </a>
      <a
        href={quotePath(saver, site, quoted?.main && datedFragment(saver, site, quoted.main.answer.tariff))}
        target="_blank"
        rel="noopener"
      >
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
