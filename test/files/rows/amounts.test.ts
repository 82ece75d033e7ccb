import { expect, test } from "vitest";
import { ask } from "../../support/api.ts";
import { costOf, GROUP, priced, refusalOf } from "./support.ts";

const DOLLARS = { plan: "dollars" };
const payroll = (heading, ...salaries) =>
  [`Sexo;Edad;${heading}`, ...salaries.map((salary) => `F;40;${salary}`)].join("\n");
const errorsOf = async (...request) => (await priced(...request)).records.map(({ error }) => error);
const priceOf = async (income, more = {}) =>
  (await ask("annuity-price", { sex: "female", age: 65, income, ...more })).results[0].price;

test.each(["Annual Salary", "Sueldo anual", "ANNUALSALARY", "Salary (per year)", "Sueldo bruto anual (USD)"])(
  "salaries under %j are divided by 12",
  async (heading) => {
    const { answer, notices } = await priced("group-quote", payroll(heading, 72000, 96000, 120000), {
      ...GROUP,
      ...DOLLARS,
    });
    expect(answer.results[0].totals.employerMonthly).toBe("720.00");
    expect(notices).toContain("The median salary is USD 8000.00 a month, from yearly amounts.");
  },
);

test("a yearly income is divided by its row's payments, and a heading that contradicts them fails the row", async () => {
  const rows = "F,65,4800,4\nF,65,4800,\nF,65,4800,anual";
  const yearly = await priced("annuity-price", `sex,age,annual_income,frequency\n${rows}`);
  expect(yearly.records.map(({ price }) => price)).toEqual(
    await Promise.all([priceOf(1200, { frequency: 4 }), priceOf(400), priceOf(4800, { frequency: 1 })]),
  );
  const contradicted = expect.stringMatching(/^C\d \(Renta mensual\): .*12 periods a year/);
  expect(await errorsOf("annuity-price", `sex,age,Renta mensual,frequency\n${rows}`)).toEqual([
    contradicted,
    "",
    contradicted,
  ]);
  expect(await errorsOf("annuity-price", "sex,age,Renta mensual\nF,65,1", { frequency: 4 })).toEqual([contradicted]);
  expect(await errorsOf("group-quote", payroll("Sueldo quincenal", 500000), { ...GROUP, map: "salary=C" })).toEqual([
    expect.stringContaining("24 periods a year"),
  ]);
});

test.each([
  [payroll("Salary", 72000, 96000, 120000), DOLLARS, /USD 96000.00.*thousands.*--amounts-per year.*--plan pesos/],
  [payroll("Sueldo", 1500, 1000, 9000000), {}, /ARS 1500.00.*thousands.*--amounts-per month.*--plan dollars/],
  [payroll("Sueldo", 79999.99), {}, /too low/],
  [payroll("Sueldo", 16000000.01), {}, /too high/],
  [`Sueldos anuales 2026\n${payroll("Sueldo", 12000000)}`, {}, /says "sueldos anuales"/],
  [`En miles de pesos\n${payroll("Sueldo", 150000)}`, {}, /says "en miles"/],
])("the implausible payroll %# stops the run", async (file, raw, message) => {
  expect(await refusalOf("group-quote", file, { ...GROUP, ...raw })).toMatch(message);
});

test("amountsPer settles it, and overrides the heading", async () => {
  expect(await costOf(payroll("Sueldo", 80000, 80000))).toBe("4800.00");
  expect(await costOf(payroll("Salary", 72000), { ...DOLLARS, amountsPer: "year" })).toBe("180.00");
  expect(await costOf(payroll("Annual Salary", 72000), { ...DOLLARS, amountsPer: "year" })).toBe("180.00");
  expect(await costOf(payroll("Annual Salary", 72000), { ...DOLLARS, amountsPer: "month" })).toBe("2160.00");
  expect(await refusalOf("annuity-amount", "sex,age,fund\nF,65,1", { amountsPer: "year" })).toMatch(
    /^amountsPer conflict/,
  );
});

