import { type BatchResponse, failureOf } from "../../lib/api.ts";
import type { Site } from "../../lib/site.ts";
import { askedFigure, type ContractAnswer } from "./contract/answer.ts";
import { askedAmount, type IllustrationAnswer } from "./illustration/answer.ts";
import { caseOf, type Request, requestFor, type SaverCase, tablesFor } from "./saver-case.ts";
import type { WhatIf } from "./what-ifs.ts";

/** Everything that the page shows for one case. */
export interface QuoteAnswer {
  readonly saver: SaverCase;
  readonly main: ContractAnswer | IllustrationAnswer;
  /** The main figure under each what-if, by its id. One that the API refuses is left out. */
  readonly whatIfs: Readonly<Record<string, string>>;
  /** The main figure under each other table, by its id. */
  readonly tables: Readonly<Record<string, string>>;
}

/** The requests that go out together, and how to read their responses. */
export interface Batch<Answer = QuoteAnswer> {
  readonly requests: readonly Request[];
  /** Throws a Failure when the request for the main figure fails. */
  read(responses: readonly BatchResponse[]): Answer;
}

export function answerTo({ goal, route }: Request, { body }: BatchResponse): QuoteAnswer["main"] {
  return { goal, route, answer: body } as QuoteAnswer["main"];
}

/** Cuts a request down to one table and no yearly rows, for when only its main figure is shown. */
function forFigureOnly(request: Request, table = String(request.input.table).split(",")[0]): Request {
  return {
    ...request,
    input: { ...request.input, table, ...(request.route === "illustration" && { yearByYear: false }) },
  };
}

export function quoteBatch(saver: SaverCase, whatIfs: readonly WhatIf[], site: Site): Batch {
  const main = requestFor(saver, site);
  const tables = main.route === "illustration" ? tablesFor(saver.values, site).slice(1) : [];
  const requests = [
    main,
    ...whatIfs.map(({ values }) => forFigureOnly(requestFor(caseOf({ ...saver.values, ...values }, site), site))),
    ...tables.map((table) => forFigureOnly(main, table)),
  ];
  const read = (responses: readonly BatchResponse[]): QuoteAnswer => {
    if (responses[0].status !== 200) throw failureOf(responses[0].body);
    const figureAt = (row: number): string => {
      const answer = answerTo(requests[row], responses[row]);
      return answer.route === "illustration" ? askedAmount(answer) : askedFigure(answer.goal, answer.answer.results[0]);
    };
    const figures = (ids: readonly string[], from: number): Record<string, string> =>
      Object.fromEntries(
        ids.flatMap((id, at) => (responses[from + at].status === 200 ? [[id, figureAt(from + at)]] : [])),
      );
    const ids = whatIfs.map(({ id }) => id);
    return {
      saver,
      main: answerTo(main, responses[0]),
      whatIfs: figures(ids, 1),
      tables: figures(tables, 1 + ids.length),
    };
  };
  return { requests, read };
}
