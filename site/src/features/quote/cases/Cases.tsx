import type { JSX } from "preact";
import type { PageState } from "../card.ts";
import { hasKeptCases, isContract, KEPT_CASES } from "../questions.ts";
import { KeptCases } from "./KeptCases.tsx";
import { fragmentToKeep, isKept } from "./set-aside.tsx";

interface Props {
  page: PageState;
  /** The link of the case on show, which holds the kept ones too. It is empty while that case is not her own. */
  fragment: string;
  hasFigure: boolean;
  /** The client's and the adviser's names, for the paper. */
  names: string;
}

/** Keeps the case on show, to set it beside others. */
export function Cases({ page, fragment, hasFigure, names }: Props): JSX.Element | null {
  const { site, typed, isExample, onChange } = page;
  const { t } = site;
  if (isContract(typed) && !hasKeptCases(typed)) return null;
  const free = KEPT_CASES.find((name) => !typed[name]);
  const obstacle =
    (isContract(typed) && t("The contract is not compared.", "El contrato no se compara.")) ||
    (isExample && t("First give your own answers.", "Primero poné tus datos.")) ||
    (isKept(page) &&
      t(
        "This one is kept. Change something to keep another.",
        "Este ya está guardado. Cambiá algo para guardar otro.",
      )) ||
    (!free && t("You have three. Remove one first.", "Ya tenés tres. Quitá uno primero."));
  const canKeep = hasFigure && !obstacle;
  return (
    <section class={hasKeptCases(typed) ? "finding cases" : "finding cases unasked"}>
      <h3>{t("Cases side by side", "Casos lado a lado")}</h3>
      <div class="actions">
        <button
          type="button"
          aria-disabled={!canKeep}
          onClick={() => canKeep && free && onChange({ [free]: fragmentToKeep(page) })}
        >
          {t("Keep this case", "Guardar este caso")}
        </button>
        <span class="hint">{obstacle || t("Up to three.", "Hasta tres.")}</span>
      </div>
      <KeptCases {...{ page, fragment, names }} />
    </section>
  );
}
