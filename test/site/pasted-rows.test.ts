import { expect, it } from "vitest";
import { siteData } from "../../site/src/build/site-data.ts";
import loading from "../../site/src/features/tools/loading/index.tsx";
import { monthsQuestion, movementsQuestion } from "../../site/src/features/tools/policy-questions.ts";
import { curveQuestion } from "../../site/src/features/tools/price/curve-question.ts";
import { returnQuestions } from "../../site/src/features/tools/projection/return-questions.ts";
import { siteIn } from "../../site/src/lib/site.ts";
import { inOtherLanguage, parseForm } from "../../site/src/ui/form/question.ts";
import { cellsByRow, gridText } from "../../site/src/ui/form/rows/pasted-cells.ts";

const [es, en] = [siteIn("es", siteData), siteIn("en", siteData)];
const returns = returnQuestions(es).find(({ name }) => name === "returns");
const cohorts = loading.tool(es).questions.find(({ name }) => name === "cohorts");
const months = monthsQuestion(es, true);

/** The value that each offered reading of a paste gives. */
function readingsOf(question, pasted) {
  const { choices } = parseForm([{ ...question, shown: undefined }], { [question.name]: pasted });
  return choices[question.name].map(({ typed }) => question.read(typed).value);
}

it("splits tabs, semicolons and spaces alike", () => {
  const pasted =
    "Fecha\tTipo\tImporte\r\n1/3/2025\tretiro especial\t$ 1.000,50\t\r\n\r\n1/3/2025; retiro especial; $ 1.000,50\n1/3/2025 retiro especial $ 1.000,50";
  expect(cellsByRow(pasted).slice(1)).toEqual(Array(3).fill(["1/3/2025", "retiro especial", "$ 1.000,50"]));
});

it("asks once about lives grouped as in English", () => {
  expect(readingsOf(cohorts, "65; 2,000\n70; 300\n75; 1,500").map((rows) => rows.map(({ lives }) => lives))).toEqual([
    [2000, 300, 1500],
    [2, 300, 1.5],
  ]);
});

it("asks nothing about lives whose column proves its marks", () => {
  expect(cohorts.read("65; 2,000\n70; 1,200,000").value.map(({ lives }) => lives)).toEqual([2000, 1200000]);
});

it("reads a year of two digits as a payroll does", () => {
  const { value } = movementsQuestion(es).read("15/03/80; prima; 100\n15/03/25; prima; 100");
  expect(value.map(({ date }) => date)).toEqual(["1980-03-15", "2025-03-15"]);
});

it("asks whether small returns are percentages or fractions", () => {
  expect(readingsOf(returns, "0.35\n0.62\n1.10\n12%")).toEqual([
    ["0.35%", "0.62%", "1.1%", "12%"],
    ["35%", "62%", "110%", "12%"],
  ]);
  expect(readingsOf(returns, "2022; 1,10\n2023; 2,11")[1]).toEqual(["110%", "211%"]);
});

it.each([
  ["12\n0,5\n-4", ["12%", "0.5%", "-4%"]],
  ["12 8 4", ["12%", "8%", "4%"]],
  ["2020\t12\n2021\t8", ["12%", "8%"]],
  ["12; 2020\n8; 2021", ["12%", "8%"]],
  ["2020; 12", ["12%"]],
  ["Año\t2020\t2021\nRendimiento\t12\t8", ["12%", "8%"]],
  ["35%, 40%, (5%)", ["35%", "40%", "-5%"]],
  ['Rendimientos 2020-2022\n"35,5"\n"12"', ["35.5%", "12%"]],
  ["\tAño\tRentabilidad\n\t2020\t12\n\t2021\t8", ["12%", "8%"]],
])("reads the returns %j without asking", (pasted, wanted) => {
  expect(returns.read(pasted).value).toEqual(wanted);
});

it.each(["12; 8\n4; 6", "2020\n2021", "2020 12 2021 8", "#N/A\n12\n8"])("drops no return of %j unseen", (pasted) => {
  expect(() => returns.read(pasted)).toThrow("Fila 1");
});

