import type { JSX } from "preact";
import type { Site } from "../../../lib/site.ts";
import type { FormTexts } from "../../../ui/form/question.ts";
import { isOnPastYears } from "../history/trial.ts";
import type { SaverCase } from "../saver-case.ts";
import type { CaseSoFar } from "../sharing/message.ts";
import { answerInWords } from "../words.ts";
import { insurersTexts, ownAssumptions } from "./insurers-case.ts";

interface Props {
  site: Site;
  saver: SaverCase;
  /** The same case on the insurer's terms. */
  insurers?: CaseSoFar;
  onChange(changes: FormTexts): void;
}

/** Sets the insurer's figure beside one that rests on her own assumptions, and goes back to it with a tap. */
export function OwnAssumptions({ site, saver, insurers, onChange }: Props): JSX.Element {
  const { t } = site;
  const { name } = site.plan.brand;
  const hers = isOnPastYears(saver.answers, site) ? "" : ownAssumptions(saver, site).join("; ");
  const words = insurers?.main && answerInWords(insurers.main, site);
  const theirs = words && `${words.figure} ${words.unit} ${words.basis}`;
  return (
    <div class="own-assumptions">
      <p>
        {hers && t(`These assumptions are yours: ${hers}. `, `Estos supuestos son tuyos: ${hers}. `)}
        {theirs && t(`On the assumptions of ${name}: ${theirs}`, `Con los supuestos de ${name}: ${theirs}`)}
      </p>
      <button type="button" onClick={() => onChange(insurersTexts(site))}>
        {t(`Go back to those of ${name}`, `Volver a los de ${name}`)}
      </button>
    </div>
  );
}

/** Tells her, before she sends or prints, which figure goes. */
export function whichFigureGoes(insurers: CaseSoFar | undefined, site: Site): string {
  const { name } = site.plan.brand;
  const figure = insurers?.main ? ` (${answerInWords(insurers.main, site).figure})` : "";
  return site.t(
    `An adviser and a proposal get the figure on the assumptions of ${name}${figure}, and not on yours.`,
    `Al asesor y a la propuesta va la cifra con los supuestos de ${name}${figure}, no con los tuyos.`,
  );
}
