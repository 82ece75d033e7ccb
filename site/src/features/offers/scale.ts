import type { AnswerOf } from "#engine";
import { bodyOf, type Call, type Input } from "../../lib/api.ts";
import type { Site } from "../../lib/site.ts";

/** The offers under one of the tables that savers compare. Both lists are in the order in which the offers were sent. */
export interface UnderTable {
  readonly table: string;
  readonly expectedAge: number;
  readonly fairIncomes: readonly string[];
  readonly ranks: readonly number[];
}

/** Each table is asked by itself, so that one which does not cover the case is only left out. */
export async function askScale(call: Call, input: Input, { plan }: Site): Promise<UnderTable[]> {
  const { sex, age, birthDate } = input;
  const tables = plan.tables.compared;
  const requests = tables.flatMap((table) => [
    { route: "offer-ranking", input: { ...input, table } },
    { route: "life-expectancy", input: { plan: plan.id, sex, age, birthDate, table } },
  ]);
  const { responses } = await call("batch", { requests });
  return tables.flatMap((table, place) => {
    const [ranking, life] = responses.slice(2 * place);
    if (ranking.status !== 200) return [];
    const rows = [...bodyOf<AnswerOf<"offerRanking">>(ranking).results[0].offers].sort(
      (one, other) => one.index - other.index,
    );
    const [{ complete, survival }] = bodyOf<AnswerOf<"lifeExpectancy">>(life).results;
    const fairIncomes = rows.map(({ fairIncome }) => fairIncome);
    return { table, expectedAge: survival[0].age + complete, fairIncomes, ranks: rows.map(({ rank }) => rank) };
  });
}
