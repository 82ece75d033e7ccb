import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { AnswerOf } from "#engine";
import { percentText } from "#engine";
import { bodyOf } from "../../../lib/api.ts";
import type { Site } from "../../../lib/site.ts";
import type { Requests } from "../../../lib/use-answer.ts";
import { useLiveAnswer } from "../../../lib/use-answer.ts";
import { Bar } from "../../../ui/charts/Bars.tsx";
import type { Card, CardProps } from "../card.ts";
import type { IllustrationAnswer } from "../illustration/answer.ts";
import { whatIfKey } from "../what-ifs/overlay.ts";
import { useUnderFinger } from "../what-ifs/use-under-finger.ts";

type TrackRecord = AnswerOf<"trackRecord">;

type Props = CardProps<IllustrationAnswer, TrackRecord | undefined>;

export const historyCard: Card<IllustrationAnswer, TrackRecord | undefined> = {
  name: "history",
  view: "today",
  isShown: (site) => site.plan.hasHistory && site.shows("history"),
  asks: ({ values }, site) => recordOf(values.monthlyPremium, site),
  holdsStill: true,
  View: History,
};

/** Someone who saves nothing monthly is shown the plan's example, which the card names as one. */
function recordOf(monthlyPremium: unknown, { plan }: Site): Requests<TrackRecord | undefined> {
  const input = { plan: plan.id, monthlyPremium: Number(monthlyPremium) || plan.exampleAmounts.monthlyPremium };
  return {
    key: JSON.stringify(input),
    requests: { record: { route: "trackRecord", input } },
    read: ({ record }) => (record.status === 200 ? bodyOf<TrackRecord>(record) : undefined),
  };
}

/**
 * The record of her own premium. It is asked apart from the batch when that premium had to be found for an income,
 * and when the card is first drawn, so that it never arrives late and pushes the other cards down.
 */
function useRecord({ site, main, found, isPassing }: Props, isFirst: boolean): TrackRecord | undefined {
  const [{ monthlyPremium }] = main.answer.results;
  const asksApart = isPassing ? isFirst : main.goal === "income" && Number(monthlyPremium) > 0;
  const { answer } = useLiveAnswer(asksApart ? recordOf(monthlyPremium, site) : undefined, site.lang);
  return asksApart ? answer : found;
}

/** Sets what past years did to a monthly saving beside what was paid. */
function History(props: Props): JSX.Element | null {
  const { site, saver, main, found, page } = props;
  const { t, plan, percent, estimate } = site;
  const last = useRef<TrackRecord>();
  const tap = useUnderFinger(page.onChange);
  const current = useRecord(props, last.current?.input.plan !== plan.id);
  // While hers is awaited, another record of this plan holds the card's place, with its amounts left out.
  if (current || last.current?.input.plan !== plan.id) last.current = current ?? found;
  if (!last.current) return null;
  const { input, result } = last.current;
  const { years, paidIn, fund, realReturn, inflation } = result;
  const from = years[0].year;
  const to = years[years.length - 1].year;
  const { name } = plan.brand;
  const credited = t(`what ${name} credited`, `lo que acreditó ${name}`);
  const earned = (rate: number): string =>
    `${rate < 0 ? t("lost", "perdió") : t("gained", "ganó")} ${percent(Math.abs(rate), 1)}`;
  const own = realReturn.credited === null ? "" : `; ${credited} ${earned(realReturn.credited)}`;
  const bars = [
    [t("Paid in", "Lo aportado"), paidIn],
    [t("On the tasa testigo alone, after charges", "Con solo la tasa testigo, tras gastos"), fund.reference],
    [t(`On ${credited}, after charges`, `Con ${credited}, tras gastos`), fund.credited],
    [t("In a bank deposit", "En un plazo fijo"), site.shows("deposit") && fund.deposit],
  ].filter((bar): bar is string[] => Boolean(bar[1]));
  const most = Math.max(...bars.map(([, amount]) => Number(amount)));
  const isHers = Number(main.answer.results[0].monthlyPremium) > 0;
  const saving = current ? site.wholeMoney(input.monthlyPremium) : "…";

  // Those years' inflation is tried too. Under a lower one, the guaranteed rate would hide most of their loss.
  const past = { inflation, realReturn: realReturn.credited ?? realReturn.reference };
  const isOn = whatIfKey("realReturn") in saver.answers;
  const tried = Object.entries(past).map(([rate, mean]) => [
    whatIfKey(rate),
    isOn ? undefined : percentText(Number(mean.toFixed(3))),
  ]);
  return (
    <section class="finding history">
      <h2>
        {t(
          `From ${from} to ${to}, the tasa testigo ${earned(realReturn.reference)} a year against prices${own}`,
          `De ${from} a ${to}, la tasa testigo ${earned(realReturn.reference)} por año frente a los precios${own}`,
        )}
      </h2>
      <p class="hint">
        {t(
          `That rate is only a floor: an insurer credits more when it earns more. ${isHers ? "Your" : "An example:"} ${saving} a month, kept up with prices, would be worth this at the end of ${to}:`,
          `Esa tasa es solo un piso: la aseguradora acredita más cuando gana más. ${isHers ? "Tus" : "Un ejemplo:"} ${saving} por mes, subiendo con los precios, valdrían a fin de ${to}:`,
        )}
      </p>
      <ul class="table-bars">
        {bars.map(([label, amount], row) => (
          <Bar
            tone={row === 0 ? "tone-own" : "tone-accent"}
            share={current ? Number(amount) / most : 0}
            figure={current ? estimate(amount) : "…"}
          >
            {label}
          </Bar>
        ))}
      </ul>
      <button
        type="button"
        aria-pressed={isOn}
        onClick={({ currentTarget }) => tap(currentTarget, Object.fromEntries(tried))}
      >
        {t("Try those years on my case", "Probar esos años en mi caso")}
      </button>
      <p class="hint source">
        {t("The past is no forecast.", "El pasado no es un pronóstico.")}{" "}
        {plan.historySource?.[site.lang] ?? t(`The figures are from ${name}.`, `Las cifras son de ${name}.`)}
      </p>
    </section>
  );
}
