import type { JSX } from "preact";
import type { AnswerOf } from "#engine";
import { bodyOf } from "../../../lib/api.ts";
import { type Requests, useLiveAnswer } from "../../../lib/use-answer.ts";
import { RangeChart } from "../../../ui/charts/RangeChart.tsx";
import type { Card, CardProps } from "../card.ts";
import { type IllustrationAnswer, withoutViewOptions } from "./answer.ts";
import { atAge, drawn, spreadFacts } from "./YearByYear.tsx";

type Rows = AnswerOf<"retirementAge">["results"][number]["byAge"];

const YEARS_AROUND = 10;

/** Asks for the income that her present payments would give at the ages around the one that she plans. */
function incomesByAge({ answer: { input, results } }: IllustrationAnswer): Requests<Rows> {
  const [{ monthlyPremium, singlePremium, income }] = results;
  const { retirementAge, ...saver } = withoutViewOptions(input);
  const paying = { ...saver, monthlyPremium, singlePremium, income: income.projected };
  return {
    key: JSON.stringify([paying, retirementAge]),
    requests: { ages: { route: "retirementAge", input: paying } },
    read: ({ ages }) =>
      ages.status === 200
        ? bodyOf<AnswerOf<"retirementAge">>(ages).results[0].byAge.filter(
            ({ age }) => Math.abs(age - Number(retirementAge)) <= YEARS_AROUND,
          )
        : [],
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
