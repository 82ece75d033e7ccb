import type { JSX } from "preact";
import { fractionOf, monthsToAccumulate, nominalRate } from "#engine";
import { costsInWords, scaleInWords, taxesInWords } from "../../../lib/plan-words.ts";
import type { Site } from "../../../lib/site.ts";
import { followsPrices, unitInWords } from "../../../lib/words.ts";
import { Facts } from "../../../ui/results/Facts.tsx";
import type { Card, CardProps } from "../card.ts";
import type { IllustrationAnswer } from "./answer.ts";

/** Says in a saver's words what the figures rest on: the API's `assumed` warning, and the plan's terms. */
function Conditions({ site, main }: CardProps<IllustrationAnswer>): JSX.Element {
  const { t, plan, percent } = site;
  const { input, results } = main.answer;
  const [{ monthsToRetirement, monthlyPremium, singlePremium, netGuaranteedRate }] = results;
  const isSaving = monthsToRetirement > 0;
  const rate = percent(isSaving ? netGuaranteedRate : fractionOf(input.interest));
  const spread = site.plain(100 * fractionOf(input.spread));
  const plural = spread === "1" ? "" : "s";
  const ifPaid = isSaving
    ? t(
        " It holds only if every payment shown is made and accepted, and at today's price of annuities.",
        " Vale solo si hacés todos los aportes y te los aceptan, y con el precio que tienen hoy las rentas.",
      )
    : "";
  const costs = costsInWords(site, Number(monthlyPremium) > 0);
  const entry = percent(plan.chargedShares[0].charge);
  const isPayingIn = Number(monthlyPremium) + Number(singlePremium) > 0;
  const paid = isSaving ? costs : t(`${entry} of each payment`, `${entry} de cada aporte`);
  const onNewMoney = isSaving && plan.charges.fundCharge > 0 ? costs : entry;
  const charges = isPayingIn
    ? t(`It includes charges of ${paid}.`, `Incluye gastos del ${paid}.`)
    : t(
        `It assumes that your fund is already in the plan. New money pays charges of ${onNewMoney}.`,
        `Supone que tu fondo ya está en el plan. La plata nueva paga gastos del ${onNewMoney}.`,
      );
  const gross = percent(fractionOf(input.interest));
  const fundCharge = percent(plan.charges.fundCharge);
  const lowered =
    rate === gross
      ? ""
      : t(
          `It is ${gross}, less the ${fundCharge} charge on the fund, which ends when you retire. `,
          `Es el ${gross}, menos el cargo del ${fundCharge} sobre el fondo, que termina cuando te retirás. `,
        );
  const underInflation = followsPrices(site)
    ? `${unitInWords(site)} ${t("The rate comes on top of that.", "La tasa se suma a ese ajuste.")}`
    : t(
        "It does not follow prices: the more inflation, the less it buys.",
        "No sigue a los precios: a más inflación, menos compra.",
      );
  const scale = scaleInWords(plan.surrenderScale, site);
  const leaving = isSaving
    ? t(
        `Until you retire you can cash in the fund, less ${scale}. These figures count on no cash-in once the income starts.`,
        `Hasta retirarte podés rescatar el fondo, con una quita del ${scale}. Estas cifras no prevén rescate una vez que empieza la renta.`,
      )
    : t(
        "The fund is exchanged for the income. These figures count on no cash-in afterwards.",
        "El fondo se cambia por la renta. Estas cifras no prevén rescate después.",
      );
  const refund = [t("If you die once retired", "Si fallecés después de retirarte"), refundInWords(main, site)] as const;
  return (
    <section class="finding wide conditions">
      <h2>{t(`Only ${rate} a year is guaranteed`, `Solo está garantizado el ${rate} anual`)}</h2>
      <Facts
        facts={[
          [t("The guarantee", "La garantía"), lowered + underInflation + ifPaid],
          [
            t("The rest is assumed", "El resto es un supuesto"),
            t(
              `The return is what is left for you after the insurer's share. The range takes it ${spread} point${plural} down and up, and its low end is not the worst case.`,
              `El rendimiento es lo que te queda tras la parte de la aseguradora. El rango lo baja y lo sube ${spread} punto${plural}, y su piso no es el peor caso.`,
            ),
          ],
          [t("If you leave", "Si te vas"), leaving],
          ...(input.cashRefund ? [refund] : []),
          [t("Charges and taxes", "Gastos e impuestos"), `${charges} ${taxesInWords(site)}`],
        ]}
      />
    </section>
  );
}

function refundInWords({ answer: { input, results } }: IllustrationAnswer, { t, age }: Site): string {
  const [{ factor, payout }] = results;
  const [first, second = first] = payout.map(({ income }) => Number(income.projected));
  const rising = monthsToAccumulate(factor, nominalRate(second / first - 1, fractionOf(input.inflation)));
  const level = Math.ceil(factor);
  const longest = age(level / 12);
  const years = age(Math.max(1, Math.round(rising / 12)));
  const sooner =
    level - rising >= 12
      ? t(
          `; with the rises assumed here, after about ${years}`,
          `; con las subas que se suponen acá, tras cerca de ${years}`,
        )
      : "";
  return t(
    `Your heirs get the fund you retired with, less what you were paid. Nothing is left after ${longest} of a fixed income${sooner}. No interest or inflation is counted on it.`,
    `Tus herederos reciben el fondo con que te retiraste, menos lo que cobraste. Tras ${longest} de renta fija no queda nada${sooner}. No se le cuentan intereses ni inflación.`,
  );
}

export const conditionsCard: Card<IllustrationAnswer> = { name: "conditions", view: "today", View: Conditions };
