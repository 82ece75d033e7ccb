import { afterEach, describe, expect, test, vi } from "vitest";
import { engine } from "../../worker/cli/engine.ts";
import { proposalInWords, readLink } from "../../worker/engine/index.ts";
import { ledgerOf } from "../engine/calculations/illustration-ledger.ts";
import { ask, faultsOf, get, origin, post } from "../support/api.ts";
import { PROPOSAL_KEY } from "../support/receiver.ts";
import { departures } from "./documented.ts";
import { changedApp, faultsIn, HALVING } from "./support.ts";

const SAVER = { sex: "female", age: 42, retirementAge: 60, monthlyPremium: 80000 };
const KEYED = { VITALICIA_PROPOSAL_KEY: PROPOSAL_KEY };
const PARTNER = { survivorSex: "male", survivorAge: 45, survivorShare: 0.7 };
const SCHEDULE = { pauses: [{ fromAge: 45, toAge: 47 }], topUps: [{ age: 50, amount: 1e6 }], thirteenthPremium: true };

const sample = changedApp(() => {}, KEYED);
const jsonOf = async (response) => (await response).json();
const linked = ({ link }) => Object.fromEntries(readLink("quote", new URL(link).hash, () => engine.plans[0]));

function itIs(instant) {
  vi.useFakeTimers({ toFake: ["Date"], now: new Date(instant) });
}
afterEach(() => void vi.useRealTimers());

describe("a proposal", () => {
  test("has the figures of an independent ledger, as documented, and is never cached", async () => {
    const response = await post("proposal", SAVER);
    const proposal = await response.json();
    const { fund, income } = ledgerOf(SAVER);
    for (const scenario of ["guaranteed", "low", "projected", "high"]) {
      expect(proposal.result.fund[scenario]).toBe(fund[scenario].toFixed(2));
      expect(proposal.result.income[scenario]).toBe(income[scenario].toFixed(2));
    }
    expect(proposal.reference).toMatch(/^[2-9A-HJ-NP-Z]{4}-[2-9A-HJ-NP-Z]{4}$/);
    expect(departures(proposal, "Proposal")).toEqual([]);
    expect(response.headers.get("cache-control")).toBe("no-store");
  });

  test.each([
    { sex: "male", age: 35, income: 500000 },
    { sex: "male", age: 65, retirementAge: 65, income: 500000 },
    { sex: "unisex", age: 50, singlePremium: 5e6, guaranteeYears: 10, plan: "dollars" },
    { ...SAVER, ...PARTNER, ...SCHEDULE, savings: 1e6, lumpSumShare: 0.2, premiumGrowth: 0 },
  ])("for %j is the illustration's first result, and so is its input sent back", async (saver) => {
    const { result, input, version, tariff, currency } = await ask("proposal", saver);
    for (const sent of [saver, input]) {
      const illustration = await ask("illustration", sent);
      expect(illustration).toMatchObject({ version, tariff, currency });
      expect(illustration.results[0]).toMatchObject(result);
    }
    expect(Object.keys(result)).toEqual(["singlePremium", "monthlyPremium", "fund", "income"]);
  });

  test("holds ages and no birth date, and one case has one reference however it is asked", async () => {
    itIs("2027-03-15T15:00:00Z");
    const { age: _, ...ageless } = SAVER;
    const couple = { ...ageless, survivorSex: "male", survivorShare: 0.7 };
    const born = await jsonOf(
      sample("proposal", { ...couple, birthDate: "1984-09-15", survivorBirthDate: "1982-03-16" }),
    );
    expect(born.input).toMatchObject({ age: 42.5, survivorAge: 44 + 11 / 12 });
    expect(JSON.stringify([born.input, linked(born)])).not.toMatch(/birthDate|1984-|1982-/i);
    const aged = { ...couple, age: 42.5, survivorAge: 44.92, lang: "es", explain: true, date: "2027-03-15" };
    expect((await jsonOf(sample("proposal", aged))).token).toBe(born.token);
    expect((await jsonOf(sample("proposal", { ...aged, monthlyPremium: 80001 }))).reference).not.toBe(born.reference);
  });

  test.each([
    [undefined, "2027-03-30", "2027-03-31T02:59:00Z"],
    [15, "2027-03-15", "2027-03-16T02:59:00Z"],
    [0, "2027-02-28", "2027-03-01T02:59:00Z"],
  ])("with quoteValidDays %s lasts until %s ends in Buenos Aires", async (quoteValidDays, validUntil, lastMinute) => {
    const call = changedApp(({ plans }) => Object.assign(plans[0], { quoteValidDays }), KEYED);
    itIs("2027-03-01T01:00:00Z");
    const { token, link: _, ...proposal } = await jsonOf(call("proposal", SAVER));
    expect(proposal).toMatchObject({ issuedOn: "2027-02-28", validUntil });
    itIs(lastMinute);
    expect(await jsonOf(call("proposal-check", { token }))).toEqual({ ...proposal, status: "valid" });
    itIs(Date.parse(lastMinute) + 60_000);
    expect(await jsonOf(call("proposal-check", { token }))).toEqual({ ...proposal, status: "expired" });
  });

  test("is only a POST, and no part of a batch", async () => {
    for (const route of ["proposal", "proposal-check", "lead"]) {
      expect((await get(route)).status).toBe(405);
      const { responses } = await ask("batch", { requests: [{ route, input: SAVER }] });
      expect(responses[0].body.errors).toMatchObject([{ field: "route", code: "invalid" }]);
    }
  });

  test.each([undefined, "", " , ", "too-short", `${PROPOSAL_KEY},too-short`])(
    "is a 503 with the key %j",
    async (key) => {
      const call = changedApp(() => {}, { VITALICIA_PROPOSAL_KEY: key });
      for (const route of ["proposal", "proposal-check"]) {
        const response = await call(route, { lang: "es" });
        const problem = await response.json();
        expect(problem).toMatchObject({ status: 503, title: "Servicio no disponible" });
        expect(problem.detail).toMatch(/VITALICIA_PROPOSAL_KEY, con 32 caracteres/);
        expect([response.status, response.headers.get("cache-control")]).toEqual([503, "no-store"]);
      }
    },
  );
});

