import { expect, test } from "vitest";
import { ask } from "../../support/api.ts";
import { joined } from "../../support/rows.ts";
import { costOf, GROUP, priced, readingOf, refusalOf } from "./support.ts";

const PEOPLE = [
  ["Sexo", "Edad", "Sueldo"],
  ["F", 40, 1000000],
  ["M", 45, 2000000],
  ["F", 50, 4000000],
];
/** The three people, whose cost is 210,000, with more columns. Each is a heading and its cells. */
const withColumns = (...columns) =>
  joined(
    PEOPLE.map((cells, row) => [...cells, ...columns.map((column) => column[row] ?? "")]),
    ";",
  );
const topicsOf = async (file, raw = {}, route = "group-quote") =>
  (await readingOf(route, file, raw)).questions.map(({ about, contents }) => contents ?? about);

test.each([
  ["numbers", "MONTO", "$ 1.500,50", "U$S 300", "(20)"],
  ["numbers", "Garantía pactada", "sin garantía", "10 años", "sin garantía"],
  ["numbers", "Aumento", "12%", "s/d", "#N/A"],
  ["numbers", "Años de póliza", 3, 4, 5],
  ["numbers", "Póliza", "1500,50", "1200,25", "900,10"],
  ["numbers", "EmpStatusID", 1, 5, 1],
  ["numbers", "Total no remunerativo", 100, 200, 300],
  ["numbers", "Ingreso", 100, 200, 300],
  ["numbers", "", 7, 9, 8],
  ["dates", "Vigencia", "15/03/2020", "", ""],
  ["dates", "Período", "dic-26", "12/2026", "diciembre 2026"],
  ["flags", "Activo", "Sí", "No", "Sí"],
  ["flags", "Fuera de convenio", "x", "", ""],
  ["currencies", "Mon.", "Pesos", "U$S", "ARS"],
  ["periods", "Pay basis", "Monthly", "Hourly", "Monthly"],
  ["codes", "Estado", "A", "B", "A"],
  ["leavers", "Estado", "Activo", "BAJA", "Activo"],
  ["leavers", "Observaciones", "", "Falleció en mayo", "Cambió de sector"],
  ["leavers", "Contrato", "Vigente", "Rescindido", "Vigente"],
  ["leavers", "Status", "Active", "Voluntarily Terminated", "Active"],
])("a column of %s, headed %j, stops the run", async (contents, ...column) => {
  expect(await topicsOf(withColumns(column))).toEqual([contents]);
});

test.each([
  ["Sector", "Ventas", "Planta baja", "Terminal 2"],
  ["Estado", "Activo", "Activo", "Licencia"],
  ["Estado civil", "S", "C", "S"],
  ["Domicilio", "25 de Mayo 123", "Mitre 45", "Calle 7"],
  ["Modalidad", "Mensual", "Mensual", "Mensual"],
  ...[
    "CUIL",
    "D.N.I.",
    "Nº de documento",
    "CBU",
    "Nro. Póliza",
    "Teléfono",
    "Cód. Postal",
    "Work Phone",
    "ZIP",
    "ManagerID",
    "Centro de costo",
    "#",
  ].map((heading) => [heading, 27000000010, "30.123.456", "0170"]),
  ["", 0, 1, 2],
  ["Vacía", "", "-", "s/d"],
])("the column %j passes", async (...column) => {
  expect(await costOf(withColumns(column))).toBe("210000.00");
});

test("one refusal lists every such column, with a cell of each and its options, and never says to rename", async () => {
  const file = withColumns(
    ["Total Bruto", 1400000, 2600000, 5000000],
    ["Neto a cobrar", 1, 2, 3],
    ["Estado", "Activo", "Baja", "Activo"],
  );
  const refusal = await refusalOf("group-quote", file, GROUP);
  expect(refusal.split("\n")).toEqual([
    expect.stringMatching(
      /"Sueldo".*"Total Bruto".*--map salary=Sueldo.*"1000000".*--map salary="Total Bruto".*"1400000"/,
    ),
    expect.stringMatching(/E \("Neto a cobrar"\).*"1".*--ignore "Neto a cobrar".*--map FIELD="Neto a cobrar"/),
    expect.stringMatching(/F \("Estado"\).*"Baja".*--where 'Estado!=Baja'.*--where Estado=Activo.*--ignore Estado/),
    expect.stringContaining("--ignore-others"),
  ]);
  expect(refusal).not.toMatch(/renam/i);
  expect(await topicsOf(file, { ignoreOthers: true })).toEqual(["rivals"]);
  expect(await costOf(file, { map: "salary=total bruto", ignore: "E", where: "Estado=activo" })).toBe("192000.00");
});

test("a heading stays text in an option that a shell will read", async () => {
  const file = withColumns(["$(rm x) d'a", 1, 2, 3], ["a=b", 4, 5, 6]);
  const refusal = await refusalOf("group-quote", file, GROUP);
  expect(refusal).toContain(String.raw`--ignore '$(rm x) d'\''a' if`);
  expect(refusal).toContain("--ignore E if");
});

test.each([
  [["Estado=Activo", "Estado=Licencia"], "150000.00"],
  [["Estado=Activo", "Sexo=F"], "30000.00"],
  [["Estado!=Baja"], "150000.00"],
  [["Estado=Baja"], "60000.00"],
])("where %j costs %s", async (where, cost) => {
  const file = withColumns(["Estado", "Activo", "Baja", "Licencia"]);
  expect(await costOf(file, { where, mMeans: "male" })).toBe(cost);
});

