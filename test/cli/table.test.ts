import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { describe, expect, test } from "vitest";
import { adjustedLifeTable, allCalculations, createEngine, UNADJUSTED } from "../../worker/engine/index.ts";
import { compileTables } from "../../worker/insurer/compile.ts";
import { vitaliciaIn } from "../support/command.ts";
import { editJson } from "../support/insurer.ts";
import { mortalityDatabase, pensionPlans, spanishAnnuitants, workbook } from "../support/publishers.ts";
import {
  AGES,
  CLEAN,
  csv,
  female,
  male,
  men,
  scratchFolder,
  snapshotOf,
  survivors,
  women,
  xtbml,
} from "../support/table-samples.ts";

const scale = (name, value) =>
  xtbml({
    name,
    type: "Projection Scale",
    tables: [{ rows: [19, 20, 21].map((age) => [age, age < 20 ? 0.05 : value]) }],
  });
const FILES = {
  "both.csv": CLEAN,
  "gap.csv": CLEAN.replace(/^50,.*\n/m, ""),
  "open.csv": csv([["x", "qx"], ...men(3).slice(0, -1)]),
  "late.csv": csv([["x", "qx"], ...men().slice(60)]),
  "m.xml": xtbml(),
  "f.xml": xtbml({ name: "Gompertz - Female", tables: [{ rows: women().slice(5) }] }),
  "scale-m.xml": scale("Scale - Male", 0.015),
  "years.txt": mortalityDatabase("Nowhere, Females\u001b[2J"),
  "plans.xls": workbook({ Plans: pensionPlans }, "xls"),
  "per.ods": workbook({ PER: spanishAnnuitants }, "ods"),
  "unclear.csv": csv([["x", "qx_m"], ...men()]),
  "coded.csv": csv([["sexo", "x", "qx"], ...men().map((row) => [1, ...row]), ...women().map((row) => [2, ...row])]),
  "undated.csv": csv([["x", "male", "improvement"], ...men().map((row) => [...row, 0.01])]),
  "select.csv": csv([
    ["x", "q[x]", "qx (ultimate)", "improvement 2013", "improvement 2014"],
    ...men().map(([age, q]) => [age, age <= 80 ? q / 2 : "", q, 0.01, 0.02]),
  ]),
  // The ages of the women's scale follow its values, and those of the men's come first.
  "scales.csv": csv([
    ["age", "male", "female", "age"],
    ...AGES.map((age) => [age, age / 10_000, (age - 5) / 5000, age - 5]),
  ]),
  "scale-years.csv": csv([["", "Mujeres"], ["edad", 2013, 2014], ...AGES.map((age) => [age, 0.01, 0.02])]),
  "scale-letter.csv": csv([["edad", "mejora_m"], ...AGES.map((age) => [age, 0.01])]),
  "scale.csv": csv([["edad", "mejora (%)"], ...AGES.map((age) => [age, 1.2])]),
};

function workplace() {
  const folder = scratchFolder();
  const tables = join(folder, "tables");
  for (const [name, content] of Object.entries(FILES)) writeFileSync(join(folder, name), content);
  const run = (line, ...more) => vitaliciaIn(folder, "table", ...line.split(" "), ...more);
  const add = (line, ...more) => run(`add ${line} --tables tables`, ...more);
  return { folder, tables, run, add, built: (id) => compileTables(tables).tables.find((table) => table.id === id) };
}