describe("the insurer's own terms", () => {
  const CHANGES = [
    { interest: 0.05 },
    { adminCharge: 0 },
    { salesCharge: 0 },
    { salesScale: [{ fromYear: 0, charge: 0.01 }] },
    { levy: 0.01 },
    { monthlyFee: 10 },
    { fundCharge: 0.01 },
    { timing: "advance" },
    { method: "udd" },
    { year: 2000 },
    { mortalityScale: 2 },
    { survivorMortalityScale: 2, ...PARTNER },
    { maleShare: 0.9, sex: "unisex" },
    { table: "cso-2001" },
    { table: "cso-2001,iam-1996" },
    { table: { name: "iam-1996", unisex: HALVING } },
    { table: ["iam-1996", { unisex: HALVING }] },
    { inflation: 0 },
    { realReturn: 0.15 },
    { spread: 0.2 },
    { todaysMoney: false },
    { date: "2020-01-01" },
  ];
  const fixed = changedApp(({ plans }) => Object.assign(plans[0], { fixedTariff: true }), KEYED);

  test.each(CHANGES)("%j is a conflict, whether or not the tariff is fixed", async (change) => {
    const expected = [`${Object.keys(change)[0]} conflict`];
    expect(await faultsOf("proposal", { ...SAVER, ...change })).toEqual(expected);
    expect(await faultsIn(await fixed("proposal", { ...SAVER, ...change }))).toEqual(expected);
  });

  test("every change is listed at once, with the value that would do", async () => {
    const { errors } = await jsonOf(post("proposal", { ...SAVER, inflation: 0, interest: 0.1, age: -1, lang: "es" }));
    expect(errors.map(({ field }) => field).sort()).toEqual(["age", "inflation", "interest"]);
    expect(errors.find(({ field }) => field === "inflation").message).toBe(
      "Una propuesta se cotiza hoy, con las condiciones de la aseguradora. Quitá este dato, o ingresá 0,2.",
    );
  });

  test("an illustration's own input is taken, with its comparison tables", async () => {
    const { input } = await ask("illustration", SAVER);
    expect(input.table).toBe("iam-1996,cso-2001");
    const [plain, echoed] = [await ask("proposal", SAVER), await ask("proposal", { ...input, inflation: "20%" })];
    expect(echoed).toMatchObject({ reference: plain.reference, input: { table: "iam-1996" } });
  });

  test("only today's tariff is taken", async () => {
    const saving = (tariff) => (data) => {
      const saved = (name) => ({ name, date: "2026-01-01", plans: data.plans, tables: data.tables });
      Object.assign(data, { tariff, tariffs: [saved("new"), saved("old")] });
    };
    const call = changedApp(saving("new"), KEYED);
    expect(await faultsIn(await call("proposal", { ...SAVER, tariff: "old" }))).toEqual(["tariff conflict"]);
    for (const tariff of ["new", undefined])
      expect(await jsonOf(call("proposal", { ...SAVER, tariff }))).toMatchObject({ tariff: "new" });
    const unsaved = changedApp(saving(null), KEYED);
    expect(await faultsIn(await unsaved("proposal", { ...SAVER, tariff: "new" }))).toEqual(["tariff conflict"]);
  });

  test.each([
    [{ monthlyPremium: 14.99 }, ["monthlyPremium out_of_range"]],
    [{ income: 1 }, ["income out_of_range"]],
    [{ monthlyPremium: 15 }, undefined],
    [{ savings: 1 }, undefined],
  ])("with a least premium of 15, %j has the faults %j", async (amount, faults) => {
    const { errors } = await jsonOf(post("proposal", { plan: "dollars", sex: "male", age: 30, ...amount }));
    expect(errors?.map(({ field, code }) => `${field} ${code}`)).toEqual(faults);
  });
});

