import type { AnswerOf, Call, Input } from "../lib/api.ts";
import { GOALS, type Goal } from "./questions.ts";

/** A quote for someone saving, or the income of someone retiring now. */
export type Quoted = { readonly goal: Goal } & (
  | { readonly route: "quote"; readonly answer: AnswerOf<"quote"> }
  | { readonly route: "annuityAmount"; readonly answer: AnswerOf<"annuityAmount"> }
);
export type QuotedResult = Quoted["answer"]["results"][number];

export async function askQuote(call: Call, sent: Input): Promise<Quoted> {
  const goal = GOALS.find((name) => name in sent) ?? "monthlyPremium";
  return goal === "fund"
    ? { goal, route: "annuityAmount", answer: await call("annuityAmount", sent) }
    : { goal, route: "quote", answer: await call("quote", sent) };
}

/** The figure the saver asked for: what to pay each month, or else the income. */
export function askedFigure(goal: Goal, result: QuotedResult): string {
  return goal === "income" && "monthlyPremium" in result ? result.monthlyPremium.gross : result.income;
}
