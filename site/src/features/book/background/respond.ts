import type { Calculation, Engine } from "#engine";
import type { RespondLater } from "../../../lib/engine/load.ts";
import { fileResponder, type Opened } from "../../../ui/row-file/background/respond.ts";
import type { AboutFile } from "../../../ui/row-file/protocol.ts";
import { exampleBook } from "../example.ts";
import { summaryOf } from "./summary.ts";
import { type Valued, valued } from "./valued.ts";
import { workbookOf } from "./workbook.ts";

type Request = AboutFile & { readonly notes?: readonly string[] };

export function bookResponder({ routes, contextOf }: Pick<Engine, "routes" | "contextOf">): RespondLater {
  // The workbook is made of the valuation that is on show, and does not value the book again.
  let last: { key: string; book: Valued } | undefined;

  const answer = (route: string, { source, fields, notes = [] }: Request, opened: Opened): object => {
    const key = JSON.stringify([source, fields, opened.lang]);
    if (last?.key !== key) last = { key, book: valued(opened, fields) };
    return route === "workbook" ? workbookOf(last.book, notes, opened.lang) : summaryOf(last.book, opened.lang);
  };

  const calculation = routes.get("book-valuation") as Calculation;
  return fileResponder({ calculation, contextOf, example: exampleBook, answer });
}
