import type { JSX } from "preact";
import { fractionOf, stepsAhead } from "#engine";
import { costsInWords, guaranteeInWords, policyMonthsIn, taxesInWords } from "../../../lib/plan-words.ts";
import { Facts } from "../../../ui/results/Facts.tsx";
import type { Card, CardProps } from "../card.ts";
import type { ContractAnswer } from "./answer.ts";

function Caveats({ site, main }: CardProps<ContractAnswer>): JSX.Element {
  const { t, plan, percent } = site;
  const { input } = main.answer;
  const isSaving = main.route === "quote";
  const planRate = guaranteeInWords(site, isSaving);
  const rate = percent(fractionOf(input.interest));
  const guaranteed =
    fractionOf(input.interest) === plan.interest
      ? t(
          `The plan credits at least ${planRate}, and this figure counts on no more.`,
          `El plan acredita como mínimo un ${planRate}, y esta cifra no cuenta con más.`,
        )
      : t(
          `The plan guarantees ${planRate}. This figure uses the ${rate} you chose, which is only an assumption.`,
          `El plan garantiza un ${planRate}. Esta cifra usa el ${rate} que elegiste, que es solo un supuesto.`,
        );
  const policyMonths = policyMonthsIn(input);
  const entry = percent(stepsAhead(plan.chargedShares, policyMonths)[0].charge);
  const charges = isSaving
    ? costsInWords(site, true, policyMonths)
    : t(`${entry} of each payment`, `${entry} de cada aporte`);
  const projected = isSaving
    ? t(
        "That you pay everything as planned, and that the table is the same when you retire. Any extra return would raise the income, and is not counted.",
        "Que hacés todos los aportes y que la tabla sigue igual cuando te retires. Un rendimiento extra subiría la renta, y no está contado.",
      )
    : t(
        "Nothing. Any extra return would raise the income, and is not counted.",
        "Nada. Un rendimiento extra subiría la renta, y no está contado.",
      );
  const included =
    main.goal !== "fund" || (isSaving && plan.charges.fundCharge > 0)
      ? t(`It includes charges of ${charges}. `, `Incluye gastos del ${charges}. `)
      : "";
  const facts = [
    [t("What is guaranteed", "Qué está garantizado"), guaranteed],
    [t("What is projected", "Qué se proyecta"), projected],
    [t("Charges and taxes", "Gastos e impuestos"), `${included}${taxesInWords(site)}`],
  ] as const;
  return (
    <section class="finding">
      <div class="block caveats">
        <h3>{t("Before you decide", "Antes de decidir")}</h3>
        <Facts facts={facts} />
      </div>
    </section>
  );
}

export const caveatsCard: Card<ContractAnswer> = { name: "caveats", view: "contract", View: Caveats };
