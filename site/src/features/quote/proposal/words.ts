import type { Proposal, ProposalStatus } from "#engine";
import type { Site } from "../../../lib/site.ts";

/** Says whose proposal it is, and until when it stands. */
export function standingInWords(proposal: Proposal, status: ProposalStatus, { t, plan, date }: Site): string {
  const { name } = plan.brand;
  const { reference } = proposal;
  const [issued, lastDay] = [proposal.issuedOn, proposal.validUntil].map(date);
  const standing = {
    valid: t(`Valid until ${lastDay}.`, `Válida hasta el ${lastDay}.`),
    expired: t(`It expired on ${lastDay}.`, `Venció el ${lastDay}.`),
  }[status];
  return t(
    `Proposal ${reference}, issued by ${name} on ${issued}. ${standing}`,
    `Propuesta ${reference}, emitida por ${name} el ${issued}. ${standing}`,
  );
}