describe("a proposal's link", () => {
  test("opens the case on this site, in the request's language, and leaves out the plan's assumptions", async () => {
    const fragment = "#v=5&goal=monthlyPremium&plan=pesos&age=42&retirementAge=60&monthlyPremium=80000.00&sex=female";
    const { link, token } = await ask("proposal", { ...SAVER, inflation: 0.2 });
    expect(link).toBe(`${origin}/en/${fragment}&proposal=${token}`);
    expect((await ask("proposal?lang=es", SAVER)).link).toBe(`${origin}/${fragment}&proposal=${token}`);
  });

  test.each([
    [{ age: 65 }, { age: "65" }],
    [{ age: 60.5 }, { age: "60.5", "if.retirementAge": "65" }],
  ])("gives savings alone, at %j, as a fund", async (when, answers) => {
    const proposal = await ask("proposal", { sex: "male", savings: 3e7, ...when });
    const fund = { goal: "fund", fund: "30000000.00", plan: "pesos", sex: "male" };
    expect(linked(proposal)).toEqual({ ...fund, ...answers, proposal: proposal.token });
  });

  test.each([{ frequency: 4 }, { singlePremium: 1e6 }])("holds no case that the page cannot ask: %j", async (more) => {
    const proposal = await ask("proposal", { ...SAVER, ...more });
    expect(linked(proposal)).toEqual({ plan: "pesos", proposal: proposal.token });
  });
});

test("a proposal in words says all that it pays for, and never the projection alone", () => {
  const scenarios = (projected, guaranteed) => ({ projected, guaranteed });
  const proposal = {
    ...{ reference: "K7QM-2XWD", issuedOn: "2027-03-01", validUntil: "2027-03-31", currency: "ARS" },
    input: {
      ...{ ...SAVER, ...PARTNER, ...SCHEDULE, plan: "dollars", age: 42 + 1 / 12, savings: "500.00", frequency: 12 },
      ...{ guaranteeYears: 10, lumpSumShare: 0.2, inflation: "150%", premiumGrowth: 0.1, realReturn: 0.015 },
    },
    result: {
      ...{ singlePremium: "0.00", monthlyPremium: "80000.00" },
      ...{ fund: scenarios("19224000.10", "5753179.00"), income: scenarios("109398.35", "32739.72") },
    },
  };
  expect(proposalInWords(proposal, [], "en").split("\n")).toEqual([
    "Proposal K7QM-2XWD, issued on 2027-03-01 and valid until 2027-03-31.",
    "Woman aged 42 years and 1 month, retiring at 60 years.",
    "Pays in: ARS 80,000.00 a month, changing by 10% a year; ARS 500.00 already saved; half a premium more twice a year; ARS 1,000,000.00 more at 50 years; a pause from 45 years to 47 years.",
    "Plan: dollars.",
    "Fund at retirement: ARS 19,224,000.10 projected, and ARS 5,753,179.00 at the guaranteed minimum interest.",
    "Income: ARS 109,398.35 projected, and ARS 32,739.72 at the guaranteed minimum interest.",
    "It is paid 12 times a year; for life; guaranteed for 10 years; with 70% going on to a survivor (man aged 45 years); after 20% of the fund is taken in cash.",
    "Amounts are in the money of the day of issue, assuming inflation of 150% a year and a return of 1.5% above it.",
    "The projection is not guaranteed.",
  ]);
  expect(proposalInWords(proposal, engine.plans, "es")).toMatch(
    /^Plan: Dólares\.$[\s\S]*^Renta: ARS 109\.398,35 según la proyección, y ARS 32\.739,72 con el interés mínimo garantizado\.$/m,
  );
});
