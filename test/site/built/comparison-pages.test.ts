import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { ask, origin } from "../../support/api.ts";
import { amountsIn, columnsOf, estimate, pageAt, rowsOf } from "./pages.ts";

const FOR_ANNUITIES = ["iam-1996", "gam-1971-fit", "gam-1983-fit", "gam-1994-fit", "iam-2012-fit", "sijp-2006-fit"];
const TABLES = [...FOR_ANNUITIES, "cso-2001", "argentina-2025"];
const YEAR = (await ask("annuity-price", { sex: "male", age: 65, table: "iam-2012-fit" })).input.year;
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

/** The rows of the picture: the tables for annuities from the one that pays most, and then the others. */
function onScale(incomes, premiums) {
  const rows = TABLES.map((table, place) => ({ table, income: incomes[place], premium: premiums[place] }));
  const [counted, apart] = [rows.slice(0, FOR_ANNUITIES.length), rows.slice(FOR_ANNUITIES.length)].map((group) =>
    group.sort((one, other) => other.income - one.income),
  );
  const ends = [counted[0], counted.at(-1)].map(({ income }) => estimate(income));
  const ordered = [...counted, ...apart];
  return { ends, ordered, amounts: ordered.flatMap(({ income, premium }) => [estimate(income), estimate(premium)]) };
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
    cost: [saves ? "illustration" : "annuity-price", { ...who, income, ...EVERY_TABLE }],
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
  const { ends, amounts } = onScale(
    got.tables.map((result) => result.income.projected),
    got.cost.map((result) => result.monthlyPremium ?? result.price),
  );
  return {
    ".lead-panel": [
      saves ? premium : fund,
      estimate(main.income.projected),
      ...beside(main),
      income,
      estimate(cost.monthlyPremium ?? cost.price),
    ],
    ".side-by-side": [...ends.toReversed(), saves ? premium : fund, income, ...amounts, ...ends],
    ".assumed": saves
      ? [...range(main.income), estimate(old.income.projected)]
      : [...range(old.income), estimate(old.income.guaranteed)],
    ".assumed + .finding": saves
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
      // Each bar repeats its column's heading for a screen reader.
      for (const repeated of page.querySelectorAll(".bar .unseen")) repeated.remove();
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
    const wait = Math.max(0, 65 - age);
    const retired = { plan, sex, age: age + wait, year: YEAR + wait, ...EVERY_TABLE };
    const [byRate, reserves, survival] = [
      ...(await pageAt(pathAt(age))).querySelectorAll(".technical figure table"),
    ].map(columnsOf);
    for (const [rate, cells] of Object.entries(byRate))
      expect(cells).toEqual(
        (await ask("annuity-amount", { ...retired, fund, interest: `${rate}%` })).results.map(
          (result) => result.income,
        ),
      );
    const { results } = await ask("annuity-reserve", { plan, sex, age, ...EVERY_TABLE, income, elapsedYears: 0 });
    for (const [year, cells] of Object.entries(reserves))
      expect(cells).toEqual(results.map(({ schedule }) => schedule[wait + Number(year)]?.reserve ?? "—"));
    const lives = (await ask("life-expectancy", retired)).results;
    const chance = ({ survival: rows }, at) => rows.find((row) => row.age === Number(at))?.probability;
    for (const [at, cells] of Object.entries(survival))
      expect(cells).toEqual(
        lives.map((life) =>
          chance(life, at) === undefined ? "—" : `${Number((100 * chance(life, at)).toFixed(1))}\u00a0%`,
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

  const rowOf = (sex, table) => page.querySelector(`.side-by-side[data-sex=${sex}] [data-table=${table}]`);
  const figuresIn = (row) => [...row.querySelectorAll("b")].flatMap(amountsIn);

  // Silva Quintana's factors for a man of 65 are 156.33443 and 138.69514.
  it("gives the paper's figures under IAM 1996 and CSO 2001, with the latter apart, and has no script", () => {
    for (const [table, factor] of Object.entries({ "iam-1996": 156.33443, "cso-2001": 138.69514 }))
      expect(figuresIn(rowOf("male", table))).toEqual([estimate(30e6 / factor), estimate(500_000 * factor)]);
    expect(rowOf("male", "cso-2001").parentElement.previousElementSibling.textContent).toBe(
      "No se hicieron para rentas",
    );
    expect(page.querySelectorAll("script")).toHaveLength(0);
    expect(page.body.textContent).toContain("supone vidas más cortas");
  });

  it("leads with the widest gap among the tables for annuities, in pesos", () => {
    // For a man, $ 30.000.000 over the factors of GAM 1971 and IAM 2012, 127.58 and about 182.
    const gap = estimate(30e6 / 127.5839) - figuresIn(rowOf("male", "iam-2012-fit"))[0];
    expect(amountsIn(page.querySelector("h1"))).toEqual([gap]);
    expect(page.body.textContent).not.toContain("fumador");
  });

  it.each([
    "/comparar/",
    "/comparar/mujer/45/",
    "/tablas/",
    "/graficos-actuariales/",
    "/herramientas/cambio-de-tabla/",
  ])(
    "%s never names a fitted table without saying so, gives a generational one its year, and credits the originals",
    async (path) => {
      const words = (await pageAt(path)).querySelector("main").textContent.replace(/\s/g, " ");
      expect(words).not.toMatch(/(GAM \d{4}|IAM 2012|SIJP 2006)(?! \(curva propia, ±\d,\d %\))/);
      expect(words).not.toMatch(new RegExp(`(GAM 1994|IAM 2012) \\([^)]*\\)(?! para ${YEAR})`));
      for (const credit of ["Transactions XXIII", "American Academy of Actuaries", "Secretaría de Seguridad Social"])
        expect(words).toContain(credit);
    },
  );

  it.each(Object.keys(SEXES))("every figure for a %s is the API's", async (sex) => {
    const got = await Promise.all(
      Object.entries(PLANS).map(([plan, { fund, income }]) =>
        resultsTo(plan, {
          incomes: ["annuity-amount", { sex, age: 65, fund, ...EVERY_TABLE }],
          premiums: ["illustration", { sex, age: 40, income, ...EVERY_TABLE }],
          prices: ["annuity-price", { sex, age: 65, income, ...EVERY_TABLE }],
          lives: ["life-expectancy", { sex, age: 65, ...EVERY_TABLE }],
        }),
      ),
    );
    const columns = [
      ...got.map(({ incomes }) => incomes.map((result) => result.income)),
      ...got.map(({ premiums }) => premiums.map((result) => result.monthlyPremium)),
    ];
    const change = (column, row) => {
      const written = signed(column[row] / column[0] - 1);
      return written.replace(/^[+-](?=0\s)/, "");
    };
    const withoutCurrency = (cells) => cells.map((cell) => cell.replace(/^\D+/, ""));
    expect(Object.values(rowsOf(page.querySelector(`.amounts [data-sex=${sex}] table`))).map(withoutCurrency)).toEqual(
      TABLES.map((_, row) =>
        columns.map((column) => `${estimate(column[row])}${row ? ` (${change(column, row)})` : ""}`),
      ),
    );

    const { ordered, amounts, ends } = onScale(
      columns[0],
      got[0].prices.map(({ price }) => price),
    );
    const rows = [...page.querySelectorAll(`.side-by-side[data-sex=${sex}] li`)];
    const ages = ordered.map(({ table }) => Math.round(65 + got[0].lives[TABLES.indexOf(table)].complete));
    expect(rows.flatMap(figuresIn)).toEqual(amounts);
    expect(rows.map((row) => row.querySelector(".lives").textContent)).toEqual(ages.map((age) => `hasta los ${age}`));
    const why = page.querySelector(`[data-sex=${sex}] .why`);
    expect(why.textContent).toMatch(new RegExp(`hasta los ${ages[0]} paga .* La que supone ${ages[5]} paga `));
    expect(amountsIn(why)).toEqual(ends);
    // Both sexes' bars are on one scale, which the man's highest income fills.
    const widths = rows.map((row) => Number.parseFloat(row.querySelector("rect").getAttribute("width")));
    expect(widths).toEqual(ordered.map(({ income }) => Number(((100 * income) / (30e6 / 127.5839239)).toFixed(1))));

    const byAge = page.querySelector(`.ranges-by-age[data-sex=${sex}]`);
    for (const [place, [age, cells]] of Object.entries(columnsOf(byAge.querySelector("table"))).entries()) {
      const { results } = await ask("annuity-amount", { sex, age, fund: 30e6, ...EVERY_TABLE });
      const incomes = results.map(({ income }) => estimate(income));
      expect(withoutCurrency(cells).map(Number)).toEqual(incomes);
      const counted = incomes.slice(0, FOR_ANNUITIES.length);
      expect(amountsIn(byAge.querySelectorAll("li svg")[place])).toEqual([Math.min(...counted), Math.max(...counted)]);
    }
  });
});
