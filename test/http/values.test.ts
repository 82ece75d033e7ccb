import { describe, expect, test } from "vitest";
import { ask, faultsOf, get, post } from "../support/api.ts";
import { HALVING, MAN, readAs, YEARLY_AT_100 } from "./support.ts";

test.each([
  ["mujer", "female"],
  ["Femenino", "female"],
  ["hombre", "male"],
  ["VARÓN", "male"],
  ["masculino", "male"],
])("the sex %j is read as %s, for either life", async (sex, read) => {
  const { input } = await ask("annuity-price", { age: 65, sex, survivorSex: sex, survivorAge: 60, survivorShare: 0.7 });
  expect([input.sex, input.survivorSex]).toEqual([read, read]);
});

describe("money", () => {
  test.each([
    [1500.5, "1500.50"],
    ["1500.5", "1500.50"],
    ["1500,5", "1500.50"],
    ["1.500.000", "1500000.00"],
    ["$ 1.500.000,00", "1500000.00"],
    ["1,500,000.00", "1500000.00"],
    ["1.500,25", "1500.25"],
    ["1 500 000", "1500000.00"],
    [" 81500 ", "81500.00"],
    ["0.500", "0.50"],
    ["1234.565", "1234.57"],
    [1.005, "1.01"],
    ["8.15E+04", "81500.00"],
    ["ARS 81.500,00", "81500.00"],
    ["81500 ars", "81500.00"],
    ["80000 pesos", "80000.00"],
    ["1.000.000 de\u00a0pesos", "1000000.00"],
    ["$ 80.000,50 Pesos", "80000.50"],
    ["AR$ 1500,5", "1500.50"],
    [1e-7, "0.00"],
    [0, "0.00"],
    ["-0", "0.00"],
    [1e13, "10000000000000.00"],
  ])("%j is read as %s", async (fund, read) => {
    expect(await readAs("annuity-amount", { ...MAN, fund }, "fund")).toBe(read);
  });

  test.each([
    ["81.500", "ambiguous"],
    ["1,500", "ambiguous"],
    ["$ 1.500", "ambiguous"],
    [-1, "out_of_range"],
    ["-0.0001", "out_of_range"],
    ["10000000000000.01", "out_of_range"],
    [1e21, "out_of_range"],
    ["0x10", "invalid"],
    ["NaN", "invalid"],
    ["Infinity", "invalid"],
    ["1.50.000", "invalid"],
    ["1,50,000", "invalid"],
    ["12 euros", "invalid"],
    ["100 dólares", "conflict"],
    ["80.000 pesos", "ambiguous"],
    ["EUR 100", "invalid"],
    ["ARS 100 USD", "invalid"],
    ["80 mil", "invalid"],
    ["ARS 81.500", "ambiguous"],
    ["u$s 100", "conflict"],
    ["1e14", "out_of_range"],
    ["5%", "invalid"],
    [true, "invalid"],
    [[5], "invalid"],
    [{}, "invalid"],
    ["", "required"],
  ])("%j is refused as %s", async (fund, code) => {
    expect(await faultsOf("annuity-amount", { ...MAN, fund })).toEqual([`fund ${code}`]);
  });

  test("an ambiguous amount is told both its readings", async () => {
    const { errors } = await (await post("annuity-amount", { ...MAN, fund: "81.500" })).json();
    expect(errors[0].message).toContain("81500 or as 81.5.");
  });

  test("a half cent rounds up", async () => {
    // Payments of 1, ½ and ¼ are expected: 0.06 × 1.75 = 0.105.
    const input = { ...YEARLY_AT_100, sex: "male", table: { male: HALVING }, income: 0.06 };
    expect((await ask("annuity-price", input)).results[0]).toMatchObject({ factor: 1.75, price: "0.11" });
  });
});

