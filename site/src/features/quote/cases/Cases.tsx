import type { ComponentChildren, JSX } from "preact";
import { writeLink } from "#engine";
import { openLink } from "../../../lib/links.ts";
import type { Site } from "../../../lib/site.ts";
import type { FormTexts } from "../../../ui/form/question.ts";
import { fragmentFor, NO_CARDS, planTermsLeftOut } from "../link.ts";
import { hasKeptCases, isContract, KEPT_CASES } from "../questions.ts";
import type { SaverCase } from "../saver-case.ts";

interface Props {
  site: Site;
  typed: FormTexts;
  /** The case on show, if it is her own. */
  saver?: SaverCase;
  hasFigure: boolean;
  onChange(changes: FormTexts): void;
  children: ComponentChildren;
}

/** Keeps the case on show, to set it beside others. */
export function Cases({ site, typed, saver, hasFigure, onChange, children: columns }: Props): JSX.Element {
  const { t } = site;
  const fragment = saver && fragmentFor(saver, { ...NO_CARDS, ...planTermsLeftOut(saver, site) });
  const free = KEPT_CASES.find((name) => !typed[name]);
  // A case that was kept in an older format is compared as it would be written today.
  const kept = KEPT_CASES.map((name) => openLink("quote", typed[name] ?? "", site));
  const isKept = kept.some((link) => link && writeLink("quote", Object.fromEntries(link.fields)) === fragment);
  const obstacle =
    (isContract(typed) && t("The contract is not compared.", "El contrato no se compara.")) ||
    (!saver && t("First give your own answers.", "Primero poné tus datos.")) ||
    (isKept && t("Kept. Change something, and keep that too.", "Guardado. Cambiá algo y guardalo también.")) ||
    (!free && t("You have three. Remove one first.", "Ya tenés tres. Quitá uno primero."));
  const canKeep = hasFigure && !obstacle;
  return (
    <section class={hasKeptCases(typed) ? "finding cases" : "finding cases unasked"}>
      <h2>{t("Cases side by side", "Casos lado a lado")}</h2>
      <div class="actions">
        <button
          type="button"
          aria-disabled={!canKeep}
          onClick={() => canKeep && free && onChange({ [free]: fragment })}
        >
          {t("Keep this case", "Guardar este caso")}
        </button>
        <span class="hint">{obstacle || t("Up to three.", "Hasta tres.")}</span>
      </div>
      {columns}
    </section>
  );
}
