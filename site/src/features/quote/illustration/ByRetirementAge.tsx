import type { JSX } from "preact";
import { bodyOf } from "../../../lib/api.ts";
import { type Requests, useLiveAnswer } from "../../../lib/use-answer.ts";
import { RangeChart } from "../../../ui/charts/RangeChart.tsx";
import type { Card, CardProps } from "../card.ts";
import type { IllustrationAnswer, Result } from "./answer.ts";
import { atAge, drawn, spreadFacts } from "./YearByYear.tsx";

const YEARS_AROUND = 7;

/** Asks what her present payments would give at the whole ages around the one that she plans. It skips any that is refused. */
function incomesByAge({
  answer: { input, results },
}: IllustrationAnswer): Requests<{ age: number; income: Result["income"] }[]> {
  const [{ monthlyPremium, singlePremium }] = results;
  const paying = { ...input, income: undefined, singlePremium, monthlyPremium: Number(monthlyPremium) || undefined };
  const first = Math.round(Number(input.retirementAge)) - YEARS_AROUND;
  const ages = Array.from({ length: 2 * YEARS_AROUND + 1 }, (_, years) => first + years);
  const requests = ages.map((retirementAge) => [
    retirementAge,
    { route: "illustration", input: { ...paying, retirementAge, yearByYear: false } },
  ]);
  return {
    key: JSON.stringify(paying),
    requests: Object.fromEntries(requests),
    read: (responses) =>
      ages
        .filter((age) => responses[age].status === 200)
        .map((age) => ({ age, income: bodyOf<IllustrationAnswer["answer"]>(responses[age]).results[0].income })),
  };
}

function ByRetirementAge({ site, main, page }: CardProps<IllustrationAnswer>): JSX.Element | null {
  const { t } = site;
  const { answer: rows = [] } = useLiveAnswer(page.showsDetails ? incomesByAge(main) : undefined, site.lang);
  if (rows.length < 2) return null;
  const title = t("Your income, by the age at which you retire", "Tu renta, según la edad a la que te retires");
  const label = t("Your income", "Tu renta");
  const planned = rows.findIndex(({ age }) => age >= main.answer.results[0].payout[0].age);
  const incomes = rows.map(({ income }) => income);
  return (
    <section class="finding by-age">
      <h3>{title}</h3>
      <p class="hint">{t("Paying the same as now.", "Aportando lo mismo que ahora.")}</p>
      <RangeChart
        {...{ site, title }}
        {...drawn(site, label, incomes)}
        ages={rows.map(({ age }) => age)}
        opening={Math.max(0, planned)}
        figuresAt={(index) => ({
          heading: atAge(rows[index].age, site),
          facts: [[label, site.estimate(incomes[index].projected)], ...spreadFacts(site, incomes[index])],
        })}
      />
    </section>
  );
}

export const byAgeCard: Card<IllustrationAnswer> = { name: "by-age", view: "today", View: ByRetirementAge };
