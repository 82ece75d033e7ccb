import { refuse, text } from "#engine";
import { columnOf, type Priced, type Reading, rowsJob } from "#rows";
import type { Sheet } from "#sheets";
import type { Input } from "../../../lib/api.ts";
import type { Opened } from "../../../ui/row-file/background/respond.ts";

/** A valued book, from which the page's summary and the workbook are both made. */
export interface Valued {
  readonly sheet: Sheet;
  readonly reading: Reading;
  readonly priced: Priced;
  /** The request's fields that the rows give. */
  readonly givenByRows: readonly string[];
  readonly lacksDeaths: boolean;
}

const UNANSWERED = text(
  "Answer the questions about your book, above, to see the reserve.",
  "Para ver la reserva, respondé arriba las preguntas sobre tu cartera.",
);

export function valued({ sheet, read }: Opened, fields: Input): Valued {
  const asSent = read(fields);
  // A file of the living alone would seem to rule out every table. It gets its reserve, and no comparison of deaths.
  const lacksDeaths = !columnOf(asSent.rows, "deathDate");
  const reading = lacksDeaths && fields.experienceFrom ? read({ ...fields, experienceFrom: undefined }) : asSent;
  if (reading.questions.length > 0) refuse("", "ambiguous", UNANSWERED);
  const job = rowsJob(reading);
  return { sheet, reading, priced: job.run({ asValues: true }), givenByRows: job.fields, lacksDeaths };
}
