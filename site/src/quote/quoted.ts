import type { AnswerOf } from "../lib/api.ts";
import type { Goal } from "./questions.ts";

/** A quote for someone saving, or the income of someone retiring now. */
export type Quoted = { readonly goal: Goal } & (
  | { readonly route: "quote"; readonly answer: AnswerOf<"quote"> }
  | { readonly route: "annuityAmount"; readonly answer: AnswerOf<"annuityAmount"> }
);
export type QuotedResult = Quoted["answer"]["results"][number];

/** The figure the saver asked for: what to pay each month, or else the income. */
export function askedFigure(goal: Goal, result: QuotedResult): string {
  return goal === "income" && "monthlyPremium" in result ? result.monthlyPremium.gross : result.income;
}
