import { describe, expect, test } from "vitest";
import { ask, faultsOf, get, post } from "../../support/api.ts";

const HER = { sex: "female", age: 42, monthlyPremium: 80000 };
const SELLING = {
  quote: HER,
  illustration: HER,
  projection: { ...HER, distribution: "fixed", mean: 0.25, inflation: 0.2 },
  "annuity-amount": { sex: "female", age: 60, fund: 1e7 },
};
const SAVING = ["quote", "illustration", "projection"];
const messageOf = async (route, input) => (await (await post(route, input)).json()).errors[0].message;
const read = async (route, query = {}) => (await get(route, query)).json();

test("the plan's charges are the defaults", async () => {
  const { input, results } = await ask("quote", HER);
  expect(input).toMatchObject({
    retirementAge: 60,
    adminCharge: 0.01,
    levy: 0.006,
    monthlyFee: "1500.00",
    fundCharge: 0.01,
  });
  // Month by month: (fund + 80,000 · kept / 1.006 − 1,500 · 1.2^(month/12)) · (1.04 · 0.99)^(1/12), with kept at 0.9, 0.96 and 0.99.
  let fund = 0;
  for (let month = 0; month < 216; month++)
    fund =
      (fund + (80000 * (month < 24 ? 0.9 : month < 120 ? 0.96 : 0.99)) / 1.006 - 1500 * 1.2 ** (month / 12)) *
      1.0296 ** (1 / 12);
  expect(results[0].fundAtRetirement).toBe(fund.toFixed(2));
  expect((await read("plan")).charges).toMatchObject({ sales: 0.09, salesScale: [{ charge: 0.09 }, {}, {}] });
});

describe("limits", () => {
  test.each(SAVING)("%s takes the default retirement age of each sex", async (route) => {
    for (const [sex, age] of Object.entries({ female: 60, male: 65, unisex: 65 }))
      expect((await ask(route, { ...SELLING[route], sex })).input.retirementAge).toBe(age);
  });

  test.each([
    [{ age: 8 }, "age"],
    [{ age: 17.9 }, "age"],
    [{ age: 66, retirementAge: 72 }, "age"],
    [{ age: null, birthDate: "2012-05-01", date: "2026-12-25" }, "birthDate"],
    [{ retirementAge: 54.9 }, "retirementAge"],
    [{ retirementAge: 76 }, "retirementAge"],
    [{ age: 55.5 }, "retirementAge"],
    [{ age: 62 }, "retirementAge"],
  ])("a saver with %j is refused", async (ages, field) => {
    for (const route of SAVING)
      expect(await faultsOf(route, { ...SELLING[route], ...ages })).toEqual([`${field} out_of_range`]);
  });

  test.each([
    { age: 18, retirementAge: 55 },
    { age: 55 },
    { age: 55 + 1 / 12, retirementAge: 60 + 1 / 12 },
    { age: 65.9, retirementAge: 75.9 },
  ])("a saver with %j is quoted", async (ages) => {
    for (const route of SAVING) expect((await post(route, { ...SELLING[route], ...ages })).status).toBe(200);
  });

  test("someone who retires now is bound by the retirement age alone", async () => {
    const now = (age) => ({ sex: "male", age, retirementAge: age, savings: 1e7 });
    expect((await post("illustration", now(72))).status).toBe(200);
    expect(await faultsOf("illustration", now(50))).toEqual(["retirementAge out_of_range"]);
    const buying = (ages) => ({ sex: "male", fund: 1e7, ...ages });
    expect((await post("annuity-amount", buying({ age: 50, deferYears: 5 }))).status).toBe(200);
    for (const [ages, field] of [
      [{ age: 50 }, "age"],
      [{ age: 76 }, "age"],
      [{ age: 70, deferYears: 6 }, "deferYears"],
      [{ age: 8, deferYears: 52 }, "age"],
    ])
      expect(await faultsOf("annuity-amount", buying(ages))).toEqual([`${field} out_of_range`]);
  });

  test("a refusal says what is possible", async () => {
    expect(await messageOf("quote", { ...HER, age: 8 })).toContain("from 18 to 65 years of age");
    expect(await messageOf("quote", { ...HER, age: 58, lang: "es" })).toBe(
      "Este plan pide al menos 5 años de ahorro, así que podés retirarte entre los 63 y los 75 años.",
    );
    expect(await messageOf("quote", { ...HER, age: 68, retirementAge: 73 })).toContain("an annuity that starts now");
    // 1,500 · 1.006 / 0.9 is 1,676.666…
    expect(await messageOf("quote", { ...HER, monthlyPremium: 1000 })).toContain("Send more than ARS 1676.67.");
  });
});

describe("a group", () => {
  const person = (id, age, more = {}) => ({ id, sex: "female", age, salary: 1e6, ...more });
  const GROUP = { employerRate: 0.03, members: [person("fits", 30)] };

  test("gives those whom only their retirement age rules out the nearest that its limits allow", async () => {
    const members = [17.9, 55.5, 60, 66].map((age) => person("x", age)).concat(person("x", 30, { retirementAge: 80 }));
    const [{ members: quoted }] = (await ask("group-quote", { ...GROUP, members, fitRetirementAge: true })).results;
    // The plan takes savers from 18 to 65, for five years or more, and starts an income by 75.
    expect(quoted.map(({ retirementAge }) => retirementAge)).toEqual([null, 61, 65, null, 75]);
  });

  test("leaves out those whom the limits or the fee exclude, and marks a premium under the least", async () => {
    const members = [
      ...[person("fits", 55), person("young", 17.9), person("late", 55.5), person("retired", 60)],
      ...[person("fee", 30, { salary: 55000 }), person("small", 30, { salary: 600000 })],
    ];
    const [{ members: quoted, warnings }] = (await ask("group-quote", { ...GROUP, members })).results;
    expect(quoted.map(({ reasonCode }) => reasonCode)).toEqual([
      null,
      "entry_age",
      "retirement_age",
      "retired",
      "under_fee",
      null,
    ]);
    expect([quoted[0].belowMinimumPremium, quoted[5].belowMinimumPremium]).toEqual([false, true]);
    expect(warnings).toContainEqual({
      code: "below_minimum_premium",
      message: expect.stringMatching(/ARS 20000.*: small\.$/),
    });
    expect(quoted[0].income).toEqual(
      (await ask("illustration", { sex: "female", age: 55, monthlyPremium: 30000 })).results[0].income,
    );
  });

  test("is bound by the fixed tariff and by the plan's retirement ages", async () => {
    expect(await faultsOf("group-quote", { ...GROUP, interest: 0.06, retirementAge: 50 })).toEqual([
      "interest conflict",
      "retirementAge out_of_range",
    ]);
    const { input, results } = await ask("group-quote", GROUP);
    expect((await ask("group-quote", input)).results).toEqual(results);
  });
});

