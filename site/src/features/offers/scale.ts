import type { AnswerOf } from "#engine";
import { type BatchResponse, bodyOf, type Input } from "../../lib/api.ts";
import type { Site } from "../../lib/site.ts";

/** The offers under one of the tables that savers compare. Both lists are in the order in which the offers were sent. */
export interface UnderTable {
  readonly table: string;
  readonly expectedAge: number;
  readonly fairIncomes: readonly string[];
  readonly ranks: readonly number[];
}

/** Each table is asked by itself, so that one which does not cover the case is only left out. */
export function scaleRequests(input: Input, { plan }: Site): { route: string; input: Input }[] {
  const { sex, age, birthDate } = input;
  return plan.tables.compared.flatMap((table) => [
    { route: "offer-ranking", input: { ...input, table } },
    { route: "life-expectancy", input: { plan: plan.id, sex, age, birthDate, table } },
  ]);
}

export function inOrderSent({ results }: AnswerOf<"offerRanking">): AnswerOf<"offerRanking">["results"][0]["offers"] {
  return [...results[0].offers].sort((one, other) => one.index - other.index);
}

export function scaleFrom(responses: readonly BatchResponse[], { plan }: Site): UnderTable[] {
  return plan.tables.compared.flatMap((table, place) => {
    const [ranking, life] = responses.slice(2 * place);
    if (ranking.status !== 200) return [];
    const rows = inOrderSent(bodyOf<AnswerOf<"offerRanking">>(ranking));
    const [{ complete, survival }] = bodyOf<AnswerOf<"lifeExpectancy">>(life).results;
    const fairIncomes = rows.map(({ fairIncome }) => fairIncome);
    return { table, expectedAge: survival[0].age + complete, fairIncomes, ranks: rows.map(({ rank }) => rank) };
  });
}
