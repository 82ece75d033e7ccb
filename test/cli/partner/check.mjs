// Run by .ci/package.sh in a folder where the package is installed, beside what its commands printed.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import * as XLSX from "@e965/xlsx";
import { InputError, openFolder, quote, version } from "vitalicia";

const [origin, insurersFolder] = process.argv.slice(2);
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

assert.match(printed("node_modules/vitalicia/CHANGELOG.md"), new RegExp(`## ${version.split("+")[0]}`));

const home = await fetch(origin);
assert.equal(home.status, 200);
assert.match(home.headers.get("content-type"), /text\/html/);
assert.equal((await (await fetch(`${origin}/v1/openapi.json`)).json()).info.version, version);

const [first] = XLSX.utils.sheet_to_json(XLSX.read(readFileSync("priced.xlsx")).Sheets.Results);
assert.equal(first.employerPremium, 30000);
assert.match(printed("group.txt"), /4 of 5 members are quoted/);
assert.equal((await openFolder(insurersFolder)).quote(input).results[0].table, "ficticia-rentas");

const params = { name: "call-route", arguments: { route: "quote", input, full: true } };
const call = { jsonrpc: "2.0", id: 1, method: "tools/call", params };
const headers = { "content-type": "application/json" };
const { result } = await (
  await fetch(`${origin}/v1/mcp`, { method: "POST", headers, body: JSON.stringify(call) })
).json();
assert.deepEqual(result.structuredContent.results, answer.results);
