import * as fc from "fast-check";
import { expect, test } from "vitest";
import { readLink, writeLink } from "../../worker/engine/index.ts";

const PLAN = { interest: 0.04, assumptions: { inflation: 0.2 } };
const read = (kind, fragment) => {
  const fields = readLink(kind, fragment, () => PLAN);
  return fields && Object.fromEntries(fields);
};

test.each([
  ["quote", "#v=1&age=42&monthlyPremium=80000", { age: "42", monthlyPremium: "80000", view: "contract" }],
  ["quote", "#v=2&age=42&inflation=20%25", { age: "42", inflation: "20%" }],
  ["quote", "#v=3&age=42&if.retirementAge=65", { age: "42", "if.retirementAge": "65" }],
  ["quote", "#v=4&pauses.1.fromAge=45&pauses.1.toAge=47", { "pauses.1.fromAge": "45", "pauses.1.toAge": "47" }],
  ["quote", "#v=5&policyYears=12&rent=90000&rentAge=60", { policyYears: "12", rent: "90000", rentAge: "60" }],
  ["offers", "#v=1&riseA=never&realInterest=3%25", { riseA: "fund", realInterest: "3%", realReturn: "3%" }],
  // With 20% of inflation, a return of 26% is a real 5%.
  [
    "offers",
    "#v=1&riseA=set&escalationA=10%25&interest=26%25",
    { riseA: "never", escalationA: "10%", realReturn: "5%" },
  ],
  [
    "offers",
    "#v=2&riseA=prices&escalationA=3%25&deferYearsA=5",
    { riseA: "prices", deferYearsA: "5", amountIsA: "today" },
  ],
  ["offers", "#v=3&riseA=fund&escalationA=3%25", { riseA: "fund", escalationA: "3%" }],
  [
    "tool",
    "#v=1&partner=true&mortalityScale=150%25",
    { partner: "true", mortalityScale: "150%", survivorMortalityScale: "150%" },
  ],
  ["tool", "#v=2&partner=true&mortalityScale=150%25", { partner: "true", mortalityScale: "150%" }],
])("the %s link %s opens with today's answers", (kind, fragment, answers) => {
  expect(read(kind, fragment)).toEqual(answers);
});

test.each(["", "#resultado", "#age=42", "#v=0&age=42", "#v=2.5&age=42", "#v=6&age=42"])("%j is no link", (fragment) => {
  expect(read("quote", fragment)).toBeUndefined();
});

test("a link is written in today's format, with a list as numbered rows", () => {
  const answers = { age: 42, savings: undefined, topUps: [{ age: 50, amount: 1000 }] };
  expect(writeLink("quote", answers)).toBe("#v=5&age=42&topUps.1.age=50&topUps.1.amount=1000");
  expect([writeLink("offers", {}), writeLink("tool", {})]).toEqual(["#v=3", "#v=2"]);
});

test("any words come back as they were written", () => {
  const answers = fc.dictionary(fc.constantFrom("nameA", "nameB", "table"), fc.string({ unit: "grapheme" }));
  fc.assert(
    fc.property(fc.constantFrom("quote", "offers", "tool"), answers, (kind, written) => {
      expect(read(kind, writeLink(kind, written))).toEqual(written);
    }),
    { seed: 34 },
  );
});