it("judges each column of rates by itself", () => {
  const [, asFractions] = readingsOf(months, "03/2025; 2,03; 0,0505\n04/2025; 1,9; 0,024");
  expect(asFractions.map(Object.values)).toEqual([
    ["2025-03", "2.03%", "5.05%"],
    ["2025-04", "1.9%", "2.4%"],
  ]);
});

it.each([
  ["03/2025 03/2025 09/2025", "Fila 2: Acá va abr 2025, no mar 2025"],
  ["12/2024 01/2025 03/2025", "Fila 3: Acá va feb 2025, no mar 2025"],
])("refuses the months %s", (listed, message) => {
  const pasted = listed
    .split(" ")
    .map((month) => `${month}; 2%; 3%`)
    .join("\n");
  expect(() => monthsQuestion(es, false).read(pasted)).toThrow(message);
});

it("asks in English about dates that may be month first, unless one settles it", () => {
  const pasted = "03/01/2025; premium; 100\n04/01/2025; premium; 100";
  expect(readingsOf(movementsQuestion(en), pasted).map((rows) => rows.map(({ date }) => date))).toEqual([
    ["2025-01-03", "2025-01-04"],
    ["2025-03-01", "2025-04-01"],
  ]);
  expect(movementsQuestion(en).read(`${pasted}\n15/01/2025; extra; 5`).value[0].date).toBe("2025-01-03");
});

it("shows every row as it was understood", () => {
  const { head, rows } = months.read("mar-25\t2,03%\t5,05%\nabr-25\t1,9%\t-2,4%\t10%").understood;
  expect([head, ...rows].map((cells) => cells.join("|").replaceAll("\u00a0", " "))).toEqual([
    "Fila|Mes|Tasa testigo|Rendimiento|Suba de tarifa",
    "1|mar 2025|2,03 %|5,05 %|",
    "2|abr 2025|1,9 %|-2,4 %|10 %",
  ]);
});

it.each([
  "Mes\tRendimiento del mes\tTasa testigo\nene-25\t5%\t2%",
  "Mes Rendimiento Tasa testigo\nene-25 5% 2%",
  "Período; TT; Inversiones\nene-25; 2%; 5%",
  "Tasas de mi póliza\nene-25; 2%; 5%",
])("follows the headings of %j", (pasted) => {
  expect(months.read(pasted).value).toEqual([
    { month: "2025-01", monthlyReferenceRate: "2%", monthlyInvestmentReturn: "5%" },
  ]);
});

it("takes no column for another", () => {
  expect(cohorts.read("Rentistas\tEdad\n80\t60").value).toEqual([{ age: 60, lives: 80 }]);
  expect(() => months.read("Mes;Testigo;Rendimiento;Inflación\nene-25;2%;5%;3%")).toThrow(
    "no se usa la columna «Inflación»",
  );
  expect(() => months.read("Mes;Testigo;Rendimiento\nene-25;2%;5%;3%")).toThrow("Fila 1");
});

it("lets an answer settle only the doubt that was asked", () => {
  const choicesFor = (question, pasted) => {
    try {
      question.read(pasted);
    } catch ({ choices }) {
      return choices.map(({ typed }) => typed);
    }
  };
  expect(choicesFor(cohorts, "65; 2,000\n70; 80.00")[0]).toBe("65; 2.000\n70; 80.00");
  expect(choicesFor(movementsQuestion(es), "5/3/25; prima; u$s 100\n5/4/25; prima; 80.000")).toEqual([]);
  expect(choicesFor(movementsQuestion(es), "5/3/25; retiro; -20.000")).toEqual(["5/3/25; retiro; 20.000"]);
});

it("still asks about fractions when one year was huge", () => {
  expect(readingsOf(returns, "0,35\n0,4\n5,2")[1]).toEqual(["35%", "40%", "520%"]);
});

