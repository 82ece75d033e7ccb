import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { InputError } from "../../../worker/engine/index.ts";
import { rowsJob } from "../../../worker/files/rows/index.ts";
import { ask } from "../../support/api.ts";
import { joined, resavings, sampleRows, typedWorkbook } from "../../support/rows.ts";
import { GROUP, priced, readingOfSheet, refusalOf } from "./support.ts";

describe("the sample payroll", () => {
  const rows = sampleRows("payroll");
  const members = rows.slice(1).map(([id, , sex, birthDate, salary, serviceYears]) => {
    return { id, sex: sex === "F" ? "female" : "male", birthDate, salary, serviceYears };
  });
  const vesting = [0, 3].map((fromYear) => ({ fromYear, share: fromYear / 3 }));

  test.each(Object.entries({ clean: joined(rows), ...resavings(rows, 4) }))(
    "saved %s, is its JSON",
    async (_, file) => {
      const { answer } = await priced("group-quote", file, { ...GROUP, vesting });
      expect(answer.results).toEqual(
        (await ask("group-quote", { ...GROUP, vesting, members, table: "iam-1996" })).results,
      );
    },
  );
});

describe("the sample book", () => {
  const rows = sampleRows("book");

  test.each(Object.entries({ clean: joined(rows), ...resavings(rows, 3) }))(
    "saved %s, is its JSON",
    async (_, file) => {
      const { records } = await priced("annuity-reserve", file);
      const answers = rows
        .slice(1)
        .map(([, sex, age, income, elapsedYears, guaranteeYears]) =>
          ask("annuity-reserve", { sex, age, income, elapsedYears, guaranteeYears }),
        );
      const reserves = (await Promise.all(answers)).map(({ results }) => [results[0].reserve, ""]);
      expect(records.map(({ reserve, error }) => [reserve, error])).toEqual(reserves);
    },
  );
});

/** What each cell of one column is taken for, as its request would echo it, or else its error. */
async function readAs(field, heading, cells, raw = {}) {
  const sheet = {
    name: "A",
    rows: [["Nota", heading], ...cells.map((cell) => ["z", cell])].map((row, at) => ({ row: at + 1, cells: row })),
  };
  const shared = {
    ...(field !== "sex" && { sex: "male" }),
    ...(!/^(age|birthDate)$/.test(field) && { age: 65 }),
    ...raw,
  };
  const job = rowsJob(readingOfSheet("annuity-price", sheet, shared));
  return [...job.jobs()].map((one) => (one instanceof InputError ? one.errors[0].code : one.run().input[field]));
}

test.each([
  [
    ["F", "M"],
    ["female", "male"],
  ],
  [
    ["m", "Femenino"],
    ["male", "female"],
  ],
  [
    ["H", "M"],
    ["male", "female"],
  ],
  [
    ["Varón", "M"],
    ["male", "female"],
  ],
  [
    ["M", "M"],
    ["ambiguous", "ambiguous"],
  ],
  [
    ["M", "Mujer"],
    ["ambiguous", "female"],
  ],
  [
    ["M", "Masculino"],
    ["ambiguous", "male"],
  ],
  [
    ["F", "H", "M"],
    ["female", "male", "ambiguous"],
  ],
  [
    ["X", 1, "not female"],
    ["unisex", "invalid", "invalid"],
  ],
])("the sexes %j are %j", async (cells, read) => {
  expect(await readAs("sex", "Sexo", cells)).toEqual(read);
});

