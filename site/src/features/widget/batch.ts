import { type BatchResponse, failureOf } from "../../lib/api.ts";
import type { Site } from "../../lib/site.ts";
import {
  answerTo,
  type Batch,
  type IllustrationAnswer,
  inOtherView,
  type QuoteAnswer,
  requestFor,
  type SaverCase,
} from "../quote/index.ts";

/** The visitor sees the illustration. The host's events also promise the contract's figures. */
export interface WidgetAnswer extends QuoteAnswer {
  readonly main: IllustrationAnswer;
}

/** Under a fixed tariff the figure is always that of the plan's own table, whichever the host lists first. */
function tablesOfHost({ values }: SaverCase, { plan }: Site): unknown {
  if (!plan.fixedTariff || !values.table) return values.table;
  const listed = String(values.table).split(",");
  return plan.tables.onOffer.filter((id, place) => place === 0 || listed.includes(id)).join(",");
}

export function widgetBatch(saver: SaverCase, site: Site): Batch<WidgetAnswer> {
  const table = tablesOfHost(saver, site);
  const contract = inOtherView({ ...saver, values: { ...saver.values, table } }, site);
  const underOneTable = requestFor(saver, site);
  const illustration = { ...underOneTable, input: { ...underOneTable.input, table } };
  const requests = contract.route === "illustration" ? [illustration] : [contract, illustration];
  const read = (responses: readonly BatchResponse[]): WidgetAnswer => {
    const refusal = responses.find(({ status }) => status !== 200);
    if (refusal) throw failureOf(refusal.body);
    const main = answerTo(illustration, responses[responses.length - 1]) as IllustrationAnswer;
    const views = { contract, answer: responses[0].body, illustration: main.answer };
    return { saver, main, views, whatIfs: {}, tables: {} };
  };
  return { saver, requests, read };
}
