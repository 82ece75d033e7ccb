import { describe, expect, test } from "vitest";
import { faultsOf, get, origin, post } from "../support/api.ts";
import { EVERY_CALCULATION, faultsIn, HALVING, MAN } from "./support.ts";

test("a refusal is an RFC 9457 problem that says what to send", async () => {
  const response = await post("annuity-price", { ...MAN, intrest: 0.05 });
  const message = "There is no such field. Did you mean interest?";
  expect(response.headers.get("content-type")).toBe("application/problem+json");
  expect(await response.json()).toEqual({
    type: "about:blank",
    title: "Bad Request",
    status: 400,
    detail: `intrest: ${message}`,
    errors: [{ field: "intrest", code: "unknown_field", message }],
  });
});

test("every fault comes at once, and each only once", async () => {
  const input = {
    sex: "x",
    age: 35,
    birthDate: "1990-01-01",
    income: "1.000",
    interest: 4,
    guaranteeYears: 16,
    colour: 1,
  };
  expect((await faultsOf("quote", input)).sort()).toEqual([
    "birthDate conflict",
    "colour unknown_field",
    "guaranteeYears out_of_range",
    "income ambiguous",
    "interest ambiguous",
    "sex invalid",
  ]);
});

test("a fault in the interest hides no fault of age", async () => {
  expect(await faultsOf("annuity-price", { sex: "male", age: 118, interest: 4 })).toEqual([
    "interest ambiguous",
    "age out_of_range",
  ]);
});

test("a bad date is not blamed on the age under a generational table", async () => {
  const table = { baseYear: 2012, male: { ...HALVING, improvement: [0.01] } };
  expect(await faultsOf("annuity-price", { sex: "male", age: 101, table, date: "today" })).toEqual(["date invalid"]);
});

test.each([
  ["quote", { sex: "male", age: 35, income: 1, singlePremium: 1 }, ["income conflict", "singlePremium conflict"]],
  ["quote", { sex: "male", age: 35 }, ["income required"]],
  ["quote", { ...MAN, income: 1 }, ["retirementAge out_of_range"]],
  ["quote", { sex: "male", age: 35, income: 1, adminCharge: 0.06 }, ["adminCharge out_of_range"]],
  ["annuity-price", { ...MAN, maleShare: 0.3 }, ["maleShare conflict"]],
  ["annuity-price", { ...MAN, guaranteeYears: 11, termYears: 10 }, ["guaranteeYears conflict"]],
  ["annuity-price", { ...MAN, survivorAge: 60 }, ["survivorSex required", "survivorShare required"]],
  ["annuity-price", { ...MAN, survivorShare: 0.7 }, ["survivorSex required", "survivorAge required"]],
  [
    "annuity-price",
    { ...MAN, survivorSex: "x" },
    ["survivorSex invalid", "survivorAge required", "survivorShare required"],
  ],
  ["annuity-price", { ...MAN, table: "iam-1971" }, ["table invalid"]],
  ["annuity-reserve", { ...MAN, elapsedYears: 1, alive: "survivor" }, ["alive conflict"]],
  ["life-insurance", { ...MAN, sumInsured: 1, endowment: true }, ["termYears required"]],
  ["term-cover-value", { sumInsured: 1, termYears: 1, maxYears: 9, probability: 0.1 }, ["probability conflict"]],
  ["safety-loading", { ...MAN, lives: 0.001 }, ["lives no_solution"]],
  [
    "safety-loading",
    {
      sex: "male",
      table: "iam-1996",
      cohorts: [
        { age: 65, lives: 9 },
        { age: 116, lives: 9 },
      ],
    },
    ["cohorts.1.age out_of_range"],
  ],
  [
    "annuity-increase",
    { income: 1, months: [{ monthlyReferenceRate: 2 }] },
    ["months.0.monthlyReferenceRate ambiguous", "months.0.monthlyInvestmentReturn required"],
  ],
])("%s refuses %j", async (route, input, faults) => {
  expect(await faultsOf(route, input)).toEqual(faults);
});