test.each([
  [
    ["03/04/1960", "15/03/1960"],
    ["1960-04-03", "1960-03-15"],
  ],
  [
    ["03/04/1960", "3/15/1960"],
    ["1960-04-03", "invalid"],
  ],
  [
    ["03/04/1960", "3/15/1960", "4/16/1960", "15/03/1960"],
    ["1960-03-04", "1960-03-15", "1960-04-16", "invalid"],
  ],
  [
    ["03/04/1960", "15/03/1960", "16/03/1960", "3/15/1960", "4/16/1960"],
    ["1960-04-03", "1960-03-15", "1960-03-16", "invalid", "invalid"],
  ],
  [
    ["01/01/1900", { day: "1905-06-07" }],
    ["out_of_range", "out_of_range"],
  ],
  [
    ["15 de marzo de 1960", "March 15, 1960", "19600315", "1960-03-15T00:00:00", "15.03.60"],
    Array(5).fill("1960-03-15"),
  ],
  [
    ["15/03/20", "31/02/1960", 21990, "15-xyz-1960"],
    ["ambiguous", "invalid", "invalid", "invalid"],
  ],
  // A spreadsheet in English made 4 March of 03/04, and left 15/03 as text.
  [
    [{ day: "1960-03-04" }, "15/03/1960", { day: "1960-05-05" }],
    ["ambiguous", "1960-03-15", "1960-05-05"],
  ],
  [
    [{ day: "1960-03-04" }, "15/03/1960", { day: "1960-05-25" }],
    ["1960-03-04", "1960-03-15", "1960-05-25"],
  ],
])("the dates %j are %j", async (cells, read) => {
  expect(await readAs("birthDate", "Fecha de nacimiento", cells)).toEqual(read);
});

test.each([
  ["Renta", ["850.000", "1.200.000"], ["850000.00", "1200000.00"]],
  ["Renta", ["850,000", "12.5"], ["850000.00", "12.50"]],
  ["Renta", ["850.000", "925.000"], ["ambiguous", "ambiguous"]],
  ["Renta", ["850.000", "1500.5"], ["ambiguous", "1500.50"]],
  ["Renta", ["850.125", "1500.4567"], ["850.13", "1500.46"]],
  ["Renta", ["850.000", "1.200.000", "1,200,000"], ["ambiguous", "1200000.00", "1200000.00"]],
  ["Renta", [850.125, "$ 1.000.000.-", "1'000'000", "(500)"], ["850.13", "1000000.00", "1000000.00", "invalid"]],
  ["Renta mensual (en pesos)", [850.125, "$ 100"], ["850.13", "100.00"]],
  ["Renta (USD)", [100, "100,5"], ["conflict", "conflict"]],
])("under %s, the amounts %j are %j", async (heading, cells, read) => {
  expect(await readAs("income", heading, cells)).toEqual(read);
});

test("a column of amounts in one locale is read right or refused, never misread", () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(
        fc.oneof(
          fc.nat(999_999).map((units) => 100 * units),
          fc.nat(),
        ),
        { minLength: 1, maxLength: 5 },
      ),
      fc.constantFrom("es-AR", "en-US", "de-CH", "fr-FR"),
      async (cents, locale) => {
        const read = await readAs(
          "income",
          "income",
          cents.map((each) => (each / 100).toLocaleString(locale)),
        );
        for (const [row, value] of read.entries())
          expect([(cents[row] / 100).toFixed(2), "ambiguous"]).toContain(value);
      },
    ),
    { seed: 27, numRuns: 200 },
  ));

test.each([
  ["interest", "Tasa (%)", [4, "0,5", "3%"], [0.04, 0.005, 0.03]],
  ["interest", "Tasa (%)", [0.04, 0.5], ["ambiguous", "ambiguous"]],
  ["interest", "Tasa", [0.75, 4, 0, "3%"], ["ambiguous", "ambiguous", 0, 0.03]],
  ["interest", "Tasa", [0.04, "4%"], [0.04, 0.04]],
  ["mortalityScale", "mortalityScale", [0.9, 2], [0.9, 2]],
  ["age", "Edad (años)", ["65 años", "60,5"], [65, 60.5]],
  ["cashRefund", "cash_refund", ["Sí", "FALSO", "quizás"], [true, false, "invalid"]],
  ["guaranteeYears", "Garantía", ["-", "n/a"], [0, "invalid"]],
  ["frequency", "Frecuencia", ["Mensual", 4, "Semestral", "Annual"], [12, 4, 2, 1]],
])("%s under %s, as %j, is %j", async (field, heading, cells, read) => {
  expect(await readAs(field, heading, cells)).toEqual(read);
});

