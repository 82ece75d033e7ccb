import { type AnswerOf, type Calculation, type Engine, InputError, type Language, refuse, text } from "#engine";
import { asList, type Rows, readRow, rowFields, sheetsIn } from "#rows";
import type { Sheet } from "#sheets";
import type { Input } from "../../../lib/api.ts";
import type { RespondLater } from "../../../lib/engine/load.ts";
import { refusal } from "../../../lib/engine/respond.ts";
import type { Payroll, Requests } from "../protocol.ts";
import { examplePayroll } from "./example.ts";
import { understand } from "./preview.ts";
import { summaryOf } from "./summary.ts";
import { workbookOf } from "./workbook.ts";

type Request = Partial<Parameters<Requests["workbook"]>[0]>;

const UNSETTLED = text(
  "Answer what is asked above, beside your payroll's columns.",
  "Respondé lo que se pregunta arriba, junto a las columnas de tu nómina.",
);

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
  const quoteOf = (rows: Rows, fields: Input): AnswerOf<"groupQuote"> =>
    asList(calculation, rows, fields, []).run().answer as AnswerOf<"groupQuote">;

  const answerTo = async (route: string, { payroll, fields, about = [] }: Request, lang: Language): Promise<object> => {
    const sheets = await (payroll
      ? sheetsOf(payroll)
      : sheetsIn(examplePayroll(contextOf(fields).plan, lang === "es"), memberFields));
    const corrections = payroll ?? { readings: {} };
    const { rows, preview } = understand(sheets, corrections, memberFields, lang);
    if (route === "preview") return preview;
    const isOpen = preview.doubts.some((doubt) => !doubt.isAssumed && !(doubt.about in corrections.readings));
    if (isOpen || preview.lacking.length > 0) refuse("", "ambiguous", UNSETTLED);
    const answer = quoteOf(rows, { ...fields, lang });
    if (route === "workbook") return workbookOf(answer, rows, about, lang);
    return summaryOf(answer, rows, (index) => {
      const members = [{ ...readRow(rows, rows.rows[index]).values, id: "1" }];
      const alone = calculation.prepare({ ...fields, members, yearByYear: true }).run() as AnswerOf<"groupQuote">;
      return alone.results[0].members[0];
    });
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
