import { globSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { tooNewInCss, tooNewInScript } from "../../support/too-new.ts";

/** Without these a page only looks a little plainer. */
const HARMLESS = /^(@page|text-wrap|resize|cursor: .*|print-color-adjust: exact|font-family: ui-monospace)$/;
/** Our libraries' own methods that a newer built-in is named like, and two that they test for first. */
const NAMESAKES = /^(toArray|resize|Error.captureStackTrace|toBase64)$/;

function inBuiltFiles(pattern, find, allowed) {
  const files = globSync(`site/dist/**/${pattern}`);
  expect(files.length).toBeGreaterThan(1);
  return files.flatMap((file) =>
    find(readFileSync(file, "utf8"))
      .filter((name) => !allowed.test(name))
      .map((name) => `${file}: ${name}`),
  );
}

test("the built CSS needs nothing that the oldest browsers lack", () => {
  expect(inBuiltFiles("*.css", tooNewInCss, HARMLESS)).toEqual([]);
});

test("nor do the built scripts", () => {
  expect(inBuiltFiles("*.js", tooNewInScript, NAMESAKES)).toEqual([]);
});

test.each([
  ["a{--ink:light-dark(#000,#fff)}", ["light-dark"]],
  ["a{color:color-mix(in srgb,red,blue)}", ["color-mix"]],
  ["a:has(b){grid-template-rows:subgrid}", ["has", "grid-template-rows: subgrid"]],
  ["@media (width>=4rem){a{font-size:3cqi}}", ["media ranges", "container units"]],
  ["@supports selector(:has(*)){a:has(b){color:red}}a:is(b){inset:0}", []],
])("the check of %s finds %j", (source, found) => {
  expect(tooNewInCss(source)).toEqual(found);
});

test.each([
  ["a.toSorted().findLast(b)", ["toSorted", "findLast"]],
  [
    "Object.groupBy(a, URL.canParse(b), new DecompressionStream(c))",
    ["Object.groupBy", "URL.canParse", "DecompressionStream"],
  ],
  ["class A { static {} }", ["syntax"]],
  ['RegExp("(?<=a)b")', ["lookbehind"]],
  ["Object.hasOwn(a.at(-1)?.replaceAll(b), c)", []],
])("the check of %s finds %j", (source, found) => {
  expect(tooNewInScript(source)).toEqual(found);
});
