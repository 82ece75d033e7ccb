import { describe, expect, test } from "vitest";
import * as published from "../../support/publishers.ts";
import {
  AGES,
  bothSexes,
  csv,
  female,
  male,
  men,
  rate,
  read,
  readUnisex,
  refusalOf,
  rowsOf,
  spanishCsv,
  survivors,
  women,
  xtbml,
} from "../../support/table-samples.ts";

const { heavier, mortalityDatabase, some, workbook } = published;
const fromAge = (age, { q }) => ({ firstAge: age, q: q.slice(age - 20) });
const both = { male, female };

describe("a publisher's layout gives its table, and says only what it assumed", () => {
  test.each([
    [
      "a database of years",
      mortalityDatabase("Nowhere, Life tables (period 1x1), Females"),
      { year: 2020 },
      { female },
      ["sex_from_title"],
    ],
    [
      "the same for everyone",
      mortalityDatabase("Nowhere, Life tables (period 1x1), Total", [2020]),
      {},
      { unisex: female },
      ["sex_from_title"],
    ],
    ["years with actuarial functions", published.socialSecurity, { year: 2020 }, { male }, ["sex_from_title"]],
    ["ages across and years down", published.agesAcross, { year: "2020" }, { female }, ["sex_from_title"]],
    [
      "sexes down and ages across",
      csv([
        ["Age", ...AGES],
        ["Men", ...male.q],
        ["Women", ...female.q],
      ]),
      {},
      both,
      [],
    ],
    ["a sheet for each period, by name", workbook(published.britishSheets), { sheet: "2020-2022" }, both, []],
    ["the same by its period", workbook(published.britishSheets, "xls"), { year: "2020/22" }, both, []],
    ["the same by a year that one period spans", workbook(published.britishSheets), { year: 2022 }, both, []],
    [
      "a row for each function",
      published.spanishInstitute,
      { year: 2020 },
      both,
      ["column_ignored", "units_taken", "units_taken"],
    ],
    ["functions over years", workbook({ t: published.spanishInstituteWide }), { year: 2020 }, both, ["ages_taken"]],
    [
      "two pages in Portuguese",
      workbook({ t: published.brazilianInstitute }, "xls"),
      {},
      { female },
      ["sex_from_title"],
    ],
    [
      "four rows of German headings",
      workbook({ b01: published.germanSheet("Männlich", "male"), b02: published.germanSheet("Weiblich", "female") }),
      {},
      both,
      ["sheets_joined", "sex_from_title", "sex_from_title"],
    ],
    ["a German database", published.germanDatabase, {}, both, ["ages_taken"]],
    [
      "two orders and a trend",
      workbook({ t: published.germanAnnuitants }),
      { column: "1. Ordnung" },
      both,
      ["improvement_lost"],
    ],
    [
      "several populations",
      workbook({ t: published.pensionPlans }, "ods"),
      { column: "healthy" },
      { male: fromAge(50, male), female: fromAge(50, female) },
      ["starts_late", "starts_late"],
    ],
    [
      "probability, lives and expectancy",
      csv([
        ["Exact age", "Male", "", "", "Female"],
        ["", ...Array(2).fill(["Death probability a", "Number of lives b", "Life expectancy"]).flat()],
        ...rowsOf((age) => [...some("qle", "male", age), ...some("qle", "female", age)]),
      ]),
      {},
      both,
      [],
    ],
    [
      "years across, per 100,000",
      csv([
        ["Mortality rates (qx) per 100000, males"],
        ["age", 2019, 2020],
        ...rowsOf((age) => [heavier("male", age, 5), rate("male", age, 5)]),
      ]),
      { year: 2020 },
      { male },
      ["sex_from_title"],
    ],
    [
      "a column of regions",
      csv([
        ["Region", "Sex", "Age", "qx"],
        ...["North", "South"].flatMap((region) =>
          ["male", "female"].flatMap((sex) =>
            AGES.map((age) => [region, sex, age, (region === "South" ? rate : heavier)(sex, age)]),
          ),
        ),
      ]),
      { column: "South" },
      both,
      [],
    ],
    [
      "tables one under another",
      csv([
        ["Loaded table"],
        ["age", "male", "female"],
        ...rowsOf((age) => [heavier("male", age), heavier("female", age)]),
        ["Basic table"],
        ["age", "male", "female"],
        ...bothSexes(),
      ]),
      { column: "Basic" },
      both,
      [],
    ],
    [
      "stacked tables whose ages overlap in part",
      csv([["Employees"], ["age", "male"], ...men().slice(0, 41), ["Retirees"], ["age", "male"], ...men().slice(30)]),
      { column: "Retirees" },
      { male: fromAge(50, male) },
      [],
    ],
    [
      "a row for each function, beside a column of flags",
      csv([
        ["age", "function", "male", "flag"],
        ...AGES.flatMap((age) =>
          ["m", "q"].map((name) => [age, `${name}x`, ...some(name, "male", age), age === 70 ? "p" : ""]),
        ),
      ]),
      {},
      { male },
      [],
    ],
    ["a line that opens each sex", csv([["age", "qx"], ["Men"], ...men(), ["Women"], ...women()]), {}, both, []],
  ])("%s", async (_, file, options, table, codes) => {
    const found = await read(file, options);
    expect(found.table).toEqual(table);
    expect(found.codes, found.messages.join("\n")).toEqual(codes);
  });
});