test("a blank amount fails its row, unless the row gives a premium in place of its income", async () => {
  const blank = expect.stringContaining("This cell is empty");
  expect(await errorsOf("annuity-price", "sex,age,income\nF,65,100\nF,65,\nF,65,-")).toEqual(["", blank, blank]);
  expect(await errorsOf("quote", "sex,age,income,monthlyPremium,savings\nF,35,,100,\nF,35,100,,\nF,35,,,100")).toEqual([
    "",
    "",
    blank,
  ]);
});

test("with no column of incomes, the notes say what the figures are for", async () => {
  expect((await priced("annuity-price", "sex,age\nF,65")).notices).toContainEqual(
    expect.stringContaining("an income of 1"),
  );
});

test.each([
  ["Renta;Moneda", ["100;Pesos", "100;U$S", "100;$", "100;", "100;PES", "100;oro"], {}, [1, 0, 1, 0, 1, 0]],
  ["Renta;Moneda", ["100;ARS", "100;Dólares", "100;$", "ARS 100;USD"], DOLLARS, [0, 1, 0, 0]],
  ["Renta;Moneda;Plan", ["100;USD;dollars", "100;USD;pesos"], {}, [1, 0]],
  ["Renta", ["$ 100", "U$S 100", "100"], DOLLARS, [0, 1, 1]],
  ["Renta", ["$ 100", "100"], DOLLARS, [1, 1]],
  ["Renta (EUR)", ["100"], DOLLARS, [0]],
])("under %s, of %j, only rows in the plan's currency are priced", async (headings, cells, raw, wanted) => {
  const file = [`Sexo;Edad;${headings}`, ...cells.map((cell) => `F;65;${cell}`)].join("\n");
  expect((await errorsOf("annuity-price", file, raw)).map((error) => Number(error === ""))).toEqual(wanted);
});

test("a title's currency goes with each amount", async () => {
  expect(await errorsOf("annuity-price", "Importes en dólares\nSexo;Edad;Renta\nF;65;100")).toEqual([
    expect.stringMatching(/in USD, the plan is in ARS.*--plan dollars/),
  ]);
});

test("someone who has left is not quoted, and is no failure, whatever her other cells hold", async () => {
  const exits = ["", "01/12/2026", "02/12/2026", "31/12/9999", "00/00/0000", "01/01/1900", "15/03/2010"];
  const rows = exits.map((exit) => `F;40;1000000;15/03/2015;${exit}`);
  const file = ["Sexo;Edad;Sueldo;Ingreso;Egreso", ...rows, "F;;;15/03/2015;15/03/20"].join("\n");
  const { records, failures } = await priced("group-quote", file, GROUP);
  // The one who left before she was hired has come back, or is a slip, and so is not dropped as a leaver.
  expect(records.map(({ reasonCode }) => reasonCode)).toEqual(["", "left", "", "", "", "", "unreadable", "left"]);
  expect(failures.map(({ row }) => row.row)).toEqual([8]);
});

test("a bad cell of service drops nobody, unless the design uses service", async () => {
  const file =
    "Sexo;Edad;Sueldo;Antigüedad;Ingreso\nF;40;1000000;mucha;\nF;40;1000000;45;\nF;40;1000000;;31/02/2015\nF;40;1000000;;15/03/2030\nF;40;1000000;3;";
  expect(await costOf(file)).toBe("150000.00");
  expect(await costOf(file, { vesting: [{ fromYear: 0, share: 1 }] })).toBe("30000.00");
});

test("a total that leaves out a failed row says so beside it", async () => {
  const { outcome, hasFailed, answer } = await priced("group-quote", payroll("Sueldo", 1000000, ""), GROUP);
  expect([hasFailed, outcome[0].en]).toEqual([
    true,
    expect.stringMatching(/pays 30000.00 a month.*incomplete: it leaves out 1 of 2 rows/),
  ]);
  expect(answer.results[0].warnings.at(-1).code).toBe("rows_failed");
});
