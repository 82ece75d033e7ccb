import { type BatchResponse, type Failure, failureOf } from "../../lib/api.ts";
import type { Site } from "../../lib/site.ts";
import {
  answerTo,
  type Batch,
  type IllustrationAnswer,
  type QuoteAnswer,
  requestFor,
  type SaverCase,
} from "../quote/index.ts";

/** The visitor sees the illustration. The host's events also promise the contract's figures. */
export interface WidgetAnswer extends QuoteAnswer {
  readonly main: IllustrationAnswer;
  /** This is a Failure for an income wanted from today, which only the illustration can price. */
  readonly contract: QuoteAnswer["main"] | Failure;
}

export function widgetBatch(saver: SaverCase, site: Site): Batch<WidgetAnswer> {
  const contract = requestFor({ ...saver, values: { ...saver.values, view: "contract" } }, site);
  const underOneTable = requestFor(saver, site);
  const illustration = { ...underOneTable, input: { ...underOneTable.input, table: saver.values.table } };
  return {
    requests: [contract, illustration],
    read(responses: readonly BatchResponse[]): WidgetAnswer {
      const refusal = responses.find(({ status }) => status !== 200);
      if (refusal && responses[1].status !== 200) throw failureOf(refusal.body);
      return {
        saver,
        contract: refusal ? failureOf(refusal.body) : answerTo(contract, responses[0]),
        main: answerTo(illustration, responses[1]) as IllustrationAnswer,
        whatIfs: {},
        tables: {},
      };
    },
  };
}
