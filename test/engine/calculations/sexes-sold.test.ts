import { join } from "node:path";
import { expect, test } from "vitest";
import { changedFigures } from "../../../worker/cli/tariff/changed-figures.ts";
import { allCalculations, attempt, createEngine } from "../../../worker/engine/index.ts";
import {
  accountOf,
  chosenSheet,
  inQuery,
  rowFields,
  rowsJob,
  sheetsIn,
  understand,
} from "../../../worker/files/rows/index.ts";
import { compileTables } from "../../../worker/insurer/compile.ts";
import { EXAMPLE, editJson } from "../../support/insurer.ts";
import { bytesOf, scratchFolder } from "../../support/table-samples.ts";

/** The example insurer, with its first plan changed. */
function compiled(changes) {
  const folder = join(scratchFolder(EXAMPLE), "tables");
  editJson(join(folder, "plan.json"), ({ plans }) => Object.assign(plans[0], changes));
  return compileTables(folder);
}

const selling = (...sexes) => createEngine(compiled({ sexes }), allCalculations);
const run = (engine, route, input) => engine.routes.get(route).prepare(input).run();
const faultsOf = (...request) => attempt(() => run(...request)).errors?.map(({ field, code }) => `${field} ${code}`);

const SAVER = { age: 40, retirementAge: 65, monthlyPremium: 80000 };
const SELLING = {
  quote: SAVER,
  illustration: SAVER,
  "retirement-age": { age: 40, monthlyPremium: 80000, income: 100000 },
  "income-gap": { ...SAVER, need: 100000 },
  "annuity-amount": { age: 65, fund: 1000000 },
  projection: { ...SAVER, distribution: "normal", mean: 0.2, sd: 0.02, paths: 100 },
};

test("a plan sells to all three unless it says, and lists its own once each, in one order", () => {
  const { plans } = compiled({ sexes: ["unisex", "female", "unisex"] });
  expect(plans.map(({ sexes }) => sexes)).toEqual([
    ["female", "unisex"],
    ["female", "male", "unisex"],
  ]);
});

test("stating all three keeps the saved tariff, and fewer leave it, which still sells to all", () => {
  expect(compiled({ sexes: ["unisex", "male", "female"] }).tariff).toBe("2026-12");
  const engine = selling("unisex");
  expect(engine.tariff).toBeNull();
  expect(run(engine, "quote", { ...SAVER, sex: "male", tariff: "2026-12" }).input.sex).toBe("male");
});

test.each([
  [{ sexes: [] }, "sexes: list at least one of female, male and unisex"],
  [{ sexes: "unisex" }, 'sexes: write a list, such as ["female", "male"].'],
  [{ sexes: ["female", "hombre"] }, 'sexes.1: write "female", "male" or "unisex".'],
])("%j stops the build", (changes, message) => {
  expect(() => compiled(changes)).toThrow(`plan.json: plans.0.${message}`);
});

test("the limits bind only the usual ages of the sexes sold", () => {
  const limits = { retirementAge: { min: 62 } };
  expect(() => compiled({ limits, sexes: ["female"] })).toThrow("retirementAgeBySex.female: 60 is outside");
  expect(compiled({ limits, sexes: ["male"] }).plans[0].sexes).toEqual(["male"]);
});

test.each(Object.entries(SELLING))("%s refuses an unsold sex, and prices a sold one as before", (route, input) => {
  const [engine, ofAll] = [selling("female"), selling("female", "male", "unisex")];
  const partner = { survivorAge: 65, survivorShare: 0.5 };
  expect(faultsOf(engine, route, { ...input, sex: "hombre" })).toEqual(["sex conflict"]);
  expect(faultsOf(engine, route, { ...input, sex: "female", ...partner, survivorSex: "unisex" })).toEqual([
    "survivorSex conflict",
  ]);
  const sold = { ...input, sex: "female", ...partner, survivorSex: "female" };
  expect(run(engine, route, sold).results).toEqual(run(ofAll, route, sold).results);
  expect(faultsOf(engine, route, { ...input, sex: "male", plan: "uva" }) ?? []).not.toContain("sex conflict");
});

test("the refusal says what the plan sells", () => {
  expect(() => run(selling("male", "female"), "quote", { ...SAVER, sex: "unisex" })).toThrow(
    "sex: This plan is sold only to women or to men. It takes female or male as sex, and not unisex.",
  );
});

test("the technical routes price any sex, and every route's example still runs", () => {
  const engine = selling("unisex");
  for (const route of ["annuity-price", "life-expectancy"])
    expect(run(engine, route, { sex: "male", age: 65 }).input.sex).toBe("male");
  for (const route of Object.keys(SELLING))
    expect(run(engine, route, engine.routes.get(route).example).input.sex).toBe("unisex");
  expect(run(engine, "group-quote", engine.routes.get("group-quote").example).results[0].totals.quoted).toBe(2);
});

test("a group's member of an unsold sex is left out, with the reason", () => {
  const members = ["unisex", "female", "male"].map((sex) => ({ id: sex, sex, age: 40, salary: 1000000 }));
  const [result] = run(selling("female"), "group-quote", { employerRate: 0.03, members }).results;
  expect(result.members.map(({ reasonCode }) => reasonCode)).toEqual(["sex_not_sold", null, "sex_not_sold"]);
  expect(result.members[2].reason).toBe("This plan is sold only to women.");
  expect(result.totals).toMatchObject({ quoted: 1, employerMonthly: "30000.00" });
});

async function payrollUnder(engine, csv) {
  const calculation = engine.routes.get("group-quote");
  const fields = rowFields(calculation);
  const request = { raw: { employerRate: "3%" }, contextOf: engine.contextOf, spell: inQuery, mostRows: 10 };
  return understand(calculation, chosenSheet(await sheetsIn(bytesOf(csv), fields), fields), request);
}

test.each([
  "Edad;Sueldo\n40;1000000\n40;1000000",
  "Sexo;Edad;Sueldo\nF;40;1000000\nM;40;1000000",
  "Sexo;Edad;Sueldo\nM;40;1000000\n?;40;1000000",
])("a unisex plan asks nothing of %j, and prices each row on unisex rates", async (csv) => {
  const engine = selling("unisex");
  const reading = await payrollUnder(engine, csv);
  expect(reading.questions).toEqual([]);
  expect(accountOf(reading).at(-1).en).toBe("This plan has one rate for women and men, so nobody's sex is read.");
  const [{ income }] = run(engine, "illustration", { sex: "unisex", age: 40, monthlyPremium: 30000 }).results;
  expect(rowsJob(reading).run().answer.results[0].members).toMatchObject([{ income }, { income }]);
});

test("a plan for women still needs each row's sex, to leave out the men", async () => {
  const { questions } = await payrollUnder(selling("female"), "Edad;Sueldo\n40;1000000");
  expect(questions).toMatchObject([{ about: "lacking", field: "sex" }]);
});

test("a tariff's changed figures are those of the sexes sold", () => {
  const lines = changedFigures(compiled({ sexes: ["unisex"], interest: "3%" }), "2026-12").split("\n");
  expect(new Set(lines.slice(2).map((line) => line.trim().split(/\s+/)[1]))).toEqual(new Set(["unisex"]));
  expect(lines.join()).not.toContain("refused");
});
