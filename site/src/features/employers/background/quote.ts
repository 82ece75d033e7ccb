import { type AnswerOf, refuse, text } from "#engine";
import { type Priced, type Reading, type Rows, rowsJob } from "#rows";
import { type Absence, absencesOf } from "./left-out.ts";

/** A priced payroll, from which the page's summary and the workbook are both made. */
export interface Quote {
  readonly answer: AnswerOf<"groupQuote">;
  readonly rows: Rows;
  /** Each row's member, as she was sent. */
  readonly sent: readonly object[];
  readonly absences: readonly (Absence | undefined)[];
  readonly warnings: Priced["warnings"];
  readonly medianSalary?: string;
}

const UNANSWERED = text(
  "Answer the questions about your payroll, above, to see the cost.",
  "Para ver el costo, respondé arriba las preguntas sobre tu nómina.",
);

export function quoteOf(reading: Reading): Quote {
  const { rows, questions, medians } = reading;
  const [first, ...others] = questions;
  // Only the design asks for service, so its lack is shown beside that part of the form.
  if (first?.about === "lacking" && first.field === "serviceYears" && others.length === 0)
    refuse(first.field, "required", first.why);
  if (first) refuse("", "ambiguous", UNANSWERED);
  const { answer, items = [], failures, warnings } = rowsJob(reading).run();
  const group = answer as AnswerOf<"groupQuote">;
  const absences = absencesOf(group.results[0].members, rows, failures);
  return { answer: group, rows, sent: items, absences, warnings, medianSalary: medians[0]?.amount };
}
