import { describe, expect, test } from "vitest";
import { ask, faultsOf, get, origin, post } from "../support/api.ts";
import { joined, recordsOf, sampleRows } from "../support/rows.ts";
import { EVERY_CALCULATION, faultsIn, MAN } from "./support.ts";

const postRows = (route, body, query = {}) =>
  fetch(`${origin}/v1/${route}?${new URLSearchParams(query)}`, {
    method: "POST",
    headers: { "content-type": "text/csv" },
    body,
  });

/** An answer's figures by dotted name, as text, without its lists. */
function flat(figures, prefix = "") {
  return Object.entries(figures).flatMap(([name, value]) => {
    if (Array.isArray(value) || value === null) return [];
    return typeof value === "object" ? flat(value, `${prefix}${name}.`) : [[prefix + name, String(value)]];
  });
}

describe("format=csv", () => {
  test.each(EVERY_CALCULATION)(
    "$name has a row for each result, with all its figures but the lists",
    async ({ name, example }) => {
      const { results, result, currency } = await ask(name, example);
      const records = recordsOf(await (await post(name, { ...example, format: "csv" })).text());
      const filled = records.map((record) =>
        Object.fromEntries(Object.entries(record).filter(([, cell]) => cell !== "")),
      );
      const expected = (results ?? [result]).map((one) => {
        const warnings = [...new Set(one.warnings.map(({ code }) => code))].join(" ");
        return { ...Object.fromEntries(flat(one)), currency, ...(warnings && { warnings }) };
      });
      expect(filled).toEqual(expected);
    },
  );

  test("a GET is cached, and a Spanish one has a Spanish Excel's separators", async () => {
    const response = await get("annuity-amount", { ...MAN, fund: 81500, table: "iam-1996", format: "csv", lang: "es" });
    expect(Object.fromEntries(response.headers)).toMatchObject({
      "content-type": "text/csv; charset=utf-8",
      "content-disposition": 'attachment; filename="annuity-amount.csv"',
      "cache-control": "public, max-age=1800",
    });
    expect(Buffer.from(await response.arrayBuffer()).toString()).toMatch(
      /^\uFEFFtable;factor;income;currency;warnings\r\niam-1996;156,334\d+;521,32;ARS;\r\n$/,
    );
  });

  test("rows=NAME makes a list the rows", async () => {
    const input = { ...MAN, age: 62, monthlyPremium: 1000 };
    const records = recordsOf(await (await get("illustration", { ...input, format: "csv", rows: "saving" })).text());
    const expected = (await ask("illustration", input)).results.flatMap(({ table, saving }) =>
      saving.map((row) => ({ table, ...Object.fromEntries(flat(row)) })),
    );
    expect(expected).toHaveLength(8);
    expect(records).toMatchObject(expected);
  });

  test.each([
    [{ format: "xml" }, "format invalid"],
    [{ format: "csv", rows: "savings" }, "rows invalid"],
    [{ rows: "saving" }, "rows conflict"],
  ])("%j is refused", async (format, fault) => {
    expect(await faultsOf("illustration", { ...MAN, savings: 1, ...format })).toEqual([fault]);
  });
});

