import type { JSX } from "preact";
import { fractionOf, monthsToAccumulate, nominalRate } from "#engine";
import { taxesInWords } from "../../../lib/plan-words.ts";
import type { Site } from "../../../lib/site.ts";
import { chanceInWords, wholeAge } from "../../../lib/words.ts";
import { Facts } from "../../../ui/results/Facts.tsx";
import type { Card, CardProps } from "../card.ts";
import { type IllustrationAnswer, oldAgeRow } from "./answer.ts";

/** Says in a saver's words what the figures rest on: the API's `assumed` warning, and the plan's terms. */
function Conditions({ site, main }: CardProps<IllustrationAnswer>): JSX.Element {
  const { t } = site;
  const { input, results } = main.answer;
  const [result] = results;
  const spread = site.plain(100 * fractionOf(input.spread));
  const plural = spread === "1" ? "" : "s";
  const old = result.payout[oldAgeRow(result)];
  const start = wholeAge(result.payout[0].age);
  const chance = chanceInWords(old.probabilityAlive, site);
  const facts = [
    result.monthsToRetirement > 0 && [
      t("The guarantee", "La garantía"),
      t(
        "The guaranteed figure holds if you make every payment and the insurer accepts it, and at today's price of annuities.",
        "El mínimo garantizado vale si hacés todos los aportes y te los aceptan, y con el precio que tienen hoy las rentas.",
      ),
    ],
    [
      t("The range", "El rango"),
      t(
        `It shows a fund that earns ${spread} point${plural} less, and ${spread} more, than is assumed. Things could go worse than that. The return is what reaches you, after the insurer's share.`,
        `Muestra un fondo que rinde ${spread} punto${plural} menos, y ${spread} más, que lo supuesto. Te puede ir peor que eso. El rendimiento es el que te llega, descontada la parte de la aseguradora.`,
      ),
    ],
    old.age > result.payout[0].age && [
      t("How long you live", "Cuánto vivís"),
      t(
        `Of those who retire at ${start}, ${chance} reach ${wholeAge(old.age)}.`,
        `De quienes se retiran a los ${start}, ${chance} llegan a los ${wholeAge(old.age)}.`,
      ),
    ],
    input.cashRefund && [t("If you die once retired", "Si fallecés después de retirarte"), refundInWords(main, site)],
    [
      t("Once the income starts", "Cuando empieza la renta"),
      t("These figures count on your never taking the fund out.", "Estas cifras no prevén que saques el fondo."),
    ],
    [t("Taxes", "Impuestos"), taxesInWords(site)],
  ].filter((fact): fact is [string, string] => Boolean(fact));
  return (
    <section class="finding wide conditions">
      <h3>{t("What these figures rest on", "En qué se apoyan estas cifras")}</h3>
      <Facts facts={facts} />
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
