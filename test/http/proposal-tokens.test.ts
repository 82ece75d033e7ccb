import { createHmac } from "node:crypto";
import { deflateRawSync, inflateRawSync } from "node:zlib";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { checked } from "../../worker/http/proposals/token.ts";
import { ask, faultsOf } from "../support/api.ts";
import { PROPOSAL_KEY } from "../support/receiver.ts";
import { departures } from "./documented.ts";
import { changedApp, faultsIn } from "./support.ts";

const SAVER = { sex: "female", age: 42, retirementAge: 60, monthlyPremium: 80000 };
const NEW_KEY = "the-key-that-the-insurer-changes-to-later";
const BASE64URL = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_"];

const { token, link: _, terms, ...issued } = await ask("proposal", SAVER);
const [, packed, signature] = token.split(".");
const signedWith = (key, content) => `${content}.${createHmac("sha256", key).update(content).digest("base64url")}`;

test("Node's own zlib and HMAC read a token as the manual describes it", () => {
  expect(signedWith(PROPOSAL_KEY, `1.${packed}`)).toBe(token);
  expect(JSON.parse(inflateRawSync(Buffer.from(packed, "base64url")))).toEqual(issued);
});

test("a check gives back what was signed, in workerd and in Node", async () => {
  const answer = await ask("proposal-check", { token });
  expect(answer).toEqual({ ...issued, status: "valid", terms });
  expect(departures(answer, "ProposalCheckAnswer")).toEqual([]);
  expect(await checked(token, [PROPOSAL_KEY])).toEqual(issued);
});

test("a token of format 1 still opens, though its plan and its tariff are gone", async () => {
  const stored =
    "1.bY_NTsMwEITfZa44kRM1LfUNCYkDQvxIFXC0kk1i5DhhY7dUVd4dOaUFBMf9Zmd29gCmmphcSVC4XT3eJfnL8zUEzDgGqu4dFHKZLxOZJbKAwFZbU22cN_as5IlcRIcbgoc6YLA62preEQR0Q1CLXGCkDyjU1GkbOZM3TB05fxU3llKgZnoP5Mo9VJYLDEydCd0N9zvfQslUFvFKbbU3vTsBJm2fyAeOZBLYEo-zjCyVqbyQEPCaTV1_vwKBMjAfT2Hzupn7jMHO_UfjGksPx-tQkKmMIV3vfGv33zyTX0odXBWNTdCsnSeqolrIk277XQTLMxi4f6PSH_fWZ9yapo0lT84pvlv2Hf0JXxU_ky__iV0XvzKzfJ6nafoE.Tajt45bzajTf-HBS0B87fc_XYJYEM7HMc_v9n8YVUS8";
  expect(await ask("proposal-check", { token: stored })).toEqual({
    reference: "K7QM-2XWD",
    issuedOn: "2026-01-05",
    validUntil: "2026-02-04",
    input: {
      plan: "gone",
      age: 42,
      sex: "female",
      retirementAge: 60,
      frequency: 12,
      premiumGrowth: 0.05,
      inflation: 0.05,
      realReturn: 0,
    },
    version: "1.0.0+0",
    tariff: "2026-01",
    currency: "UYU",
    result: {
      singlePremium: "0.00",
      monthlyPremium: "100.00",
      fund: { guaranteed: "15000.00", low: "16000.00", projected: "19000.00", high: "25000.00" },
      income: { guaranteed: "75.00", low: "80.00", projected: "95.00", high: "125.00" },
    },
    status: "expired",
    terms: expect.arrayContaining(["Plan: gone.", expect.stringMatching(/^Income: UYU.95.00 projected/)]),
  });
});

test("no altered token passes", async () => {
  const place = fc.nat(token.length);
  const inserted = fc.string({ unit: fc.constantFrom(...BASE64URL, ...".=+/ %\n"), maxLength: 3 });
  const spliced = fc
    .tuple(place, fc.nat(3), inserted)
    .map(([at, removed, added]) => token.slice(0, at) + added + token.slice(at + removed));
  const cut = fc.tuple(place, place).map(([from, to]) => token.slice(0, from) + token.slice(Math.max(from, to)));
  const altered = fc.oneof(spliced, cut).filter((one) => one !== token && one.trim() !== "");
  await fc.assert(
    fc.asyncProperty(altered, async (one) => {
      expect(await faultsOf("proposal-check", { token: one })).toEqual(["token invalid"]);
    }),
    { seed: 36, numRuns: 300 },
  );
});

test("no change of one character passes, not even in the signature's spare bits", async () => {
  const changed = (at, character) => token.slice(0, at) + character + token.slice(at + 1);
  const altered = [
    ...[...token].map((character, at) => changed(at, BASE64URL[BASE64URL.indexOf(character) ^ 1] ?? "A")),
    ...BASE64URL.map((character) => changed(token.length - 1, character)).filter((one) => one !== token),
  ];
  expect(new Set(await Promise.all(altered.map((one) => checked(one, [PROPOSAL_KEY]))))).toEqual(new Set([undefined]));
});

test("nor does a better figure under the old signature, another key's token, or another format's", async () => {
  const better = { ...issued, result: { ...issued.result, monthlyPremium: "1.00" } };
  const forged = `1.${deflateRawSync(JSON.stringify(better)).toString("base64url")}`;
  const others = [signedWith(NEW_KEY, forged), signedWith("", forged), signedWith(PROPOSAL_KEY, `2.${packed}`)];
  for (const one of [`${forged}.${signature}`, `${forged}.`, forged, ...others, 1, { token }])
    expect(await faultsOf("proposal-check", { token: one })).toEqual(["token invalid"]);
  expect(await faultsOf("proposal-check", {})).toEqual(["token required"]);
});

test("a token outlives a change of tariff and a new first key, until its own key is dropped", async () => {
  const dearer = (data) => {
    data.version = "later";
    data.plans[0].charges.levy = 0.1;
  };
  const later = changedApp(dearer, { VITALICIA_PROPOSAL_KEY: `${NEW_KEY}, ${PROPOSAL_KEY}` });
  expect(await (await later("proposal-check", { token })).json()).toEqual({ ...issued, status: "valid", terms });

  const anew = await (await later("proposal", SAVER)).json();
  expect(Number(anew.result.income.projected)).toBeCloseTo(issued.result.income.projected / 1.1, 1);
  expect(await faultsOf("proposal-check", { token: anew.token })).toEqual(["token invalid"]);

  const last = changedApp(dearer, { VITALICIA_PROPOSAL_KEY: NEW_KEY });
  expect((await last("proposal-check", { token: anew.token })).status).toBe(200);
  expect(await faultsIn(await last("proposal-check", { token }))).toEqual(["token invalid"]);
});
