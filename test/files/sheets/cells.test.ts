import * as fc from "fast-check";
import { expect, test } from "vitest";
import { amountSettler, asCsv, decodeText, monthIn, readDay, splitText } from "../../../worker/files/sheets/index.ts";

const PAST_CENTURY = { first: 1927, last: 2026 };

test.each([
  ["15/03/80", undefined, PAST_CENTURY, "1980-03-15"],
  ["15/03/20", undefined, PAST_CENTURY, "2020-03-15"],
  ["15/03/20", undefined, { first: 1900, last: 2026 }, "ambiguous"],
  ["15/03/80", undefined, undefined, "ambiguous"],
  ["03/04/1980", "month-first", undefined, "1980-03-04"],
  ["03/15/1980", undefined, undefined, "1980-03-15"],
  ["03/15/1980", "day-first", undefined, "invalid"],
  ["19052001", undefined, undefined, "2001-05-19"],
  ["20010519", undefined, undefined, "2001-05-19"],
  ["15 de marzo de 1980", undefined, undefined, "1980-03-15"],
  ["Mar 15, 1980", undefined, undefined, "1980-03-15"],
  ["1980-03-15T00:00:00Z", undefined, undefined, "1980-03-15"],
  ["29/02/1981", undefined, undefined, "invalid"],
])("the day %s, %s, is read as one rule has it", (cell, order, years, expected) => {
  const day = readDay(cell, order, years);
  expect(day.code ?? day).toBe(expected);
});

test.each([
  ["mar-80", "1980-03"],
  ["032025", "2025-03"],
  ["2025-03", "2025-03"],
  ["2025-13", undefined],
])("the month %s is %s", (cell, month) => expect(monthIn(cell, PAST_CENTURY)).toBe(month));

test.each([
  [["850.000", "1.200,50"], "850000"],
  [["850.000", "1.200.000"], "850000"],
  [["850.000", "1500.5"], "850.000"],
  [["850.000", "0.1234"], "850.0000"],
  [["850.000", "1,5", "1.5"], "850.000"],
  [["850.000", "920.000"], "850.000"],
])("in the column %j, the first amount becomes %s", (cells, settled) => {
  expect(amountSettler(cells)(cells[0])).toBe(settled);
});

test("Windows-1252 keeps the signs that Latin-1 lacks", () => {
  expect(decodeText(Uint8Array.of(0x41, 0xf1, 0x6f, 0x96, 0x89, 0x80))).toBe("Año–‰€");
});

test("a row knows its line in the text and its number in a spreadsheet", () => {
  expect(splitText('"a\nb", "1,5"\n,,\nc,"d', ",")).toEqual({
    rows: [
      { line: 1, row: 1, cells: ["a\nb", "1,5"] },
      { line: 4, row: 3, cells: ["c", "d"] },
    ],
    strayQuote: 4,
  });
});

test("what is written as CSV splits into the same cells", async () => {
  const cell = fc.string({ unit: fc.constantFrom(...'a1 ,;|"\t\nñ'), maxLength: 6 }).map((inner) => `x${inner}x`);
  const rows = fc.array(fc.tuple(cell, cell), { minLength: 1, maxLength: 4 });
  const survives = ([headings, ...data], language) => {
    const text = asCsv({ headings, rows: data }, language).replaceAll("\r", "").replace("\uFEFF", "");
    expect(splitText(text, language === "es" ? ";" : ",").rows.map(({ cells }) => cells)).toEqual([headings, ...data]);
  };
  await fc.assert(
    fc.asyncProperty(rows, fc.constantFrom("en", "es"), async (...args) => survives(...args)),
    { seed: 1, numRuns: 300 },
  );
});
