import type { AnswerOf } from "#engine";
import { bodyOf, type Call, type Input } from "../../../lib/api.ts";
import type { Site } from "../../../lib/site.ts";

type Reserves = AnswerOf<"annuityReserve">;

/** Its `results` are under today's table and the new one, and `every` has those of each table that covers the annuity. */
export type Change = Reserves & { readonly every: Reserves["results"] };

export async function askChange(call: Call, input: Input, [from, to]: string[], site: Site): Promise<Change> {
  const answer = await call("annuityReserve", { ...input, table: [...new Set([from, to])].join() });
  const requests = site.data.tables.map(({ id }) => ({ route: "annuity-reserve", input: { ...input, table: id } }));
  const { responses } = await call("batch", { requests });
  const every = responses.flatMap((response) => (response.status === 200 ? bodyOf<Reserves>(response).results : []));
  const [first, second = first] = answer.results;
  return { ...answer, results: [first, second], every };
}
