import { afterAll, beforeEach, describe, expect, test } from "vitest";
import { leadsAddressIn } from "../../worker/http/leads/webhook.ts";
import { ask, post } from "../support/api.ts";
import { LEADS_SECRET, startReceiver, verified } from "../support/receiver.ts";
import { serveChangedWorker } from "../support/start-worker.ts";
import { departures } from "./documented.ts";
import { changedApp, faultsIn, repeat } from "./support.ts";

const CONSENT = { en: "I agree to be contacted.", es: "Acepto que me contacten." };
const SAVER = { sex: "female", age: 42, retirementAge: 60, monthlyPremium: 80000 };
const ID = "7b0c1f0e-52a4-4c57-9d55-0d3c1a7e9b21";
const PERSON = { name: "Nombre de Prueba", phone: "11 5555-0100", consent: true };

function withForm({ plans }) {
  for (const plan of plans) plan.brand.leadForm = { consent: CONSENT };
}

const receiver = await startReceiver();
const worker = await serveChangedWorker(withForm, receiver.secrets);
beforeEach(() => receiver.reset());
afterAll(() => {
  receiver.close();
  return worker.close();
});

function send(lead, { query = "", headers = {} } = {}) {
  const body = typeof lead === "string" ? lead : JSON.stringify(lead);
  return fetch(`${worker.origin}/v1/lead${query}`, { method: "POST", body, headers });
}

/** The one lead that the receiver gets for a request that must succeed. */
async function delivered(lead, options?) {
  const response = await send(lead, options);
  const answer = await response.json();
  expect(response.status, answer.detail).toBe(200);
  const leads = receiver.leads();
  expect(leads).toMatchObject([answer]);
  expect(departures(answer, "LeadAnswer")).toEqual([]);
  return leads[0];
}

describe("the insurer", () => {
  test("gets a lead with its source and a proposal that checks, under a signature that a library accepts", async () => {
    const source = { utm_source: "instagram", ref: "broker-12", page: "https://example.com/" };
    const sent = { ...PERSON, id: ID, email: "prueba@example.com", message: "Tarde", case: SAVER, source, lang: "es" };
    expect(departures(sent, "LeadInput")).toEqual([]);
    const lead = await delivered(sent);
    const { link: _, ...proposal } = await ask("proposal", { ...SAVER, lang: "es" });
    expect(lead).toEqual({
      id: ID,
      receivedAt: expect.stringMatching(/^\d{4}-\d\d-\d\dT[\d:.]+Z$/),
      name: PERSON.name,
      phone: PERSON.phone,
      email: "prueba@example.com",
      message: "Tarde",
      consentText: CONSENT.es,
      source,
      summary: expect.stringMatching(`^Propuesta ${proposal.reference}, `),
      proposal: { ...proposal, link: expect.stringContaining(`${worker.origin}/#v=5&goal=monthlyPremium`) },
      group: null,
    });
    expect(receiver.requests).toMatchObject([
      { method: "POST", path: "/leads", headers: { "webhook-id": ID, "content-type": "application/json" } },
    ]);
    const [request] = receiver.requests;
    expect(() => verified({ ...request, body: request.body.replace("0100", "0101") })).toThrow(/signature/);
  });

  test("gets null for what was not sent, and a new id each time", async () => {
    const lead = await delivered({ ...PERSON, phone: " ", email: "prueba@example.com" });
    expect(lead).toMatchObject({ phone: null, message: null, summary: null, proposal: null, consentText: CONSENT.en });
    expect(lead.source).toEqual({});
    receiver.reset();
    expect((await delivered(PERSON)).id).not.toBe(lead.id);
  });

  test("gets an employer's totals", async () => {
    expect(
      await delivered({ ...PERSON, group: { people: 25, employerMonthly: 1234567.5, currency: "ars" } }),
    ).toMatchObject({
      group: { people: 25, employerMonthly: "1234567.50", currency: "ARS" },
      summary: "An employer's estimate for 25 people: the employer pays ARS 1,234,567.50 a month.",
    });
  });

  test.each([
    '<img src=x onerror="alert(1)"> & </script>',
    'O\'Brien "Tito" \\ Ñandú 🙂',
    " Uno\r\nwebhook-id: dos\n\u2028\u001b[2J ",
    '=1+1","consentText":"',
    "\ud83d",
  ])("gets %j exactly as it was typed, and only in the body", async (typed) => {
    const texts = { name: typed, phone: typed, email: typed, message: typed, source: { [typed]: typed } };
    const lead = await delivered({ ...texts, id: ID, consent: true, case: SAVER });
    expect(lead).toMatchObject({ ...texts, consentText: CONSENT.en });
    expect(lead.summary).not.toContain(typed);
    expect(receiver.requests[0].headers["webhook-id"]).toBe(ID);
  });

  test.each([
    JSON.stringify({ ...SAVER, inflation: 0 }),
    JSON.stringify({ ...SAVER, plan: "gone" }),
    JSON.stringify({ ...SAVER, plan: "dollars", monthlyPremium: 1 }),
    '{"sex": "female", "age": 42, "age": 24, "monthlyPremium": 80000}',
    '"no object"',
  ])("still gets a lead whose case, %s, is refused", async (refused) => {
    const lead = await delivered(`{"case": ${refused}, ${JSON.stringify(PERSON).slice(1)}`);
    expect(lead).toMatchObject({ name: PERSON.name, proposal: null });
  });

  test("gets the proposal under the lead's plan, if the case names none", async () => {
    const { proposal } = await delivered({ ...PERSON, case: SAVER }, { query: "?plan=dollars" });
    expect(proposal).toMatchObject({ currency: "USD", input: { plan: "dollars" } });
  });
});

