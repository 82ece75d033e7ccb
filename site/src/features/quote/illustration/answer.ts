import type { AnswerOf } from "#engine";
import { type Figure, kindAsked } from "../figure.ts";
import type { Goal } from "../questions.ts";

export interface IllustrationAnswer {
  readonly goal: Goal;
  readonly view: "today";
  readonly route: "illustration";
  readonly answer: AnswerOf<"illustration">;
}
export type Result = IllustrationAnswer["answer"]["results"][number];

export const OLD_AGE = 80;
const FEWEST_YEARS_ON = 10;

export function askedFigure({ goal, answer }: IllustrationAnswer, result: Result = answer.results[0]): Figure {
  const kind = kindAsked(goal, result.monthsToRetirement);
  return { amount: kind === "income" ? result.income.projected : result[kind], kind };
}

/** Picks the row of `payout` that shows old age: from 80, and at least ten years into the annuity. */
export function oldAgeRow({ payout }: Result): number {
  const row = payout.findIndex(({ age }, years) => age >= OLD_AGE && years >= FEWEST_YEARS_ON);
  return row < 0 ? payout.length - 1 : row;
}

/** Today's money restates the warnings about scenarios in a saver's words, and the contract has no scenarios. */
export function withoutScenarioWarnings({ warnings }: Pick<Result, "warnings">): Result["warnings"] {
  return warnings.filter(({ code }) => code !== "assumed" && code !== "loses_purchasing_power");
}

export function losesPower({ warnings }: Result): boolean {
  return warnings.some(({ code }) => code === "loses_purchasing_power");
}
