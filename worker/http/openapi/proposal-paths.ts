import * as z from "zod/mini";
import { type Engine, proposalFigures, proposer, record } from "../../engine/index.ts";
import { leadFields } from "../leads/fields.ts";
import { checkFields } from "../proposals/routes.ts";
import { REQUESTS_A_MINUTE } from "../rate-limit.ts";
import { answerHead } from "./calculation-paths.ts";
import { json, type Operation, type PathItem, postResponses, shared } from "./operations.ts";
import { type JsonSchema, objectOf, type Schemas } from "./schemas.ts";

// No answer has an example, since each depends on the day and on a secret. Nor has a lead, which would be sent.

const TAGS = ["Proposals"];
const TERMS: JsonSchema = {
  type: "array",
  items: { type: "string" },
  description: "What was signed, as sentences in the language of `lang`. They may be reworded.",
};

export function proposalPaths(schemas: Schemas, engine: Engine): Record<string, PathItem> {
  const { fields, example } = proposer(engine);
  const input = schemas.describe(record(fields), "ProposalInput");
  const signedFields = signedFieldsOf(schemas, input);
  const proposal = schemas.add(
    "Proposal",
    objectOf({
      ...signedFields,
      token: { type: "string", description: "All of the above, signed." },
      link: { type: "string", description: "The quote page's address for this case, with the token in its fragment." },
      terms: TERMS,
    }),
  );
  return {
    "/v1/proposal": {
      post: {
        operationId: "postProposal",
        summary: "The insurer's word on an illustration: priced today, on its own terms, and signed",
        description:
          "A field that would change the tariff, the table, the mortality, the assumptions, `todaysMoney` or the date is a `conflict`. A premium under the plan's least is `out_of_range`.",
        tags: TAGS,
        requestBody: { required: true, content: json(input, example) },
        responses: responsesOf(proposal),
      },
    },
    "/v1/proposal-check": { post: check(schemas, signedFields) },
    "/v1/lead": { post: lead(schemas, engine, input, proposal) },
  };
}

function responsesOf(answer: JsonSchema): object {
  return { ...postResponses(json(answer)), 503: shared("ServiceUnavailable") };
}

function signedFieldsOf(schemas: Schemas, input: JsonSchema): Record<string, JsonSchema> {
  return {
    reference: { type: "string", description: "A short code that can be read out on the phone, such as `K7QM-2XWD`." },
    issuedOn: { type: "string", format: "date", description: "Today, in the plan's time zone." },
    validUntil: { type: "string", format: "date", description: "The last day on which it is valid." },
    ...answerHead(schemas, input),
    input: { ...input, description: "The case with its defaults filled in. It has ages, and never a birth date." },
    result: {
      ...schemas.describe(proposalFigures, "ProposalResult"),
      description: "Under the plan's own table, in the money of the day of issue.",
    },
  };
}

function check(schemas: Schemas, signedFields: Record<string, JsonSchema>): Operation {
  const status = { ...schemas.describe(z.enum(["valid", "expired"])), description: "Today, in the plan's time zone." };
  return {
    operationId: "postProposalCheck",
    summary: "What a proposal's token says, and whether it is still valid",
    description:
      "It prices nothing, so no later tariff changes it. A token that the insurer did not sign is `invalid`.",
    tags: TAGS,
    requestBody: { required: true, content: json(schemas.describe(record(checkFields), "ProposalCheckInput")) },
    responses: responsesOf(schemas.add("ProposalCheckAnswer", objectOf({ ...signedFields, status, terms: TERMS }))),
  };
}

function lead(schemas: Schemas, engine: Engine, proposalInput: JsonSchema, proposal: JsonSchema): Operation {
  const request = schemas.describe(record(leadFields(engine.contextOf({}))));
  const properties = request.properties as Record<string, JsonSchema>;
  properties.case = { ...proposalInput, description: properties.case.description };
  const answer = objectOf({
    id: { type: "string", format: "uuid", description: "As sent, or a new one." },
    proposal: {
      anyOf: [proposal, { type: "null" }],
      description: "What the insurer got. Null without a `case`, for one that is refused, or if there is no key.",
    },
  });
  return {
    operationId: "postLead",
    summary: "Sends a person's request, with her proposal, to the insurer",
    description: `The answer is 200 only once the insurer has it, which may take ten seconds. One address may send ${REQUESTS_A_MINUTE.LEAD_LIMIT} a minute.`,
    tags: TAGS,
    requestBody: { required: true, content: json(schemas.add("LeadInput", request)) },
    responses: { ...responsesOf(schemas.add("LeadAnswer", answer)), 502: shared("BadGateway") },
  };
}
