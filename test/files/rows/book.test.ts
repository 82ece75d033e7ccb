import { expect, test } from "vitest";
import { joined, typedWorkbook } from "../../support/rows.ts";
import { priced, refusalOf } from "./support.ts";

const YEAR_END = { valuationDate: "2026-12-31", table: "iam-1996" };
const SPANISH = [
  ...["Nro. de póliza", "Sexo", "Fecha de nacimiento", "Fecha de inicio", "Renta mensual", "Años garantizados"],
  ...["Sexo cónyuge", "Fecha nac. cónyuge", "% reversión", "Fecha de fallecimiento", "Fallecimiento cónyuge"],
  "Devolución pendiente",
];
const ENGLISH = [
  ...["Policy No", "Gender", "DOB", "Commencement date", "Annuity", "Guarantee"],
  ...[
    "Spouse sex",
    "Spouse date of birth",
    "Spouse share",
    "Date of death",
    "Spouse date of death",
    "Remaining refund",
  ],
];
const HIS = ["male", "1951-03-31", "2016-04-01", "450000"];
const WIFE = ["female", "1955-09-12", "70%"];
const NOBODY = ["", "", ""];
const POLICIES = [
  ["P1", ...HIS, "", ...NOBODY, "", "", ""],
  ["P2", ...HIS, "", ...WIFE, "", "", ""],
  ["P3", ...HIS, "", ...WIFE, "2025-02-10", "", ""],
  ["P4", ...HIS, "", ...WIFE, "2025-02-10", "2026-01-15", ""],
  ["P5", ...HIS, "", ...NOBODY, "", "", "21000000"],
];
// These were summed payment by payment, apart from the engine.
const RESERVES = ["49714261.07", "66459449.70", "46897716.25", "0.00", "50993809.19"];

const valued = (file, more = {}) => priced("book-valuation", file, { ...YEAR_END, ...more });
const reservesIn = ({ answer }) => answer.results[0].policies.map(({ reserve }) => reserve);

test.each([
  ["Spanish", joined([SPANISH, ...POLICIES], ";")],
  ["English", joined([ENGLISH, ...POLICIES])],
  ["a workbook's", typedWorkbook({ Cartera: [SPANISH, ...POLICIES] })],
])("%s headings give each policy's reserve", async (_, file) => {
  const run = await valued(file);
  expect([reservesIn(run), run.hasFailed]).toEqual([RESERVES, false]);
  expect(run.answer.results[0].policies[0].id).toBe("P1");
  expect(run.outcome.map(({ en }) => en)).toEqual([
    expect.stringContaining("4 of 5 policies are in payment. In ARS, the reserve is 214065236.21."),
    expect.stringContaining("no future rises"),
  ]);
});

const PLAIN = "Póliza;Sexo;Nacimiento;Inicio;Renta";

test.each([
  ["a yearly income", `${PLAIN} anual\n1;H;31/03/1951;01/04/2016;5400000`],
  ["years of two digits", `${PLAIN}\n1;H;31/03/51;01/04/16;450000`],
  ["a stand-in for no death", `${PLAIN};Defunción\n1;H;31/03/1951;01/04/2016;450000;31/12/9999`],
  ["zeros for no death", `${PLAIN};Fallecido\n1;H;31/03/1951;01/04/2016;450000;01/01/1900`],
  ["a name beside the number", `Nombre;${PLAIN}\nAna;1;H;31/03/1951;01/04/2016;450000`],
])("a book with %s has the same reserve", async (_, file) => {
  const { answer } = await valued(file);
  expect(answer.results[0].policies).toEqual([{ id: "1", status: "in_payment", reserve: RESERVES[0] }]);
});

test.each([
  ["Estado", "Fallecido"],
  ["Fallecido", "Sí"],
  ["Fecha de baja", "20/05/2025"],
  ["Ajuste", "3,5"],
])("a column %s that holds %s is asked about", async (heading, cell) => {
  const file = `${PLAIN};${heading}\n1;H;31/03/1951;01/04/2016;450000;${cell}`;
  expect(await refusalOf("book-valuation", file, YEAR_END)).toContain(heading);
});

test("a table's warning names it among several", async () => {
  const { warnings } = await valued(joined([ENGLISH, ...POLICIES]), { table: "iam-1996,cso-2001" });
  expect(warnings).toEqual([{ code: "life_insurance_table", message: expect.stringMatching(/^cso-2001: This table/) }]);
});

test("a status of having died is no reason to leave a row out", async () => {
  const file = `${PLAIN};Estado\n1;H;31/03/1951;01/04/2016;450000;Fallecido`;
  expect(await refusalOf("book-valuation", file, YEAR_END)).toContain("a survivor or a guarantee may still be paid");
});

test("a book needs its start dates, and a comparison of deaths needs the dead", async () => {
  const lacking = "Sexo;Nacimiento;Renta\nH;31/03/1951;450000";
  expect(await refusalOf("book-valuation", lacking, YEAR_END)).toContain("each annuity started");
  const living = `${PLAIN}\n1;H;31/03/1951;01/04/2016;450000`;
  const compared = { ...YEAR_END, experienceFrom: "2022-01-01" };
  expect(await refusalOf("book-valuation", living, compared)).toContain("no column has a date of death");
  expect(await refusalOf("book-valuation", living, {})).toMatch(/^valuationDate required/);
});

test("a bad row fails and marks the total, unless it counts for nothing anyway", async () => {
  const rows = [
    `${PLAIN};Fallecimiento;Garantía;Sexo cónyuge`,
    "1;H;31/03/1951;01/04/2016;450000;;;",
    "2;H;31/03/1901;01/04/1966;;20/05/1995;;",
    "3;H;31/03/1961;01/04/2027;;;;",
    "4;H;31/03/1951;01/04/2016;;20/05/2020;15;",
    "5;H;31/03/1951;01/04/2016;;20/05/2020;;F",
    "6;H;31/03/1951;01/04/2016;450000;20/05/2015;;",
    "7;H;31/03/1951;01/04/2016;;20/05/2023;;",
  ];
  const statuses = ({ records }) => records.map(({ status }) => status).join();
  const run = await valued(rows.join("\n"));
  expect(statuses(run)).toBe("in_payment,ended,not_started,unreadable,unreadable,unreadable,ended");
  expect(run.failures[2].error).toMatch(/^F7 \(Fallecimiento\): This death is before/);
  expect(run.outcome[0].en).toMatch(/the reserve is 49714261.07.*incomplete: it leaves out 3 of 7 rows/);
  const compared = await valued(rows.join("\n"), { experienceFrom: "2022-01-01" });
  expect([statuses(compared), compared.answer.results[0].experience]).toEqual([
    expect.stringMatching(/unreadable$/),
    null,
  ]);
  expect(compared.outcome[1].en).toContain("Deaths are not compared");
});
