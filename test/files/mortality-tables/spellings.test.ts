import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { ask, get } from "../../support/api.ts";
import {
  AGES,
  bothSexes,
  CLEAN,
  csv,
  female,
  male,
  men,
  rate,
  read,
  readUnisex,
  rowsOf,
  spanishCsv,
  survivors,
  women,
} from "../../support/table-samples.ts";

const HEADINGS = ["Edad", "Varones", "Mujeres"];
const utf16 = (content) => Buffer.from(content, "utf16le");
const windows1252 = (content) => Buffer.from(content.replaceAll("‰", "\x89"), "latin1");
const lastAgeAs = (label) => CLEAN.replace("\n110,", `\n${label},`);
const sideBySide = bothSexes()
  .slice(0, 46)
  .map((row, index) => [...row, ...(bothSexes()[46 + index] ?? ["", "", ""])]);
const lifeColumns = (sex, age) => [survivors(sex, age).toFixed(0), rate(sex, age), "12.5"];

describe("a file as people save it gives the clean table", () => {
  test.each([
    ["clean", CLEAN],
    ["a byte-order mark and Windows line ends", `\uFEFF${CLEAN.replaceAll("\n", "\r\n")}`],
    ["old Mac line ends", CLEAN.replaceAll("\n", "\r")],
    ["UTF-16 with tabs", utf16(`\uFEFF${CLEAN.replaceAll(",", "\t")}`)],
    ["UTF-16, big-endian", utf16(`\uFEFF${CLEAN}`).swap16()],
    ["Windows-1252", windows1252(spanishCsv([["Edad (años)", "Varones ‰", "Mujeres ‰"], ...bothSexes(3)]))],
    ["semicolons and decimal commas", spanishCsv([HEADINGS, ...bothSexes()])],
    ["quoted decimal commas", CLEAN.replace(/(\d)\.(\d+)/g, '"$1,$2"')],
    ["a sep= line", `sep=;\n${spanishCsv([HEADINGS, ...bothSexes()])}`],
    ["aligned with spaces", csv([HEADINGS, ...bothSexes()], "   ")],
    [
      "a Markdown table",
      csv(
        [HEADINGS, ["---", "---", "---"], ...bothSexes()].map((row) => ["", ...row, ""]),
        " | ",
      ),
    ],
    [
      "titles, notes and blank rows",
      `Tabla 3, por edad\nInterés: 4%\n\n${CLEAN.replace("\n50,", "\n,,\n\n50,")}\nFuente: INDEC.\n1,Ver nota\n`,
    ],
    ["trailing blank ages", `${CLEAN}111,,\n112,-,-\n113\n`],
    ["trailing zeros and errors", `${CLEAN}111,0,0\n112,#DIV/0!,#DIV/0!\n`],
    ["headings repeated on a new page", CLEAN.replace("\n70,", "\nPage 2\nage,male,female\n70,")],
    ["capitals", csv([["EDAD", "HOMBRES", "MUJERES"], ...bothSexes()])],
    ["q(x) with each sex", csv([["X", "q(x) Masculino", "q(x) Femenino"], ...bothSexes()])],
    ["M and F", csv([["x", "M", "F"], ...bothSexes()])],
    ["H and M", csv([["x", "qx_h", "qx_m"], ...bothSexes()])],
    ["qxm and qxf", csv([["x", "qxm", "qxf"], ...bothSexes()])],
    ["qx and qy", csv([["x", "qx", "qy"], ...bothSexes()])],
    ["columns in another order", csv([HEADINGS, ...bothSexes()].map((row) => row.toReversed()))],
    ["falling ages", csv([HEADINGS, ...bothSexes().toReversed()])],
    ["per mille in the headings", csv([["age", "1000qx male", "female (per 1,000)"], ...bothSexes(3)], ";")],
    ["per mille in the title", spanishCsv([["Tasas por mil"], HEADINGS, ...bothSexes(3)])],
    ["per mille in a note", csv([HEADINGS, ...bothSexes(3), ["Nota: valores por mil."]])],
    ["per mille with thousands", spanishCsv([["Por mil"], HEADINGS, ...bothSexes(3)]).replaceAll("1000,000", "1.000")],
    [
      "per mille with float noise",
      csv([["Per mille"], HEADINGS, ...rowsOf((age) => [male, female].map(({ q }) => q[age - 20] * 1000))]),
    ],
    ["percent in the headings", csv([["age", "male (%)", "female (%)"], ...bothSexes(2)])],
    [
      "percent in the cells",
      spanishCsv([HEADINGS, ...bothSexes(2).map(([age, ...rates]) => [age, ...rates.map((q) => `${q} %`)])]),
    ],
    [
      "exponents",
      spanishCsv([
        HEADINGS,
        ...rowsOf((age) => [male, female].map(({ q }) => q[age - 20].toExponential().toUpperCase())),
      ]),
    ],
    ["ages with exponents", CLEAN.replace(/^\d+/gm, (age) => Number(age).toExponential(2))],
    [
      "ages last",
      csv(
        [["female", "male", "age"], ...bothSexes().map(([age, ...rates]) => [...rates.toReversed(), `${age} years`])],
        ";",
      ),
    ],
    [
      "each sex centred over its columns",
      csv([
        ["", "", "Varones", "", "", "Mujeres"],
        ["x", "qx", "lx", "ex", "qx", "lx", "ex"],
        ...rowsOf((age) => ["male", "female"].flatMap((sex) => [rate(sex, age), survivors(sex, age).toFixed(0), 12.5])),
      ]),
    ],
    [
      "sexes and years spelled unevenly",
      csv([
        ["year", "sex", "age", "qx"],
        ...AGES.flatMap((age) => [
          [age % 2 ? "2020.0" : 2020, age % 3 ? "Male" : "MALE", age, rate("male", age)],
          [2020, "Female", age, rate("female", age)],
        ]),
      ]),
    ],
    ["full-width digits", CLEAN.replace("\n20,", "\n２０,")],
    [
      "survivors of no sex beside the rates",
      csv([[...HEADINGS, "lx"], ...bothSexes().map((row) => [...row, survivors("male", row[0])])]),
    ],
    ["deaths per 1000", csv([["age", "male deaths per 1000", "female deaths per 1000"], ...bothSexes(3)])],
    ["a page number", `${CLEAN}3\n`],
    ["110+", lastAgeAs("110+")],
    ["110 y más", lastAgeAs("110 y más")],
    ["110 and over", lastAgeAs("110 and over")],
    ["ages as 65-66", CLEAN.replace(/^\d+/gm, (age) => `${age}–${Number(age) + 1}`)],
    [
      "an annex's two blocks",
      csv(
        [["X", "q(x)", "", "X", "q(x)", ""], ["", "Masculino", "Femenino", "", "Masculino", "Femenino"], ...sideBySide],
        "\t",
      ),
    ],
    ["two blocks under one row of headings", spanishCsv([[...HEADINGS, ...HEADINGS], ...sideBySide])],
    [
      "a block for each sex",
      csv([
        ["Varones", "", "", "Mujeres"],
        ["x", "qx", "", "x", "qx"],
        ...rowsOf((age) => [rate("male", age), "", age, rate("female", age)]),
      ]),
    ],
    [
      "the same under a line of settings",
      csv([
        ["Interés", "4%", "Fuente", "", "propia"],
        ["Varones", "", "", "Mujeres"],
        ["x", "qx", "", "x", "qx"],
        ...rowsOf((age) => [rate("male", age), "", age, rate("female", age)]),
      ]),
    ],
    [
      "each sex over its lx, qx and ex",
      csv([
        ["", "Varones", "", "", "Mujeres"],
        ["x", "lx", "qx", "ex", "lx", "qx", "ex"],
        ...rowsOf((age) => [...lifeColumns("male", age), ...lifeColumns("female", age)]),
      ]),
    ],
    [
      "a column of sexes",
      csv([
        ["age", "sex", "qx"],
        ...AGES.flatMap((age) => [
          [age, "M", rate("male", age)],
          [age, "F", rate("female", age)],
        ]),
      ]),
    ],
    [
      "chances of surviving",
      csv([
        ["x", "px male", "px female"],
        ...rowsOf((age) => [male, female].map(({ q }) => (1 - q[age - 20]).toFixed(6))),
      ]),
    ],
  ])("%s", async (_, file) => {
    expect(await read(file)).toEqual({ table: { male, female }, codes: [], messages: [] });
  });
});

