import { type Calculation, type ContextOf, InputError, type Language, type Plan } from "#engine";
import { likelySheets, type Reading, rowFields, sheetsIn } from "#rows";
import type { Sheet } from "#sheets";
import type { Input } from "../../../lib/api.ts";
import type { RespondLater } from "../../../lib/engine/load.ts";
import { refusal } from "../../../lib/engine/respond.ts";
import type { AboutFile, RowFile } from "../protocol.ts";
import { peopleWith } from "./people.ts";
import { previewOf } from "./preview.ts";
import { type Corrected, readingOf } from "./reading.ts";

/** The sheet that a request is about. */
export interface Opened {
  readonly sheet: Sheet;
  readonly lang: Language;
  /** Reads it as she has corrected it, under these fields. */
  read(fields: Input): Reading;
}

/** What a page adds to the reader, in its web worker. */
interface Answering<Request> {
  readonly calculation: Calculation;
  readonly contextOf: ContextOf;
  example(plan: Plan, lang: Language): Uint8Array;
  morePreview?(reading: Reading): object;
  /** Answers the page's own requests. */
  answer(route: string, request: Request, opened: Opened): object;
}

const UNCORRECTED: Corrected = { corrections: [], dropped: [] };

/** Answers a page's requests. The last file stays open, since most requests only change a field. */
export function fileResponder<Request extends AboutFile>(page: Answering<Request>): RespondLater {
  const { calculation, contextOf } = page;
  const columns = rowFields(calculation);
  let open: { id: number; sheets: Promise<Sheet[]> } | undefined;

  const sheetsOf = ({ id, file }: RowFile): Promise<Sheet[]> => {
    if (open?.id !== id)
      open = { id, sheets: file.arrayBuffer().then((bytes) => sheetsIn(new Uint8Array(bytes), columns)) };
    return open.sheets;
  };

  const answerTo = async (route: string, request: Request & { words?: string }, lang: Language): Promise<object> => {
    const { source, fields, words = "" } = request;
    const sheets = await (source ? sheetsOf(source) : sheetsIn(page.example(contextOf(fields).plan, lang), columns));
    const chosen = source?.sheet ?? sheets.indexOf(likelySheets(sheets, columns)[0]);
    const sheet = sheets[chosen];
    const read: Opened["read"] = (under) =>
      readingOf(calculation, contextOf, sheet, source ?? UNCORRECTED, { ...under, lang });
    if (route === "search") return peopleWith(words, sheet, read(fields).rows);
    if (route !== "preview") return page.answer(route, request, { sheet, lang, read });
    const reading = read(fields);
    const names = sheets.map(({ name = "" }) => name);
    return { ...previewOf(reading, lang), ...page.morePreview?.(reading), sheets: names, sheet: chosen };
  };

  return async (route, request, lang) => {
    try {
      return { status: 200, body: await answerTo(route, request as Input & Request, lang as Language) };
    } catch (error) {
      if (error instanceof InputError) return refusal(error, lang);
      console.error(error);
      return { status: 500, body: {} };
    }
  };
}
