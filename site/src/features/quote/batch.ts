import type { AnswerOf } from "#engine";
import { type BatchResponse, type Call, failureOf, routeName } from "../../lib/api.ts";
import type { Site } from "../../lib/site.ts";
import { type Prebuilt, prebuilt, type Requests, send } from "../../lib/use-answer.ts";
import { type ContractAnswer, contractsOf } from "./contract/answer.ts";
import { type BothViews, inOtherView } from "./events/both-views.ts";
import type { Figure } from "./figure.ts";
import { recordInput, showsRecord } from "./history/record.ts";
import { askedFigure, type IllustrationAnswer } from "./illustration/answer.ts";
import { caseOf, type Request, requestFor, type SaverCase, tablesFor } from "./saver-case.ts";
import { whatIfsFor } from "./what-ifs/suggestions.ts";

/** Everything that the page shows for one case. */
export interface QuoteAnswer {
  readonly saver: SaverCase;
  readonly main: ContractAnswer | IllustrationAnswer;
  /** It is set while a slider or typing passes through this case, when only `main` is worked out. */
  readonly isPassing?: boolean;
  /** The figure that a tap on each what-if would give, or else the API's reason for refusing it. */
  readonly whatIfs: Readonly<Record<string, Figure | string>>;
  /** The main figure under each other table that covers the case, by its id. It is empty until worked out. */
  readonly tables: Readonly<Record<string, string>>;
  /** What a monthly saving would have become, under a plan that has a history. */
  readonly record?: AnswerOf<"trackRecord">;
  /** What the events carry. It is missing when the view that is not on show refuses the case. */
  readonly views?: BothViews;
}

/** The requests for one case, which go out together, and how to read their responses. */
export interface Batch<Answer = QuoteAnswer> {
  readonly saver: SaverCase;
  readonly requests: readonly Request[];
  readonly urgent?: number;
  /** Throws a Failure when the request for the main figure fails. */
  read(responses: readonly BatchResponse[]): Answer;
}

export function asSent<Answer>({ saver, requests, ...reading }: Batch<Answer>): Requests<Answer> {
  return {
    // An answer carries its case, so two cases that are priced alike still have different keys.
    key: JSON.stringify([saver.answers, saver.aside, requests[0].input.date]),
    requests: requests.map(({ route, input }) => ({ route: routeName(route), input })),
    ...reading,
  };
}

/** No event carries an example, so the page need not hold its two views. */
export function prebuild<Answer>(batch: Batch<Answer>, call: Call): Promise<Prebuilt<Answer> | undefined> {
  const sent = asSent(batch);
  return prebuilt(
    sent.key,
    send(sent, call).then((answered) => ({ ...answered, views: undefined })),
  );
}

export function answerTo({ goal, view, route }: Request, { body }: BatchResponse): QuoteAnswer["main"] {
  return { goal, view, route, answer: body } as QuoteAnswer["main"];
}

/** The first reason for which a request was refused, if it was. */
export function refusalIn({ status, body }: BatchResponse): string | undefined {
  return status === 200 ? undefined : (failureOf(body).errors[0]?.message ?? "—");
}

export function figureOf(main: QuoteAnswer["main"]): Figure {
  return main.view === "today" ? askedFigure(main) : contractsOf(main)[0].figure;
}

/** Cuts a request down to one table and no yearly rows, for when only its main figure is shown. */
function forFigureOnly(request: Request, table = String(request.input.table).split(",")[0]): Request {
  return {
    ...request,
    input: { ...request.input, table, ...(request.route === "illustration" && { yearByYear: false }) },
  };
}

export function quoteBatch(saver: SaverCase, site: Site): Batch {
  const main = requestFor(saver, site);
  const whatIfs = whatIfsFor(saver, site);
  const tapped = whatIfs.map(({ changes }) =>
    caseOf({ values: { ...saver.answers, ...changes }, aside: saver.aside }, site),
  );
  const tables = main.view === "today" ? tablesFor(saver.values, site).slice(1) : [];
  const records = showsRecord(saver, site)
    ? [{ ...main, route: "trackRecord" as const, input: recordInput(saver.values.monthlyPremium, site) }]
    : [];
  const requests = [
    main,
    ...tapped.map((other) => forFigureOnly(requestFor(other, site))),
    ...tables.map((table) => forFigureOnly(main, table)),
    ...records,
    inOtherView(saver, site),
  ];
  const read = (responses: readonly BatchResponse[]): QuoteAnswer => {
    if (responses[0].status !== 200) throw failureOf(responses[0].body);
    const shown = { saver, main: answerTo(main, responses[0]) };
    if (responses.length < requests.length)
      return { ...shown, isPassing: true, whatIfs: {}, tables: Object.fromEntries(tables.map((id) => [id, ""])) };
    const outcomeAt = (row: number): Figure | string =>
      refusalIn(responses[row]) ?? figureOf(answerTo(requests[row], responses[row]));
    const covered = tables.flatMap((id, at) => {
      const outcome = outcomeAt(1 + whatIfs.length + at);
      return typeof outcome === "string" ? [] : [[id, outcome.amount]];
    });
    const last = requests.length - 1;
    const [contract, today] = main.view === "today" ? [last, 0] : [0, last];
    const illustration = responses[today].body as IllustrationAnswer["answer"];
    return {
      ...shown,
      views:
        responses[last].status === 200
          ? { contract: requests[contract], answer: responses[contract].body, illustration }
          : undefined,
      whatIfs: Object.fromEntries(whatIfs.map(({ name }, at) => [name, outcomeAt(1 + at)])),
      tables: Object.fromEntries(covered),
      record:
        records.length > 0 && responses[last - 1].status === 200
          ? (responses[last - 1].body as QuoteAnswer["record"])
          : undefined,
    };
  };
  return { saver, requests, urgent: 1, read };
}