describe("what is assumed is said", () => {
  test.each([
    ["per mille, closing at 1000", csv([["x", "qx"], ...men(3)]), { unisex: male }, ["units_taken"]],
    ["percent, closing at 100", csv([["x", "qx"], ...men(2)]), { unisex: male }, ["units_taken"]],
    ["fractions under a % heading", csv([["x", "qx %"], ...men()]), { unisex: male }, ["units_taken"]],
    ["no headings", csv(men()), { unisex: male }, ["column_taken", "ages_taken"]],
    [
      "a sex in the title",
      csv([["Tabla de mortalidad, varones"], ["x", "qx"], ...men()]),
      { male },
      ["sex_from_title"],
    ],
    [
      "one sex under the other",
      csv([["Men"], ["x", "qx"], ...men(), ["Women"], ["x", "qx"], ...women()]),
      { male, female },
      ["sex_from_title", "sex_from_title"],
    ],
    ["an unknown column", csv([["x", "male", "damas"], ...bothSexes()]), { male }, ["column_ignored"]],
    ["a sex that has no rates", csv([["x", "male", "female (e)"], ...bothSexes()]), { male }, ["column_ignored"]],
    ["a row of totals", csv([["x", "qx"], ...men(), ["Total", "12.5"]]), { unisex: male }, ["row_ignored"]],
    ["an empty first age", csv([["x", "qx"], [19, "n/a"], ...men()]), { unisex: male }, ["starts_late"]],
    [
      "select and ultimate",
      csv([
        ["Issue age", 1, 2, "Ultimate", "Attained age"],
        ...AGES.map((age) => [age - 2, 0.0001, 0.0002, rate("male", age), age]),
      ]),
      { unisex: male },
      ["ultimate_only"],
    ],
  ])("%s", async (_, file, table, codes) => {
    const found = await ("unisex" in table ? readUnisex : read)(file);
    expect(found.table).toEqual(table);
    expect(found.codes).toEqual(codes);
  });

  test("a last rate below 1", async () => {
    const { table, messages } = await readUnisex(csv([["x", "qx"], ...men().slice(0, -1)]));
    expect(table.unisex.q).toEqual(male.q.slice(0, -1));
    expect(messages).toEqual([expect.stringMatching(/^Line 91: The last rate, at age 109,/)]);
  });

  test("zeros among the old", async () => {
    expect((await read(CLEAN.replace(/^(10[56]),[\d.]+/gm, "$1,0"))).codes).toEqual(["zero_rate"]);
  });

  test("the misprint in the annex of IAM 1996, and only it", async () => {
    const misprinted = readFileSync("tables/rates/iam-1996.csv", "utf8").replace(/^72,[\d.]+/m, "72,0.033068");
    expect((await read(misprinted)).messages).toEqual([
      expect.stringMatching(/^Line 69: .*72, 0.033068.*0.019903 and 0.024414.*\(male\)/),
    ]);
  });

  test.each(["iam-1996", "cso-2001", "cso-2001-nonsmoker", "cso-2001-smoker"])("nothing about %s", async (id) => {
    expect((await read(readFileSync(`tables/rates/${id}.csv`))).messages).toEqual([]);
  });
});