test.each([
  [{}, "table required"],
  [{ female: HALVING }, "sex conflict"],
  [{ male: { firstAge: 100, q: [0.5, 500, 1] } }, "table.male.q.1 out_of_range"],
  [{ male: { firstAge: 100, q: [0.5, null, 1] } }, "table.male.q.1 invalid"],
  [{ male: { firstAge: 100, q: [0.1, 0.1] } }, "table.male.q.1 invalid"],
  [{ male: { firstAge: 149, q: [0.5, 0.5, 1] } }, "table.male.q.2 out_of_range"],
  [{ male: { firstAge: 101, q: [0.5, 1] } }, "age out_of_range"],
  [["iam-1996", { male: { ...HALVING, improvement: [0.01] } }], "table.1.baseYear required"],
])("the inline table %j is refused: %s", async (table, fault) => {
  expect(await faultsOf("annuity-price", { sex: "male", age: 100, table })).toEqual([fault]);
});

describe("a repeated field", () => {
  test.each([
    ['{"sex":"male","age":65,"age":70}', "age"],
    ['{"sex":"male","age":65,"\\u0061ge":70}', "age"],
    [
      '{"sex":"male","age":100,"table":["iam-1996",{"male":{"firstAge":9,"firstAge":100,"q":[1]}}]}',
      "table.1.male.firstAge",
    ],
  ])("in %s is refused", async (body, field) => {
    expect(await faultsOf("annuity-price", body)).toEqual([`${field} conflict`]);
  });

  test("is refused in a query, and across query and body", async () => {
    expect(await faultsIn(await fetch(`${origin}/v1/annuity-price?sex=male&age=65&%61ge=70`))).toEqual([
      "age conflict",
    ]);
    expect(await faultsOf("annuity-price?age=70", MAN)).toEqual(["age conflict"]);
  });

  test("is not seen inside a string", async () => {
    const table = { name: '","name":"\\', male: HALVING };
    expect((await post("annuity-price", { sex: "male", age: 100, table })).status).toBe(200);
  });
});

test.each(["", "{", "[]", "null", "5", "sex=male"])("the body %j is no JSON object", async (body) => {
  expect(await faultsOf("quote", body)).toEqual([" invalid"]);
});

test.each(["__proto__", "constructor", "toString"])("%s is an unknown field like any other", async (name) => {
  const fault = [`${name} unknown_field`];
  expect(await faultsOf("annuity-price", `{"sex":"male","age":65,"${name}":{"interest":0.5}}`)).toEqual(fault);
  expect(await faultsIn(await fetch(`${origin}/v1/annuity-price?sex=male&age=65&${name}=1`))).toEqual(fault);
});

test.each(EVERY_CALCULATION)("$name names every bad field, in either language", async ({ name, fields }) => {
  const { lang: _, ...shape } = fields;
  const bad = Object.fromEntries(Object.keys(shape).map((field) => [field, "?"]));
  const [english, spanish] = await Promise.all(
    ["en", "es"].map(async (lang) => (await post(name, { ...bad, lang })).json()),
  );
  expect(english.errors.map(({ field }) => field)).toEqual(Object.keys(shape));
  expect(spanish.title).toBe("Pedido incorrecto");
  english.errors.forEach(({ field, code, message }, index) => {
    expect(spanish.errors[index]).toMatchObject({ field, code });
    expect(spanish.errors[index].message).not.toBe(message);
  });
});

test("the language may come from the query, even when the body is unreadable", async () => {
  expect((await (await post("quote?lang=es", "{")).json()).detail).toContain("El cuerpo no es JSON");
  expect((await (await get("nothing", { lang: "es" })).json()).title).toBe("No encontrado");
});

test.each(EVERY_CALCULATION)("no rule of $name reads a field at fault", async ({ name, fields, example }) => {
  const names = Object.keys(fields).filter((field) => field !== "lang");
  const withBirthDate = "birthDate" in fields ? [{ ...example, age: null, birthDate: "1980-01-01" }] : [];
  for (const sound of [example, ...withBirthDate])
    for (const field of names) {
      const faults = await faultsOf(name, { ...sound, [field]: [[]] });
      // Naming a survivor at all makes the survivor's other fields required.
      expect(faults.filter((fault) => !/^survivor\w+ required/.test(fault) && !fault.startsWith(field))).toEqual([]);
    }
});
