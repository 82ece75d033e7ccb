import { expect, it } from "vitest";
import { resultsOf } from "../../engine/calculations/cases.ts";
import { ask, get } from "../../support/api.ts";
import { columnsOf, pageAt, rowsOf } from "./pages.ts";

const page = await pageAt("/graficos-actuariales/");
const tablesIn = (id) => [...page.querySelectorAll(`#${id} table`)].map(rowsOf);

/** Holds each cell of a chart's figures to the API, to the digits shown. */
async function expectFigures(rows, route, inputsAt, figures, decimals = 2) {
  expect(Object.keys(rows).length).toBeGreaterThan(6);
  for (const [x, cells] of Object.entries(rows)) {
    const wanted = figures(await resultsOf(route, inputsAt(Number(x.replaceAll(".", "")))));
    expect(cells.map(Number.parseFloat), x).toEqual(wanted.map((figure) => Number(Number(figure).toFixed(decimals))));
  }
}

it("the cost of an annuity is the API's, by sex, rate, frequency and form", async () => {
  const [bySex, byRate, byFrequency, byForm] = tablesIn("cost");
  const cases = (variants) => (age) => variants(age).map((variant) => ({ sex: "male", age, frequency: 1, ...variant }));
  const factors = (results) => results.map(({ factor }) => factor);
  await expectFigures(
    bySex,
    "annuity-price",
    cases(() => [{ sex: "female" }, {}]),
    factors,
  );
  await expectFigures(
    byRate,
    "annuity-price",
    cases(() => [0.03, 0.04, 0.05].map((interest) => ({ interest }))),
    factors,
  );
  const overYearly = ([yearly, ...others]) =>
    others.map(({ factor }, place) => 100 * (factor / [12, 4, 2][place] / yearly.factor - 1));
  await expectFigures(
    byFrequency,
    "annuity-price",
    cases(() => [1, 12, 4, 2].map((frequency) => ({ frequency }))),
    overYearly,
    1,
  );
  const forms = (age) => [
    {},
    { survivorSex: "female", survivorAge: age - 2, survivorShare: 0.7 },
    { guaranteeYears: 10 },
    { termYears: 10 },
    { deferYears: 10 },
  ];
  await expectFigures(byForm, "annuity-price", cases(forms), factors);
});

it("so are life expectancy and the safety loading", async () => {
  const tables = (await (await get("tables")).json()).tables.map(({ id }) => id);
  for (const [place, sex] of ["female", "male"].entries())
    await expectFigures(
      columnsOf(page.querySelectorAll("#expectancy table")[place]),
      "life-expectancy",
      (age) => tables.map((table) => ({ table, sex, age })),
      (results) => results.map(({ complete }) => complete),
    );
  await expectFigures(
    tablesIn("loading")[0],
    "safety-loading",
    (lives) => ["female", "male"].map((sex) => ({ sex, age: 65, lives })),
    (results) => results.map(({ loading }) => 100 * loading),
    1,
  );
});

it("term cover gives the options paper's values, and the API's simulations", async () => {
  const [exact, simulated] = tablesIn("cover");
  // Its 5.4 and 5.1, both simulated there.
  expect(Math.abs(exact[40][1] - 423)).toBeLessThan(4);
  expect(Math.abs(exact[40][2] - 1091)).toBeLessThan(1);
  const counts = [3474, 4605, 6669, 9918, 14474, 18977, 21656, 22355, 53891];
  const deaths = counts.map((count, band) => ({ from: 40 + 5 * band, to: band === 8 ? 100 : 45 + 5 * band, count }));
  for (const age of Object.keys(exact))
    for (const [place, model] of [{ sex: "male", age }, { deaths, age }, { maxYears: 75 }].entries()) {
      const cover = { sumInsured: 10000, termYears: 10, paths: 20000, seed: age, ...model };
      const [{ value, simulation }] = (await ask("term-cover-value", cover)).results;
      expect(exact[age][place]).toBe(value);
      expect(Math.abs(Number.parseFloat(simulated[age][place]) - 100 * simulation.probability)).toBeLessThan(0.0501);
    }
  expect(page.querySelectorAll("#cover circle")).toHaveLength(21);
});

it("Dieulefait's returns come with his triangle and ours", () => {
  const [history, , triangles] = tablesIn("returns");
  expect([history[1995], history[2002], history[2004]].flat().map(Number.parseFloat)).toEqual([19.7, 84.4, 10.7]);
  expect(Object.values(triangles).map((row) => row.map(Number.parseFloat))).toEqual([
    [-11.7, 14.8, 19.8],
    [-10.53, 11.71, 17.82],
  ]);
});
