import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { linkSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { strFromU8, unzipSync } from "fflate";
import { expect, onTestFinished, test } from "vitest";
import { run } from "../../worker/cli/run.ts";
import { cellsIn, joined, recordsOf, sampleRows, typedWorkbook } from "../support/rows.ts";

const BOOK = 'Póliza,Sexo,Nacimiento,Fondo\n=1+1,Varón,15/03/1960,"81.500,00"\n<b> & _x0041_,Varón,x,1\n';
const AMOUNT = "annuity-amount --date 2025-03-15";

function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), "vitalicia-rows-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return (name = "") => join(folder, name);
}

const vitalicia = (words, ...more) => atTerminal(undefined, words, ...more);

/** `answers` are typed one for each question. Without them, nobody is there to ask. */
async function atTerminal(answers, words, ...more) {
  const [out, err, status] = [[], [], []];
  const ask = answers && (async () => answers.shift());
  const terminal = { log: (line) => out.push(line), write: (text) => out.push(text), error: (line) => err.push(line) };
  const code = await run([...words.split(" "), ...more], { ...terminal, ask, showStatus: (line) => status.push(line) });
  return { code, out: out.join(""), err, status };
}

test("rows go to standard output, and the rest ends with how many failed", async () => {
  const at = folderWith({ "in.csv": BOOK });
  const { code, out, err, status } = await vitalicia(AMOUNT, "--rows", at("in.csv"));
  expect(recordsOf(out).map(({ Póliza, income }) => [Póliza, income])).toEqual([
    ["'=1+1", "521.32"],
    ["<b> & _x0041_", ""],
  ]);
  expect(err).toEqual([
    'Rows read: 2, with sex from B ("Sexo"), birthDate from C ("Nacimiento"), fund from D ("Fondo").',
    "The median fund is ARS 40750.50.",
    'Columns not used: A ("Póliza").',
    expect.stringMatching(/^C3 \(Nacimiento\): Write a day that exists/),
    "1 of 2 rows failed; see the last column.",
  ]);
  expect([code, status.at(-1)]).toEqual([1, ""]);
  expect(status).toContain("Priced 0 of 2 rows (0%)");
});

test("a workbook keeps text as text, has real numbers and dates, and states its basis", async () => {
  const at = folderWith({ "in.csv": BOOK });
  await vitalicia(AMOUNT, "--rows", at("in.csv"), "--out", at("out.xlsx"));
  const { Results, Basis } = cellsIn(readFileSync(at("out.xlsx")));
  expect(Results[1][0]).toEqual(expect.objectContaining({ t: "s", v: "=1+1" }));
  expect(Results.flat().filter((cell) => cell?.f)).toEqual([]);
  // 15 March 1960 is day 21,990 of a spreadsheet's calendar.
  expect([2, 3, 6].map((column) => Results[1][column])).toMatchObject([
    { v: 21990, z: "m/d/yy" },
    { v: 81500 },
    { v: 521.32, z: "#,##0.00" },
  ]);
  expect(Results[2][0].v).toBe("<b> & _x0041_");
  const basis = Object.fromEntries(Basis.map((cells) => cells.map(({ v }) => v)));
  expect(basis).toMatchObject({
    currency: "ARS",
    table: "iam-1996",
    interest: 0.04,
    date: "2025-03-15",
    version: expect.any(String),
  });
  expect(basis).not.toHaveProperty("sex");
  expect(readdirSync(at())).toEqual(["in.csv", "out.xlsx"]);
  // Excel cannot print a workbook that has no view, and its cells need a default style to start from.
  const parts = unzipSync(readFileSync(at("out.xlsx")));
  expect(strFromU8(parts["xl/workbook.xml"])).toMatch(/<bookViews><workbookView\/><\/bookViews><sheets>/);
  expect(strFromU8(parts["xl/styles.xml"])).toContain('<cellStyle name="Normal" xfId="0" builtinId="0"/>');
});

test("a payroll in a workbook gives its totals, in any time zone, and may be longer than HTTP takes", async () => {
  const [headings, ...people] = sampleRows("payroll");
  const at = folderWith({ "in.xls": typedWorkbook({ A: [headings, ...Array(300).fill(people).flat()] }, "xls") });
  for (const TZ of ["America/Argentina/Buenos_Aires", "Pacific/Kiritimati"]) {
    const words = ["group-quote", "--employer-rate", "3%", "--date", "2026-12-01", "--rows", "-"];
    const options = { env: { ...process.env, TZ }, encoding: "utf8", input: readFileSync(at("in.xls")) };
    const { status, stdout, stderr } = spawnSync(process.execPath, ["worker/cli/main.ts", ...words], options);
    expect([status, recordsOf(stdout)[1499]["Fecha de nacimiento"]]).toEqual([0, "1969-12-05"]);
    // 300 times the four premiums 30,000.00, 97,500.02, 25,500.00 and 42,759.02.
    expect(stderr).toMatch(
      /1200 of 1500 members are quoted. In ARS, the employer pays 58727712.00 a month.*0 of 1500 rows failed.\n$/,
    );
  }
});

