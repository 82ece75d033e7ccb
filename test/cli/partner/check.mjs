// Run by .ci/package.sh in a folder where the package is installed, beside what its commands printed.
import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import * as XLSX from "@e965/xlsx";
import * as library from "vitalicia";

const { InputError, openFolder, quote, version } = library;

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

// Silva Quintana's premium is 252.66, and a table of longer lives costs more.
const [before, after] = ["first.json", "ours.json"].map((name) => JSON.parse(printed(name)).results[0]);
assert.deepEqual([before.monthlyPremium.gross, after.table], ["252.66", "lighter"]);
assert.ok(Number(after.monthlyPremium.gross) > 252.66);
assert.match(printed("diff.txt"), /defaultTables\.annuity: \["iam-1996"\] → \["lighter"\]/);
assert.doesNotMatch(printed("actuary.txt"), /npm run/);

// Every page that the package's docs link to is in the package.
const pages = [
  "README.md",
  "CHANGELOG.md",
  ...readdirSync("node_modules/vitalicia/docs").map((name) => `docs/${name}`),
];
for (const page of pages.map((name) => join("node_modules/vitalicia", name)).filter((path) => path.endsWith(".md")))
  for (const [, target] of printed(page).matchAll(/\]\((?!\w+:|#|\/)([^)#\s]+)[)#]/g))
    assert.ok(existsSync(join(dirname(page), target)), `${page} links to ${target}`);

// Every function has an example in its types, and each example runs.
const examples = [...printed("node_modules/vitalicia/dist/index.d.ts").matchAll(/@example\n \* (.+);\n/g)];
const AsyncFunction = openFolder.constructor;
assert.equal(examples.length, Object.keys(library).length - ["InputError", "version"].length);
for (const [, call] of examples) {
  const run = new AsyncFunction(...Object.keys(library), `return ${call.replace("my-insurer", "ours")}`);
  const answered = await run(...Object.values(library));
  assert.ok((answered.responses?.[0].body ?? answered).version, call);
}

assert.match(printed("node_modules/vitalicia/CHANGELOG.md"), new RegExp(`## ${version.split("+")[0]}`));

const home = await fetch(origin);
assert.equal(home.status, 200);
assert.match(home.headers.get("content-type"), /text\/html/);
assert.equal((await (await fetch(`${origin}/v1/openapi.json`)).json()).info.version, version);

const proposal = await fetch(`${origin}/v1/proposal`, { method: "POST", body: JSON.stringify(input) });
assert.equal(proposal.status, 200);
writeFileSync("link.txt", (await proposal.json()).link);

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
