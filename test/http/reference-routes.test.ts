import { readFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { engine } from "../../worker/cli/engine.ts";
import { get } from "../support/api.ts";
import { faultsIn } from "./support.ts";

const { version } = engine;

const json = async (route, query?) => (await get(route, query)).json();

test("/v1/plans and /v1/plan give the plan file", async () => {
  const {
    brand: stated,
    timeZone,
    plans,
  } = JSON.parse(readFileSync("tables/plan.json", "utf8").replace(/"([\d.]+)%"/g, "$1e-2"));
  const brand = { contacts: [{ url: stated.contactUrl }], ...stated };
  const unstated = {
    formatVersion: 1,
    brand,
    timeZone,
    limits: {},
    sexes: ["female", "male", "unisex"],
    fixedTariff: false,
    timing: "arrears",
    method: "woolhouse",
  };
  const listed = (lang) =>
    plans.map((plan) => ({
      ...unstated,
      ...plan,
      charges: { monthlyFee: 0, fundCharge: 0, ...plan.charges },
      name: plan.name[lang],
    }));
  expect(await json("plans", { lang: "es" })).toEqual({ version, tariff: null, plans: listed("es") });
  expect(await json("plan")).toEqual({ version, tariff: null, ...listed("en")[0] });
  expect(await json("plan", { plan: "dollars" })).toEqual({ version, tariff: null, ...listed("en")[1] });
  expect(await json("tariffs")).toEqual({ version, tariff: null, tariffs: [] });
});

test("/v1/plan still holds every term of the format 1 plan", async () => {
  expect(await json("plan")).toMatchObject(JSON.parse(readFileSync("test/fixtures/format-1/plan.json", "utf8")));
});

test("/v1/tables lists purpose, ages and source, in either language", async () => {
  const [english, spanish] = await Promise.all([json("tables"), json("tables", { lang: "es" })]);
  expect(english.tables.map(({ id }) => id)).toEqual(
    expect.arrayContaining(["iam-1996", "cso-2001", "cso-2001-nonsmoker", "cso-2001-smoker"]),
  );
  const iam = ({ tables }) => tables.find(({ id }) => id === "iam-1996");
  expect(iam(english)).toMatchObject({
    purpose: "annuity",
    ages: { male: { firstAge: 5, lastAge: 115 } },
    source: expect.stringMatching(/\w/),
  });
  expect(iam(spanish).description).not.toBe(iam(english).description);
});

test("the columns follow from the rates, on the basis asked for", async () => {
  const plain = await json("tables/IAM-1996", { sex: "female" });
  const { rows, table } = await json("tables/iam-1996", {
    sex: "female",
    interest: "7.1%",
    indexation: "2%",
    mortalityScale: 0.5,
  });
  const v = 1.02 / 1.071;
  const sumFrom = (index, name) => rows.slice(index).reduce((sum, row) => sum + row[name], 0);
  expect([table, rows.length]).toEqual(["iam-1996", 111]);
  rows.forEach((row, index) => {
    const q = row.age === 115 ? 1 : plain.rows[index].q / 2;
    const l = index === 0 ? row.l : rows[index - 1].l - rows[index - 1].d;
    const expected = {
      age: 5 + index,
      q,
      l,
      d: l * q,
      e: sumFrom(index, "l") / l - 0.5,
      D: l * v ** row.age,
      N: sumFrom(index, "D"),
      C: l * q * v ** (row.age + 1),
      M: sumFrom(index, "C"),
    };
    for (const name in expected) expect(row[name] / expected[name], `${name} at ${row.age}`).toBeCloseTo(1, 10);
  });
});

test("the CSV holds the same figures", async () => {
  const response = await get("tables/cso-2001", { sex: "unisex", format: "csv" });
  expect(response.headers.get("content-type")).toBe("text/csv; charset=utf-8");
  expect(response.headers.get("content-disposition")).toBe('attachment; filename="cso-2001-unisex.csv"');
  const ofPlan = await get("tables/cso-2001", { sex: "unisex", format: "csv", plan: "dollars" });
  expect(ofPlan.headers.get("content-disposition")).toBe('attachment; filename="cso-2001-unisex-dollars.csv"');
  expect(parse(await response.text(), { columns: true, cast: true })).toEqual(
    (await json("tables/cso-2001", { sex: "unisex" })).rows,
  );
});

test("in Spanish it has a byte-order mark, semicolons and decimal commas", async () => {
  const csv = Buffer.from(
    await (await get("tables/cso-2001", { sex: "male", format: "csv", lang: "es" })).arrayBuffer(),
  ).toString();
  expect(csv).toMatch(/^\uFEFFedad;q;l;d;e;D;N;C;M\r\n[^.]+$/);
  const cells = parse(csv, { delimiter: ";", from: 2, bom: true }).map((row) =>
    row.map((cell) => Number(cell.replace(",", "."))),
  );
  expect(cells).toEqual((await json("tables/cso-2001", { sex: "male" })).rows.map(Object.values));
});

test.each([
  ["plan", { id: 1 }, "id unknown_field"],
  ["plan", { plan: "euros" }, "plan invalid"],
  ["tables", { lang: "fr" }, "lang invalid"],
  ["tables/iam-1996", {}, "sex required"],
  ["tables/iam-1996", { sex: "male", format: "xls" }, "format invalid"],
  ["tables/%0D%0Aset-cookie:a", { sex: "male", format: "csv" }, "id invalid"],
])("/v1/%s refuses %j", async (route, query, fault) => {
  expect(await faultsIn(await get(route, query))).toEqual([fault]);
});