const MESSY =
  "Sexo;Edad;Básico;Paga total;Estado\nF;40;700000;12000000;Activo\nM;45;900000;24000000;Activo\nF;50;1;1;Baja";

test("at a terminal it asks, and then prints the options that repeat its run", async () => {
  const at = folderWith({ "in.csv": MESSY });
  const words = ["group-quote --employer-rate 3% --rows", at("in.csv")];
  const asked = await atTerminal(["Nada", "Paga total", "7", "1", "1", "1"], ...words);
  const options = `--map salary="Paga total" --ignore Básico --where 'Estado!=Baja' --amounts-per year`;
  expect(asked.err).toEqual(
    expect.arrayContaining([
      expect.stringContaining('There is no column "Nada"'),
      "That is none of the choices.",
      `To repeat this run without questions, give: ${options}`,
      expect.stringContaining("the employer pays 90000.00 a month"),
    ]),
  );
  const again = spawnSync(
    "sh",
    ["-c", `"$0" worker/cli/main.ts ${words[0]} "$1" ${options}`, process.execPath, words[1]],
    { encoding: "utf8" },
  );
  expect([asked.code, again.status, again.stdout]).toEqual([0, 0, asked.out]);
  expect(await atTerminal([""], ...words)).toMatchObject({ code: 1, out: "" });
});

test("a total that lacks a failed row says so beside it, in the workbook too, and exits with 1", async () => {
  const at = folderWith({ "in.csv": 'Legajo;Sexo;Edad;Sueldo\n="007";F;40;1000000\n2;M;45;' });
  const { code, err } = await vitalicia("group-quote --employer-rate 3% --rows", at("in.csv"), "--out", at("out.xlsx"));
  expect([code, err.at(-1)]).toEqual([1, expect.stringMatching(/30000.00 a month.*leaves out 1 of 2 rows/)]);
  const { Results, Basis } = cellsIn(readFileSync(at("out.xlsx")));
  expect(Results[1][0]).toMatchObject({ t: "s", v: "007" });
  expect(Basis[6].map(({ v }) => v)).toEqual(["totals", expect.stringContaining("leaves out 1 of 2 rows")]);
});

test("it never overwrites an input, under any name, nor an earlier output when it refuses", async () => {
  const at = folderWith({
    "in.csv": BOOK,
    "table.csv": "age,qx\n100,1",
    "bad.csv": "sex,agee\nF,1",
    "out.csv": "earlier",
  });
  linkSync(at("in.csv"), at("hard.csv"));
  symlinkSync(at("in.csv"), at("soft.csv"));
  for (const name of ["in.csv", "hard.csv", "soft.csv", "table.csv"]) {
    const { code, err } = await vitalicia(
      AMOUNT,
      "--rows",
      at("in.csv"),
      "--table",
      at("table.csv"),
      "--out",
      at(name),
    );
    expect([code, err]).toEqual([2, [expect.stringContaining("is an input of this command")]]);
  }
  const { code, err } = await vitalicia(AMOUNT, "--rows", at("bad.csv"), "--out", at("out.csv"));
  expect([code, err]).toEqual([
    1,
    [expect.stringMatching(/^Column B \("agee"\)/), expect.stringMatching(/^--ignore-others/)],
  ]);
  expect(["in.csv", "out.csv"].map((name) => readFileSync(at(name), "utf8"))).toEqual([BOOK, "earlier"]);
});

test("a run that is interrupted leaves no file", async () => {
  const at = folderWith({ "in.csv": joined([["note", "sex", "age"], ...Array(100_000).fill(["z", "F", 30])]) });
  const words = ["illustration", "--monthly-premium", "1000", "--rows", at("in.csv"), "--out", at("out.csv")];
  const child = spawn(process.execPath, ["worker/cli/main.ts", ...words]);
  await once(child.stderr, "data");
  child.kill("SIGINT");
  expect(await once(child, "exit")).toEqual([null, "SIGINT"]);
  expect(readdirSync(at())).toEqual(["in.csv"]);
});

test("more than 100,000 rows are refused before any is priced", async () => {
  const at = folderWith({ "in.csv": `sex,age\n${"F,65\n".repeat(100_001)}` });
  const { code, err, status } = await vitalicia("annuity-price --rows", at("in.csv"));
  expect([code, err]).toEqual([1, ["There are 100001 rows, and the most is 100000. Split them."]]);
  expect(status.join()).not.toContain("Priced");
});