describe("survivors", () => {
  const exact = rowsOf((age) => [survivors("male", age)]);

  test.each(["lx", "l(x)", "LX", "Sobrevivientes"])("under %s give the rates", async (heading) => {
    const { table, codes } = await readUnisex(csv([["x", heading], ...exact]));
    expect(table).toEqual({ unisex: male });
    expect(codes).toEqual(["closed_at_last_age"]);
  });

  test("are known by their fall under a heading that only names the sex", async () => {
    expect(await read(csv([["x", "Varones"], ...exact, [111, 0]]))).toMatchObject({ table: { male }, codes: [] });
  });

  test("in capitals need not start at a round number", async () => {
    expect((await read(csv([["EDAD", "LX"], ...exact.slice(5)]))).table.unisex.q).toEqual(male.q.slice(5));
  });

  test("are told from the person-years beside them", async () => {
    const rows = exact.map(([age, alive]) => [age, alive - 7, alive, 3]);
    expect((await read(csv([["X", "LX", "LX", "DX"], ...rows]))).table).toEqual({ unisex: male });
  });

  test.each([".", ",", " "])('may group thousands with "%s"', async (mark) => {
    const file = "x;lx\n97;100_000\n98;80_000\n99;1_600\n100;400\n".replaceAll("_", mark);
    expect((await read(file)).table).toEqual({ unisex: { firstAge: 97, q: [0.2, 0.98, 0.75, 1] } });
  });
});

