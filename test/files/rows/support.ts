import { expect } from "vitest";
import { engine } from "../../../worker/cli/engine.ts";
import {
  accountOf,
  chosenSheet,
  onCommandLine,
  rowFields,
  rowsJob,
  sheetsIn,
  understand,
} from "../../../worker/files/rows/index.ts";
import { asCsv } from "../../../worker/files/sheets/index.ts";
import { recordsOf } from "../../support/rows.ts";
import { bytesOf } from "../../support/table-samples.ts";

export const GROUP = { employerRate: 0.03, date: "2026-12-01" };

export function readingOfSheet(route, sheet, raw = {}) {
  const request = { raw, contextOf: engine.contextOf, spell: onCommandLine, mostRows: 1000 };
  return understand(engine.routes.get(route), sheet, request);
}

export async function readingOf(route, file, raw = {}, sheet?) {
  const fields = rowFields(engine.routes.get(route));
  return readingOfSheet(route, chosenSheet(await sheetsIn(bytesOf(file), fields), fields, sheet), raw);
}

export async function priced(...request) {
  const reading = await readingOf(...request);
  const run = rowsJob(reading).run();
  const csv = asCsv(run, "en");
  return { ...run, csv, records: recordsOf(csv), notices: accountOf(reading).map(({ en }) => en) };
}

export const refusalOf = (...request) =>
  priced(...request).then(
    () => expect.fail("It was priced"),
    ({ errors }) => errors.map(({ field, code, message }) => `${field} ${code}: ${message}`).join("\n"),
  );

/** The employer's monthly cost at 3%. */
export async function costOf(file, raw = {}) {
  return (await priced("group-quote", file, { ...GROUP, ...raw })).answer.results[0].totals.employerMonthly;
}
