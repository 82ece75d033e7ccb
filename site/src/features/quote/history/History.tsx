import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { AnswerOf } from "#engine";
import { type BatchResponse, bodyOf, percentText } from "../../../lib/api.ts";
import type { Site } from "../../../lib/site.ts";
import { useLiveAnswer } from "../../../lib/use-answer.ts";
import type { FormTexts } from "../../../ui/form/question.ts";
import { Bar } from "../../../ui/results/TableBars.tsx";
import type { QuoteAnswer } from "../batch.ts";
import type { IllustrationAnswer } from "../illustration/answer.ts";
import { whatIfKey } from "../what-ifs/overlay.ts";
import { useUnderFinger } from "../what-ifs/use-under-finger.ts";
import { recordInput } from "./record.ts";

type TrackRecord = AnswerOf<"trackRecord">;

interface Props {
  site: Site;
  answered: QuoteAnswer;
  illustrated: IllustrationAnswer;
  onChange(changes: FormTexts): void;
}

/**
 * The record of her own premium. It is asked apart from the batch when that premium had to be found for an income,
 * and when the card is first drawn, so that it never arrives late and pushes the other cards down.
 */
function useRecord({ site, answered, illustrated }: Props, isFirst: boolean): TrackRecord | undefined {
  const [{ monthlyPremium }] = illustrated.answer.results;
  const isFound = illustrated.goal === "income" && Number(monthlyPremium) > 0;
  const asked = {
    key: site.plan.id + monthlyPremium,
    requests: [{ route: "track-record", input: recordInput(monthlyPremium, site) }],
    read: ([response]: readonly BatchResponse[]): TrackRecord => bodyOf(response),
  };
  const asksApart = answered.isPassing ? isFirst : isFound;
  const { answer } = useLiveAnswer(asksApart ? asked : undefined, site.lang);
  return asksApart ? answer : answered.record;
}

/** Sets what past years did to a monthly saving beside what was paid. */
export function History(props: Props): JSX.Element | null {
  const { site, answered, illustrated, onChange } = props;
  const { t, plan, percent, estimate } = site;
  const [last, tap] = [useRef<TrackRecord>(), useUnderFinger(onChange)];
  const current = useRecord(props, last.current?.input.plan !== plan.id);
  // While hers is awaited, another record of this plan holds the card's place, with its amounts left out.
  if (current || last.current?.input.plan !== plan.id) last.current = current ?? answered.record;
  if (!last.current) return null;
  const { input, result } = last.current;
  const { years, paidIn, fund, realReturn, inflation } = result;
  const [from, to, { name }] = [years[0].year, years[years.length - 1].year, plan.brand];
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
  const isHers = Number(illustrated.answer.results[0].monthlyPremium) > 0;
  const saving = current ? site.wholeMoney(input.monthlyPremium) : "…";

  // Those years' inflation is tried too. Under a lower one, the guaranteed rate would hide most of their loss.
  const past = { inflation, realReturn: realReturn.credited ?? realReturn.reference };
  const isOn = whatIfKey("realReturn") in answered.saver.answers;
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
