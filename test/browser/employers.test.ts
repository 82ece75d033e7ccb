import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { ask, post } from "../support/api.ts";
import { about, eventually, fill, inBrowser, inPesos, PHONE, violationsOn } from "../support/browser.ts";
import { cellsIn, joined, sampleRows, typedWorkbook } from "../support/rows.ts";

const PAYROLL = [
  ["Legajo", "Nombre", "Sexo", "Edad", "Sueldo", "Antigüedad"],
  ["1", "=1+1", "F", "30", "1000000", "1"],
  ["2", "Ibáñez", "M", "52", "2500000.5", "12"],
  ["3", "<b>Peña</b>", "M", "70", "900000", "30"],
];
const figure = (page) => page.locator(".answer .figure");
const choose = (page, content, name = "nomina.csv") =>
  page.setInputFiles("#payroll-file", { name, mimeType: "text/csv", buffer: Buffer.from(content) });

async function downloaded(page, button = "Descargar la planilla") {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: button }).click(),
  ]);
  return { name: download.suggestedFilename(), ...cellsIn(readFileSync(await download.path())) };
}

inBrowser("the page for employers", (open) => {
  it("opens on a marked example, which stays marked under her own rates and in its workbook", async () => {
    const page = await open("/en/employers/");
    // The eleven who are quoted earn 266 times the plan's example premium of 80,000.
    await eventually(page.locator(".answer")).toContainText(/Example.*638,400.00.*11 of 12 people/);
    await fill(page, { "Employer pays": "6" });
    await eventually(page.locator(".answer")).toContainText(/Example.*1,276,800.00/);
    const { name, Summary } = await downloaded(page, "Download the workbook");
    expect(name).toBe("retirement-plan-pesos-example.xlsx");
    expect(Summary.flat().map(({ v }) => v)).toContainEqual(
      expect.stringContaining("An example, on an invented payroll"),
    );
  });

  it("offers the brand's contact, with the totals of her payroll and none of the example's", async () => {
    const page = await open("/empresas/");
    const contact = page.getByRole("link", { name: "Enviar a un asesor por e-mail" });
    await eventually(contact).toHaveAttribute("href", "mailto:consultas@vitalicia.example");
    await choose(page, joined(PAYROLL));
    await fill(page, { "Aporta la empresa": "3" });
    await eventually(figure(page)).toHaveText(inPesos("105000.02"));
    expect(new URL(await contact.getAttribute("href")).searchParams.get("body").replace(/\s+/g, " ")).toBe(
      "Costo estimado para la empresa: 2 personas, $ 105.000,02 por mes. https://vitalicia.example/empresas/",
    );
  });

  it("quotes no vesting for a payroll that gives no service, and says what to add", async () => {
    const page = await open("/empresas/");
    await choose(page, joined(PAYROLL.map((cells) => cells.slice(0, -1))));
    await fill(page, { "Aporta la empresa": "3" });
    await eventually(figure(page)).toHaveText(inPesos("105000.02"));
    await fill(page, {
      "De lo que aportó la empresa, quien se va conserva": "gradual",
      "Antigüedad para conservar todo": "4",
    });
    await eventually(page.locator("[data-field=keeps] .error")).toContainText(/antigüedad/i);
    await eventually(figure(page)).toHaveCount(0);
  });

  it("quotes a workbook as the API would, downloads it, prints one page, and sends nothing", async () => {
    const sent = [];
    const before = (page) =>
      page.context().on("request", (request) => sent.push(`${request.method()} ${new URL(request.url()).pathname}`));
    const page = await open("/empresas/", { before, viewport: PHONE });
    await choose(page, typedWorkbook({ Datos: PAYROLL }), "nomina.xlsx");
    // The example's rates are never priced with her payroll.
    await eventually(page.locator(".answer")).toHaveText("Falta completar: aporta la empresa.");
    await fill(page, { "Aporta la empresa": "3", "Aporta el empleado": "2", "También sobre el aguinaldo": true });
    await fill(page, {
      "De lo que aportó la empresa, quien se va conserva": "gradual",
      "Antigüedad para conservar todo": "4",
    });
    await eventually(figure(page)).toHaveText(inPesos("105000.02"));
    await eventually(page.locator(".qualifiers")).toContainText(`${inPesos("1365000.26")} por año, con aguinaldo`);
    await eventually(page.locator(".left-out details")).toHaveText(
      "1 ya en edad de retiroYa alcanzó la edad de retiro, de 65 años.Fila 4 · 3 · <b>Peña</b>",
    );
    await eventually(page.locator(".left-out li")).toBeHidden();
    await eventually(page.locator(".file-questions")).toHaveCount(0);
    await eventually(page.locator(".answer")).toContainText(`un sueldo mediano de ${inPesos("1000000")} por mes`);
    await eventually(page.locator(".leavers h3")).toContainText("1 de 2 personas");
    await eventually(page.locator(".chart svg")).toBeVisible();
    expect(await violationsOn(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);

    const { Personas, Resumen } = await downloaded(page);
    const her = { sex: "female", age: 30, monthlyPremium: 50000, thirteenthPremium: true };
    const [{ income }] = (await ask("illustration", her)).results;
    const row = Object.fromEntries(Personas[0].map(({ v }, column) => [v, Personas[1][column]?.v]));
    expect(row).toMatchObject({
      Nombre: "=1+1",
      "Renta proyectada": Number(income.projected),
      "Renta garantizada": Number(income.guaranteed),
      "Parte de la empresa que conserva si se va hoy": 0.25,
    });
    expect(Personas[1][1].f).toBeUndefined();
    expect(Resumen[3].map(({ v }) => v)).toEqual(["Costo mensual para la empresa", 105000.02]);
    expect(Resumen[4].map(({ v }) => v)).toEqual(["Sueldo mediano, por mes", 1000000]);

    const paper = (await page.pdf({ format: "A4" })).toString("latin1");
    expect(paper.match(/\/Type\s*\/Page\b/g)).toHaveLength(1);
    expect(sent.filter((request) => !request.startsWith("GET ") || request.includes("/v1/"))).toEqual([]);
    expect(
      await page.evaluate(() => JSON.stringify([{ ...sessionStorage }, { ...localStorage }, location.href])),
    ).not.toMatch(/Ibáñez|2500000/);

    await page.reload();
    await eventually(page.locator(".answer")).toContainText("Ejemplo");
    await eventually(page.getByLabel("Aporta la empresa")).toHaveValue("3");
  });

  it("asks all that is open at once, shows no cost until it is answered, and keeps her answers through an edit", async () => {
    const page = await open("/empresas/", { viewport: PHONE });
    const pasted = [
      "Nombre\tSexo\tNacimiento\tBásico\tTotal\tEstado",
      "Ana\tM\t03/04/1990\t500.000\t850.000\tActivo",
      "Eva\tM\t05/06/1985\t600.000\t900.000\tBaja",
      "Ana\tM\t03/04/1990\t500.000\t850.000\tActivo",
    ].join("\n");
    const paste = (text) => fill(page, { "Las celdas de tu nómina": text });
    await fill(page, { "Aporta la empresa": "10" });
    await paste(pasted);
    await eventually(page.locator(".file-question legend")).toContainText([
      /sueldo bruto/,
      /qué es M/,
      /«Estado»/,
      /«Básico»/,
      /«Total»/,
    ]);
    expect(await violationsOn(page)).toEqual([]);
    for (const answer of ["«Total»: 850.000", "$ 850.000,00", "Mujer", "Dejarlos afuera"]) {
      await page.getByLabel(answer).check();
      await eventually(page.locator(".qualifiers")).toContainText("respondé arriba");
    }
    await page.getByLabel("No cambia el costo").check();
    await eventually(figure(page)).toHaveText(inPesos("170000.00"));

    await page.getByText("Quitar a alguien").click();
    await page.getByRole("button", { name: "Quitar: Fila 4 · Ana" }).dblclick();
    await eventually(figure(page)).toHaveText(inPesos("85000.00"));
    await paste(pasted.replace("\n", "\nSol\tM\t07/08/1980\t1\t100.000\tActivo\n"));
    await eventually(figure(page)).toHaveText(inPesos("95000.00"));
    await paste(`${pasted}\nLuz\tM\t07/08/1980\t1\t100.000\tFallecida`);
    await eventually(page.locator(".file-question.open")).toContainText("Fallecida");
    await eventually(figure(page)).toHaveCount(0);
    await page.getByLabel("Contar a todos").check();
    await page.getByRole("button", { name: /^Volver a incluir/ }).click();
    await eventually(figure(page)).toHaveText(inPesos("270000.00"));

    await page.getByText("Ver o cambiar cómo se leyó").click();
    await eventually(page.locator(".file-columns")).toContainText(/Mujer.*3 de abril de 1990/);
    await page.getByLabel("El mes", { exact: true }).check();
    await eventually(page.locator(".file-columns")).toContainText("4 de marzo de 1990");
    await page.locator("#column-D").selectOption("salary");
    await eventually(page.locator("#column-E")).toHaveValue("ignore");
    await eventually(page.locator(".file-question.open")).toContainText("«Total»");
    await page.getByRole("button", { name: "Quitar la nómina" }).click();
    await eventually(page.locator(".answer")).toContainText("Ejemplo");
  });

  it("asks about odd salaries again under another plan, and offers one rate where no column gives the sex", async () => {
    const page = await open("/empresas/");
    await fill(page, { "Aporta la empresa": "10" });
    await choose(page, "Age,Salary\n31,48000\n44,72000");
    await eventually(page.locator(".file-questions")).toContainText(
      /Agregá una, con F o M.*\$\s60\.000 por mes es muy bajo/,
    );
    await page.getByLabel("Usar la misma tarifa").check();
    await page.getByLabel("Por mes, y están bien").check();
    await eventually(figure(page)).toHaveText(inPesos("12000.00"));
    await page.getByLabel("En otra moneda: plan Dólares").click();
    await eventually(page.locator(".file-question.open")).toContainText(/US\$\s60\.000 por mes es muy alto/);
    await eventually(figure(page)).toHaveCount(0);
    await page.getByLabel("Por año").check();
    await eventually(page.locator(".answer")).toContainText(/US\$\s1\.000,00.*mediano de US\$\s5\.000 por mes/);
    await eventually(page.locator(".qualifiers")).toContainText("se toman en USD. Nada se convierte");
  });

  it("counts those left out by their reason, in her words, and offers no cost when nobody is quoted", async () => {
    const page = await open("/empresas/");
    await fill(page, { "Aporta la empresa": "10" });
    await choose(page, `Sexo;Edad;Sueldo;Moneda\n${"F;30;5000;USD\n".repeat(30)}1;30;900000;ARS\nF;30;;ARS`);
    await eventually(page.locator(".left-out summary")).toHaveText([
      "30 con el sueldo en otra moneda que la del plan",
      "1 con un error en el sexo",
      "1 con el sueldo en blanco",
    ]);
    expect(await page.locator(".result").textContent()).not.toMatch(/0,00|male|plan=|--/);
    await eventually(page.getByRole("button", { name: /Descargar|Imprimir/ })).toHaveCount(0);
    await fill(page, { Dólares: true });
    const { Personas, Resumen } = await downloaded(page);
    expect(Personas[31][4].v).toBe("Sin cotizar, con un error en el sexo. Escribí F, M o X.");
    expect(Resumen.slice(3, 5).map((cells) => cells[1].v)).toEqual([15000, 2]);
  });

  it("shows a long scale whole, and refuses one that falls", async () => {
    const page = await open("/empresas/");
    await fill(page, { "Aporta la empresa": "3", "De lo que aportó la empresa, quien se va conserva": "steps" });
    await fill(page, { "Tramos, por años de antigüedad": "1 10\n2 20\n3 37,5\n4 60\n5 80\n6 100" });
    const whole =
      /al principio; 10\s% con 1 año; 20\s% con 2 años; 37,5\s% con 3 años; 60\s% con 4 años; 80\s% con 5 años; 100/;
    await eventually(page.locator(".caveats")).toContainText(whole);
    expect((await downloaded(page)).Resumen.flat().map(({ v }) => v)).toContainEqual(expect.stringMatching(whole));
    await fill(page, { "Tramos, por años de antigüedad": "1 50\n2 20" });
    await eventually(page.locator("[data-field=vesting] .error")).toContainText("no se puede conservar menos");
    await eventually(page.locator(".drop")).toHaveText("Elegir archivo");
  });

  it("reads a corrected file of the same name, says whom a bad row leaves out, and refuses what is no payroll", async () => {
    const folder = mkdtempSync(join(tmpdir(), "vitalicia-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const page = await open("/empresas/");
    await fill(page, { "Aporta la empresa": "10" });
    const pick = async (content) => {
      writeFileSync(join(folder, "a.csv"), content);
      const [chooser] = await Promise.all([page.waitForEvent("filechooser"), page.locator("#payroll-file").click()]);
      await chooser.setFiles(join(folder, "a.csv"));
    };
    await pick("sexo;edad;sueldo\nF;30;100000\nF;40;s/d");
    await eventually(figure(page)).toHaveText(inPesos("10000.00"));
    await eventually(page.locator(".qualifiers")).toContainText("deja afuera a 1 persona");
    await pick("sexo;edad;sueldo\nF;30;100000\nF;40;200000");
    await eventually(figure(page)).toHaveText(inPesos("30000.00"));
    await pick("%PDF-1.7");
    await eventually(page.locator(".row-file .error")).toContainText("a.csv: Este no es un archivo de filas");
    await eventually(figure(page)).toHaveCount(0);
  });

  it("takes a sheet of her choice, a scale of her own, and a payroll longer than HTTP takes", async () => {
    const [headings, ...people] = sampleRows("payroll");
    const page = await open("/empresas/");
    await choose(page, typedWorkbook({ Pocos: PAYROLL, Muchos: [headings, ...Array(1500).fill(people[2])] }), "a.xlsx");
    await fill(page, {
      "Aporta la empresa": "1",
      Hoja: "1",
      "De lo que aportó la empresa, quien se va conserva": "steps",
    });
    await fill(page, { "Tramos, por años de antigüedad": "3 50\n5 100" });
    await eventually(figure(page)).toHaveText(inPesos("12750000.00"));
    await eventually(page.locator(".caveats")).toContainText(/0\s% al principio; 50\s% con 3 años; 100\s% con 5 años/);
    await choose(page, joined(PAYROLL));
    await eventually(figure(page)).toHaveText(inPesos("35000.01"));
  });
});

inBrowser("the link that an assistant is given", (open) => {
  const HER = { sex: "female", birthDate: "1984-03-15", retirementAge: 62, lang: "es" };
  const PARTNER = { survivorSex: "male", survivorAge: 47, survivorShare: 0.6 };
  const SCHEDULE = {
    pauses: [{ fromAge: 50, toAge: 52 }],
    topUps: [{ age: 55, amount: 5e6 }],
    thirteenthPremium: true,
    lumpSumShare: 0.2,
  };

  it.each([
    [
      "illustration",
      { monthlyPremium: "80.000,50", savings: 1e6, guaranteeYears: 10, inflation: "150%" },
      ({ income }) => about(income.projected),
    ],
    [
      "illustration",
      { monthlyPremium: 80000, ...PARTNER, ...SCHEDULE, realReturn: 0.02, table: "cso-2001" },
      ({ income }) => about(income.projected),
    ],
    [
      "illustration",
      { income: 500000, escalation: 0.02, premiumGrowth: 0.25 },
      ({ monthlyPremium }) => about(monthlyPremium),
    ],
    ["quote", { singlePremium: 5e6, interest: 0.05, cashRefund: true }, ({ income }) => inPesos(income)],
    ["annuity-amount", { fund: 3e7, retirementAge: null, termYears: 20 }, ({ income }) => inPesos(income)],
  ])("of %s with %j opens on that figure", async (name, more, figureOf) => {
    const input = Object.fromEntries(Object.entries({ ...HER, ...more }).filter(([, value]) => value !== null));
    const params =
      name === "quote" ? { name: "call-route", arguments: { route: name, input } } : { name, arguments: input };
    const { result } = await (await post("mcp", { jsonrpc: "2.0", id: 1, method: "tools/call", params })).json();
    const { link, results } = result.structuredContent;
    expect(link).not.toContain("1984");
    await eventually(figure(await open(link))).toHaveText(figureOf(results[0]));
  });
});
