import { isNamed, someoneIn } from "../../../ui/row-file/background/people.ts";
import type { Statement } from "../protocol.ts";
import type { Quote } from "./quote.ts";

/** The statements of the people at some places on the payroll. Only they are quoted year by year. */
export function statementsAt(places: readonly number[], { sheet, rows, again, savingsAt }: Quote): Statement[] {
  return again(places, { yearByYear: true }).map((member, at) => ({
    ...member,
    savings: savingsAt(places[at]),
    ...someoneIn(sheet, rows, rows.rows[places[at]]),
  }));
}

export function statementsOf(
  quote: Quote,
  words: string,
  from: number,
  to: number,
): { people: Statement[]; count: number } {
  const { answer, sheet, rows } = quote;
  const isWanted = isNamed(words);
  const places = answer.results[0].members.flatMap(({ quoted }, at) =>
    quoted && isWanted(someoneIn(sheet, rows, rows.rows[at])) ? at : [],
  );
  return { people: statementsAt(places.slice(from, to), quote), count: places.length };
}