describe("the sex is found in", () => {
  test.each([
    ["Idade", "Homens", "Mulheres"],
    ["Idade (anos)", "qx masculino", "qx feminino"],
    ["Alter", "Männer", "Frauen"],
    ["Alter in Jahren", "MAENNER", "FRAUEN"],
    ["Alter x", "männlich", "weiblich"],
    ["Alter", "m", "w"],
    ["age", "male1972", "female1972"],
    ["age", "q2020male", "q2020female"],
    ["age", "qxMale", "qxFemale"],
    ["age", "M2020", "F2020"],
    ["x", "GRM95", "GRF95"],
    ["x", "PERM2000P", "PERF2000P"],
    ["x", "AM92", "AF92"],
  ])("%s, %s, %s", async (...headings) => {
    expect(await read(spanishCsv([headings, ...bothSexes()]))).toEqual({ table: both, codes: [], messages: [] });
  });

  test.each([
    ["Invented female1972", "female"],
    ["Sterbetafel Männer", "male"],
    ["Tábua 2010 Feminina", "female"],
    ["Graduated in the usual manner", "unisex"],
    ["PERM/F 2020", "unisex"],
  ])("the name %s", async (name, sex) => {
    expect((await read(xtbml({ name }))).table[sex]).toEqual(male);
  });
});

describe("the ultimate part of a select table", () => {
  const select = (age) => [0.6, 0.8].map((share) => (age > 90 ? "" : (share * rate("male", age)).toFixed(6)));
  const attained = rowsOf((age) => [...select(age), rate("male", age)]);
  const byEntry = attained.map(([age, ...rates]) => [age - 2, ...rates]);

  test.each([
    [["Age x", "Duration 0", "Duration 1", "Durations 2+"], attained],
    [["Age", "Dur 0", "Dur 1", "Dur 2 and over"], attained],
    [["Age", "0", "1", "2+"], attained],
    [["x", "q[x]", "q[x-1]+1", "qx"], attained],
    [["x", "q[x]", "q[x]+1", "qx+2"], byEntry],
    [["[x]", "q[x]", "q[x]+1", "q(x+2)", "x+2"], byEntry.map((row) => [...row, row[0] + 2])],
  ])("under %j", async (headings, rows) => {
    expect(await readUnisex(csv([headings, ...rows]))).toMatchObject({
      table: { unisex: male },
      codes: ["ultimate_only"],
    });
  });

  test("is not guessed from ages at entry", async () => {
    const file = csv([["Age at entry", "Duration 0", "Duration 1", "Durations 2+"], ...byEntry]);
    expect((await refusalOf(file)).message).toMatch(/attained age/);
  });

  test.each([
    ["two years", [1, 2], 3],
    ["one year", [1, 1], 2],
  ])("in XTbML, after a select period of %s", async (_, durations, last) => {
    const tables = [
      { rows: women(), select: true, durations },
      { rows: men(), durations: [last, last] },
    ];
    expect(await read(xtbml({ tables }))).toMatchObject({ table: { male }, codes: ["ultimate_only"] });
    expect((await refusalOf(xtbml({ tables: tables.slice(0, 1) }))).code).toBe("no_table");
  });
});

