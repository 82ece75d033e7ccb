import { expect, test } from "vitest";
import { createEngine, quote } from "../../worker/engine/index.ts";
import { compileTables } from "../../worker/insurer/compile.ts";

const format1 = compileTables("test/fixtures/format-1");
const PAPERS_CASE = { sex: "male", age: 35, income: 1000 };

test("the files of format 1 build unchanged, as one plan, with the premiums of Silva Quintana 4.2 and 4.3", () => {
  const { plans, tables, calculations } = createEngine(format1, { quote });
  expect(plans).toMatchObject([
    { id: "pesos", currency: "ARS", charges: { levy: 0 }, minimumPremiums: { monthly: 0, single: 0 } },
  ]);
  expect([...tables.keys()]).toEqual(["iam-1996", "cso-2001", "cso-2001-nonsmoker", "cso-2001-smoker"]);
  expect(calculations.quote.prepare(PAPERS_CASE).run()).toMatchObject({
    currency: "ARS",
    results: [
      { singlePremium: { gross: "53556.47" }, monthlyPremium: { gross: "252.66" } },
      { singlePremium: { gross: "47513.67" }, monthlyPremium: { gross: "224.15" } },
    ],
  });
  expect(() => calculations.quote.prepare({ ...PAPERS_CASE, plan: "dollars" })).toThrow(
    "plan: Send one of the plans: pesos.",
  );
});

test("two engines with different plans share a process, and nothing else", () => {
  const [pesos] = format1.plans;
  const free = {
    ...pesos,
    currency: "UYU",
    interest: 0,
    retirementAge: 45,
    charges: { ...pesos.charges, admin: 0, sales: 0, cap: 0, levy: 0 },
  };
  const engines = [createEngine(format1, { quote }), createEngine({ ...format1, plans: [free] }, { quote })];
  const ask = (engine, input) => engine.calculations.quote.prepare({ sex: "male", age: 35, ...input }).run();
  for (let round = 0; round < 2; round++) {
    expect(ask(engines[0], { income: 1000 }).results[0].monthlyPremium.gross).toBe("252.66");
    // With no interest and no charges, the fund is the sum of the premiums.
    expect(ask(engines[1], { monthlyPremium: "UYU 100", retirementAge: 65 }).results[0].fundAtRetirement).toBe(
      "36000.00",
    );
    expect(ask(engines[1], { monthlyPremium: 100 })).toMatchObject({
      currency: "UYU",
      results: [{ fundAtRetirement: "12000.00" }, {}],
    });
  }
});