test("leaving out one word for having left does not settle another", async () => {
  expect(await topicsOf(withColumns(["Estado", "Activo", "Baja", "Fallecido"]), { where: "Estado!=Baja" })).toEqual([
    "leavers",
  ]);
});

test.each([
  [{ map: "salary" }, /^map invalid: Write FIELD=COLUMN/],
  [{ map: "salry=Sueldo" }, /^map invalid: .*Did you mean salary\?/],
  [{ map: "salary=Bruto" }, /^map invalid: There is no column "Bruto".*C \("Sueldo"\)/],
  [{ map: "salary=Extra" }, /^map invalid: Columns D \("Extra"\) and E \("Extra"\).*letter/],
  [{ map: ["salary=D", "salary=E"] }, /^map invalid: .*"salary=E" is already/],
  [{ ignore: "Z" }, /^ignore invalid: There is no column "Z"/],
  [{ where: ["Sexo=F", "Sexo=Z"] }, /^where invalid: No row has "Z".*"F", "M"/],
])("%j fits nothing, and is refused", async (settings, message) => {
  expect(await refusalOf("group-quote", withColumns(["Extra", 1], ["Extra", 2]), { ...GROUP, ...settings })).toMatch(
    message,
  );
});

test.each([
  [
    "birthDate",
    "15/03/1985",
    "F. Nacim.",
    "FECHADENACIMIENTO",
    "Data de Nascimento",
    "Fec. Nac. (dd/mm/aaaa)",
    "date_of_birth",
    "D.O.B.",
  ],
  ["hireDate", "15/03/2015", "DateofHire", "Ingreso", "Fecha de alta", "Data de Admissão", "Antigüedad"],
  ["exitDate", "15/03/2020", "Fecha de egreso", "Exit Date", "Baja", "DateofTermination"],
  ["salary", "1000000", "Total Remunerativo", "SUELDOBRUTO", "Remuneración bruta mensual ($)", "Gross Pay", "Salário"],
  ["serviceYears", "4", "Antigüedad (años)", "Years of service"],
  ["currency", "ARS", "Moneda", "Currency"],
])("%s, such as %s, needs no option under its usual headings", async (field, cell, ...headings) => {
  for (const heading of headings) {
    const { rows } = await readingOf("group-quote", `Sexo;Legajo;${heading}\nF;1;${cell}`);
    expect([heading, rows.columns.at(-1).field]).toEqual([heading, field]);
  }
});

test("two columns for one field are fine where they agree", async () => {
  const file = withColumns(
    ["Género", "Femenino", "", "Mujer"],
    ["Sueldo anual", "12.000.000", "24.000.000", "48.000.000"],
  );
  expect(await costOf(file)).toBe("210000.00");
  expect(await topicsOf(withColumns(["Género", "Femenino", "Femenino", "Mujer"]))).toEqual(["rivals"]);
});

test("a column that is mapped wins over a date that would stand in its place", async () => {
  const { answer } = await priced("group-quote", withColumns(["Nacimiento", "15/03/1990"]), {
    ...GROUP,
    map: "age=Edad",
  });
  expect(answer.input.members[0]).toMatchObject({ age: 40, birthDate: undefined });
});

test("a reserve's ages are those at the start, so today's age and the valuation's day are not its fields", async () => {
  const file = "Sexo,Edad actual,Renta,Años transcurridos,Fecha de valuación\nMasculino,75,100,10,2026-12-29";
  expect(await topicsOf(file, {}, "annuity-reserve")).toEqual(["numbers", "dates"]);
  expect(await topicsOf(file, { ignore: "D" }, "annuity-price")).toEqual([]);
});

test("years that are mapped from a column of months are converted", async () => {
  const { records } = await priced("annuity-price", "sex,age,guarantee_months\nF,65,120\nF,65,18", {
    map: "guaranteeYears=C",
  });
  const { results } = await ask("annuity-price", { sex: "female", age: 65, guaranteeYears: 10 });
  expect(records.map(({ factor, error }) => Number(factor) || error)).toEqual([
    results[0].factor,
    expect.stringContaining("whole number"),
  ]);
});

test("a file with no headings is priced by its letters, from its first row", async () => {
  const map = ["sex=B", "age=C", "salary=D"];
  expect(await costOf("Empleado;F;40;1000000\nGerente;M;45;2000000;nuevo", { map })).toBe("90000.00");
});

test("a column named like a list stops the run, whatever it holds", async () => {
  expect(await topicsOf("sex,age,savings,pauses\nF,30,100,from 40 to 45", {}, "illustration")).toEqual(["list"]);
});

test.each([
  "Cantidad de empleados: 3",
  "Cantidad de empleados:;3;7000000",
  "3 empleados;;",
  "Headcount;3",
  "Total;3;7000000",
  "Promedio;45;2333333",
  ";;7000000",
])("the line %j is nobody", async (line) => {
  const { answer, failures } = await priced("group-quote", `${withColumns()}\n${line}`, GROUP);
  expect([answer.results[0].totals.employerMonthly, failures]).toEqual(["210000.00", []]);
});

test("someone whose first cell is such a word is still somebody", async () => {
  const { records } = await priced(
    "group-quote",
    "Grupo;Sexo;Edad;Sueldo\nEmpleados;F;40;1000000\nTotal;F;;1000000",
    GROUP,
  );
  expect(records.map(({ reasonCode }) => reasonCode)).toEqual(["", "unreadable"]);
});
