import { survival } from "../../actuarial/life-table.ts";
import { Money, moneyOfDouble } from "../../values/money.ts";
import type { Notes } from "../../values/notes.ts";
import { inEach, labelIn, type Scenario } from "../illustration/scenarios.ts";
import type { Gap, IncomeGap } from "./figures.ts";
import { type Retirement, type Year, yearsOf } from "./retirement.ts";

export function fromCents(cents: number): Money {
  return moneyOfDouble(cents / 100);
}

/** Judges every year of retirement, in each scenario. */
export function verdictOn(retirement: Retirement, notes: Notes): Omit<IncomeGap, "ways"> {
  const { columns, ageMonths } = retirement.life;
  const byScenario = inEach((scenario) => yearsOf(retirement, scenario));
  const written = (cents: number): string => notes.cents(fromCents(cents));
  return {
    shortFromAge: inEach((scenario) => {
      const years = byScenario[scenario];
      const firstShort = years.find(({ shortfall }) => shortfall > 0);
      // The working shows every projected year, and for the other scenarios the one that decides.
      const shown = scenario === "projected" ? years : [firstShort ?? years[years.length - 1]];
      if (notes.explain) for (const year of shown) explainYear(year, scenario, retirement, notes);
      return firstShort?.age ?? null;
    }),
    gaps: gapsIn(byScenario.projected, written),
    years: byScenario.projected.map(({ age, otherIncome }, row) => ({
      age,
      income: inEach((scenario) => written(byScenario[scenario][row].income)),
      otherIncome: written(otherIncome),
      shortfall: inEach((scenario) => written(byScenario[scenario][row].shortfall)),
      probabilityAlive: survival(columns, ageMonths, 12 * row),
    })),
  };
}

function gapsIn(years: readonly Year[], written: (cents: number) => string): Gap[] {
  const stretches: Year[][] = [];
  for (const [row, year] of years.entries()) {
    if (year.shortfall === 0) continue;
    if (years[row - 1]?.shortfall) stretches[stretches.length - 1].push(year);
    else stretches.push([year]);
  }
  return stretches.map((stretch) => ({
    fromAge: stretch[0].age,
    toAge: stretch[stretch.length - 1].age,
    shortfall: written(stretch[0].shortfall),
    largestShortfall: written(Math.max(...stretch.map(({ shortfall }) => shortfall))),
  }));
}

function explainYear(year: Year, scenario: Scenario, { saver, illustration }: Retirement, notes: Notes): void {
  const age = Math.floor(year.age);
  notes.explain?.(
    labelIn(scenario, `short each month at ${age}`, `lo que falta por mes a los ${age}`),
    "shortfall = max(0, need - others - floor(100 * income * worth + 1/2) / 100)",
    {
      need: saver.need,
      others: fromCents(year.otherIncome),
      income: new Money(illustration.income[scenario]),
      worth: year.worth,
    },
    fromCents(year.shortfall),
  );
}
