import type { AnswerOf } from "#engine";
import { bodyOf, type Input } from "../../../lib/api.ts";
import type { Requests } from "../../../lib/use-answer.ts";
import type { IllustrationAnswer } from "../illustration/answer.ts";
import { ageKey, OTHER_INCOMES } from "./needs.ts";

export type GapAnswer = AnswerOf<"incomeGap">;
export type Judged = GapAnswer["results"][number];

interface GapRequest extends Requests<GapAnswer> {
  /** For each field of the request that comes from this card, the name of its question. */
  readonly filledFrom: Record<string, string>;
}

/** Asks whether the case on show, with her other incomes, covers what she needs. */
export function gapRequest({ answer }: IllustrationAnswer, needs: Input): GapRequest {
  const hers = OTHER_INCOMES.filter((income) => needs[income]);
  const otherIncomes = hers.map((income) => ({ amount: needs[income], fromAge: needs[ageKey(income)] }));
  const { todaysMoney, yearByYear, depositReturn, taxRate, ...saver } = answer.input;
  const input = { ...saver, need: needs.need, otherIncomes };
  const filledFrom = hers.flatMap((income, row) => [
    [`otherIncomes.${row}.amount`, income],
    [`otherIncomes.${row}.fromAge`, ageKey(income)],
  ]);
  return {
    key: JSON.stringify(input),
    requests: { gap: { route: "incomeGap", input } },
    read: ({ gap }) => bodyOf(gap),
    filledFrom: Object.fromEntries(filledFrom),
  };
}