test("an option settles what a column leaves open", async () => {
  expect(await readAs("sex", "Sexo", ["M"], { mMeans: "female" })).toEqual(["female"]);
  expect(await readAs("income", "Renta", ["850.000"], { decimalMark: "comma" })).toEqual(["850000.00"]);
  expect(await readAs("income", "Renta", ["850.000"], { decimalMark: "point" })).toEqual(["850.00"]);
  expect(await readAs("birthDate", "dob", ["03/04/1960"], { dateOrder: "month-first" })).toEqual(["1960-03-04"]);
});

test("under an English heading, a date with two readings that nothing decides stops the run", async () => {
  expect(await refusalOf("life-expectancy", "sex,Date of birth\nF,03/04/1960\nF,05/05/1960")).toMatch(
    /^dateOrder ambiguous: .*"03\/04\/1960".*--date-order day-first.*--date-order month-first/,
  );
});

test("a file has one order of dates, which any of its columns may decide", async () => {
  const file = "sex,DOB,Hire Date,salary\nF,03/04/1980,12/25/2010,1000000";
  expect((await priced("group-quote", file, GROUP)).answer.input.members[0].birthDate).toBe("1980-03-04");
});

test("under a Spanish one such dates are taken day first, and both the notes and their rows say so", async () => {
  const { records, notices } = await priced("life-expectancy", "sexo,nacimiento\nF,03/04/1960\nF,05/05/1960", {
    date: "2025-03-20",
  });
  expect(notices.slice(1)).toEqual([expect.stringMatching(/^Column B \("nacimiento"\).*03\/04\/1960.*day first/)]);
  expect(records.map(({ warnings }) => warnings)).toEqual(["day_first", ""]);
  const { results } = await ask("life-expectancy", { sex: "female", age: 64 + 11 / 12 });
  expect(Number(records[0].complete)).toBe(results[0].complete);
});

test("an error names its cell as a spreadsheet would, and spoils no other row", async () => {
  const file = 'Título\n\nNota,Sexo,Edad,Renta\n"dos\nlíneas",F,65,100\nb,F,sesenta,1.500\nc,F,65,1500,50\nd,F,65,100';
  expect((await priced("annuity-price", file)).records.map(({ error, price }) => [error, price !== ""])).toEqual([
    ["", true],
    [expect.stringMatching(/^D5 \(Renta\): "1.500" can be 1500 or 1.5.* C5 \(Edad\): Send an age/), false],
    [expect.stringMatching(/^Row 6: There are more cells than headings/), false],
    ["", true],
  ]);
});

test("among a group's rows, each that cannot be read is one more who is not quoted, past any limit on faults", async () => {
  const file = `sexo;edad;sueldo\n${"F;30;mucho\n".repeat(250)}F;;1000\nF;30;1000`;
  const { records, answer } = await priced("group-quote", file, { ...GROUP, plan: "dollars" });
  expect(answer.results[0].totals).toMatchObject({ quoted: 1, employerMonthly: "30.00" });
  expect(records.slice(249).map(({ quoted, error }) => [quoted, error.slice(0, 13)])).toEqual([
    ["false", "C251 (sueldo)"],
    ["false", "B252 (edad): "],
    ["true", ""],
  ]);
  expect((await priced("group-quote", "sexo;edad;sueldo\nM;30;1000000", GROUP)).records[0].reasonCode).toBe(
    "unreadable",
  );
});

test("a payroll's usual extra columns are carried through and named once, and a date wins over years", async () => {
  const headings =
    "Nombre;Legajo;CUIL;Sexo;Edad;F. Nac.;Fecha de ingreso;Sueldo básico;Sueldo bruto ($);Área;Cargo;Planta;Lang";
  const row = "Ana;007;27-1;F;99;15/03/80;15/03/10;1;1000;a;b;c;d";
  const settled = { ...GROUP, plan: "dollars", ignore: "Sueldo básico" };
  const { records, notices, answer } = await priced("group-quote", [headings, row, row].join("\n"), settled);
  expect(answer.input.members[0]).toMatchObject({
    id: "007",
    birthDate: "1980-03-15",
    hireDate: "2010-03-15",
    salary: "1000.00",
  });
  expect(Object.values(records[1]).slice(0, 13)).toEqual(row.split(";"));
  expect(notices).toEqual([
    'Rows read: 2, with id from B ("Legajo"), sex from D ("Sexo"), age from E ("Edad"), birthDate from F ("F. Nac."), hireDate from G ("Fecha de ingreso"), salary from I ("Sueldo bruto ($)").',
    "The median salary is USD 1000.00 a month.",
    'Columns not used: A ("Nombre"), C ("CUIL"), H ("Sueldo básico"), J ("Área"), K ("Cargo"), L ("Planta"), M ("Lang").',
    'Column E ("Edad") is used only where F ("F. Nac.") is empty.',
  ]);
});