describe("death probabilities beat rounded survivors", () => {
  const under = (heading) => csv([["age", "alive", heading], ...rowsOf((age) => some("lq", "male", age))]);

  test.each(["p_death", "Prob. of dying", "Probabilidade de morte entre x e x+1", "Sterbewahrscheinlichkeit"])(
    "under %s",
    async (heading) => {
      expect(await readUnisex(under(heading))).toEqual({ table: { unisex: male }, codes: [], messages: [] });
    },
  );

  test.each(["deaths", "p", "kans"])("under %s, because they agree", async (heading) => {
    expect(await readUnisex(under(heading))).toMatchObject({ table: { unisex: male }, codes: ["column_taken"] });
  });

  test("but central rates under a strange heading do not", async () => {
    const file = csv([["age", "lx", "cijfer"], ...rowsOf((age) => [survivors("male", age), some("m", "male", age)])]);
    expect(await readUnisex(file)).toMatchObject({
      table: { unisex: male },
      codes: ["column_ignored", "closed_at_last_age"],
    });
  });
});

describe("what is not mortality is refused", () => {
  const central = rowsOf((age) => [...some("m", "male", age), ...some("m", "female", age)]).slice(0, -1);
  test.each([
    "Nowhere, Death rates (period 1x1)",
    "Age-specific death rates",
    "Death rates",
    "Central mortality rates by age",
    "Tasas centrales de mortalidad",
    "Taxas específicas de mortalidade",
    "Sterberaten",
    "Tasas de mortalidad por mil habitantes",
    "Force of mortality",
    "Values of m(x)",
  ])("under the title %s", async (title) => {
    const file = csv([[title], ["Age", "Male", "Female"], ...central], "\t");
    expect(await refusalOf(file)).toMatchObject({
      code: "not_mortality",
      message: expect.stringMatching(/^Line 1: .*central/),
    });
  });

  test.each([
    ["Death rates", ["Age", "Male", "Female"]],
    ["Graduated from central death rates", ["Age", "qx male", "qx female"]],
  ])("but not chances of dying under the title %s", async (title, headings) => {
    expect((await read(csv([[title], headings, ...bothSexes()]))).table).toEqual(both);
  });

  test.each([
    ["that rise to 1", (age) => (0.55 + (age - 20) * 0.005).toFixed(3)],
    ["that pass 1", (age) => (0.9 + (age - 20) * 0.003).toFixed(3)],
    ["in percent", (age) => age - 10 + (110 - age) * 0.7],
    ["that start low", (age) => (0.1 + (age - 20) * 0.01).toFixed(2)],
  ])("factors %s", async (_, factor) => {
    const rows = rowsOf((age) => [factor(age)]);
    for (const file of [xtbml({ tables: [{ rows }] }), csv([["age", "male"], ...rows])])
      expect(await refusalOf(file)).toMatchObject({ code: "not_mortality", message: expect.stringMatching(/factors/) });
  });

  test("factors for the oldest ages alone", async () => {
    const rows = rowsOf((age) => [(0.45 + age / 200).toFixed(3)], AGES.slice(65));
    expect((await refusalOf(xtbml({ tables: [{ rows }] }))).message).toMatch(/factors/);
  });

  test("exposures, though they fall as survivors do", async () => {
    const file = csv(
      [["Nowhere, Exposure to risk (period 1x1)"], ["Age", "Male"], ...rowsOf((age) => some("L", "male", age))],
      "\t",
    );
    expect((await refusalOf(file)).code).toBe("not_mortality");
  });
});
