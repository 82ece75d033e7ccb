import type { AnswerOf } from "#engine";
import type { Goal } from "../questions.ts";

/** A quote for someone saving, or the income of someone retiring now. */
export type ContractAnswer = { readonly goal: Goal } & (
  | { readonly route: "quote"; readonly answer: AnswerOf<"quote"> }
  | { readonly route: "annuityAmount"; readonly answer: AnswerOf<"annuityAmount"> }
);
export type ContractResult = ContractAnswer["answer"]["results"][number];

/** The figure the saver asked for: what to pay each month, or else the income. */
export function askedFigure(goal: Goal, result: ContractResult): string {
  return goal === "income" && "monthlyPremium" in result ? result.monthlyPremium.gross : result.income;
}
