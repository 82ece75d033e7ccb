import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { cellsByRow, readMonth } from "../../site/src/form/pasted-rows.ts";
import { amountQuestion } from "../../site/src/form/question-kinds.ts";
import { readAmount, readDate, readPercentage, Unreadable } from "../../site/src/form/typed-values.ts";
import { builtSite } from "../../site/src/lib/built-site.ts";

const [es, en] = [builtSite("es"), builtSite("en")];

describe("typed amounts", () => {
  it.each([
    ["81.500", 81500],
    ["$ 1.500.000,50", 1500000.5],
    ["1500,5", 1500.5],
    ["1500.50", 1500.5],
    ["1 500 000", 1500000],
    ["1.500.", 1500],
    ["ARS 20.000", 20000],
  ])("reads %s in Spanish", (typed, amount) => {
    expect(readAmount(typed, es)).toBe(amount);
  });

  it("asks about the other language's grouping", () => {
    expect(() => readAmount("81,500", es)).toThrow("¿Es 81.500 o 81,50?");
    expect(() => readAmount("81.500", en)).toThrow("Is that 81,500 or 81.50?");
  });

  it.each(["1.50.000", "0x10", "1e3", "US$ 100", "mil", "1,5,0"])("refuses %s", (typed) => {
    expect(() => readAmount(typed, es)).toThrow(Unreadable);
  });

  it("reads back any amount that it restores from a link", () => {
    const property = fc.property(fc.integer({ min: 0, max: 1e15 }), fc.constantFrom(es, en), (cents, site) => {
      const question = amountQuestion(site, "fund", "");
      expect(question.read(question.restore(String(cents / 100))).value).toBe(cents / 100);
    });
    fc.assert(property, { seed: 6, numRuns: 500 });
  });
});

describe("typed rates and dates", () => {
  it.each([
    ["4,5 %", 4.5],
    ["4.5", 4.5],
    ["2.030", 2.03],
    ["-10%", -10],
  ])("reads %s as a percentage", (typed, percent) => {
    expect(readPercentage(typed, es)).toBe(percent);
  });

  it.each(["3/4/1960", "03-04-1960", "03041960", "3.4.1960", "1960-04-03"])("reads %s day first", (typed) => {
    expect(readDate(typed, es)).toBe("1960-04-03");
  });

  it.each(["30/02/1985", "04/25/1970", "3/4/60"])("refuses %s", (typed) => {
    expect(() => readDate(typed, es)).toThrow(Unreadable);
  });

  it.each(["08/2025", "2025-08", "ago-25", "Aug 2025", "31/08/2025"])("reads the month of %s", (typed) => {
    expect(readMonth(typed, es)).toBe("2025-08");
  });
});

describe("pasted rows", () => {
  it("splits tabs, semicolons and spaces alike, without the heading", () => {
    const pasted =
      "Fecha\tTipo\tImporte\r\n1/3/2025\tretiro especial\t$ 1.000,50\t\r\n\r\n1/3/2025; retiro especial; $ 1.000,50\n1/3/2025 retiro especial $ 1.000,50";
    expect(cellsByRow(pasted)).toEqual(Array(3).fill(["1/3/2025", "retiro especial", "$ 1.000,50"]));
  });
});