describe("options", () => {
  test("units settle what the file leaves open", async () => {
    const { table } = await read(csv([["x", "qx"], ...men(3).slice(0, -1)]), { units: "per-mille" });
    expect(table.unisex.q).toEqual(male.q.slice(0, -1));
  });

  test("sex picks a column, or names the only one", async () => {
    expect((await read(CLEAN, { sex: "female" })).table).toEqual({ female });
    expect((await read(csv([["x", "qx"], ...men()]), { sex: "male" })).table).toEqual({ male });
  });
});

describe("the project's own files", () => {
  test.each(["en", "es"])("the API's CSV in %s reads back to its rates", async (lang) => {
    const query = { sex: "male", mortalityScale: "0.9" };
    const { rows } = await (await get("tables/iam-1996", query)).json();
    const file = await (await get("tables/iam-1996", { ...query, format: "csv", lang })).arrayBuffer();
    const table = { male: { firstAge: 5, q: rows.map(({ q }) => q) } };
    expect(await read(new Uint8Array(file), { sex: "male" })).toEqual({ table, codes: [], messages: [] });
  });

  test("improvement columns need their base year", async () => {
    const file = csv([
      ["age", "male", "male_improvement"],
      ...rowsOf((age) => [rate("male", age), age < 22 ? 0.015 : ""]),
    ]);
    const table = { male: { ...male, improvement: [0.015, 0.015] } };
    expect(await read(file)).toMatchObject({ table, codes: ["base_year_missing"] });
    expect((await read(file, { baseYear: 2012 })).table).toEqual({ ...table, baseYear: 2012 });
    expect((await read(`Año base: 2010\n${file}`)).table).toEqual({ ...table, baseYear: 2010 });
  });

  test("a table that was read prices as the built-in one does", async () => {
    const { table } = await read(readFileSync("tables/rates/iam-1996.csv"));
    const { results } = await ask("life-expectancy", { sex: "female", age: 65, table: ["iam-1996", table] });
    expect({ ...results[1], table: "iam-1996" }).toEqual(results[0]);
  });
});

test("UTF-8 with a stray byte gives the clean table", async () => {
  const file = Buffer.concat([Buffer.from(csv([["x", "male ‰", "female ‰"], ...bothSexes(3)])), Buffer.of(0xe9)]);
  expect(await read(file)).toMatchObject({ table: { male, female }, codes: ["units_taken", "units_taken"] });
});

test("UTF-16 without its mark is refused, and the message says what it lacks", async () => {
  await expect(read(utf16(CLEAN))).rejects.toThrow("UTF-16 with its byte-order mark");
});
