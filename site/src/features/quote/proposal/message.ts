import type { Message } from "../../../lib/contact.ts";
import type { Site } from "../../../lib/site.ts";
import { proposedInWords } from "../../leads/index.ts";
import type { Issued } from "./use-proposal.ts";
import { standingInWords } from "./words.ts";

/** Adds a signed proposal to the message for an adviser, whose link then opens it. Without one, it says that it is an estimate. */
export function withProposal(message: Message, proposal: Issued | undefined, site: Site): Message {
  const standing = proposal
    ? `${standingInWords(proposal, "valid", site)} ${proposedInWords(proposal, site)}`
    : anEstimate(site);
  return {
    ...message,
    summary: `${message.summary}\n${standing}`,
    link: proposal?.link ?? message.link,
    values: { ...message.values, reference: proposal?.reference },
  };
}

export function anEstimate({ t }: Site): string {
  return t("This is an estimate, not a proposal.", "Es una estimación, no una propuesta.");
}
