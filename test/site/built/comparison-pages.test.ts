import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { ask, get, origin } from "../../support/api.ts";
import { amountsIn, estimate, pageAt, rowsOf } from "./pages.ts";

const TABLES = (await (await get("tables")).json()).tables.map(({ id }) => id);
const EVERY_TABLE = { table: TABLES.join() };
const AGES = Array.from({ length: 63 }, (_, years) => 18 + years);
const PLANS = {
  pesos: { slug: "", premium: 80_000, income: 500_000, fund: 30_000_000 },
  dollars: { slug: "dollars/", premium: 100, income: 500, fund: 50_000 },
};
const SEXES = { female: "mujer", male: "hombre" };
const EVERY_SERIES = Object.keys(PLANS).flatMap((plan) => Object.keys(SEXES).map((sex) => [plan, sex]));
const signed = (change) => `${change < 0 ? "-" : "+"}${Math.round(100 * Math.abs(change))}\u00a0%`;

/** Each named request's results, from one batch. */
async function resultsTo(plan, named) {
  const asked = Object.entries(named).filter(([, request]) => request);
  const { responses } = await ask("batch", { plan, requests: asked.map(([, [route, input]]) => ({ route, input })) });
  return Object.fromEntries(asked.map(([name], row) => [name, responses[row].body.results]));
}

/** What must stand beside a projected income: its guarantee, or its worth in old age. */
function beside({ monthsToRetirement, income, payout }) {
  if (monthsToRetirement > 0) return [estimate(income.guaranteed)];
  const old = payout.find(({ age }, years) => age >= 80 && years >= 10) ?? payout.at(-1);
  return [old.income.projected, old.income.guaranteed].map(estimate);
}

/** Every amount of one person's page, in order, from the API alone. */
async function amountsFor(plan, sex, age) {
  const { premium, income, fund } = PLANS[plan];
  const [saves, who] = [age < 60, { sex, age }];
  const retiring = { ...who, savings: fund, retirementAge: age };
  const paying = saves ? { ...who, monthlyPremium: premium } : retiring;
  const contract = (form) =>
    saves
      ? ["quote", { ...paying, ...form, ...EVERY_TABLE }]
      : ["annuity-amount", { ...who, fund, ...form, ...EVERY_TABLE }];
  const partner =
    sex === "male" ? { survivorSex: "female", survivorAge: age - 2 } : { survivorSex: "male", survivorAge: age + 2 };
  const forms = [{}, { ...partner, survivorShare: 0.7 }, { guaranteeYears: 10 }, { termYears: 10 }];
  const got = await resultsTo(plan, {
    tables: ["illustration", { ...paying, ...EVERY_TABLE, yearByYear: false }],
    cost: saves ? ["illustration", { ...who, income }] : ["annuity-price", { ...who, income }],
    quote: saves && ["quote", { ...who, income }],
    level: saves && ["illustration", { ...paying, premiumGrowth: 0 }],
    later: ["illustration", { ...paying, ...(saves ? { age: age + 5 } : { retirementAge: age + 5 }) }],
    now: saves && age >= 55 && ["illustration", retiring],
    ...Object.fromEntries(forms.map((form, place) => [`form${place}`, ["illustration", { ...paying, ...form }]])),
    ...Object.fromEntries(forms.map((form, place) => [`contract${place}`, contract(form)])),
  });
  const [[main], [later], [cost]] = [got.form0, got.later, got.cost];
  const catchUp =
    saves && (await ask("illustration", { plan, sex, age: age + 5, income: main.income.projected })).results[0];
  const old = main.payout.find((row, years) => row.age >= 80 && years >= 10);
  const range = ({ low, high }) => [...new Set([estimate(low), estimate(high)])];
  return {
    ".lead-panel": [
      saves ? premium : fund,
      estimate(main.income.projected),
      ...beside(main),
      income,
      estimate(cost.monthlyPremium ?? cost.price),
    ],
    ".side-by-side": got.tables.map((result) => estimate(result.income.projected)),
    ".assumed": saves
      ? [...range(main.income), estimate(old.income.projected)]
      : [...range(old.income), estimate(old.income.guaranteed)],
    ".person-page > .finding": saves
      ? [
          premium,
          got.contract0[0].income,
          estimate(got.level[0].income.guaranteed),
          income,
          got.quote[0].monthlyPremium.gross,
          got.quote[0].singlePremium.gross,
        ]
      : [fund, got.contract0[0].income, income, cost.price],
    ".forms": forms.flatMap((_, place) => {
      const [result] = got[`form${place}`];
      return [estimate(result.income.projected), ...beside(result), got[`contract${place}`][0].income];
    }),
    ".more-findings": [
      ...[later, main].map((result) => estimate(result.income.projected)),
      ...beside(later),
      ...(catchUp ? [estimate(catchUp.monthlyPremium)] : []),
      ...(got.now ? [fund, estimate(got.now[0].income.projected), ...beside(got.now[0])] : []),
    ],
    ".technical > .scroller": TABLES.flatMap((_, table) =>
      forms.map((_, place) => got[`contract${place}`][table].income),
    ),
  };
}

