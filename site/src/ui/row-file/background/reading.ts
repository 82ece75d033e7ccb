import { type Calculation, type ContextOf, LIMITS } from "#engine";
import { inQuery, type Question, type Reading, understand, withOptions } from "#rows";
import type { Sheet } from "#sheets";
import type { Input } from "../../../lib/api.ts";
import { ONE_RATE, type RowFile } from "../protocol.ts";
import { keysOf } from "./people.ts";

export type Corrected = Pick<RowFile, "sheet" | "corrections" | "dropped">;

/** Reads a file as its headings say, and as she has corrected it. */
export function readingOf(
  calculation: Calculation,
  contextOf: ContextOf,
  sheet: Sheet,
  { corrections, dropped }: Corrected,
  fields: Input,
): Reading {
  const droppedKeys = new Set(dropped.map(({ key }) => key));
  const droppedRows = dropped.length > 0 ? [...keysOf(sheet)].filter(([, key]) => droppedKeys.has(key)) : [];
  const { plan } = contextOf(fields);
  const hasOneRate = plan.sexes.includes("unisex") && corrections.some(({ choice }) => choice === ONE_RATE);
  const reading = understand(calculation, sheet, {
    raw: withOptions(
      fields,
      corrections.flatMap(({ options }) => options),
    ),
    forEachItem: hasOneRate ? { sex: "unisex" } : undefined,
    dropped: new Set(droppedRows.map(([row]) => row)),
    contextOf,
    spell: inQuery,
    mostRows: LIMITS.localRows,
  });
  const { doubtfulAmounts } = reading;
  const isConfirmed = corrections.some((correction) => correction.plan === plan.id);
  const questions: Question[] = [
    ...reading.questions.filter((question) => question !== doubtfulAmounts),
    ...(doubtfulAmounts && !isConfirmed ? [doubtfulAmounts] : []),
  ];
  // A correction whose column she has since edited away has no effect, and is no fault.
  return { ...reading, questions, misfits: [] };
}
