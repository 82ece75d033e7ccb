import type { JSX } from "preact";
import type { Message } from "../../lib/contact.ts";
import type { Tell } from "../../lib/events.ts";
import type { Site } from "../../lib/site.ts";
import type { Source } from "../../lib/source.ts";
import { ContactLinks, LeadButton, openForm } from "../leads/index.ts";
import { requestFor, type SaverCase } from "../quote/index.ts";

// The widget loads this file only when its button is pressed, and so shows the form at once.
openForm();

export interface LeadStepProps {
  site: Site;
  label: string;
  source: Source;
  /** These two are set once the visitor's own answers are complete. */
  saver?: SaverCase;
  message?: Message;
  onPress(url: string): void;
  tell: Tell;
}

export function LeadStep({ site, label, source, saver, message, onPress, tell }: LeadStepProps): JSX.Element {
  const { t } = site;
  const { name } = site.plan.brand;
  // A proposal is priced on the insurer's own table, whichever the host has chosen.
  const { table, ...fields } = saver ? requestFor(saver, site).input : ({} as Record<string, unknown>);
  const whatGoes = saver
    ? t(`${name} also gets your answers, and quotes them.`, `A ${name} le llegan también tus datos, y los cotiza.`)
    : t(`${name} gets only these details, with no figure.`, `A ${name} le llegan solo estos datos, sin ninguna cifra.`);
  const otherTable =
    saver &&
    table !== site.plan.tables.compared[0] &&
    t(
      " It uses its own mortality table, so its figure will differ from this one.",
      " Usa su propia tabla de mortalidad, así que su cifra va a ser distinta de esta.",
    );
  return (
    <LeadButton
      {...{ site, label, source, tell }}
      about={{ case: saver && fields }}
      notice={[whatGoes, otherTable]}
      otherContacts={<ContactLinks {...{ site, message, source, onPress }} keepsPage />}
      onOpen={() => onPress("")}
    />
  );
}
