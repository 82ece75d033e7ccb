import { type Calculation, clockIn, type Engine } from "#engine";
import type { RespondLater } from "../../../lib/engine/load.ts";
import { fileResponder, type Opened } from "../../../ui/row-file/background/respond.ts";
import { examplePayroll } from "../example.ts";
import type { Quoting, Requests } from "../protocol.ts";
import { groupingsOf } from "./categories.ts";
import { type Quote, quoteOf } from "./quote.ts";
import { statementsOf } from "./statements.ts";
import { summaryOf } from "./summary.ts";
import { workbookOf } from "./workbook.ts";

type Request = Quoting & Partial<Parameters<Requests["workbook"]>[0] & Parameters<Requests["statements"]>[0]>;

export function payrollResponder({ routes, contextOf }: Pick<Engine, "routes" | "contextOf">): RespondLater {
  // Two designs take turns, and a search for statements prices neither again.
  let quotes = new Map<string, Quote>();

  const answer = (route: string, request: Request, { sheet, lang, read }: Opened): object => {
    const { source, fields, categories, about = [], words = "", from = 0, to = 0 } = request;
    const key = JSON.stringify([source, fields, categories, lang, clockIn(contextOf(fields).plan.timeZone).today()]);
    const quote = quotes.get(key) ?? quoteOf(read(fields), sheet, categories);
    quotes = new Map([...[...quotes].filter(([other]) => other !== key).slice(-1), [key, quote]]);
    if (route === "workbook") return workbookOf(quote, about, lang);
    return route === "statements" ? statementsOf(quote, words, from, to) : summaryOf(quote);
  };

  return fileResponder({
    calculation: routes.get("group-quote") as Calculation,
    contextOf,
    example: examplePayroll,
    morePreview: ({ rows }) => ({ groupings: groupingsOf(rows) }),
    answer,
  });
}
