import * as XLSX from "@e965/xlsx";
import { expect, test } from "vitest";
import { costOf, priced, refusalOf } from "./support.ts";

const payroll = (heading, first, second) =>
  `Legajo;Sexo;Edad;Sueldo;${heading}\n1;F;40;1000000;${first}\n2;M;45;2000000;${second}`;
const NO_RATE = { employerRate: undefined };

test.each([
  ["Aporte empresa %", "3", "6"],
  ["% empresa", "3,0", "6 %"],
  ["Porcentaje de aporte del empleador", "3", "6"],
  ["Aporte empresa", "3%", "6%"],
  ["Employer contribution", "0.03", "0.06"],
  ["employerRate", "0.03", "0.06"],
])("a column headed %s gives each person's own rate, with or without the group's", async (...column) => {
  expect(await costOf(payroll(...column))).toBe("150000.00");
  expect(await costOf(payroll(...column), NO_RATE)).toBe("150000.00");
});

test.each(["xlsx", "ods", "biff8"])("a workbook's own percentages are read as they show, in %s", async (bookType) => {
  const shown = (v) => ({ t: "n", v, z: "0.0%" });
  const sheet = XLSX.utils.aoa_to_sheet([
    ["Sexo", "Edad", "Sueldo", "Aporte empresa %"],
    ["F", 40, 1e6, shown(0.035)],
    ["M", 45, 2e6, shown(0.07)],
  ]);
  const file = XLSX.write(XLSX.utils.book_new(sheet), { type: "buffer", bookType });
  expect(await costOf(file, NO_RATE)).toBe("175000.00");
});

test.each([
  ["Aporte empresa", "30000", "120000"],
  ["Contribución patronal %", "24", "24"],
])("a column headed %s is what the payroll already pays, and so is asked about", async (...column) => {
  expect(await refusalOf("group-quote", payroll(...column), { employerRate: 0.03 })).toContain(column[0]);
});

test("an empty rate takes the group's, and fails its row where the group has none", async () => {
  const file = payroll("Aporte empresa %", "", "6");
  expect(await costOf(file)).toBe("150000.00");
  const { failures, hasFailed } = await priced("group-quote", file, { employeeRate: 0.02 });
  expect([hasFailed, failures[0].error]).toEqual([
    true,
    expect.stringContaining("E2 (Aporte empresa %): This cell is empty"),
  ]);
});

test("a payroll with no rate anywhere is refused, and past service needs a column of it", async () => {
  const file = payroll("Sector", "a", "b");
  expect(await refusalOf("group-quote", file, {})).toMatch(/^employerRate required/);
  expect(await refusalOf("group-quote", file, { employerRate: 0.03, pastServiceShare: "50%" })).toContain(
    "years of service",
  );
  const { outcome, records } = await priced("group-quote", payroll("Antigüedad", 2, 0), {
    employerRate: 0.03,
    pastServiceShare: 0.5,
  });
  expect(records.map(({ pastServicePremium }) => pastServicePremium)).toEqual(["360000.00", "0.00"]);
  expect(outcome[0].en).toContain("Past service costs 360000.00, once.");
});
