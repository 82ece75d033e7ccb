import { describe, expect, test } from "vitest";
import {
  choicesFor,
  listTables,
  openTableFile,
  previewsOf,
  readMarked,
  readTable,
} from "../../../worker/files/mortality-tables/index.ts";
import * as published from "../../support/publishers.ts";
import {
  bothSexes,
  bytesOf,
  CLEAN,
  csv,
  female,
  male,
  men,
  rate,
  read,
  refusalOf,
  rowsOf,
  women,
  xtbml,
} from "../../support/table-samples.ts";

const { fall, heavier, mortalityDatabase, workbook } = published;
const open = (file) => openTableFile(bytesOf(file));
const pair = (one, other) => csv([["age", one, other], ...rowsOf((age) => [rate("male", age), heavier("male", age)])]);
const YEARS = mortalityDatabase("Nowhere, Females");
const PLANS = workbook({ Plans: published.pensionPlans });
const TWINS = csv([
  ["age", "male", "female", "male", "female"],
  ...bothSexes().map((row) => [...row, heavier("male", row[0]), heavier("female", row[0])]),
]);

describe("the list", () => {
  test("gives each table's sheet, heading, sexes and ages", async () => {
    const columns = (firstAge, lastAge) => ["male", "female"].map((sex) => ({ sex, firstAge, lastAge }));
    expect(listTables(await open(PLANS))).toMatchObject([
      { number: 1, sheets: ["Plans"], heading: "Total Dataset, Employee", columns: columns(20, 80) },
      { number: 2, heading: "Total Dataset, Healthy Retiree", columns: columns(50, 110) },
      { number: 3, heading: "Total Dataset, Disabled Retiree", columns: columns(20, 110) },
    ]);
  });

  test.each([
    ["years", YEARS, [{ year: "2019" }, { year: "2020" }, { year: "2021" }]],
    ["sheets", workbook(published.britishSheets), [{ sheet: "2020-2022" }, { sheet: "2019-2021" }]],
    ["columns", pair("Smoker", "Non-smoker"), [{ column: "Smoker" }, { column: "Non-smoker" }]],
    ["tables that nothing tells apart", TWINS, [{ pick: [1] }, { pick: [2] }]],
    ["the Society's tables", xtbml({ tables: [{ rows: men() }, { rows: women() }] }), [{ sheet: 1 }, { sheet: 2 }]],
  ])("of %s has the options that read each", async (_, file, choices) => {
    const contents = await open(file);
    expect(choicesFor(contents)).toEqual(choices);
    const tables = choices.map((choice) => readTable(contents, choice).table);
    expect(tables).toEqual(choices.map((_, index) => readTable(contents, { pick: [index + 1] }).table));
    expect(tables[0]).not.toEqual(tables[1]);
  });
});

