import type { JSX } from "preact";
import type { Site } from "../../../lib/site.ts";
import { todaysMoney } from "../../../lib/words.ts";
import { type Line, RangeChart } from "../../../ui/charts/RangeChart.tsx";
import { atAge } from "../illustration/YearByYear.tsx";
import type { GapAnswer, Judged } from "./request.ts";

/** Draws all her incomes by age against what she needs, and shades what is lacking. */
export function GapChart({ site, answer }: { site: Site; answer: GapAnswer }): JSX.Element | null {
  const { t, estimate } = site;
  const [{ years, gaps }] = answer.results;
  if (years.length < 2) return null;
  const inAll = (scenario: keyof Judged["shortFromAge"]): number[] =>
    years.map(({ income, otherIncome }) => Number(income[scenario]) + Number(otherIncome));
  const need = Number(answer.input.need);
  const others = years.map(({ otherIncome }) => Number(otherIncome));
  const hasOthers = others.some((amount) => amount > 0);
  const lines: Line[] = [
    { kind: "paid", label: t("You need", "Necesitás"), values: years.map(() => need) },
    ...(hasOthers ? [{ kind: "other", label: t("Other income", "Otros ingr."), values: others } as const] : []),
    { kind: "guaranteed", label: t("Minimum", "Al mínimo"), values: inAll("guaranteed") },
    {
      kind: "projected",
      label: hasOthers ? t("In all", "En total") : t("Your income", "Tu renta"),
      values: inAll("projected"),
    },
  ];
  const ages = years.map(({ age }) => age);
  return (
    <RangeChart
      {...{ site, ages, lines }}
      title={t(
        `Your incomes and what you need, in ${todaysMoney(site)}`,
        `Tus ingresos y lo que necesitás, en ${todaysMoney(site)}`,
      )}
      range={{ low: inAll("low"), high: inAll("high") }}
      shortfall={{ aim: need, values: inAll("projected") }}
      opening={Math.max(0, ages.indexOf(gaps[0]?.fromAge))}
      figuresAt={(index) => {
        const { age, income, otherIncome, shortfall } = years[index];
        return {
          heading: atAge(age, site),
          facts: [
            [t("Your income", "Tu renta"), estimate(income.projected)],
            ...(hasOthers ? [[t("Other incomes", "Otros ingresos"), estimate(otherIncome)] as const] : []),
            [t("Short", "Falta"), estimate(shortfall.projected)],
            [t("Short at the minimum interest", "Falta con el interés mínimo"), estimate(shortfall.guaranteed)],
          ],
        };
      }}
    />
  );
}
