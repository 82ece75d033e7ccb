import type { AnswerOf } from "#engine";
import type { Goal } from "../questions.ts";

export interface IllustrationAnswer {
  readonly goal: Goal;
  readonly route: "illustration";
  readonly answer: AnswerOf<"illustration">;
}
export type Result = IllustrationAnswer["answer"]["results"][number];

const OLD_AGE = 80;
const FEWEST_YEARS_ON = 10;

/** The figure the saver asked for: the premium for a wanted income, or else the income. */
export function askedAmount({ goal, answer }: IllustrationAnswer, result: Result = answer.results[0]): string {
  if (goal !== "income") return result.income.projected;
  return result.monthsToRetirement > 0 ? result.monthlyPremium : result.singlePremium;
}

/** Picks the row of `payout` that shows old age: from 80, and at least ten years into the annuity. */
export function oldAgeRow({ payout }: Result): number {
  const row = payout.findIndex(({ age }, years) => age >= OLD_AGE && years >= FEWEST_YEARS_ON);
  return row < 0 ? payout.length - 1 : row;
}

export function losesPower({ warnings }: Result): boolean {
  return warnings.some(({ code }) => code === "loses_purchasing_power");
}
