import * as z from "zod/mini";
import { described } from "../../input/field.ts";
import { amount, figure } from "../figures.ts";
import { scenarios } from "../illustration/figures.ts";
import { inEach } from "../illustration/scenarios.ts";

const year = z.object({
  age: figure("In years."),
  income: described(scenarios, "What the annuity pays a month. It is 0 once its term is over."),
  otherIncome: amount("The other incomes that have started by this age."),
  shortfall: described(scenarios, "What the two leave of `need` uncovered."),
  probabilityAlive: figure("The annuitant's, given alive at retirement."),
});

const gap = z.object({
  fromAge: figure("The first of some ages in a row that fall short."),
  toAge: figure("The last of them."),
  shortfall: amount("A month, at `fromAge`."),
  largestShortfall: amount("A month, at the worst of those ages."),
});
export type Gap = z.infer<typeof gap>;

const way = z.object({
  kind: described(
    z.enum(["pay-more", "retire-later", "lifelong"]),
    "`lifelong` drops any term, adds the step that keeps up with prices, and pays what that needs.",
  ),
  singlePremium: amount("Gross, in all."),
  monthlyPremium: amount("Gross, in all."),
  retirementAge: figure("In years."),
  escalation: figure("The payments' yearly step."),
  termYears: described(z.nullable(z.number()), "Null for life."),
  enoughUntilAge: figure(
    "With these five in place of hers, no year falls short up to this age, in the projected scenario.",
  ),
});
export type Way = z.infer<typeof way>;

export const incomeGapFigures = z.object({
  shortFromAge: described(
    z.object(inEach(() => z.nullable(z.number()))),
    "In each scenario, the first age of `years` that falls short, or null if none does.",
  ),
  gaps: described(z.array(gap), "Each stretch of years that falls short, in the projected scenario."),
  years: described(z.array(year), "Retirement and each anniversary, up to age 100, in today's money."),
  ways: described(z.array(way), "What would close the gap, at least until the age to which she is expected to live."),
});
export type IncomeGap = z.infer<typeof incomeGapFigures>;