describe("a POST of rows", () => {
  test("gives each row's own cells, its figures under the first table, and its error", async () => {
    const file = Buffer.from("Póliza;Edad;Fondo\r\nAñejo;65;$ 81.500,00\r\nB;x;1\r\n", "latin1");
    const response = await postRows("annuity-amount", file, { sex: "male" });
    expect(decodeURIComponent(response.headers.get("rows-notes"))).toBe(
      'Rows read: 2, with age from B ("Edad"), fund from C ("Fondo"). The median fund is ARS 40750.50. Columns not used: A ("Póliza"). 1 of 2 rows failed; see the last column.',
    );
    expect(response.headers.get("access-control-expose-headers")).toContain("Rows-Notes");
    expect((await response.text()).split("\r\n")).toEqual([
      "Póliza,Edad,Fondo,table,factor,income,currency,warnings,error",
      expect.stringMatching(/^Añejo,65,"\$ 81.500,00",iam-1996,156.334\d+,521.32,ARS,,$/),
      'B,x,1,,,,,,"B3 (Edad): Send an age in years, from 0 to 150."',
      "",
    ]);
  });

  test("to group-quote holds the members", async () => {
    const response = await postRows("group-quote", joined(sampleRows("payroll")), {
      employerRate: "3%",
      date: "2026-12-01",
    });
    const premiums = recordsOf(await response.text()).map(({ employerPremium }) => employerPremium);
    expect(premiums).toEqual(["30000.00", "97500.02", "25500.00", "", "42759.02"]);
  });

  test.each([
    ["annuity-price", `age\n${"65\n".repeat(1001)}`, {}, " too_large"],
    ["group-quote", `sex,age,salary\n${"F,30,100000\n".repeat(1201)}`, { employerRate: 0.1 }, " too_large"],
    ["retirement-age", `age\n${"20\n".repeat(1000)}`, { income: 1, savings: 1 }, " too_large"],
    ["term-cover-value", "age\n40", { sumInsured: 1, termYears: 5, paths: 10 }, " too_large"],
    ["annuity-price", "age\n65", { format: "json" }, "format conflict"],
  ])("to %s is held to a batch's limits, case %#", async (route, file, query, fault) => {
    const response = await postRows(route, file, { ...(route !== "group-quote" && { sex: "male" }), ...query });
    expect([response.status, ...(await faultsIn(response))]).toEqual([400, fault]);
  });

  test("is refused with the query that settles each column, whose settings may be repeated", async () => {
    const file = "Sexo;Edad;Sueldo;Total Bruto;Neto;Cargas\nF;40;1000000;1400000;1100000;2";
    const { errors } = await (await postRows("group-quote", file, { employerRate: "3%" })).json();
    expect(errors.map(({ message }) => message).join()).toMatch(
      /map=salary=Total\+Bruto.*ignore=Neto.*ignore=Cargas.*ignoreOthers=true/,
    );
    const response = await postRows(
      "group-quote",
      file,
      "employerRate=0.03&map=salary=Total%20Bruto&ignore=Neto&ignore=Cargas",
    );
    expect(recordsOf(await response.text())[0].employerPremium).toBe("42000.00");
    expect(decodeURIComponent(response.headers.get("rows-notes"))).toMatch(
      /median salary is ARS 1400000.00.*pays 42000.00 a month/,
    );
  });

  test("a JSON body that calls itself CSV is still JSON", async () => {
    expect(await (await postRows("annuity-price", JSON.stringify(MAN))).json()).toEqual(
      await ask("annuity-price", MAN),
    );
  });
});

test.each(["=1+1", "+1+1", "-1+1", "@SUM(A1)", '=HYPERLINK("a";"b")'])(
  "%s stays text in every cell that can hold it",
  async (formula) => {
    const quoted = `"${formula.replaceAll('"', '""')}"`;
    const rows = await (await postRows("annuity-price", `${quoted},age,n\n${quoted},65,-5`, { sex: "male" })).text();
    expect(Object.entries(recordsOf(rows)[0]).slice(0, 3)).toEqual([
      [`'${formula}`, `'${formula}`],
      ["age", "65"],
      ["n", "-5"],
    ]);
    const table = { name: formula, unisex: { firstAge: 60, q: [...Array(10).fill(0.1), 1] } };
    const group = {
      table,
      employerRate: 0.1,
      members: [{ id: formula, ...MAN, age: 30, salary: 1 }],
      format: "csv",
      rows: "members",
    };
    expect(recordsOf(await (await post("group-quote", group)).text())[0]).toMatchObject({
      table: `'${formula}`,
      id: `'${formula}`,
    });
  },
);

test.each([
  ["anuity-price", {}, "/v1/annuity-price"],
  ["annuityPrice", {}, "/v1/annuity-price"],
  ["annuity-price", { ...MAN, plan: "dolares" }, "dollars"],
  ["annuity-price", { ...MAN, table: "iam1996" }, "iam-1996"],
  ["annuity-price", { ...MAN, timing: "arears" }, "arrears"],
  ["batch", { requests: [{ route: "qoute", input: {} }] }, "quote"],
])("%s with %j suggests %s", async (route, input, meant) => {
  expect(await (await post(route, input)).text()).toContain(`Did you mean ${meant}?`);
});

test.each([
  ["return-fit", "returns"],
  ["offer-ranking", "offers"],
  ["annuity-increase", "months"],
])("%s needs the list %s, so it says that it takes no rows", async (route, field) => {
  const response = await post(route, "income\n1000\n", { "content-type": "text/csv" });
  expect((await response.json()).errors).toEqual([
    { field, code: "required", message: expect.stringContaining(`A row cannot hold the list ${field}.`) },
  ]);
  const { paths } = await (await get("openapi.json")).json();
  expect(Object.keys(paths[`/v1/${route}`].post.requestBody.content)).toEqual(["application/json"]);
});
