import { type AnswerOf, refuse, text } from "#engine";
import { type Priced, type Reading, type Rows, rowsJob } from "#rows";
import type { Sheet } from "#sheets";
import type { Input } from "../../../lib/api.ts";
import type { Absence } from "../../../ui/row-file/background/left-out.ts";
import type { Categories, Member } from "../protocol.ts";
import { withCategories } from "./categories.ts";
import { absencesOf } from "./left-out.ts";

/** A priced payroll, from which the page's summary and the workbook are both made. */
export interface Quote {
  readonly answer: AnswerOf<"groupQuote">;
  readonly sheet: Sheet;
  readonly rows: Rows;
  readonly categories?: Categories;
  /** Quotes some of the people again, by their place on the payroll, with more fields. */
  again(places: readonly number[], more: Input): Member[];
  savingsAt(place: number): number;
  readonly absences: readonly (Absence | undefined)[];
  readonly warnings: Priced["warnings"];
  readonly medianSalary?: string;
}

const UNANSWERED = text(
  "Answer the questions about your payroll, above, to see the cost.",
  "Para ver el costo, respondé arriba las preguntas sobre tu nómina.",
);

export function quoteOf(reading: Reading, sheet: Sheet, categories?: Categories): Quote {
  const { calculation, shared, rows, questions, medians } = reading;
  const [first, ...others] = questions;
  // Only the design asks for service, so its lack is shown beside that part of the form.
  if (first?.about === "lacking" && first.field === "serviceYears" && others.length === 0)
    refuse(first.field, "required", first.why);
  if (first) refuse("", "ambiguous", UNANSWERED);
  const { answer, items = [], failures, warnings } = rowsJob(withCategories(reading, categories)).run();
  const group = answer as AnswerOf<"groupQuote">;
  const absences = absencesOf(group.results[0].members, rows, failures);
  const again: Quote["again"] = (places, more) => {
    if (places.length === 0) return [];
    const job = calculation.prepare({
      ...shared,
      table: group.results[0].table,
      ...more,
      members: places.map((at) => items[at]),
    });
    return (job.run() as typeof group).results[0].members;
  };
  const savingsAt = (place: number): number => Number((items[place] as Input).savings ?? 0);
  return {
    answer: group,
    sheet,
    rows,
    categories,
    again,
    savingsAt,
    absences,
    warnings,
    medianSalary: medians[0]?.amount,
  };
}
