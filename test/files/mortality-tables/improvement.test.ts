import { describe, expect, test } from "vitest";
import { readScaleFile } from "../../../worker/files/mortality-tables/index.ts";
import { fall, heavier, spanishAnnuitants, workbook } from "../../support/publishers.ts";
import { AGES, bothSexes, bytesOf, csv, female, male, rate, read, rowsOf } from "../../support/table-samples.ts";

const improvement = AGES.map((age) => Number(fall(age)));
const flat = AGES.map(() => 0.01);
const sex = "unisex";
const baseYear = 2012;
const beside = (headings, cells) =>
  csv([["age", "qx", ...headings], ...rowsOf((age) => [rate("male", age), ...cells(age)])]);

describe("a scale is read", () => {
  const eachSex = rowsOf((age) => [rate("male", age), fall(age), rate("female", age), 0.01]);
  test.each([
    [
      "under each sex",
      [
        ["", "Hombres", "", "Mujeres"],
        ["Edad", "qx", "Factor AAx", "qx", "Factor AAx"],
      ],
    ],
    ["after each sex's rates", [["Age", "Male", "Improvement", "Female", "Improvement"]]],
    ["named for qx", [["Age", "qx male", "qx improvement male", "qx female", "qx improvement female"]]],
    ["with a symbol of its own", [["Age", "qx male", "Improvement male s(x)", "qx female", "Improvement female s(x)"]]],
    ["by x and y", [["x", "qx", "AAx", "qy", "AAy"]]],
    ["in Portuguese", [["Idade", "Homens", "Melhoria homens", "Mulheres", "Melhoria mulheres"]]],
    ["in German", [["Alter", "Männer", "Verbesserung Männer", "Frauen", "Verbesserung Frauen"]]],
  ])("%s", async (_, headings) => {
    const table = { baseYear, male: { ...male, improvement }, female: { ...female, improvement: flat } };
    expect(await read(csv([...headings, ...eachSex]), { baseYear })).toEqual({ table, codes: [], messages: [] });
  });

  test("as λ, which is 1 − e^(−λ)", async () => {
    const { table, codes } = await read(workbook({ PER: spanishAnnuitants }));
    expect(table).toMatchObject({ baseYear, male, female });
    // The expected values come from the Taylor series λ − λ²/2 + λ³/6 − λ⁴/24, at λ = 0.02 and λ = 0.01.
    expect(table.male.improvement[0]).toBeCloseTo(0.0198013267, 10);
    expect(table.female.improvement[45]).toBeCloseTo(0.0099501663, 10);
    expect(codes).toEqual(["lambda_converted", "lambda_converted"]);
  });

  test("as λ where only a note says so, and never in the units of the title", async () => {
    const rows = rowsOf((age) => [rate("male", age, 3), 0.02]);
    const { table } = await read(
      csv([["Tasas por mil"], ["x", "qx", "Mejora de qx"], ...rows, ["La mejora es el factor λ"]]),
    );
    expect(table.unisex.q).toEqual(male.q);
    expect(table.unisex.improvement[0]).toBeCloseTo(0.0198013267, 10);
  });

  test("with its own table, of two", async () => {
    const file = csv([
      ["age", "Basic qx", "Loaded qx", "Basic improvement", "Loaded improvement"],
      ...rowsOf((age) => [rate("male", age), heavier("male", age), fall(age), 0.01]),
    ]);
    const found = await read(file, { column: "Basic", baseYear, sex });
    expect(found).toMatchObject({ table: { unisex: { ...male, improvement } }, codes: [] });
    expect((await read(file, { column: "Loaded", baseYear })).table.unisex.improvement).toEqual(flat);
  });

  test("but never with another table", async () => {
    const file = csv([
      ["age", "Basic qx", "Loaded qx", "Loaded improvement"],
      ...rowsOf((age) => [rate("male", age), heavier("male", age), 0.01]),
    ]);
    expect(await read(file, { column: "Basic", sex })).toEqual({ table: { unisex: male }, codes: [], messages: [] });
  });

  test("in the units chosen, or as the fractions that a spreadsheet stores under a % heading", async () => {
    const chosen = await read(
      beside(["improvement"], () => [1]),
      { baseYear, sex, improvementUnits: "percent" },
    );
    expect(chosen).toMatchObject({ table: { unisex: { improvement: flat } }, codes: [] });
    const stored = await read(
      beside(["improvement (%)"], () => [0.01]),
      { baseYear, sex },
    );
    expect(stored).toMatchObject({ table: { unisex: { improvement: flat } }, codes: ["units_taken"] });
  });

  test("with a warning if it makes mortality rise", async () => {
    expect(
      (
        await read(
          beside(["improvement"], () => [-0.01]),
          { baseYear, sex },
        )
      ).codes,
    ).toEqual(["negative_improvement"]);
  });
});