test("one answer, or one of its lists, is written as CSV too", async () => {
  const { out } = await vitalicia(
    "annuity-reserve --sex male --age 65 --elapsed-years 0 --term-years 2 --format csv --list schedule",
  );
  expect(recordsOf(out).map(({ table, elapsedYears }) => `${table} ${elapsedYears}`)).toEqual(
    ["iam-1996", "cso-2001"].flatMap((table) => [0, 1, 2].map((year) => `${table} ${year}`)),
  );
});

test.each([
  ["--rows a.csv --out b.xls", "--out takes a file whose name ends in .csv or .xlsx."],
  ["--rows a.csv --out nowhere/b.csv", '--out: cannot write "nowhere/b.csv" (ENOENT)'],
  ["--rows missing.csv", '--rows: cannot read "missing.csv" (ENOENT)'],
  ["--rows a.csv --rows b.csv", "--rows is given twice."],
  ["--ignore Neto", "--ignore goes with --rows."],
  ["--rows a.csv --json", "Remove --json."],
  ["--format csv --list shedule", "Did you mean schedule?"],
])("%s is a mistake", async (words, message) => {
  expect(await vitalicia(`annuity-reserve ${words}`)).toMatchObject({
    code: 2,
    out: "",
    err: [expect.stringContaining(message)],
  });
});

test("standard input is read to its end, however late that comes", async () => {
  const child = spawn(process.execPath, ["worker/cli/main.ts", "annuity-price", "--rows", "-"]);
  // A pipe holds 64 KB, so this write ends only once the command has begun to read.
  await new Promise((resolve) => child.stdin.write(`sex,age\n${" ".repeat(1e6)}\n`, resolve));
  setTimeout(() => child.stdin.end("male,65\n"), 200);
  // Silva Quintana's factor for a man of 65.
  expect(Number(recordsOf(await text(child.stdout))[0].factor)).toBeCloseTo(156.33443, 5);
});

const ANNUITANTS = [
  ["Póliza", "Sexo", "Fecha de nacimiento", "Fecha de inicio", "Renta", "Fecha de fallecimiento"],
  ["P1", "Varón", "1951-03-31", "2016-04-01", "450000", ""],
  ["P2", "Varón", "1949-02-14", "2014-03-01", "380000", "2025-05-20"],
];
const VALUATION = "book-valuation --valuation-date 2026-12-31 --table iam-1996,cso-2001";

test("a book's workbook has its policies, totals, cash flows, experience and basis", async () => {
  const at = folderWith({ "in.xlsx": typedWorkbook({ Cartera: ANNUITANTS }) });
  const sheetsWith = async (...more) => {
    const { code, status } = await vitalicia(VALUATION, "--rows", at("in.xlsx"), "--out", at("out.xlsx"), ...more);
    expect([code, status]).toEqual([0, expect.arrayContaining(["Priced 0 of 2 rows (0%)"])]);
    const sheets = Object.entries(cellsIn(readFileSync(at("out.xlsx"))));
    return Object.fromEntries(sheets.map(([name, rows]) => [name, rows.map((cells) => cells.map(({ v }) => v))]));
  };
  const sheets = await sheetsWith("--experience-from", "2022-01-01");
  expect(Object.keys(sheets)).toEqual(["Results", "Totals", "Cash flows", "Experience", "Basis"]);
  expect(sheets.Results.map((cells) => `${cells[0]} ${cells[6]}`).slice(1, 3)).toEqual(["P1 iam-1996", "P1 cso-2001"]);
  expect(sheets.Totals[0].slice(0, 3)).toEqual(["table", "totals.inPayment", "totals.reserve"]);
  expect(sheets.Totals[1]).toEqual(expect.arrayContaining([49714261.07, expect.stringContaining("no future rises")]));
  expect(sheets["Cash flows"][0].slice(0, 4)).toEqual(["table", "year", "payments", "presentValue"]);
  expect(sheets.Experience.map((cells) => cells[1])).toEqual(["experience.actual", 1, 1]);
  expect(sheets.Basis.map(([name]) => name)).toEqual(expect.arrayContaining(["version", "valuationDate", "interest"]));
  expect(Object.keys(await sheetsWith("--lang", "es"))).toEqual(["Resultados", "Totales", "Flujos", "Bases"]);
});

test("a book's cash flows can take the place of its rows", async () => {
  const at = folderWith({ "in.csv": joined(ANNUITANTS) });
  const { code, out } = await vitalicia(VALUATION, "--rows", at("in.csv"), "--list", "cashFlows");
  const years = recordsOf(out).filter(({ table }) => table === "iam-1996");
  expect(code).toBe(0);
  expect(years.reduce((sum, { presentValue }) => sum + Number(presentValue), 0)).toBeCloseTo(49714261.07, 0);
});