describe("a fixed tariff", () => {
  const HALVING = { name: "ficticia-rentas", unisex: { firstAge: 50, q: [...Array(40).fill(0.5), 1] } };
  const OF_ANY = { interest: 0.15, method: "udd", year: 1990, mortalityScale: 3, table: HALVING };
  const OF_SAVERS = {
    adminCharge: 0,
    salesCharge: 0.09,
    salesScale: [{ fromYear: 0, charge: 0 }],
    levy: 0,
    monthlyFee: 0,
    fundCharge: 0,
  };

  test.each(Object.entries(SELLING))(
    "%s refuses every other term, and takes its own echo back",
    async (route, input) => {
      const terms = {
        ...OF_ANY,
        ...(SAVING.includes(route) ? OF_SAVERS : { yieldCurve: [0.04] }),
        ...(["quote", "annuity-amount"].includes(route) && { indexation: 0.01 }),
      };
      for (const [name, value] of Object.entries(terms))
        expect(await faultsOf(route, { ...input, [name]: value })).toEqual([`${name} conflict`]);
      expect(await faultsOf(route, { ...input, sex: "unisex", maleShare: 1 })).toEqual(["maleShare conflict"]);
      const partner = { survivorSex: "male", survivorAge: 60, survivorShare: 0.7, survivorMortalityScale: 5 };
      expect(await faultsOf(route, { ...input, ...partner })).toEqual(["survivorMortalityScale conflict"]);
      const answer = await ask(route, input);
      expect(await ask(route, answer.input)).toEqual(answer);
    },
  );

  test.each(Object.entries(SELLING))("%s says that a comparison is no offer", async (route, input) => {
    const { results } = await ask(route, { ...input, table: "ficticia-vida,ficticia-rentas" });
    expect(results.map(({ warnings }) => warnings.some(({ code }) => code === "not_an_offer"))).toEqual([true, false]);
  });

  test("it binds neither another plan nor the routes that price any annuity", async () => {
    expect((await post("quote", { ...HER, plan: "uva", monthlyPremium: "UVA 50", interest: 0.03 })).status).toBe(200);
    expect((await post("annuity-price", { sex: "male", age: 90, interest: 0.15 })).status).toBe(200);
  });
});

test("retirement-age keeps to the limits and the tariff", async () => {
  const wanting = { ...HER, income: 1 };
  const ages = (await ask("retirement-age", { ...wanting, age: 52.5 })).results[0].byAge.map(({ age }) => age);
  expect([ages[0], ages.at(-1)]).toEqual([58, 75]);
  expect(await faultsOf("retirement-age", { ...wanting, age: 8, interest: 0.15 })).toEqual([
    "interest conflict",
    "age out_of_range",
  ]);
});

describe("saved tariffs", () => {
  test("they are listed, and every answer names its own", async () => {
    expect((await read("tariffs")).tariffs).toEqual([
      { name: "2026-12", date: "2026-12-25", current: true, plans: ["pesos", "uva"] },
      { name: "2026-06", date: "2026-06-01", current: false, plans: ["pesos", "uva"] },
    ]);
    for (const [route, query] of [
      ["plan"],
      ["plans"],
      ["tables"],
      ["tables/ficticia-vida", { sex: "male" }],
      ["quote", HER],
    ]) {
      expect((await read(route, query)).tariff).toBe("2026-12");
      expect((await read(route, { ...query, tariff: "2026-06" })).tariff).toBe("2026-06");
    }
  });

  test("an old one gives its own defaults and limits, in a batch too", async () => {
    const old = await ask("quote", { ...HER, tariff: " 2026-06 " });
    expect(old.input).toMatchObject({ tariff: "2026-06", interest: 0.045, monthlyFee: "1000.00" });
    expect(await faultsOf("quote", { ...HER, tariff: "2026-06", interest: 0.04 })).toEqual(["interest conflict"]);
    const requests = [HER, { ...HER, tariff: "2026-12" }].map((input) => ({ route: "quote", input }));
    const { responses } = await ask("batch", { tariff: "2026-06", requests });
    expect(responses.map(({ body }) => body)).toEqual([old, await ask("quote", HER)]);
    expect(await read("plan", { tariff: "2026-06" })).toMatchObject({
      interest: 0.045,
      brand: { name: "Ficticia Retiro" },
    });
  });

  test("an unknown name is refused, with those that exist", async () => {
    expect(await faultsOf("quote", { ...HER, tariff: "2025" })).toEqual(["tariff invalid"]);
    expect(await messageOf("life-expectancy", { sex: "male", age: 60, tariff: "x" })).toBe(
      "Send one of the saved tariffs: 2026-12, 2026-06.",
    );
  });
});
