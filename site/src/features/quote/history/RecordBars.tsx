import type { JSX } from "preact";
import type { AnswerOf } from "#engine";
import { bodyOf } from "../../../lib/api.ts";
import type { Site } from "../../../lib/site.ts";
import { type Requests, useLiveAnswer } from "../../../lib/use-answer.ts";
import { Bar } from "../../../ui/charts/Bars.tsx";
import { Retry } from "../../../ui/results/Retry.tsx";

type TrackRecord = AnswerOf<"trackRecord">;

function recordOf(monthlyPremium: number, { plan }: Site): Requests<TrackRecord> {
  const input = { plan: plan.id, monthlyPremium };
  return {
    key: JSON.stringify(input),
    requests: { record: { route: "trackRecord", input } },
    read: ({ record }) => bodyOf(record),
  };
}

/** Sets what past years did to a monthly saving beside what was paid. Someone who saves nothing monthly gets an example. */
export function RecordBars({ site, monthlyPremium }: { site: Site; monthlyPremium: number }): JSX.Element {
  const { t, plan } = site;
  const premium = monthlyPremium || plan.exampleAmounts.monthlyPremium;
  const { answer, failure, retry } = useLiveAnswer(recordOf(premium, site), site.lang);
  if (failure) return <Retry {...{ site, failure, retry }} />;
  if (!answer) return <p class="hint">{t("Loading…", "Cargando…")}</p>;
  const { years, paidIn, fund } = answer.result;
  const { name } = plan.brand;
  const bars = [
    [t("Paid in", "Lo aportado"), paidIn],
    [t("At the official rate, after charges", "Con la tasa oficial, descontados los gastos"), fund.reference],
    [t(`At what ${name} paid, after charges`, `Con lo que pagó ${name}, descontados los gastos`), fund.credited],
    [t("In a bank deposit", "En un plazo fijo"), site.shows("deposit") && fund.deposit],
  ].filter((bar): bar is string[] => Boolean(bar[1]));
  const most = Math.max(...bars.map(([, amount]) => Number(amount)));
  const saving = site.wholeMoney(premium);
  const whose = monthlyPremium > 0 ? t("Your", "Tus") : t("An example:", "Un ejemplo:");
  const to = years[years.length - 1].year;
  return (
    <>
      <p class="hint">
        {t(
          `${whose} ${saving} a month, kept up with prices, would be worth this at the end of ${to}:`,
          `${whose} ${saving} por mes, subiendo con los precios, valdrían esto a fin de ${to}:`,
        )}
      </p>
      <ul class="table-bars">
        {bars.map(([label, amount], row) => (
          <Bar
            tone={row === 0 ? "tone-own" : "tone-accent"}
            share={Number(amount) / most}
            figure={site.estimate(amount)}
          >
            {label}
          </Bar>
        ))}
      </ul>
    </>
  );
}