describe.each(EVERY_SERIES)("on the %s plan, for a %s", (plan, sex) => {
  const pathAt = (age) => `/comparar/${SEXES[sex]}/${age}/${PLANS[plan].slug}`;

  it("every amount at every age is the API's, and no page has a script", async () => {
    for (const age of AGES) {
      const [page, wanted] = await Promise.all([pageAt(pathAt(age)), amountsFor(plan, sex, age)]);
      for (const [part, amounts] of Object.entries(wanted))
        expect(amountsIn(page.querySelector(part)), `${pathAt(age)} ${part}`).toEqual(amounts.map(Number));
      const [paid, bought] = wanted[".lead-panel"];
      // The two others are the amounts in the folded charts' titles, each said twice.
      expect(amountsIn(page.querySelector("main"))).toHaveLength(Object.values(wanted).flat().length + 4);
      expect(amountsIn(page.querySelector("title"))).toEqual([paid, bought]);
      expect(page.querySelectorAll("script")).toHaveLength(0);
    }
  });

  it.each([30, 72])("the folded charts at %i are the API's too", async (age) => {
    const { income, fund } = PLANS[plan];
    const retired = { plan, sex, age: Math.max(65, age), ...EVERY_TABLE };
    const [byRate, reserves, survival] = [
      ...(await pageAt(pathAt(age))).querySelectorAll(".technical figure table"),
    ].map(rowsOf);
    for (const [rate, cells] of Object.entries(byRate))
      expect(cells).toEqual(
        (await ask("annuity-amount", { ...retired, fund, interest: `${rate}%` })).results.map(
          (result) => result.income,
        ),
      );
    const { results } = await ask("annuity-reserve", { ...retired, income, elapsedYears: 0 });
    for (const [year, cells] of Object.entries(reserves))
      expect(cells).toEqual(results.map(({ schedule }) => schedule[year]?.reserve ?? "no cubre"));
    const lives = (await ask("life-expectancy", retired)).results;
    const chance = ({ survival: rows }, at) => rows.find((row) => row.age === Number(at))?.probability;
    for (const [at, cells] of Object.entries(survival))
      expect(cells).toEqual(
        lives.map((life) =>
          chance(life, at) === undefined ? "no cubre" : `${Number((100 * chance(life, at)).toFixed(1))}\u00a0%`,
        ),
      );
  });

  it.each([18, 60, 80])(
    "the page at %i weighs under 40 KB with its style, and says the same in English",
    async (age) => {
      const page = await pageAt(pathAt(age));
      const files = [
        pathAt(age),
        ...[...page.querySelectorAll("link[rel=stylesheet]")].map((link) => link.getAttribute("href")),
      ];
      const sizes = await Promise.all(
        files.map(async (file) => gzipSync(await (await fetch(origin + file)).arrayBuffer()).length),
      );
      expect(sizes.reduce((total, size) => total + size)).toBeLessThan(40_000);
      const english = await pageAt(page.querySelector("a.language").getAttribute("href"));
      const amounts = [
        ...english.querySelector("main").textContent.matchAll(/(?:ARS\s|US\$)(\d+(?:,\d{3})*(?:\.\d\d)?)/g),
      ];
      expect(amounts.map(([, digits]) => Number(digits.replaceAll(",", "")))).toEqual(
        amountsIn(page.querySelector("main")),
      );
    },
  );
});

describe("/comparar/", async () => {
  const page = await pageAt("/comparar/");

  // Silva Quintana's factors for a man of 65 are 156.33443 and 138.69514.
  it("gives the paper's difference between IAM 1996 and CSO 2001, without a script", () => {
    expect(Object.values(rowsOf(page.querySelector(".differences[data-sex=male]")))[0]).toEqual([
      "-11\u00a0%",
      "+13\u00a0%",
    ]);
    expect(page.querySelectorAll("script")).toHaveLength(0);
    expect(page.body.textContent).toContain("supone vidas más cortas");
  });

  it.each(Object.keys(SEXES))("every figure for a %s is the API's", async (sex) => {
    const got = await Promise.all(
      Object.entries(PLANS).map(([plan, { fund, income }]) =>
        resultsTo(plan, {
          incomes: ["annuity-amount", { sex, age: 65, fund, ...EVERY_TABLE }],
          premiums: ["illustration", { sex, age: 40, income, ...EVERY_TABLE }],
        }),
      ),
    );
    const columns = [
      ...got.map(({ incomes }) => incomes.map((result) => result.income)),
      ...got.map(({ premiums }) => premiums.map((result) => result.monthlyPremium)),
    ];
    const change = (column, row) => signed(column[row] / column[0] - 1);
    const withoutCurrency = (cells) => cells.map((cell) => cell.replace(/^\D+/, ""));
    expect(Object.values(rowsOf(page.querySelector(`.amounts [data-sex=${sex}] table`))).map(withoutCurrency)).toEqual(
      TABLES.map((_, row) =>
        columns.map((column) => `${estimate(column[row])}${row ? ` (${change(column, row)})` : ""}`),
      ),
    );
    expect(Object.values(rowsOf(page.querySelector(`.differences[data-sex=${sex}]`)))).toEqual(
      TABLES.slice(1).map((_, row) => [change(columns[2], row + 1), change(columns[0], row + 1)]),
    );
    const byAge = rowsOf(page.querySelectorAll(".by-age table")[Object.keys(SEXES).indexOf(sex)]);
    for (const [age, cells] of Object.entries(byAge)) {
      const [own, ...others] = (await ask("annuity-amount", { sex, age, fund: 1e12, ...EVERY_TABLE })).results;
      expect(cells.map(Number.parseFloat)).toEqual(
        others.map(({ income }) => Number((100 * (income / own.income - 1)).toFixed(1))),
      );
    }
    if (sex === "female") {
      const most = Math.max(...columns[0].map((amount) => amount / columns[0][0] - 1));
      expect(page.title).toContain(`hasta un ${signed(most).slice(1)}`);
    }
  });
});