describe("table read", () => {
  test("prints the table on standard output, and warnings apart", async () => {
    const { status, stdout, stderr } = await workplace().run("read open.csv --units per-mille --sex unisex");
    expect(status).toBe(0);
    expect(JSON.parse(stdout)).toEqual({ unisex: { firstAge: 20, q: male.q.slice(0, -1) } });
    expect(stderr).toMatch(/^Warning: open.csv: Line 91: The last rate/);
  });

  test.each([
    ["read gap.csv", /^gap.csv: Line 32: There is a gap/],
    ["read gap.csv --lang es", /^gap.csv: Línea 32: Hay un salto/],
    ["read scales.csv --age-cells A:A --female-cells D:D", /At fault: column D1:D92 \("age"\), female/],
    ["read unclear.csv", /taken as male.*\(--sex\)[\s\S]*--accept/],
    ["read late.csv --lang es", /no indican el sexo.*\(--sex\)[\s\S]*--accept/],
    ["read coded.csv --column 2", /state no sex.*\(--sex\)/],
    ["read absent.csv", /^absent.csv: the file cannot be read/],
    ["read years.txt", /^years.txt: There are 3 tables, for 2019, 2020, 2021\. .*--year 2019/],
    ["list scale.csv", /^scale.csv: .*improvement scale/],
  ])("%s fails", async (line, reason) => {
    expect(await workplace().run(line)).toMatchObject({ status: 1, stdout: "", stderr: expect.stringMatching(reason) });
  });

  test.each([
    ["unclear.csv --accept", { male }],
    ["coded.csv --column 1 --sex male", { male }],
    ["coded.csv --column 2 --sex Mujer", { female }],
    ["coded.csv --column 1 --accept", { unisex: male }],
  ])("%s settles the doubt", async (line, table) => {
    const { status, stdout } = await workplace().run(`read ${line}`);
    expect([status, JSON.parse(stdout)]).toEqual([0, table]);
  });

  test("--help shows the usage", async () => {
    expect(await workplace().run("add --help")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("--based-on"),
    });
  });
});

