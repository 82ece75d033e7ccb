import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { run } from "../../worker/cli/run.ts";
import { flagOf } from "../../worker/engine/index.ts";
import { EVERY_CALCULATION, HALVING, toTenDigits } from "../http/support.ts";
import { ask } from "../support/api.ts";

const folder = mkdtempSync(join(tmpdir(), "vitalicia-cli-"));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, content) {
  writeFileSync(join(folder, name), typeof content === "string" ? content : JSON.stringify(content));
  return join(folder, name);
}

async function vitalicia(words, ...more) {
  const [out, err] = [[], []];
  const code = await run([...words.split(" "), ...more], {
    log: (line) => out.push(line),
    error: (line) => err.push(line),
  });
  return { code, out: out.join("\n"), err: err.join("\n") };
}

const answerTo = async (words, ...more) => JSON.parse((await vitalicia(words, ...more, "--json")).out);
const PRICE = "annuity-price --sex male --age 65";
const AT_100 = "annuity-price --sex male --age 100 --income 100 --interest 0 --frequency 1 --timing advance";

describe.each(EVERY_CALCULATION)("$name", ({ name, example, fields }) => {
  const options = Object.entries(example).flatMap(([field, value]) => [
    flagOf(field),
    Array.isArray(value) ? file(`${name}-${field}.json`, value) : String(value),
  ]);

  test("--json prints the API's answer", async () => {
    expect(toTenDigits(await answerTo(name, ...options))).toEqual(toTenDigits(await ask(name, example)));
  });

  test("the report shows every amount, warning and step", async () => {
    const { code, out } = await vitalicia(name, ...options, "--explain");
    const { results, result } = await answerTo(name, ...options, "--explain");
    expect(code).toBe(0);
    expect(out).not.toMatch(/undefined|\[object/);
    JSON.stringify(results ?? result, (_, value) => {
      if (typeof value === "string" && !/^[a-z_]+$/.test(value)) expect(out).toContain(value);
      return value;
    });
  });

  test("--help lists every field", async () => {
    const { out } = await vitalicia(`${name} --help`);
    for (const field of Object.keys(fields)) expect(out).toContain(`\n  ${flagOf(field)} `);
    expect((await vitalicia("--help")).out).toContain(`\n  ${name} `);
  });
});

test("a command's help starts with the fields of its example, and the options for files come last", async () => {
  const flags = (await vitalicia("annuity-amount --help")).out.match(/(?<=\n {2})--[a-z-]+/g);
  expect(flags.slice(0, 3)).toEqual(["--sex", "--age", "--fund"]);
  expect(flags.indexOf("--sheet")).toBeGreaterThan(flags.indexOf("--yield-curve"));
});

test("the tables stand side by side, each figure under its own", async () => {
  const short = file("short.json", { name: "short\u001b[2J", male: { firstAge: 100, q: [0.8, 1] } });
  const { out } = await vitalicia(
    `${AT_100} --table-sex male`,
    "--table",
    `${file("halving.csv", "edad;qx\n100;0,5\n101;0,5\n102;1\n")},${short}`,
  );
  expect(out).toMatch(/ halving +short \[2J\n +Factor +1\.75 +1\.2\n +Price +175\.00 +120\.00\n/);
});

const HALVES = ["100,0.5", "101,0.5", "102,1"];
const FIFTHS = ["100,0.8", "101,1"];
const YEARS = file(
  "years.csv",
  ["year,age,qx", ...FIFTHS.map((row) => `2019,${row}`), ...HALVES.map((row) => `2020,${row}`)].join("\n"),
);
const COLUMNS = file("columns.csv", "age,Loaded qx,Basic qx\n100,800,500\n101,1000,500\n102,,1000\n");

test.each([
  [YEARS, "--year 2020 --table-sex unisex"],
  [YEARS, "--table-year 2020 --year 2019 --table-sex unisex"],
  [YEARS, "--pick 2 --table-sex unisex"],
  [COLUMNS, "--column basic --units per-mille --table-sex unisex"],
  [
    file("2019.csv", ["year,age,qx", ...HALVES.map((row) => `2019,${row}`)].join("\n")),
    "--year 2030 --table-sex unisex",
  ],
  [file("sexes.csv", "age,male,female\n100,0.5,0.1\n101,0.5,\n102,1,\n"), "--table-sex male"],
  [file("flat.csv", `age,qx,improvement\n${HALVES.join(",0\n")},0\n`), "--base-year 2012 --table-sex unisex"],
])("a table file takes the options that choose and read its table: %#", async (path, options) => {
  expect((await answerTo(`${AT_100} ${options}`, "--table", path)).results[0].price).toBe("175.00");
});

test("a table in doubt prices nothing until an option settles the doubt, and the person's sex does not", async () => {
  const sexless = file("sexless.csv", ["age,qx", ...HALVES].join("\n"));
  const refused = await vitalicia(AT_100, "--table", sexless);
  expect(refused).toMatchObject({ code: 1, out: "", err: expect.stringMatching(/--table-sex.*--accept/s) });
  for (const settled of ["--table-sex male", "--accept"])
    expect((await answerTo(`${AT_100} ${settled}`, "--table", sexless)).results[0].price).toBe("175.00");
  expect((await vitalicia(`${AT_100} --table-sex female`, "--table", sexless)).code).toBe(1);
});

test("options may be written in either case, with = or a space, and be negative", async () => {
  const { input } = await answerTo(
    `${PRICE} --interest -1% --guaranteeYears=5 --term-years 20 --explain false --table cso-2001 --table iam-1996`,
  );
  expect(input).toMatchObject({
    interest: -0.01,
    guaranteeYears: 5,
    termYears: 20,
    explain: false,
    table: "cso-2001,iam-1996",
  });
});

test.each([
  ["joined by commas", "4.5%,-0.5%,0.04"],
  ["with decimal commas", "4,5 %; -0,5 %; 4 %"],
  ["as JSON", "[0.045, -0.005, 0.04]"],
  ["in a JSON file", file("curve.json", ["4.5%", -0.005, 0.04])],
  ["in a spreadsheet's column", file("curve.csv", "\uFEFF4,5%\r\n-0,5%\r\n4%\r\n")],
])("a yield curve may be written %s", async (_, curve) => {
  const { input } = await answerTo(PRICE, "--yield-curve", curve, "--escalation", "2%");
  expect(input).toMatchObject({ yieldCurve: [0.045, -0.005, 0.04], escalation: 0.02 });
});

test("--cash-refund needs no value", async () => {
  expect((await answerTo(`${PRICE} --cash-refund`)).input.cashRefund).toBe(true);
});

test("--input takes a whole request, even with a byte-order mark", async () => {
  const request = file("request.json", `\uFEFF${JSON.stringify({ table: { male: HALVING } })}`);
  expect((await answerTo(AT_100, "--input", request)).results[0].price).toBe("175.00");
});

test.each([
  [1, /^--income: .*1000 or as 1\./, `${PRICE} --income 1.000`],
  [2, /'--intrest'\n.*Did you mean --interest/, `${PRICE} --intrest 5%`],
  [2, /^--age is given twice/, `${PRICE} --age 70`],
  [1, /^--age: This field is sent more than once/, PRICE, "--input", file("age.json", { age: 70 })],
  [1, /^--sex: Falta este dato/, "annuity-price --age 65 --lang es"],
  [1, /^--table: There is no table "gam"/, `${PRICE} --table gam`],
  [1, /^--table: .*gap\.csv: .*101/, AT_100, "--table", file("gap.csv", "age,qx\n98,0.5\n99,0.5\n100,0.5\n102,1\n")],
  [
    1,
    /^--cohorts\.0\.age: .*more than once/,
    "safety-loading --sex male",
    "--cohorts",
    '[{"age":60,"age":65,"lives":900}]',
  ],
  [1, /^--table: .*for 2019, 2020\. .*--year 2019/, AT_100, "--table", YEARS],
  [1, /^--table: .*No table fits --year 2030/, `${AT_100} --year 2030 --table`, YEARS],
  [2, /^--sheet says how to read a table file/, `${PRICE} --sheet 2 --table iam-1996`],
  [2, /^--units: write one of fraction, percent/, `${AT_100} --units mil --table`, COLUMNS],
  [2, /^--column is given twice/, `${AT_100} --column a --column b --table`, COLUMNS],
  [2, /^--interest needs a value/, PRICE, "--interest", ""],
  [2, /^--interest needs a value/, `${PRICE} --interest --json`],
  [2, /^"000" belongs to no option/, `${PRICE} --income 1 000`],
  [2, /^--table: cannot read "none\.csv"/, `${PRICE} --table none.csv`],
  [2, /^--returns takes JSON/, "return-fit --returns", file("returns.txt", "0.1 0.2")],
  [1, /^--yield-curve: A comma here may be a decimal comma/, `${PRICE} --yield-curve 0,5%`],
  [2, /^--yield-curve: cannot read "none\.csv"/, `${PRICE} --yield-curve none.csv`],
  [2, /^--yield-curve: .* is empty/, `${PRICE} --yield-curve`, file("empty.csv", "\n")],
  [2, /Did you mean quote/, "qoute"],
  [2, /^--port: write a whole number/, "serve --port eighty"],
])("exits with %i and says %s", async (code, message, words, ...more) => {
  expect(await vitalicia(words, ...more)).toEqual({ code, out: "", err: expect.stringMatching(message) });
});

test("the program reads standard input, and prints a refusal's problem with --json", () => {
  const { status, stdout } = spawnSync(process.execPath, ["worker/cli/main.ts", "quote", "--input", "-", "--json"], {
    input: '{"age":35,"income":1}',
  });
  expect([status, JSON.parse(stdout).errors]).toMatchObject([1, [{ field: "sex", code: "required" }]]);
});
