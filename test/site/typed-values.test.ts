import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { siteData } from "../../site/src/build/site-data.ts";
import { siteIn } from "../../site/src/lib/site.ts";
import { inOtherLanguage } from "../../site/src/ui/form/question.ts";
import * as ask from "../../site/src/ui/form/question-kinds.ts";
import { readMonth } from "../../site/src/ui/form/rows/columns.ts";
import { readAmount } from "../../site/src/ui/form/typed-amount.ts";
import { readCount, readDate, readPercentage, Unreadable } from "../../site/src/ui/form/typed-values.ts";

const [es, en] = [siteIn("es", siteData), siteIn("en", siteData)];

function choicesFor(read) {
  try {
    return read();
  } catch (error) {
    return error.choices;
  }
}

describe("typed amounts", () => {
  it.each([
    ["81.500", 81500],
    ["$ 1.500.000,50", 1500000.5],
    ["1500,5", 1500.5],
    ["1500.50", 1500.5],
    ["1 500 000", 1500000],
    ["1.500.", 1500],
    ["ARS 20.000", 20000],
    ["80 mil", 80000],
    ["80k", 80000],
    ["$80 K", 80000],
    ["1,5 millones", 1500000],
    ["1.5 millones de pesos", 1500000],
    ["1 millón", 1000000],
    ["1,1 mil", 1100],
    ["2 mil millones", 2e9],
    ["1.500 mil", 1500000],
    ["80000 pesos", 80000],
    ["80 mil ARS", 80000],
    ["$ 80.000.-", 80000],
    ["$ 80.000,50.-", 80000.5],
    ["0.50", 0.5],
    ["1,5M", 1500000],
    ["un millón de pesos", 1e6],
    ["medio millón", 5e5],
  ])("reads %s in Spanish", (typed, amount) => {
    expect(readAmount(typed, es)).toBe(amount);
  });

  it.each(["u$s 100", "U$D100", "100 dólares", "0,1 mil dolares", "US$ 100.-"])(
    "reads %s under the dollar plan",
    (typed) => {
      expect(readAmount(typed, es.withPlan("dollars"))).toBe(100);
      expect(choicesFor(() => readAmount(typed, es))).toEqual([
        { label: "Usar el plan Dólares", typed, plan: "dollars" },
      ]);
    },
  );

  it("takes no pesos for dollars", () => {
    expect(() => readAmount("80 mil pesos", es.withPlan("dollars"))).toThrow("Ese importe está en ARS");
    for (const typed of ["$ 80000", "80 lucas"])
      expect(choicesFor(() => readAmount(typed, es.withPlan("dollars")))).toMatchObject([
        { typed: "US$ 80.000" },
        { typed, plan: "pesos" },
      ]);
    expect(readAmount("$100", en.withPlan("dollars"))).toBe(100);
  });

  it.each([
    ["81,500", es, ["81.500", "81,50"]],
    ["81.500", en, ["81,500", "81.50"]],
    ["80.0000", es, ["800.000", "80"]],
    ["80.00", es, ["8.000", "80"]],
    ["80,0000", en, ["800,000", "80"]],
    ["80,0000", es, ["800.000", "80"]],
    ["1.500.50", es, ["150.050", "1.500,50"]],
    ["1500.000", es, ["1.500.000", "1.500"]],
    ["1,500 millones", es, ["1.500.000.000", "1.500.000"]],
  ])("asks what %s is", (typed, site, readings) => {
    expect(choicesFor(() => readAmount(typed, site)).map((choice) => choice.typed)).toEqual(readings);
  });

  it("asks the same of a count, and of a rate of a thousand", () => {
    expect(() => readCount("5.0000", es)).toThrow("¿Es 50.000 o 5?");
    expect(() => readPercentage("1.000", es)).toThrow("¿Es 1000 % o 1 %?");
  });

  it("reads any text alike in both languages, once it is retyped", () => {
    const outcome = (typed, site) => {
      try {
        return readAmount(typed, site);
      } catch (error) {
        return error.choices.length;
      }
    };
    const texts = fc.array(fc.constantFrom(..."1058.,", "000", " mil"), { maxLength: 7 }).map((keys) => keys.join(""));
    const questions = [ask.amount(es, "fund", "")];
    return fc.assert(
      fc.property(texts, (fund) => {
        expect(outcome(inOtherLanguage({ fund }, questions).fund, en)).toBe(outcome(fund, es));
      }),
      { seed: 13, numRuns: 3000 },
    );
  });

  it.each(["1.50.000", "0x10", "1e3", "US$ 100", "mil", "1,5,0", "80 m", "1 millón 500 mil", "80 kg", "EUR 5"])(
    "refuses %s",
    (typed) => {
      expect(() => readAmount(typed, es)).toThrow(Unreadable);
    },
  );

  it("reads back any amount that it restores from a link", async () => {
    const property = fc.property(fc.integer({ min: 0, max: 1e15 }), fc.constantFrom(es, en), (cents, site) => {
      const question = ask.amount(site, "fund", "");
      expect(question.read(question.format(String(cents / 100))).value).toBe(cents / 100);
    });
    await fc.assert(property, { seed: 6, numRuns: 500 });
  });
});

describe("typed rates and dates", () => {
  it.each([
    ["4,5 %", 4.5],
    ["4.5", 4.5],
    ["2.030", 2.03],
    ["-10%", -10],
    ["(4,2%)", -4.2],
    ["–4,2 %", -4.2],
  ])("reads %s as a percentage", (typed, percent) => {
    expect(readPercentage(typed, es)).toBe(percent);
  });

  it.each(["3/4/1960", "03-04-1960", "03041960", "3.4.1960", "1960-04-03"])("reads %s day first", (typed) => {
    expect(readDate(typed, es)).toBe("1960-04-03");
  });

  it.each(["30/02/1985", "04/25/1970", "3/4/60"])("refuses %s", (typed) => {
    expect(() => readDate(typed, es)).toThrow(Unreadable);
  });

  it.each(["08/2025", "2025-08", "ago-25", "Aug 2025", "agosto de 2025", "31/08/2025"])(
    "reads the month of %s",
    (typed) => {
      expect(readMonth(typed, es)).toBe("2025-08");
    },
  );
});
