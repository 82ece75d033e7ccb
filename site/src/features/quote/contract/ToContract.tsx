import type { JSX } from "preact";
import { followsPrices } from "../../../lib/words.ts";
import { useHasScript } from "../../../ui/form/use-form.ts";
import type { Card, CardProps } from "../card.ts";
import type { IllustrationAnswer } from "../illustration/answer.ts";
import { changeView } from "./view-history.ts";

function ToContract({ site, page }: CardProps<IllustrationAnswer>): JSX.Element {
  const { t } = site;
  const hasScript = useHasScript();
  const looksLarger = t(
    " They leave inflation out, so they may look larger than they are.",
    " No descuentan la inflación, así que pueden parecer más de lo que son.",
  );
  return (
    <section class="finding invitation">
      <h3>{t("The contract's figures", "Las cifras del contrato")}</h3>
      <p class="hint">
        {t("They are the amounts that a policy would state.", "Son los importes que diría la póliza.")}
        {!followsPrices(site) && looksLarger}
      </p>
      <button type="button" disabled={!hasScript} onClick={() => changeView("contract", page.onChange)}>
        {t("See the contract", "Ver el contrato")}
      </button>
    </section>
  );
}

export const toContractCard: Card<IllustrationAnswer> = {
  name: "to-contract",
  view: "today",
  isShown: (site) => site.shows("contract"),
  View: ToContract,
};
