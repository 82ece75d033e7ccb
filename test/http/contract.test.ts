import { expect, test } from "vitest";
import { engine } from "../../worker/cli/engine.ts";
import { openApiDocument } from "../../worker/http/openapi/document.ts";
import recorded from "./contract.snapshot.json" with { type: "json" };
import { isDroppedBy, promisesOf } from "./contract.ts";

const missing = (lines, from) => [...new Set(lines).difference(new Set(from))];
const current = promisesOf(openApiDocument(engine));

test("no route, field or error code is removed, or changes type", () => {
  expect(
    missing(recorded, current),
    "Partners rely on these. To drop one, name its route and its field in CHANGELOG.md",
  ).toEqual([]);
});

test("every addition is recorded", () => {
  expect(missing(current, recorded), "Run `npm run contract` to promise these too").toEqual([]);
});

test.each([
  ["POST /v1/batch: postBatch", ({ paths }) => delete paths["/v1/batch"]],
  [
    "QuoteResult.monthlyPremium.gross: string",
    (_, { QuoteResult }) => delete QuoteResult.properties.monthlyPremium.properties.gross,
  ],
  [
    "QuoteResult.income: string",
    (_, { QuoteResult }) => Object.assign(QuoteResult.properties.income, { type: ["string", "null"] }),
  ],
  ["QuoteInput.age?: number | string", (_, { QuoteInput }) => QuoteInput.required.push("age")],
  [
    "Problem.errors[].code = no_solution",
    (_, { Problem }) => Problem.properties.errors.items.properties.code.enum.pop(),
  ],
])("a change that breaks `%s` is seen", (promise, change) => {
  const document = structuredClone(openApiDocument(engine));
  change(document, document.components.schemas);
  expect(missing(recorded, promisesOf(document))).toContain(promise);
});

test.each([
  ["TermCoverValueInput.interest?: number | string", true],
  ["GET /v1/term-cover-value interest?: number | string", true],
  ["TermCoverValueInput.sex? = unisex", false],
  ["TermCoverValueInput.markup?: number | string", false],
  ["QuoteInput.interest?: number | string", false],
  ["POST /v1/batch: postBatch", false],
])("a changelog that names a route and a field lets go of `%s`: %s", (promise, isDropped) => {
  expect(isDroppedBy("- `term-cover-value` refuses `interest`.\n- `quote` has `markup`.", promise)).toBe(isDropped);
});
