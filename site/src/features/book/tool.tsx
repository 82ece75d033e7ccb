import type { Input } from "../../lib/api.ts";
import type { Site } from "../../lib/site.ts";
import { defineTool, type Tool } from "../../ui/calculator/tool.ts";
import type { RowFile, Someone } from "../../ui/row-file/protocol.ts";
import { BookFields } from "./BookFields.tsx";
import { Details } from "./Details.tsx";
import { askWorker, type Summary } from "./protocol.ts";
import { bookQuestions } from "./questions.ts";
import { basisInWords, exampleInWords, headlineOf } from "./words.ts";

/** Her own book. */
export interface Own {
  readonly source: RowFile;
  onDrop(someone: Someone): void;
}

/** A book's figures, with the fields that gave them. */
export type Shown = Summary & { readonly fields: Input };

/** Each life of a book has its own cohort, so a generational table's name takes no year here. */
function withoutCohortYears(site: Site): Site {
  const nameOf = (id: string | null): string | undefined =>
    site.data.tables.find((table) => table.id === id)?.name[site.lang];
  return { ...site, tableName: (id) => nameOf(id) ?? site.tableName(id) };
}

/** Without a book of her own, it values the example. */
export function bookTool(underPlan: Site, own?: Own): Tool {
  const site = withoutCohortYears(underPlan);
  const [plansTable] = site.plan.tables.compared;
  return defineTool<Shown>(site, {
    questions: bookQuestions(site),
    Fields: BookFields,
    async ask(call, input) {
      const fields = { ...input, table: [plansTable, input.table].filter(Boolean).join() };
      return { ...(await askWorker(call, "summary", { source: own?.source, fields })), fields };
    },
    headline: (summary) => headlineOf(summary, site, own?.source),
    caseInWords: (summary) => [!own && exampleInWords(site), basisInWords(summary, site)].filter(Boolean).join(" "),
    details: (shown) => <Details {...{ site, shown, own }} />,
  });
}