describe("a receiver", () => {
  test.each([[[500, 202]], [["drop", 429, 204]], [["hang", 200]]])(
    "that recovers, as %j, has the lead",
    async (answers) => {
      receiver.answer(...answers);
      const lead = await delivered({ ...PERSON, case: SAVER });
      expect(receiver.requests.map(verified)).toEqual(answers.map(() => lead));
      expect(receiver.requests.map(({ headers }) => headers["webhook-id"])).toEqual(answers.map(() => lead.id));
    },
  );

  test.each([400, 500, 302, 307, "drop", "hang"])("that gives %s is tried three times, for a 502", async (answer) => {
    receiver.answer(answer);
    const response = await send({ ...PERSON, lang: "es" });
    expect([response.status, response.headers.get("cache-control")]).toEqual([502, "no-store"]);
    expect(await response.json()).toMatchObject({ detail: expect.stringContaining("no confirmó") });
    expect(receiver.requests.map(({ method, path }) => `${method} ${path}`)).toEqual(repeat(3, () => "POST /leads"));
  });

  test("that is down gives a 502", async () => {
    const down = await startReceiver();
    down.close();
    expect((await changedApp(withForm, down.secrets)("lead", PERSON)).status).toBe(502);
  });

  test("that fails is logged, and nothing of a lead or of the secrets is", async () => {
    receiver.answer(418);
    await send({ ...PERSON, case: SAVER });
    const log = () => JSON.stringify(worker.harness.getLogs());
    await expect.poll(log).toContain("A lead was not delivered. The receiver gave: 418, 418, 418.");
    for (const kept of [PERSON.name, PERSON.phone, "female", ...Object.values(receiver.secrets)])
      expect(log()).not.toContain(kept);
  });
});

test.each([
  [{ name: " " }, ["name required"]],
  [{ name: "a".repeat(201), message: "a".repeat(2001) }, ["name too_large", "message too_large"]],
  [{ name: ["a"] }, ["name invalid"]],
  [{ phone: null }, ["phone required", "email required"]],
  [{ consent: undefined }, ["consent required"]],
  [{ consent: false }, ["consent invalid"]],
  [{ id: `${ID}\r\nhost: other` }, ["id invalid"]],
  [{ source: Object.fromEntries(repeat(13, (n) => [`k${n}`, "a"])) }, ["source too_large"]],
  [{ source: { ref: "a".repeat(201), page: 1 } }, ["source.ref too_large", "source.page invalid"]],
  [{ source: ["a"] }, ["source invalid"]],
  [{ group: { people: 2, employerMonthly: 1, currency: "pesos" } }, ["group.currency invalid"]],
  [{ group: { people: 2, employerMonthly: 1, currency: "ARS", members: [] } }, ["group.members unknown_field"]],
  [{ telefono: "1" }, ["telefono unknown_field"]],
])("a bad lead is refused, and goes nowhere (%#)", async (change, faults) => {
  expect(await faultsIn(await send({ ...PERSON, ...change }))).toEqual(faults);
  expect(receiver.requests).toEqual([]);
});

test("one address may send ten leads a minute, and can still ask for a proposal", async () => {
  const headers = { "cf-connecting-ip": "203.0.113.9" };
  let allowed = 0;
  let status = 200;
  // A new minute starts a new count, so up to twice the limit may pass.
  while (status === 200 && allowed <= 20) {
    status = (await send(PERSON, { headers })).status;
    if (status === 200) allowed++;
  }
  expect([status, receiver.requests.length]).toEqual([429, allowed]);
  expect(allowed).toBeGreaterThanOrEqual(10);
  const body = JSON.stringify(SAVER);
  expect((await fetch(`${worker.origin}/v1/proposal`, { method: "POST", body, headers })).status).toBe(200);
});

describe("a Worker", () => {
  test("whose plan has no form answers 503", async () => {
    const problem = await (await post("lead", PERSON)).json();
    expect(problem).toMatchObject({ status: 503, detail: expect.stringContaining("brand.leadForm") });
  });

  test.each([
    ["VITALICIA_LEADS_URL", undefined],
    ["VITALICIA_LEADS_URL", receiver.url.replace("//", "//user:password@")],
    ["VITALICIA_LEADS_SECRET", undefined],
    ["VITALICIA_LEADS_SECRET", LEADS_SECRET.slice("whsec_".length)],
    ["VITALICIA_LEADS_SECRET", `whsec_${btoa("too short")}`],
  ])("with a bad %s answers 503, and names it (%#)", async (name, value) => {
    const response = await changedApp(withForm, { ...receiver.secrets, [name]: value })("lead", PERSON);
    expect(await response.json()).toMatchObject({ status: 503, detail: expect.stringContaining(name) });
    expect(receiver.requests).toEqual([]);
  });

  test("with no key for proposals still delivers a lead", async () => {
    const call = changedApp(withForm, { ...receiver.secrets, VITALICIA_PROPOSAL_KEY: undefined });
    expect(await (await call("lead", { ...PERSON, id: ID, case: SAVER })).json()).toEqual({ id: ID, proposal: null });
    expect(receiver.leads()).toHaveLength(1);
  });
});

test("an address is https:, or http: on loopback", () => {
  const taken = ["https://crm.example/hook?key=1", "http://127.0.0.1:9000/", "http://localhost/", "http://[::1]/"];
  const refused = ["http://crm.example/", "http://127.0.0.1.example/", "http://localhost.example/", "crm.example", ""];
  expect([...taken, ...refused].map((address) => leadsAddressIn(address))).toEqual([
    ...taken,
    ...refused.map(() => undefined),
  ]);
});