describe("a refusal lists the choices, and the option to add", () => {
  const century = mortalityDatabase(
    "Nowhere",
    Array.from({ length: 100 }, (_, index) => 1921 + index),
  );
  test.each([
    [YEARS, {}, "several_tables", /3 tables, for 2019, 2020, 2021\. .*--year 2019/],
    [century, {}, "several_tables", /100 tables, for 1921, 1922, .*…, 2019, 2020\./],
    [YEARS, { year: 1990 }, "several_tables", /^No table fits --year 1990\. .*2019, 2020, 2021/],
    [CLEAN, { year: 2020 }, "several_tables", /^No table fits --year 2020\./],
    [CLEAN, { column: "smoker" }, "several_tables", /^No table fits --column smoker\./],
    [CLEAN, { pick: [2] }, "several_tables", /^No table fits --pick 2\./],
    [PLANS, {}, "ambiguous_columns", /--column Employee.*--column "Healthy Retiree".*--column "Disabled Retiree"/],
    [PLANS, { column: "Retiree" }, "ambiguous_columns", /2 tables\. Choose one: "Total Dataset, Healthy/],
    [PLANS, { sex: "male" }, "ambiguous_columns", /3 tables/],
    [pair("Basic Table", "Mortality Table"), {}, "ambiguous_columns", /--column "Basic Table"/],
    [workbook(published.britishSheets), { year: 2021 }, "several_tables", /"2020-2022", "2019-2021"/],
    [TWINS, { pick: [1, 2] }, "ambiguous_columns", /--pick 1.*--pick 2/],
  ])("%#", async (file, options, code, reason) => {
    expect(await refusalOf(file, options)).toMatchObject({ code, message: expect.stringMatching(reason) });
  });
});

describe("options", () => {
  test('"male" is not found in "female"', async () => {
    expect((await read(CLEAN, { column: "MALE" })).table).toEqual({ male });
  });

  test("two numbers join a table for each sex", async () => {
    const sheet = (title, rows) => [[title], ["x", "qx"], ...rows];
    const file = workbook({ t1: sheet("Men", women()), t2: sheet("Men", men()), t3: sheet("Women", women()) });
    expect((await read(file, { pick: [2, 3] })).table).toEqual({ male, female });
  });

  test("a fault in one table does not keep another from being read", async () => {
    const file = YEARS.replace(/(2019 +)50 /, "$15O ");
    expect((await read(file, { year: 2020 })).table).toEqual({ female });
    expect((await refusalOf(file, { year: 2019 })).code).toBe("bad_age");
  });

  test("a sheet of figures in which no table is found is named", async () => {
    const file = workbook({ A: [["age", "male"], ...men()], B: women().map(([, q]) => ["women", q]) });
    expect(await read(file)).toMatchObject({ table: { male }, codes: ["sheet_ignored"] });
  });
});

describe("a person's marks", () => {
  const remarked = async (file, marks, options = {}) => {
    const contents = await open(file);
    const [preview] = previewsOf(contents, options);
    return readMarked(contents, [{ ...preview, marks }], options);
  };

  test.each([
    ["pages", workbook({ t: published.brazilianInstitute }), {}, [["ages", "rates female", "", "", "", "", ""]]],
    [
      "λ",
      workbook({ t: published.spanishAnnuitants }),
      {},
      [["ages", "rates female", "lambda female", "rates male", "lambda male"]],
    ],
    [
      "two sheets",
      workbook({ Men: [["x", "qx"], ...men()], Women: [["x", "qx"], ...women()] }),
      {},
      [
        ["ages", "rates male"],
        ["ages", "rates female"],
      ],
    ],
    ["a year", YEARS, { pick: [2] }, [["", "ages", "", "rates female", "", "", "", "", "", ""]]],
  ])("start as what was taken from %s, and read the same", async (_, file, options, marks) => {
    const contents = await open(file);
    const previews = previewsOf(contents, options);
    expect(previews.map((preview) => preview.marks)).toEqual(marks);
    const [marked, found] = [readMarked(contents, previews, options), readTable(contents, options)];
    expect(marked.table).toEqual(found.table);
    expect(marked.warnings).toEqual(found.warnings.filter(({ code }) => !/sex_from_title/.test(code)));
  });

  test("overrule the headings", async () => {
    expect((await remarked(CLEAN, ["ages", "rates female", "rates male"])).table).toEqual({
      female: male,
      male: female,
    });
  });

  test("make a table of a sheet in which none was found", async () => {
    const file = csv([
      ["Kansen"],
      ["n", "leeftijd", "kans"],
      ...men().map((row, index) => [index, ...row]),
      ["Bron", "", 1],
    ]);
    expect(await remarked(file, ["", "ages", "rates male"])).toEqual({
      table: { male },
      columns: [expect.objectContaining({ ageCells: "B3:B93", cells: "C3:C93" })],
      warnings: [],
      doubts: [],
    });
  });

  test("take up a scale, or lose one with a warning", async () => {
    const file = (heading) => csv([["age", "qx", heading], ...rowsOf((age) => [rate("male", age), fall(age)])]);
    const taken = await remarked(file("Trend"), ["ages", "rates male", "improvement unisex"], { baseYear: 2020 });
    expect([taken.table.male.improvement[0], taken.warnings]).toEqual([0.02, []]);
    const lost = await remarked(file("Improvement"), ["ages", "rates male", ""]);
    expect(lost).toMatchObject({ table: { male }, warnings: [{ code: "improvement_lost" }] });
  });

  test.each([
    [["", "rates male", ""], /holds the ages/],
    [["ages", "", ""], /holds the rates/],
    [["ages", "rates male", "rates male"], /Columns 2 and 3/],
    [["ages", "survivors male", ""], /never rise/],
    [["ages", "rates male", "improvement female"], /improvement .* female, .*no rates/],
  ])("%j are refused", async (marks, reason) => {
    await expect(remarked(CLEAN, marks)).rejects.toThrow(reason);
  });
});
