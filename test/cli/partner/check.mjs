// Run by .ci/package.sh in a folder where the package is installed, beside what its commands printed.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { InputError, quote, version } from "vitalicia";

const [origin] = process.argv.slice(2);
const printed = (name) => readFileSync(name, "utf8");
const input = { sex: "male", age: 35, income: 1000 };
const answer = quote(input);

assert.deepEqual(JSON.parse(printed("command.json")), answer);
assert.deepEqual(await (await fetch(`${origin}/v1/quote?${new URLSearchParams(input)}`)).json(), answer);
assert.deepEqual(createRequire(import.meta.url)("vitalicia").quote(input), answer);
assert.equal(answer.results.length, 2);
for (const { table, monthlyPremium } of answer.results) {
  assert.ok(printed("readable.txt").includes(table));
  assert.ok(printed("readable.txt").includes(monthlyPremium.gross));
}
assert.throws(() => quote({ ...input, income: "1.000" }), InputError);
// 100 now, to half the lives in a year, and to a quarter in two.
assert.equal(JSON.parse(printed("from-file.json")).results[0].price, "175.00");

const home = await fetch(origin);
assert.equal(home.status, 200);
assert.match(home.headers.get("content-type"), /text\/html/);
assert.equal((await (await fetch(`${origin}/v1/openapi.json`)).json()).info.version, version);
