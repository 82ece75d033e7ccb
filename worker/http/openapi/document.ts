import { attempt, type Engine, InputError, inlineTable, LIMITS } from "../../engine/index.ts";
import { problemOf } from "../problem.ts";
import { REQUESTS_A_MINUTE } from "../rate-limit.ts";
import { problemSchema } from "./answers.ts";
import { calculationPaths } from "./calculation-paths.ts";
import type { PathItem } from "./operations.ts";
import { otherPaths } from "./other-paths.ts";
import { proposalPaths } from "./proposal-paths.ts";
import { type JsonSchema, Schemas } from "./schemas.ts";

interface OpenApiDocument {
  openapi: string;
  info: { title: string; version: string; description: string };
  servers: { url: string }[];
  security: never[];
  tags: { name: string; description: string }[];
  paths: Record<string, PathItem>;
  components: { schemas: Record<string, JsonSchema>; responses: Record<string, object> };
}

const CONVENTIONS = `Retirement-annuity quotes under each mortality table. No key, no cookie, open CORS.

- **Plans** are listed at \`/v1/plans\`. \`plan\` picks one, with its currency, defaults and limits; the first is the default.
- **Tariffs** that the insurer has saved are listed at \`/v1/tariffs\`. \`tariff\` prices on one of them, and every answer names its own.
- **Money** is in the plan's currency, and nothing is converted. It comes out as a string with two decimals, rounded half-up once, and goes in as a number or a string, which may name its currency. A string with two readings, such as \`"81.500"\`, is refused.
- **Rates and shares** are fractions (\`0.04\`) or percentages (\`"4%"\`). A bare rate of 1 or more is refused as a likely percentage, so write \`"150%"\`. A schema's bounds are those of a bare number. Rates are yearly unless their name says monthly.
- **Ages** are in years, and dates are \`YYYY-MM-DD\`.
- An optional field that is empty or \`null\` is absent. A figure that does not apply is \`null\`, never missing.
- **Proposals.** A calculation gives an estimate. Only \`POST /v1/proposal\` gives the insurer's word, which it signs.
- **Spreadsheets.** Any calculation answers \`format=csv\`. A POST of \`text/csv\` prices each row, where a route lists that type, and the header \`Rows-Notes\` says what was left out or assumed.
- **Assistants** can call the calculations as tools, at the MCP server \`POST /v1/mcp\`.
- **Errors** are RFC 9457 problems that list every fault. Unknown, repeated and contradictory fields are faults.
- **Rate.** One address may make ${REQUESTS_A_MINUTE.REQUEST_LIMIT} requests a minute. Of those, ${REQUESTS_A_MINUTE.HEAVY_LIMIT} may be simulations, CSV bodies, batches of over ${LIMITS.ordinaryBatch} requests, or requests of over a ${LIMITS.work / LIMITS.ordinaryWork}th of the work that one may take. Past either, the answer is 429 with \`Retry-After\`.
- **Work.** A request that would take over about a second, or over 10 MB to answer, is refused at once as \`too_large\`, and told how to split it. A body may hold 1 MB.
- Within \`/v1\`, routes, fields and error codes keep their names and types, unless they mislead; the changelog then gives the step to upgrade. New ones may appear.`;

/** Builds OpenAPI 3.1 from the schemas that check requests. It runs at build time, so the Worker never imports it. */
export function openApiDocument(engine: Engine): OpenApiDocument {
  const schemas = new Schemas();
  schemas.describe(inlineTable);
  return {
    openapi: "3.1.0",
    info: { title: `${engine.plans[0].brand.name} API`, version: engine.version, description: CONVENTIONS },
    servers: [{ url: "/" }],
    security: [],
    tags: [
      { name: "Calculations", description: "Prices, incomes, reserves and statements." },
      { name: "Proposals", description: "The insurer's signed word, and requests to be contacted." },
      { name: "Reference", description: "The plans, the tables, the saved tariffs and this document." },
    ],
    paths: { ...calculationPaths(schemas, engine), ...proposalPaths(schemas, engine), ...otherPaths(schemas, engine) },
    components: { schemas: schemas.named, responses: problemResponses(schemas, engine) },
  };
}

function problemResponses(schemas: Schemas, engine: Engine): Record<string, object> {
  const schema = schemas.describe(problemSchema, "Problem");
  const problem = (description: string, example?: object): object => ({
    description,
    content: { "application/problem+json": { schema, ...(example && { example }) } },
  });
  return {
    BadRequest: problem("Input that cannot be priced, with every fault.", exampleProblem(engine)),
    NotFound: problem("There is no such table."),
    ContentTooLarge: problem("The body is over 1 MB."),
    BadGateway: problem("The insurer did not confirm that it has the lead. Send it again with the same `id`."),
    ServiceUnavailable: problem("The insurer has not set up this route. `detail` says what it lacks."),
    TooManyRequests: {
      ...problem("Too many requests from this address."),
      headers: { "Retry-After": { description: "Seconds to wait.", schema: { type: "integer" } } },
    },
  };
}

function exampleProblem({ calculations }: Engine): object | undefined {
  const outcome = attempt(() => calculations.annuityAmount.prepare({ age: 65, fund: "81.500", interest: 4 }));
  return outcome instanceof InputError ? problemOf(outcome, "en") : undefined;
}