describe("a scale that is lost is called that", () => {
  /** An annuity-due at 65 and 4%, for a cohort that is 65 in the table's year. */
  function factor(fallAt) {
    let [alive, sum] = [1, 0];
    for (let age = 65; age <= 110; age++) {
      sum += alive / 1.04 ** (age - 65);
      alive *= 1 - rate("male", age) * (1 - fallAt(age)) ** (age - 65);
    }
    return sum;
  }
  const shortfall = (100 * (1 - factor(() => 0) / factor(fall))).toPrecision(2);

  test.each([
    ["by calendar year", ["aa2021", "aa2022"], (age) => [0.03, fall(age)], /"aa2021".*"aa2022"/],
    ["under bare years", ["2021", "2022"], (age) => [0.03, fall(age)], /"2021".*"2022"/],
    ["as a trend", ["Trend"], (age) => [fall(age)], /"Trend"/],
    ["as a negative trend", ["z"], (age) => [-fall(age)], /"z"/],
    ["in a bookkeeper's brackets", ["z"], (age) => [`(${fall(age)})`], /"z"/],
    ["under a commutation column's symbol", ["Rx"], (age) => [fall(age)], /"Rx"/],
  ])("%s, with what it does to the price", async (_, headings, cells, names) => {
    const { table, codes, messages } = await read(beside(headings, cells), { sex });
    expect({ table, codes }).toEqual({ table: { unisex: male }, codes: ["improvement_lost"] });
    expect(messages[0]).toMatch(names);
    expect(messages[0]).toContain(`annuities are underpriced: by about ${shortfall}% at age 65`);
  });

  const sheets = {
    Rates: [["age", "male", "female"], ...bothSexes()],
    Improvement: [["age", "male", "female"], ...rowsOf((age) => [fall(age), 0.01])],
  };

  test.each([{}, { sheet: "Rates" }])("on another sheet, with %j", async (options) => {
    const { table, codes, messages } = await read(workbook(sheets), options);
    expect({ table, codes }).toEqual({ table: { male, female }, codes: ["improvement_lost"] });
    expect(messages[0]).toMatch(/^Sheet "Improvement"/);
  });

  test("from where it can be given as the scale's file", async () => {
    expect((await readScaleFile(workbook(sheets), female, "female")).column).toEqual({ ...female, improvement: flat });
  });
});

test("a scale's own file may not have two for one sex", async () => {
  const file = csv([["age", "improvement 2021", "improvement 2025"], ...rowsOf(() => [0.01, 0.02])]);
  await expect(readScaleFile(bytesOf(file), male, "male")).rejects.toMatchObject({ code: "ambiguous_columns" });
});

test.each([
  [["men improvement", "z"], "female", "es para la columna de varones, no para la de mujeres."],
  [["improvement 2021", "improvement 2025"], "male", "pueden ser la escala de varones."],
])("the refusal of a scale headed %j names the sexes in Spanish", async (headings, sex, words) => {
  const file = csv([["age", ...headings], ...rowsOf(() => [0.01, 0.02])]);
  await expect(readScaleFile(bytesOf(file), male, sex)).rejects.toMatchObject({
    text: { es: expect.stringContaining(words) },
  });
});

test("a sex does not go without a scale in silence", async () => {
  const rows = bothSexes().map((row) => [...row, 0.01]);
  const { messages } = await read(csv([["age", "male", "female", "male improvement"], ...rows]), { baseYear });
  expect(messages).toEqual([expect.stringMatching(/The female rates are read without improvement/)]);
  const empty = csv([["age", "male", "female", "male improvement", "female improvement"], ...rows]);
  await expect(read(empty)).rejects.toThrow(/no values.*column 5/);
});
