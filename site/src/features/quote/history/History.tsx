import type { JSX } from "preact";
import { bodyOf } from "../../../lib/api.ts";
import type { PastYears, Site } from "../../../lib/site.ts";
import { wholeAge } from "../../../lib/words.ts";
import { answerTo } from "../batch.ts";
import type { Card, CardProps } from "../card.ts";
import { askedFigure, type IllustrationAnswer, oldAgeRow } from "../illustration/answer.ts";
import { caseOf, monthsToRetire, requestFor } from "../saver-case.ts";
import { useUnderFinger } from "../what-ifs/use-under-finger.ts";
import { RecordBars } from "./RecordBars.tsx";
import { endOfTrial, isOnPastYears, trialOf } from "./trial.ts";

/** Her case under the past years' inflation and return. It is null if that cannot be priced. */
type Found = IllustrationAnswer | null;

export const historyCard: Card<IllustrationAnswer, Found> = {
  name: "history",
  view: "today",
  isShown: (site) => site.plan.pastYears !== undefined && site.shows("history"),
  asks(saver, site) {
    const tried = caseOf({ values: { ...saver.answers, ...trialOf(site) }, aside: saver.aside }, site);
    const request = requestFor(tried, site);
    const input = { ...request.input, yearByYear: monthsToRetire(saver) === 0 };
    return {
      requests: { tried: { route: request.route, input } },
      read: ({ tried }) => (tried.status === 200 ? (answerTo(request, bodyOf(tried)) as IllustrationAnswer) : null),
    };
  },
  View: History,
};

/** Says what the past years would do to her figure, and lets her try them on the whole page. */
function History({ site, saver, main, found, page }: CardProps<IllustrationAnswer, Found>): JSX.Element {
  const { t, plan, percent } = site;
  const { from, to, realReturn } = plan.pastYears as PastYears;
  const tap = useUnderFinger(page.onChange);
  const { name } = plan.brand;
  const earned = (rate: number): string =>
    `${rate < 0 ? t("lost", "perdió") : t("gained", "ganó")} ${percent(Math.abs(rate), 1)}`;
  const official = t(
    `The official rate for these policies ${earned(realReturn.reference)} a year against prices.`,
    `La tasa oficial de estos seguros ${earned(realReturn.reference)} por año frente a los precios.`,
  );
  const own =
    realReturn.credited === null
      ? t("An insurer may pay more.", "La aseguradora puede pagar más.")
      : t(`What ${name} paid ${earned(realReturn.credited)}.`, `Lo que pagó ${name} ${earned(realReturn.credited)}.`);
  const years = t(`If ${from}–${to} happened again`, `Si se repiten los años ${from} a ${to}`);
  const isOn = isOnPastYears(saver.answers, site);
  return (
    <section class="finding history">
      <h3>{found === null ? years : `${years}, ${outcomeInWords(main, found, site)}`}</h3>
      <p class="hint">{`${official} ${own}`}</p>
      <button
        type="button"
        aria-pressed={isOn}
        onClick={({ currentTarget }) => tap(currentTarget, isOn ? endOfTrial : trialOf(site))}
      >
        {t("Try those years", "Probar esos años")}
      </button>
      <details class="more-of">
        <summary>{t("See what happened", "Ver qué pasó")}</summary>
        <RecordBars site={site} monthlyPremium={Number(main.answer.results[0].monthlyPremium)} />
        <p class="hint source">
          {t(
            "The past is no forecast. The official rate is called the tasa testigo, and is the least that a policy earns.",
            "El pasado no es un pronóstico. La tasa oficial se llama tasa testigo, y es lo mínimo que rinde una póliza.",
          )}{" "}
          {plan.historySource?.[site.lang] ?? t(`The figures are from ${name}.`, `Las cifras son de ${name}.`)}
        </p>
      </details>
    </section>
  );
}

/** No return changes the first income of someone who retires now, so hers is told in old age. */
function outcomeInWords(main: IllustrationAnswer, tried: IllustrationAnswer | undefined, site: Site): string {
  const { t } = site;
  const [result] = main.answer.results;
  const written = (amount?: string): string => (amount ? site.estimate(amount) : "…");
  if (result.monthsToRetirement === 0) {
    const row = oldAgeRow(result);
    const age = wholeAge(result.payout[row].age);
    const income = written(tried?.answer.results[0].payout[row].income.projected);
    return t(`at ${age} you would get ${income}`, `a los ${age} cobrarías ${income}`);
  }
  const figure = written(tried && askedFigure(tried).amount);
  return main.goal === "income"
    ? t(`you would need to save ${figure}`, `tendrías que ahorrar ${figure}`)
    : t(`you would get ${figure}`, `cobrarías ${figure}`);
}
