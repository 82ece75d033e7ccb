import { type Calculation, clockIn, type Engine, InputError, type Language } from "#engine";
import { likelySheets, type Reading, rowFields, sheetsIn } from "#rows";
import type { Sheet } from "#sheets";
import type { RespondLater } from "../../../lib/engine/load.ts";
import { refusal } from "../../../lib/engine/respond.ts";
import { examplePayroll } from "../example.ts";
import type { Payroll, Requests } from "../protocol.ts";
import { peopleWith } from "./people.ts";
import { previewOf } from "./preview.ts";
import { type Quote, quoteOf } from "./quote.ts";
import { type Corrected, readingOf } from "./reading.ts";
import { statementsOf } from "./statements.ts";
import { summaryOf } from "./summary.ts";
import { workbookOf } from "./workbook.ts";

type Request = Partial<Parameters<Requests["workbook"]>[0] & Parameters<Requests["statements"]>[0]>;

const UNCORRECTED: Corrected = { corrections: [], dropped: [] };

/** Answers the page's requests. The last payroll stays open, since most requests only change a rate. */
export function payrollResponder({ routes, contextOf }: Pick<Engine, "routes" | "contextOf">): RespondLater {
  const calculation = routes.get("group-quote") as Calculation;
  const memberFields = rowFields(calculation);
  let open: { id: number; sheets: Promise<Sheet[]> } | undefined;

  const sheetsOf = ({ id, file }: Payroll): Promise<Sheet[]> => {
    if (open?.id !== id)
      open = { id, sheets: file.arrayBuffer().then((bytes) => sheetsIn(new Uint8Array(bytes), memberFields)) };
    return open.sheets;
  };

  // Two designs take turns, and a search for statements prices neither again.
  let quotes = new Map<string, Quote>();

  const answerTo = async (route: string, request: Request, lang: Language): Promise<object> => {
    const { payroll, fields, categories, about = [], words = "", from = 0, to = 0 } = request;
    const sheets = await (payroll
      ? sheetsOf(payroll)
      : sheetsIn(examplePayroll(contextOf(fields).plan, lang), memberFields));
    const chosen = payroll?.sheet ?? sheets.indexOf(likelySheets(sheets, memberFields)[0]);
    const sheet = sheets[chosen];
    const read = (): Reading => readingOf(calculation, contextOf, sheet, payroll ?? UNCORRECTED, { ...fields, lang });
    if (route === "preview")
      return { ...previewOf(read(), lang), sheets: sheets.map(({ name = "" }) => name), sheet: chosen };
    if (route === "search") return peopleWith(words, sheet, read().rows);
    const key = JSON.stringify([payroll, fields, categories, lang, clockIn(contextOf(fields).plan.timeZone).today()]);
    const quote = quotes.get(key) ?? quoteOf(read(), sheet, categories);
    quotes = new Map([...[...quotes].filter(([other]) => other !== key).slice(-1), [key, quote]]);
    if (route === "workbook") return workbookOf(quote, about, lang);
    return route === "statements" ? statementsOf(quote, words, from, to) : summaryOf(quote);
  };

  return async (route, request, lang) => {
    try {
      return { status: 200, body: await answerTo(route, request, lang as Language) };
    } catch (error) {
      if (error instanceof InputError) return refusal(error, lang);
      console.error(error);
      return { status: 500, body: {} };
    }
  };
}