it("reads an English spreadsheet's months", () => {
  const question = monthsQuestion(en, false);
  const monthsOf = (rows) => rows.map(({ month }) => month);
  expect(monthsOf(question.read("1/31/2025; 2%; 3%\n2/1/2025; 2%; 3%").value)).toEqual(["2025-01", "2025-02"]);
  expect(readingsOf(question, "3/1/2025; 2%; 3%").map(monthsOf)).toEqual([["2025-01"], ["2025-03"]]);
});

it("keeps a dotted date through a change of language", () => {
  expect(inOtherLanguage({ movements: "15.03.2025; prima; 80.000,5" }, [movementsQuestion(es)])).toEqual({
    movements: "15.03.2025; prima; 80,000.5",
  });
});

it.each([
  "4,43%\n4,09%\n3,99%\n",
  "Tasa\r\n4,43\r\n4,09\r\n3,99\r\n",
  "1\t4,43%\n\n2\t4,09%\n3\t3,99%",
  "1 año; 4,43 %\n2 años; 4,09 %\n3 años; 3,99 %",
  "Spot\tTenor\n4.43%\t1Y\n4.09%\t2Y\n3.99%\t3Y",
  "Año\tTasa cero cupón (TEA)\n1\t4,43\n2\t4,09\n3\t3,99",
  "4,43%\t4,09%\t3,99%",
  "1\t2\t3\n4,43%\t4,09%\t3,99%",
  "Año\t1\t2\t3\nTasa\t4,43%\t4,09%\t3,99%",
  "Tasa spot\t4,43%\t4,09%\t3,99%",
  "year,rate\n1,4.43\n2,4.09\n3,3.99",
  "4.43%,4.09%,3.99%",
])("reads the curve %j", (pasted) => {
  expect(curveQuestion(es).read(pasted).value).toEqual(["4.43%", "4.09%", "3.99%"]);
});

it.each([
  ["1\t4%\n2\t4%\n5\t4%", "Acá va el año 3, no 5"],
  ["0,5\t4%\n1\t4%", "Acá va el año 1, no 0,5"],
  ["1\t4%\n2\n3\t4%", "Fila 2: Escribí, en este orden"],
  ["4%\r\n\r\n5%\r\n6%", "Hay una línea vacía"],
  ["\r\n5%\r\n6%", "Hay una línea vacía"],
  ...["#N/A", "#¡REF!", "-", "n/d", "s/d"].map((lacking) => [`${lacking}\n5%\n6%`, "Fila 1"]),
  ["0.0443,0.0409", "¿0.0443 es un porcentaje o una fracción?"],
  ["4%\t\t5%\t6%", "Fila 2"],
  ["1\t2\t3\n4%\t5%", "Fila 3"],
  ["1\t4%\t0,96\n2\t4%\t0,92\n3\t4%\t0,89", "Fila 1"],
  ["0,0443\n0,0409", "¿0,0443 es un porcentaje o una fracción?"],
])("moves no rate of %j to another year or scale", (pasted, message) => {
  expect(() => curveQuestion(es).read(pasted)).toThrow(message);
});

it.each([
  "Año 1\t4,43%\nAño 2\t4,09%",
  "Año 1 4,43%\nAño 2 4,09%",
  "Año 1\tAño 2\n4,43%\t4,09%",
  "Plazo (meses)\tTasa\n12\t4,43%\n24\t4,09%",
  "12 meses; 4,43%\n24 meses; 4,09%",
])("reads the terms of the curve %j", (pasted) => {
  expect(curveQuestion(es).read(pasted).value).toEqual(["4.43%", "4.09%"]);
});

it("asks whether rates with an exponent are percentages or fractions", () => {
  expect(readingsOf(curveQuestion(es), "4,5E-02\n4.25e-2")).toEqual([
    ["0.045%", "0.0425%"],
    ["4.5%", "4.25%"],
  ]);
});

