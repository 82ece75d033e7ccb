import type { ReadForm } from "../form/question.ts";
import { type Answered, type Asking, answerTo, requestFor } from "../home/ask.ts";
import type { Illustrated } from "../illustration/illustrated.ts";
import { type BatchResponse, type Failure, failureOf, routeName } from "../lib/api.ts";
import type { Site } from "../lib/site.ts";

/** The visitor sees the illustration. The host's events also promise the contract's figures. */
export interface WidgetAnswer extends Answered {
  readonly main: Illustrated;
  /** It is refused where an income is wanted from today, which only the illustration prices. */
  readonly contract: Answered["main"] | Failure;
}

/** The form must be complete. */
export function widgetAsking({ values, input }: ReadForm, site: Site): Asking<WidgetAnswer> {
  const contract = requestFor({ values: { ...values, view: "contract" }, input }, site);
  const underOneTable = requestFor({ values, input }, site);
  const illustration = { ...underOneTable, input: { ...underOneTable.input, table: input.table } };
  return {
    requests: [contract, illustration].map(({ route, input }) => ({ route: routeName(route), input })),
    read(responses: readonly BatchResponse[]): WidgetAnswer {
      const refusal = responses.find(({ status }) => status !== 200);
      if (refusal && responses[1].status !== 200) throw failureOf(refusal.body);
      return {
        values,
        contract: refusal ? failureOf(refusal.body) : answerTo(contract, responses[0]),
        main: answerTo(illustration, responses[1]) as Illustrated,
        whatIfs: {},
        tables: {},
      };
    },
  };
}
