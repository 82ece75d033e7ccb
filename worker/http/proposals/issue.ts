import { type Engine, languageOf, type Proposal, proposalTerms, proposer, writeLink } from "../../engine/index.ts";
import { assetAt, type Exchange } from "../exchange.ts";
import { MCP_FILE, type McpFile } from "../mcp/server.ts";
import { quoteFragment } from "../quote-link.ts";
import type { SentFields } from "../request.ts";
import { weigh } from "../work.ts";
import { signed } from "./token.ts";

export type IssuedProposal = Proposal & {
  readonly token: string;
  readonly link: string;
  readonly terms: readonly string[];
};

/** Checks a case, and throws an InputError for a bad one. So may `issue`, for a case that has no solution. */
export type Issuer = (sent: SentFields) => {
  isHeavy: boolean;
  issue(c: Exchange, keys: readonly string[]): Promise<IssuedProposal>;
};

export function issuer(engine: Engine): Issuer {
  const { prepare } = proposer(engine);
  let quotePage: McpFile["quotePage"];

  // Only the site's build knows which languages have a page, and it says so in the assistants' file.
  const pageFor = async (c: Exchange, raw: SentFields["raw"]): Promise<string> => {
    const file = quotePage ? undefined : await assetAt(c, MCP_FILE);
    if (file?.ok) quotePage = ((await file.json()) as McpFile).quotePage;
    return new URL(quotePage?.[languageOf(raw)] ?? "/", c.req.url).href;
  };

  return ({ raw, faults }) => {
    const job = prepare(raw, faults);
    return {
      ...weigh({}, job, raw),
      async issue(c: Exchange, keys: readonly string[]): Promise<IssuedProposal> {
        const proposal = await signed(job.run(), keys);
        const link = (await pageFor(c, raw)) + fragmentOf(engine, proposal, raw);
        return { ...proposal, link, terms: proposalTerms(proposal, engine.plans, languageOf(raw)) };
      },
    };
  };
}

function fragmentOf(engine: Engine, proposal: Proposal & { token: string }, raw: SentFields["raw"]): string {
  // The plan's assumptions are left out, so that the page prices the case on those of the day that it is opened.
  const { inflation, realReturn, spread, ...hers } = raw;
  const answer = { ...proposal, results: [{ table: proposal.input.table, ...proposal.result }] };
  const stamp = { proposal: proposal.token };
  return (
    quoteFragment(engine, "illustration", hers, answer, stamp) ??
    writeLink("quote", { plan: proposal.input.plan, ...stamp })
  );
}