it.each([
  [curveQuestion(es), "Plazo (meses)\tTasa\n1\t4%\n2\t5%", "Acá va el año 1, no el mes 1"],
  [curveQuestion(es), "Plazo (meses) Tasa\n1 4%\n2 5%", "Acá va el año 1, no el mes 1"],
  [curveQuestion(es), "Plazo en meses\t1\t2\t3\nTasa\t4%\t5%\t6%", "Acá va el año 1, no el mes 1"],
  [curveQuestion(es), "Meses\tTasa\n1\t4%\n2\t5%", /meses|mes 1/i],
  [curveQuestion(es), "Plazo (días)\tTasa\n1\t4%\n2\t5%", "«Plazo (días)» está en otra unidad"],
  [curveQuestion(es), "Año\tTasa mensual\n1\t4%\n2\t5%", "«Tasa mensual» está en otra unidad"],
  [curveQuestion(es), "Tasa (pb)\n450\n425", "«Tasa (pb)» está en otra unidad"],
  [curveQuestion(es), "Año\tForward\n1\t4%\n2\t5%", "«Forward» está en otra unidad"],
  [curveQuestion(es), "Tasa continua\n4%\n5%", "«Tasa continua» está en otra unidad"],
  [months, "Mes\tTasa testigo anual\tRendimiento\n03/2025\t24%\t2%", "«Tasa testigo anual» está en otra unidad"],
  [returns, "Año\tRendimiento mensual\n2020\t2%\n2021\t3%", "«Rendimiento mensual» está en otra unidad"],
  [movementsQuestion(es), "Fecha\tTipo\tImporte (USD)\n1/3/2025\tprima\t100", "«Importe (USD)» está en otra unidad"],
])("never takes a column for another unit than its heading states (%#)", (question, pasted, message) => {
  expect(() => question.read(pasted)).toThrow(message);
});

it("reads a month written without a separator", () => {
  expect(months.read("042025; 2 %; 3 %").value).toMatchObject([{ month: "2025-04" }]);
});

it("asks nothing in English about a date that was understood in Spanish", () => {
  const { movements } = inOtherLanguage({ movements: "05/03/2025; prima; 1.000,50" }, [movementsQuestion(es)]);
  expect(movementsQuestion(en).read(movements).value).toEqual([
    { date: "2025-03-05", type: "premium", amount: 1000.5 },
  ]);
});

it.each([
  [returns, "\tAño\tFondo A\n\t2020\t12\n\t2021\t8", ["12%", "8%"]],
  [returns, "Año\tRendimiento acumulado\n2020\t12\n2021\t8", ["12%", "8%"]],
  [curveQuestion(es), "Año\tTasa a plazo\n1\t4,43\n2\t4,09", ["4.43%", "4.09%"]],
  [cohorts, "Edad\tRenta\n60\t80", [{ age: 60, lives: 80 }]],
  [cohorts, "Edad\tRentistas\tRenta\n60\t80\t500", [{ age: 60, lives: 80 }]],
  [
    months,
    "Mes;Inflación;Rendimiento\nene-25;2%;5%",
    [{ month: "2025-01", monthlyReferenceRate: "2%", monthlyInvestmentReturn: "5%" }],
  ],
])("reads a column under an unknown heading only at a tap (%#)", (question, pasted, wanted) => {
  expect(readingsOf(question, pasted)).toEqual([wanted]);
});

it("keeps refusing yearly rates until each is typed again", () => {
  const cells = months.grid.cellsOf("Mes\tTestigo\tRendimiento (TNA)\n03/2025\t2%\t45%\n04/2025\t2%\t48%");
  const read = () =>
    months.read(gridText(cells, 4)).value.map(({ monthlyInvestmentReturn }) => monthlyInvestmentReturn);
  cells[0][2] = "3,75%";
  expect(read).toThrow("Fila 2: La columna «Rendimiento (TNA)» está en otra unidad");
  cells[1][2] = "4%";
  expect(read()).toEqual(["3.75%", "4%"]);
});

it("keeps a heading's doubt through the answer to another column's", () => {
  expect(() => readingsOf(months, "Mes\tTestigo\tRendimiento TNA\n03/2025\t0,02\t45%")).toThrow("otra unidad");
});