describe("rates and shares", () => {
  test.each([
    [0.04, 0.04],
    ["0,04", 0.04],
    ["4%", 0.04],
    ["4,5 %", 0.045],
    ["4.1%", 0.041],
    ["4.125%", 0.04125],
    ["1e-7", 1e-7],
    ["-10%", -0.1],
    ["150%", "150%"],
    ["200%", "200%"],
    ["112.60051999999999%", "112.60052%"],
  ])("interest %j is read as %j", async (interest, read) => {
    expect(await readAs("annuity-price", { ...MAN, interest }, "interest")).toBe(read);
  });

  test.each([
    [4, "ambiguous"],
    [1, "ambiguous"],
    ["1.5", "ambiguous"],
    [-0.11, "out_of_range"],
    ["201%", "out_of_range"],
    ["%", "invalid"],
    ["4%%", "invalid"],
    ["four", "invalid"],
    [false, "invalid"],
  ])("interest %j is refused as %s", async (interest, code) => {
    expect(await faultsOf("annuity-price", { ...MAN, interest })).toEqual([`interest ${code}`]);
  });

  test("the range of interest holds after indexation too", async () => {
    expect(await faultsOf("annuity-price", { ...MAN, interest: 0, indexation: 0.12 })).toEqual([
      "indexation out_of_range",
    ]);
  });

  test("a share may be a bare 1, and mortalityScale is a plain multiplier", async () => {
    const unisex = { ...MAN, sex: "unisex" };
    expect((await ask("annuity-price", { ...unisex, maleShare: 1, mortalityScale: 2 })).input).toMatchObject({
      maleShare: 1,
      mortalityScale: 2,
    });
    expect(await faultsOf("annuity-price", { ...unisex, maleShare: 70, mortalityScale: 10.1 })).toEqual([
      "maleShare ambiguous",
      "mortalityScale out_of_range",
    ]);
  });
});

describe("ages and dates", () => {
  const saver = { sex: "male", income: 1000, retirementAge: 65 };

  test.each([
    ["1990-04-03", "2025-04-03", 360],
    ["1990-04-03", "2025-04-02", 361],
    ["1990-01-31", "2025-02-28", 359],
    ["1990-01-31", "2025-02-27", 360],
    ["1992-02-29", "2027-02-28", 360],
    ["1992-02-29", "2028-02-28", 349],
  ])("born on %s, on %s retirement is %i months away", async (birthDate, date, months) => {
    expect((await ask("quote", { ...saver, birthDate, date })).results[0].monthsToRetirement).toBe(months);
  });

  test.each([
    [35.04, 360],
    [35.05, 359],
    ["35,5", 354],
  ])("age %j leaves %i months", async (age, months) => {
    expect((await ask("quote", { ...saver, age })).results[0].monthsToRetirement).toBe(months);
  });

  test.each([
    ["1990-02-29", "invalid"],
    ["03/04/1990", "invalid"],
    ["1990-4-3", "invalid"],
    ["1990-04-03T00:00:00Z", "invalid"],
    [19900403, "invalid"],
    ["2025-01-02", "out_of_range"],
    ["1850-01-01", "out_of_range"],
  ])("birth date %j is refused as %s", async (birthDate, code) => {
    expect(await faultsOf("quote", { ...saver, birthDate, date: "2025-01-01" })).toEqual([`birthDate ${code}`]);
  });
});

describe("words", () => {
  test("ignore case and outer spaces", async () => {
    const { input } = await ask("annuity-price", {
      age: 65,
      sex: " MALE ",
      table: "IAM-1996 , cso-2001",
      timing: "Advance",
    });
    expect(input).toMatchObject({ sex: "male", table: "iam-1996,cso-2001", timing: "advance" });
  });

  test("a whole number may end in .0, and a language may name a region", async () => {
    const { input } = await ask("annuity-price", { ...MAN, frequency: "12.0", guaranteeYears: "5.0", lang: "es-AR" });
    expect(input).toMatchObject({ frequency: 12, guaranteeYears: 5, lang: "es" });
    expect(await faultsOf("annuity-price", { ...MAN, frequency: "12.000", lang: "pt-BR" })).toEqual([
      "frequency invalid",
      "lang invalid",
    ]);
  });

  test("an empty or null optional field is absent", async () => {
    const plain = await ask("annuity-price", MAN);
    expect(await ask("annuity-price", { ...MAN, interest: "", termYears: null, table: " ", birthDate: "" })).toEqual(
      plain,
    );
    expect(await (await get("annuity-price", { ...MAN, interest: "" })).json()).toEqual(plain);
  });
});

test("a count with a thousands separator is never taken for a small one, even past its limit", async () => {
  const saver = { ...MAN, age: 60, savings: 1, distribution: "fixed", mean: 0 };
  expect(await faultsOf("projection", { ...saver, paths: "200.000" })).toEqual(["paths ambiguous"]);
});
