import { useLayoutEffect, useState } from "preact/hooks";
import type { Proposal } from "#engine";
import { type Input, post } from "../../../lib/api.ts";
import { beforeActing } from "../../../lib/engine/deployment.ts";
import type { Site } from "../../../lib/site.ts";
import { type QrCode, qrCodeOf } from "./qr-code.ts";

/** A proposal as the Worker has just issued it. */
export interface Issued extends Proposal {
  readonly link: string;
  readonly terms: readonly string[];
  readonly qrCode?: QrCode;
}

/**
 * Asks for a proposal when she prints or makes contact, and gives it for as long as the case is the same.
 * If none comes, because the page is offline or the Worker has no key, she goes on with an estimate.
 */
export function useProposal(fields: Input | undefined, site: Site): Issued | undefined {
  const [last, setLast] = useState<{ key: string; proposal: Issued }>();
  const key = JSON.stringify([fields, site.today()]);
  const current = last?.key === key ? last.proposal : undefined;
  useLayoutEffect(() => {
    beforeActing(async (control) => {
      if (!fields || current || control?.closest(".cases")) return;
      const proposal = (await post("proposal", { ...fields, lang: site.lang }).catch(() => {})) as Issued | undefined;
      if (!proposal) return;
      setLast({ key, proposal });
      const withCode = qrCodeOf(proposal.link).then((qrCode) => setLast({ key, proposal: { ...proposal, qrCode } }));
      // Only paper needs the code, and a link cannot wait long.
      if (control?.tagName !== "A") await withCode;
      // The page must be drawn with the proposal before it is printed, or its link is followed.
      await new Promise((resolve) => setTimeout(resolve));
    });
  }, [key, current]);
  return current;
}
