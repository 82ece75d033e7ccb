import { expect, test } from "vitest";
import { siteData } from "../../site/src/build/site-data.ts";
import { siteIn } from "../../site/src/lib/site.ts";
import { todaysMoney } from "../../site/src/lib/words.ts";
import { readAmount } from "../../site/src/ui/form/typed-amount.ts";
import { createEngine, quote } from "../../worker/engine/index.ts";
import { compileTables } from "../../worker/insurer/compile.ts";

const UNITS = { CLF: "UF", UYI: "UI", MXV: "UDI", UVA: "UVA" };
const siteOf = (lang, currency) => siteIn(lang, { ...siteData, plans: [{ ...siteData.plans[0], currency }] });
const samples = compileTables("tables");

function premiumRead(currency, monthlyPremium) {
  const engine = createEngine({ ...samples, plans: [{ ...samples.plans[0], currency }] }, { quote });
  return engine.calculations.quote.prepare({ sex: "male", age: 35, monthlyPremium }).run().input.monthlyPremium;
}

test.each(Object.entries(UNITS))("%s is called %s", (currency, name) => {
  const [es, en] = ["es", "en"].map((lang) => siteOf(lang, currency));
  expect([es.money("1234.5"), en.wholeMoney(1234), todaysMoney(es)]).toEqual([
    `${name}\u00a01.234,50`,
    `${name}\u00a01,234`,
    name,
  ]);
});

test("an amount in UF keeps the decimals that are worth dollars", () => {
  const { estimate, wholeMoney } = siteOf("es", "CLF");
  expect([estimate("12.34"), wholeMoney(2.5), wholeMoney(3)]).toEqual(["UF\u00a012,3", "UF\u00a02,50", "UF\u00a03"]);
});

test("in every currency, a field and the API read back what a page prints", () => {
  for (const currency of [...Intl.supportedValuesOf("currency"), ...Object.keys(UNITS)])
    for (const site of ["es", "en"].map((lang) => siteOf(lang, currency))) {
      const printed = [site.money("1234.5"), site.wholeMoney(100), site.estimate(2_500_000)];
      expect(
        printed.map((amount) => readAmount(amount, site)),
        printed.join(),
      ).toEqual([1234.5, 100, 2_500_000]);
      expect(premiumRead(currency, printed[0]), printed[0]).toBe("1234.50");
    }
});

test.each([
  ["EUR", "€100"],
  ["EUR", "100 €"],
  ["MXN", "MX$100"],
  ["MXN", "100 pesos"],
  ["BRL", "r$ 100"],
  ["CLF", "100 uf"],
  ["MXV", "100 UDIS"],
  ["UVA", "100 UVAs"],
])("under %s, %s is 100", (currency, typed) => {
  expect(readAmount(typed, siteOf("es", currency))).toBe(100);
});

test.each(["$ 100.000", "100.000 $", "100 mil pesos", "CLP 100000"])("%s never passes for UF", (typed) => {
  expect(() => readAmount(typed, siteOf("es", "CLF"))).toThrow(
    "Ese importe está en CLP, y nada se convierte. Este plan es en UF.",
  );
});

test("the API takes neither pesos for a unit of account, nor another currency's sign", () => {
  expect(() => premiumRead("UVA", "$ 100")).toThrow("This amount is in ARS");
  expect(() => premiumRead("ARS", "€100")).toThrow("monthlyPremium");
});