describe("table list", () => {
  test("shows each table's sheet, heading, sexes and ages, with options that read it", async () => {
    const { run } = workplace();
    const cellsOf = (number) =>
      expect.stringMatching(`^#${number} (fe)?male: ages in .* sex from the heading .* q65 = 0\\.0`);
    expect((await run("list plans.xls")).stdout.split("\n")).toEqual([
      "#  Sheet  Heading                          Sex and ages                Options",
      "1  Plans  Total Dataset, Employee          male 20-80, female 20-80    cannot be added: see below",
      '2  Plans  Total Dataset, Healthy Retiree   male 50-110, female 50-110  --column "Healthy Retiree"',
      '3  Plans  Total Dataset, Disabled Retiree  male 20-110, female 20-110  --column "Disabled Retiree"',
      "",
      ...[1, 1].map(cellsOf),
      expect.stringMatching(/^#1 Refused: .*stops at age 80/),
      ...[2, 2, 3, 3].map(cellsOf),
      "",
    ]);
    expect(JSON.parse((await run("read plans.xls --column", "Healthy Retiree")).stdout).male.q).toEqual(
      male.q.slice(30),
    );
    expect(JSON.parse((await run("read plans.xls --pick 2")).stdout).female.q).toEqual(female.q.slice(30));
  });

  test.each(Object.keys(FILES).filter((name) => !name.startsWith("scale-") && name !== "scale.csv"))(
    "offers a table of %s exactly when add takes it",
    async (file) => {
      const { run, add } = workplace();
      const [, ...rows] = (await run(`list ${file}`)).stdout.split("\n\n")[0].split("\n");
      expect(rows.length).toBeGreaterThan(0);
      for (const [index, row] of rows.entries()) {
        const isOffered = !row.endsWith("see below");
        const offered = (/ --.*/.exec(row)?.[0].match(/"[^"]*"|\S+/g) ?? []).map((word) => word.replaceAll('"', ""));
        const { status } = await add(`t${index} ${file}`, ...(isOffered ? offered : ["--pick", `${index + 1}`]));
        expect(status === 0, row).toBe(isOffered);
      }
    },
  );

  test("shows years, in Spanish too, and keeps a file's text from driving the terminal", async () => {
    const { stdout } = await workplace().run("list years.txt --lang es");
    expect(stdout).toMatch(/^# +Encabezado +Año .*\n1 .* 2019 +female 20-110 +--year 2019\n/);
    expect(stdout).not.toContain("\u001b");
  });
});

describe("table add", () => {
  test("takes one year of a file, or a table with λ and its base year", async () => {
    const { add, built } = workplace();
    await add("trial --female years.txt --year 2020");
    expect(built("trial").rates).toEqual({ female });
    expect(built("trial").source.en).toBe("years.txt, 2020");
    await add("per per.ods");
    expect(built("per")).toMatchObject({ baseYear: 2012, rates: { male, female } });
    expect(built("per").rates.female.improvement[0]).toBeCloseTo(0.0099501663, 10);
  });

  test("stores the rates, and prints their expectancy and factor at 65", async () => {
    const { tables, add, built } = workplace();
    const { stdout } = await add(
      "trial both.csv --purpose population --source Own --description-es Propia",
      "--name",
      "A trial",
    );
    expect(built("trial")).toMatchObject({
      name: { en: "A trial", es: "A trial" },
      description: { es: "Propia" },
      source: { en: "Own" },
      purpose: "population",
      rates: { male, female },
    });
    const alive = AGES.slice(45).map((age) => survivors("male", age) / survivors("male", 65));
    const expectancy = alive.reduce((sum, chance) => sum + chance) - 0.5;
    const [{ interest }] = JSON.parse(readFileSync(join(tables, "plan.json"), "utf8")).plans;
    const factor = alive.reduce((sum, chance, years) => sum + chance / (1 + interest) ** years);
    expect(stdout).toContain(
      ` male: ages 20 to 110; at 65, life expectancy ${expectancy.toFixed(2)} years and annuity factor ${factor.toFixed(4)}`,
    );
  });

  test("in a script, changes nothing until a doubt is settled or accepted", async () => {
    const { tables, add, built } = workplace();
    const before = snapshotOf(tables);
    const { status, stdout, stderr } = await add("trial unclear.csv");
    expect([status, snapshotOf(tables)]).toEqual([1, before]);
    expect(stdout).toContain('unclear.csv: male: ages in A2:A92, values in B2:B92; headed "qx_m"');
    expect(stderr).toMatch(/taken as male.*\n.*--accept/);
    for (const way of ["--accept", "--sex male"]) {
      expect((await add(`trial unclear.csv --replace ${way}`)).status).toBe(0);
      expect(built("trial")).toMatchObject({ rates: { male }, isInDoubt: undefined });
    }
  });

  test("takes both sexes of a file that codes them by their cells, and never one column twice", async () => {
    const { add, built } = workplace();
    expect(await add("trial --male coded.csv --female coded.csv --column 1")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("one column may have been read twice"),
    });
    await add("trial coded.csv --age-cells B2:B92 --male-cells C2:C92 --female-cells C93:C183");
    expect(built("trial").rates).toEqual({ male, female });
  });

  test("a doubt that a catalogue keeps is in every build and answer, until it is accepted", async () => {
    const { tables, add } = workplace();
    await add("trial both.csv");
    await add("loaded --based-on trial --scale 0.9");
    editJson(join(tables, "catalogue.json"), (catalogue) =>
      Object.assign(catalogue.tables.at(-2), { doubts: ["Why."] }),
    );
    await vitaliciaIn(tables, "tariff", "save", "earlier", "--tables", tables);
    editJson(join(tables, "plan.json"), ({ plans }) => Object.assign(plans[0], { interest: 0.03 }));
    const outcome = () => {
      const said = [];
      const { quote } = createEngine(
        compileTables(tables, { warn: (line) => said.push(line) }),
        allCalculations,
      ).calculations;
      const codes = [undefined, "earlier"].flatMap((tariff) =>
        quote
          .prepare({ sex: "male", age: 40, income: 100, tariff, table: "trial,loaded,iam-1996" })
          .run()
          .results.map(({ warnings }) => warnings.map(({ code }) => code).join()),
      );
      return { said, codes };
    };
    expect(outcome()).toEqual({
      said: [expect.stringMatching(/^trial was added under a doubt\. Why\. .*add trial --accept/)],
      codes: ["table_in_doubt", "table_in_doubt", "", "table_in_doubt", "table_in_doubt", ""],
    });
    await add("trial --accept");
    expect(outcome()).toEqual({ said: [], codes: Array(6).fill("") });
    expect((await add("absent --accept")).stderr).toMatch(/no table absent to accept/);
  });

  test.each([
    ["n", 1, undefined],
    ["", 1, undefined],
    ["y", 0, { male }],
  ])("on a terminal, asks about a doubt first, and takes %j for an answer", (answer, status, rates) => {
    const { folder, tables, built } = workplace();
    const before = snapshotOf(tables);
    const command = `"${process.execPath}" "${resolve("worker/cli/main.ts")}" table add trial unclear.csv --tables tables`;
    const run = spawnSync("script", ["-qec", command, "/dev/null"], {
      cwd: folder,
      input: `${answer}\n`,
      encoding: "utf8",
      env: { ...process.env, CI: "" },
    });
    expect([run.status, built("trial")?.rates]).toEqual([status, rates]);
    expect(run.stdout).toMatch(/q65 = .*Add it as it was read\?/s);
    expect(snapshotOf(tables)[join(tables, "catalogue.json")].includes("doubts")).toBe(false);
    if (!rates) expect(snapshotOf(tables)).toEqual(before);
  });

  test("stores select rates and improvement by calendar year", async () => {
    const { add, built } = workplace();
    expect(await add("trial select.csv --select --sex male --base-year 2012")).toMatchObject({ status: 0, stderr: "" });
    expect(built("trial").rates.male).toEqual({
      ...male,
      select: { firstAge: 20, q: male.q.slice(0, 61).map((q) => [q / 2]) },
      improvementByYear: { firstYear: 2013, s: AGES.map(() => [0.01, 0.02]) },
    });
  });

  test("applies each sex's cells to its own file", async () => {
    const { add, built } = workplace();
    await add("trial --male m.xml --female both.csv --age-cells A:A --female-cells C:C");
    expect(built("trial").rates).toEqual({ male, female });
  });

  test("joins a file for each sex, with what they say of themselves", async () => {
    const { add, built } = workplace();
    expect(await add("trial --male m.xml --female f.xml")).toMatchObject({ status: 0, stderr: "" });
    const rates = { male, female: { firstAge: 25, q: female.q.slice(5) } };
    expect(built("trial")).toMatchObject({
      name: { en: "Gompertz" },
      source: { en: "Gompertz (1825)" },
      purpose: "annuity",
      rates,
    });
  });

  test("warns when the two files name different tables", async () => {
    const { folder, add } = workplace();
    writeFileSync(join(folder, "f.xml"), xtbml({ name: "Makeham - Female", tables: [{ rows: women() }] }));
    expect((await add("trial --male m.xml --female f.xml")).stderr).toMatch(/different tables/);
  });

  test("aligns each scale with its rates", async () => {
    const { add, built } = workplace();
    await add("trial both.csv --male-improvement scale-m.xml --female-improvement scale.csv --base-year 2012");
    const rates = {
      male: { ...male, improvement: [0.015, 0.015] },
      female: { ...female, improvement: AGES.map(() => 0.012) },
    };
    expect(built("trial")).toMatchObject({ baseYear: 2012, rates });
  });

  describe("with a scale in its own file", () => {
    test("shows the cells that it read there", async () => {
      const { stdout } = await workplace().add(
        "trial both.csv --male-improvement scale-m.xml --female-improvement scale.csv --base-year 2012",
      );
      expect(stdout).toMatch(/^scale-m.xml: male improvement: ages and values on lines .*; s21 = 0.015$/m);
      expect(stdout).toContain(
        'scale.csv: female improvement: ages in A2:A92, values in B2:B92; headed "mejora (%)"; sex from your choice; s65 = 0.012',
      );
    });

    test("doubts its ages, and reads the cells that the doubt names", async () => {
      const { add, built, tables } = workplace();
      const line = "trial both.csv --improvement scales.csv --base-year 2012 --replace";
      const way = "--female-improvement-age-cells D2:D92 --female-improvement-cells C2:C92";
      expect(await add(line)).toMatchObject({ status: 1, stderr: expect.stringContaining(way) });
      expect(readFileSync(join(tables, "catalogue.json"), "utf8")).not.toContain("trial");
      const named = await add(`${line} ${way} --improvement-age-cells A:A --male-improvement-cells B:B`);
      expect(named).toMatchObject({ status: 0, stderr: "" });
      expect(built("trial").rates.male.improvement).toEqual(AGES.map((age) => age / 10_000));
      expect(built("trial").rates.female.improvement).toEqual(AGES.slice(0, -5).map((age) => age / 5000));
    });

    test.each([
      ["m.xml --improvement scale-letter.csv", /taken as male.*Say which \(--male-improvement/],
      ["m.xml --male-improvement scale-letter.csv", /^$/],
      ["f.xml --improvement scales.csv --improvement-age-cells A:A --improvement-cells B:B", /are headed "male"/],
      [
        "m.xml --improvement scale-years.csv --improvement-age-cells A:A --improvement-cells B:C",
        /are headed "Mujeres"/,
      ],
      ["m.xml --improvement scales.csv --improvement-cells B:B", /lack their ages.*--improvement-age-cells/],
      ["f.xml --improvement scale-letter.csv", /name the cells to read \(--improvement-age-cells/],
      ["m.xml --improvement scale.csv --female-improvement-cells B:B", /the table has no female rates/],
    ])("answers %s", async (line, said) => {
      expect((await workplace().add(`trial ${line} --base-year 2012`)).stderr).toMatch(said);
    });
  });

  test("adds a loaded table, and replaces a table only when asked", async () => {
    const { add, built } = workplace();
    await add("trial m.xml");
    await add("trial-loaded --based-on trial --scale 0,9");
    expect(adjustedLifeTable(built("trial-loaded"), "male", UNADJUSTED).q[45]).toBeCloseTo(0.9 * male.q[45], 15);
    expect((await add("trial both.csv")).stderr).toMatch(/already exists.*--replace/);
    expect(built("trial").rates).toEqual({ male });
    expect((await add("trial both.csv --replace")).stdout).toMatch(/trial-loaded is based on it/);
    expect(built("trial").rates).toEqual({ male, female });
  });

  test("adds a table from Makeham's law, whose expectancies at 65 are those of argentina-2025", async () => {
    const { add, built } = workplace();
    const { stdout } = await add(
      "trial --ages 18-110 --male-makeham 0.00022,0.0000424,1.0967 --female-makeham 0.00086,0.0000087,1.1126",
    );
    // Summing the law separately, with deaths spread evenly within each year, gives 16.7263 and 20.0119.
    expect(stdout).toContain(" male: ages 18 to 110; at 65, life expectancy 16.73 years");
    expect(stdout).toContain("female: ages 18 to 110; at 65, life expectancy 20.01 years");
    expect(built("trial").rates).toEqual(built("argentina-2025").rates);
  });

  test("adds one from Beard's law, and a loaded copy of a fitted table still says that it is a curve", async () => {
    const { add, built } = workplace();
    await add("trial --ages 18-115 --male-makeham 0.0004,2.418e-5,1.10996,1.7");
    expect(built("trial").rates.male).toEqual(built("gam-1971-fit").rates.male);
    await add("loaded --based-on iam-2012-fit --scale 0.9");
    expect(built("loaded")).toMatchObject({ baseYear: 2012, name: { en: "IAM 2012 × 0.9 (our curve, ±0.9%)" } });
  });

  test.each([
    ["trial --male-makeham 0.00022,0.0000424,1.0967", /--ages/],
    ["trial both.csv --ages 18-110 --male-makeham 0.00022,0.0000424,1.0967", /FILE/],
    ["trial --male m.xml --female gap.csv", /gap.csv: Line 32/],
    ["trial --male f.xml --female m.xml", /holds female rates, not male/],
    ["../trial both.csv", /is not an id/],
    ["trial", /Give either one FILE/],
    ["trial both.csv --male m.xml", /Give either one FILE/],
    ["trial scale-m.xml", /improvement scale/],
    ["trial m.xml --improvement scale.csv", /--base-year/],
    ["trial m.xml --base-year 2012", /need an improvement scale/],
    ["trial m.xml --improvement m.xml --base-year 2012", /not an improvement scale/],
    ["trial both.csv --improvement scale-m.xml --base-year 2012", /not the female one/],
    ["trial both.csv --male-improvement scale-m.xml --base-year 2012", /female rates have no improvement/],
    ["trial late.csv --improvement scale-m.xml --sex male --base-year 2012", /no value at age 80/],
    ["trial --based-on absent --scale 0.9", /--based-on: use another table/],
    ["trial both.csv --scale 0.9", /take no FILE/],
  ])("%s fails and changes nothing", async (line, reason) => {
    const { folder, add } = workplace();
    const before = snapshotOf(folder);
    expect(await add(line)).toMatchObject({ status: 1, stdout: "", stderr: expect.stringMatching(reason) });
    expect(snapshotOf(folder)).toEqual(before);
  });

  test("changes nothing if the plan would not build with the result", async () => {
    const { folder, tables, add } = workplace();
    const [id] = compileTables(tables).plans[0].defaultTables.annuity;
    const before = snapshotOf(folder);
    expect((await add(`${id} m.xml --replace`)).stderr).toMatch(/defaultTables.annuity: .*no female rate/);
    expect(snapshotOf(folder)).toEqual(before);
  });

  test("spares a rates file that the catalogue does not list", async () => {
    const { tables, add } = workplace();
    writeFileSync(join(tables, "rates/trial.csv"), "mine");
    expect((await add("trial both.csv")).stderr).toMatch(/would be overwritten/);
    expect(readFileSync(join(tables, "rates/trial.csv"), "utf8")).toBe("mine");
  });
});

test("runs as a program, with its answer on standard output and its status as the exit code", () => {
  const options = { cwd: workplace().folder, encoding: "utf8" };
  const read = (file) => spawnSync(process.execPath, [resolve("worker/cli/main.ts"), "table", "read", file], options);
  expect(JSON.parse(read("both.csv").stdout)).toEqual({ male, female });
  expect(read("gap.csv")).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining("There is a gap") });
});

test.each([
  ["read both.csv --sex m", /^--sex: write one of male, female, unisex/],
  ["read both.csv --scale 0.9", /unknown option '--scale'/],
  ["read both.csv --units mil", /^--units: write one of fraction, percent, per-mille/],
  ["read both.csv --unit percent", /unknown option '--unit'\n.*Did you mean --units/],
  ["read years.txt --year 20", /^--year: write a year/],
  ["read plans.xls --pick one", /^--pick: write a table's number/],
  ["list both.csv --sex male", /unknown option '--sex'/],
  ["reed both.csv", /unknown command 'reed'\n.*Did you mean read/],
  ["add trial --ages 18-110 --male-makeham 0.00022,0.0000424", /--male-makeham/],
  ["add trial --ages 18-110 --male-makeham 0.00022,1.0967,0.0000424", /--male-makeham/],
  ["add trial --male m.xml --male f.xml", /--male is given twice/],
  ["add trial --based-on iam-1996 --scale 90", /--scale: write a number/],
  ["add trial --based-on iam-1996 --scale 0.9 --units percent", /^--units does not go with --based-on/],
])("%s cannot be followed, and changes nothing", async (line, reason) => {
  const { folder, run } = workplace();
  const before = snapshotOf(folder);
  expect(await run(line)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(reason) });
  expect(snapshotOf(folder)).toEqual(before);
});
