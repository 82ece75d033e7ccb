import type { JSX } from "preact";
import { fractionOf } from "../lib/api.ts";
import { chargesOf, type Site } from "../lib/site.ts";
import { Facts } from "../results/TableCards.tsx";
import type { Quoted } from "./quoted.ts";

/** Whether the figures are in today's money. It stands right under the headline: inflation outweighs everything else. */
export function moneyBasis(site: Site, quoted: Quoted): [title: string, words: string] {
  const { t } = site;
  const indexation = fractionOf(quoted.answer.input.indexation);
  const rise = site.percent(indexation);
  return indexation
    ? [
        t(`It assumes a rise of ${rise} a year.`, `Supone una suba del ${rise} por año.`),
        t(
          "Premiums and income both rise so. It is today's money only if prices rise no faster.",
          "Suben así los aportes y la renta. Es dinero de hoy solo si los precios no suben más.",
        ),
      ]
    : [
        t("Not adjusted for inflation.", "Sin ajuste por inflación."),
        fractionOf(quoted.answer.input.escalation) > 0
          ? t(
              "This is not today's money, and the set rise begins only after a year of income.",
              "No es dinero de hoy, y la suba fija empieza recién tras el primer año de renta.",
            )
          : t(
              "These are fixed amounts, not today's money: as prices rise, they buy less.",
              "Son importes fijos, no dinero de hoy: si los precios suben, compran menos.",
            ),
      ];
}

export function Caveats({ site, quoted }: { site: Site; quoted: Quoted }): JSX.Element {
  const { t, plan, percent } = site;
  const { input } = quoted.answer;
  const [planRate, rate] = [percent(plan.interest), percent(fractionOf(input.interest))];
  const guaranteed =
    fractionOf(input.interest) === plan.interest
      ? t(
          `The plan credits at least ${planRate} a year, and this figure counts on no more.`,
          `El plan acredita como mínimo un ${planRate} anual, y esta cifra no cuenta con más.`,
        )
      : t(
          `The plan guarantees ${planRate} a year. This figure uses the ${rate} you chose, which is only an assumption.`,
          `El plan garantiza un ${planRate} anual. Esta cifra usa el ${rate} que elegiste, que es solo un supuesto.`,
        );
  const charges = percent(chargesOf(plan));
  const isSaving = quoted.route === "quote";
  const projected = isSaving
    ? t(
        "That you pay everything as planned, and that the table is the same when you retire. Any extra return would raise the income, and is not counted.",
        "Que hacés todos los aportes y que la tabla sigue igual cuando te retires. Un rendimiento extra subiría la renta, y no está contado.",
      )
    : t(
        "Nothing. Any extra return would raise the income, and is not counted.",
        "Nada. Un rendimiento extra subiría la renta, y no está contado.",
      );
  const included = isSaving
    ? t(`Charges of ${charges} of each premium are included. `, `Incluye gastos del ${charges} de cada aporte. `)
    : "";
  const facts = [
    [t("What is guaranteed", "Qué está garantizado"), guaranteed],
    [t("What is projected", "Qué se proyecta"), projected],
    [
      t("Charges and taxes", "Gastos e impuestos"),
      included +
        t(
          "Taxes are left out. This is an estimate, not an offer.",
          "No incluye impuestos. Es una estimación, no una oferta.",
        ),
    ],
  ] as const;
  return (
    <div class="block caveats">
      <h3>{t("Before you decide", "Antes de decidir")}</h3>
      <Facts facts={facts} />
    </div>
  );
}
