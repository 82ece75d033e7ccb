import type { Language } from "#engine";
import type { Failure, Rows } from "#rows";
import { type Absence, absenceOfFailure, leftOutOf } from "../../../ui/row-file/background/left-out.ts";
import { OTHER_CURRENCY } from "../../../ui/row-file/reasons.ts";
import type { Summary, Valuation } from "../protocol.ts";
import type { Valued } from "./valued.ts";

/** A cell that is well written may clash with another, or with a table, and only the engine's words say which. */
function absenceOf(failure: Failure, rows: Rows, lang: Language): Absence {
  const absence = absenceOfFailure(failure, rows, "income");
  const [{ field, code, message }] = failure.faults;
  if (absence.reason === OTHER_CURRENCY) return absence;
  const isClash = code === "out_of_range" || code === "conflict" || (field === "income" && code === "invalid");
  return isClash ? { ...absence, detail: `${absence.detail} ${message[lang]}`.trim() } : absence;
}

export function summaryOf({ sheet, reading: { rows }, priced, lacksDeaths }: Valued, lang: Language): Summary {
  const { version, tariff, input, results } = priced.answer as Valuation;
  const byRow = new Map(priced.failures.map((failure) => [failure.row, absenceOf(failure, rows, lang)]));
  const absences = rows.rows.map((row) => byRow.get(row));
  const [own, ...others] = results.map(({ policies, ...figures }) => figures);
  const countOf = (wanted: string): number => results[0].policies.filter(({ status }) => status === wanted).length;
  return {
    ...{ version, tariff, lacksDeaths },
    input: { ...input, policies: [] },
    results: [own, ...others.sort((one, other) => Number(other.totals.reserve) - Number(one.totals.reserve))],
    counts: {
      rows: rows.rows.length,
      ended: countOf("ended"),
      notStarted: countOf("not_started"),
      failed: priced.failures.length,
    },
    leftOut: leftOutOf(absences, sheet, rows),
  };
}
