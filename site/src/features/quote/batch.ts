import { type BatchResponse, bodyOf, type Call, failureOf } from "../../lib/api.ts";
import { type Asking, type Prebuilt, prebuilt, type Requests, type Responses, send } from "../../lib/use-answer.ts";
import { type ContractAnswer, contractsOf } from "./contract/answer.ts";
import type { Figure } from "./figure.ts";
import { askedFigure, type IllustrationAnswer } from "./illustration/answer.ts";
import type { Request, SaverCase } from "./saver-case.ts";

/** Everything that the page shows for one case. */
export interface QuoteAnswer {
  readonly saver: SaverCase;
  readonly main: ContractAnswer | IllustrationAnswer;
  /** It is set while a slider or typing passes through this case, when most cards' requests wait. */
  readonly isPassing?: boolean;
  /** What each card asked for, by the card's name. */
  readonly found: Readonly<Record<string, unknown>>;
}

/** The requests for one case, which go out together. Reading them throws a Failure if the figure's own fails. */
export interface Batch extends Requests<QuoteAnswer> {
  readonly saver: SaverCase;
  readonly main: Request;
}

/** `cards` has what each card asks for beside the figure, by name. Those `inSight` keep up with a slider, as the figure does. */
export function batchOf(
  saver: SaverCase,
  main: Request,
  cards: Record<string, Asking<unknown>> = {},
  inSight: readonly string[] = [],
): Batch {
  const asked = Object.entries(cards).map(([card, asking]) => {
    const names = Object.keys(asking.requests);
    return { card, asking, names, inBatch: names.map((name) => `${card}/${name}`) };
  });
  const others = asked.flatMap(({ asking, names, inBatch }) =>
    names.map((name, place) => [inBatch[place], asking.requests[name]]),
  );
  const read = (responses: Responses): QuoteAnswer => {
    const shown = { saver, main: answerTo(main, bodyOf(responses.main)) };
    const answered = asked.filter(({ inBatch }) => inBatch.every((name) => responses[name]));
    const found = answered.map(({ card, asking, names, inBatch }) => {
      const own = names.map((name, place) => [name, responses[inBatch[place]]]);
      return [card, asking.read(Object.fromEntries(own))];
    });
    return { ...shown, isPassing: answered.length < asked.length, found: Object.fromEntries(found) };
  };
  // An answer carries its case, so two cases that are priced alike still have different keys.
  const key = JSON.stringify([saver.answers, saver.aside, main.input.date]);
  return {
    key,
    saver,
    main,
    requests: { main, ...Object.fromEntries(others) },
    urgent: ["main", ...asked.flatMap(({ card, inBatch }) => (inSight.includes(card) ? inBatch : []))],
    read,
  };
}

export function prebuild(batch: Batch, call: Call): Promise<Prebuilt<QuoteAnswer> | undefined> {
  return prebuilt(batch.key, send(batch, call));
}

export function answerTo({ goal, view, route }: Request, answer: object): QuoteAnswer["main"] {
  return { goal, view, route, answer } as QuoteAnswer["main"];
}

/** The first reason for which a request was refused, if it was. */
export function refusalIn({ status, body }: BatchResponse): string | undefined {
  return status === 200 ? undefined : (failureOf(body).errors[0]?.message ?? "—");
}

export function figureOf(main: QuoteAnswer["main"]): Figure {
  return main.view === "today" ? askedFigure(main) : contractsOf(main)[0].figure;
}

/** Asks for the figure alone of each request, and gives it, or else the reason why it was refused. */
export function figuresOf(cases: Record<string, Request>): Asking<Record<string, Figure | string>> {
  const requests = Object.entries(cases).map(([name, { route, input }]) => {
    const table = String(input.table).split(",")[0];
    return [name, { route, input: { ...input, table, ...(route === "illustration" && { yearByYear: false }) } }];
  });
  const read = (responses: Responses): Record<string, Figure | string> =>
    Object.fromEntries(
      Object.entries(cases).map(([name, request]) => [
        name,
        refusalIn(responses[name]) ?? figureOf(answerTo(request, responses[name].body)),
      ]),
    );
  return { requests: Object.fromEntries(requests), read };
}