test("a row that only starts with the word Total is priced", async () => {
  const { records } = await priced("annuity-price", "Cliente,sex,age\nTotal Austral,F,65\nSubtotal,,65\nTotal Norte,,");
  expect(records.map(({ Cliente }) => Cliente)).toEqual(["Total Austral"]);
});

test("a figure named like one of the row's own columns gets a heading of its own", async () => {
  const [record] = (await priced("quote", "sex,age,income,error\nmale,35,1000,nothing")).records;
  expect(record).toMatchObject({
    income: "1000",
    "result.income": "1000.00",
    error: "nothing",
    "result.error": "",
    "monthlyPremium.gross": "252.66",
  });
});

test("an inline table that all rows share prices each of them", async () => {
  const shared = {
    table: { unisex: { firstAge: 100, q: [0.5, 0.5, 1] } },
    interest: 0,
    frequency: 1,
    timing: "advance",
  };
  const { records } = await priced("annuity-price", "sex,age,income\nF,100,100\nF,101,100\nF,99,100", shared);
  expect(records.map(({ price }) => price)).toEqual(["175.00", "150.00", ""]);
});

test.each([
  ["sex,age,incom\nF,65,1", {}, /^incom unknown_field: Column C \("incom"\).*--map FIELD=incom/],
  ["sex,age,garantee years\nF,65,1", {}, /^garantee years unknown_field/],
  ["sex,age,Plazo (meses)\nF,65,12", {}, /^Plazo \(meses\) unknown_field/],
  ["sex,age,edad\nF,65,66", {}, /^map conflict: Columns B \("age"\) and C \("edad"\).*--map age=edad/],
  ["sex,age\nF,65", { age: 60 }, /^age conflict: .*also by column B/],
  ["age\n65\n66", {}, /^sex required: No column gives it/],
  ["sex,age\nF,65", { interest: 4, intrest: 1 }, /^interest ambiguous.*\nintrest unknown_field/],
  ["sex,age\nF,65", { dateOrder: "dmy" }, /^dateOrder invalid/],
  ["F,65\nF,66", {}, /No heading names a field/],
  ["sex,age", {}, /no rows under the headings/],
  ["sex,age\nF,65\nsex,income\nF,66", {}, /Row 3 starts another list/],
  ['sex,age,note\nF,65,"open\nF,66,x', {}, /Line 2: A quotation mark/],
  [`sex,age\n${"F,65\n".repeat(1001)}`, {}, /too_large: There are 1001 rows, and the most is 1000/],
  [`sex,age${",x".repeat(200)}\nF,65`, {}, /too_large: The rows have over 200 columns/],
  [new Uint8Array(20 * 2 ** 20 + 1), {}, /too_large: The file is over 20 MB/],
  ["%PDF-1.7", {}, /not a file of rows/],
])("file %# is refused whole", async (file, shared, message) => {
  expect(await refusalOf("annuity-price", file, shared)).toMatch(message);
});

test("of two sheets with rows, one must be chosen", async () => {
  const sheetOf = (age) => [
    ["sex", "age"],
    ["F", age],
  ];
  const file = typedWorkbook({ Enero: sheetOf("65"), Notas: [["Nada"]], Febrero: sheetOf("66") });
  expect(await refusalOf("annuity-price", file)).toMatch(/ambiguous: .*"Enero", "Febrero"/);
  for (const sheet of ["febrero", "3"])
    expect((await priced("annuity-price", file, {}, sheet)).records[0].age).toBe("66");
});
