import type { JSX } from "preact";
import type { PastYears, Site } from "../../../lib/site.ts";
import { Bar } from "../../../ui/charts/Bars.tsx";

/** Sets what past years did to a monthly saving beside what was paid. */
export function RecordBars({ site, monthlyPremium }: { site: Site; monthlyPremium: number }): JSX.Element {
  const { t, plan } = site;
  const { to, paidIn, fund } = plan.pastYears as PastYears;
  // The record is the example's. It scales to her own saving, unless a fixed fee weighs differently on each.
  const example = plan.exampleAmounts.monthlyPremium;
  const isHers = monthlyPremium > 0 && plan.charges.monthlyFee === 0;
  const premium = isHers ? monthlyPremium : example;
  const { name } = plan.brand;
  const bars = [
    [t("Paid in", "Lo aportado"), paidIn],
    [t("At the official rate, after charges", "Con la tasa oficial, descontados los gastos"), fund.reference],
    [t(`At what ${name} paid, after charges`, `Con lo que pagó ${name}, descontados los gastos`), fund.credited],
    [t("In a bank deposit", "En un plazo fijo"), site.shows("deposit") && fund.deposit],
  ].filter((bar): bar is string[] => Boolean(bar[1]));
  const most = Math.max(...bars.map(([, amount]) => Number(amount)));
  const saving = site.wholeMoney(premium);
  const whose = isHers ? t("Your", "Tus") : t("An example:", "Un ejemplo:");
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
            figure={site.estimate((Number(amount) * premium) / example)}
          >
            {label}
          </Bar>
        ))}
      </ul>
    </>
  );
}
