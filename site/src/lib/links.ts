import { type LinkKind, readLink } from "#engine";
import type { Site } from "./site.ts";

export interface Link {
  readonly fields: URLSearchParams;
  /** The site under the link's plan, or under the first plan if that one no longer exists. */
  readonly site: Site;
  readonly isPlanGone: boolean;
  answerTo(question: { name: string; perPlan?: boolean }): string | null;
}

/** Opens a link under its own plan. A fragment that is no link of this kind gives nothing. */
export function openLink(kind: LinkKind, fragment: string, anyPlan: Site): Link | undefined {
  const fields = readLink(kind, fragment, (id) => anyPlan.withPlan(id).plan);
  if (!fields) return undefined;
  const site = anyPlan.withPlan(fields.get("plan"));
  const isPlanGone = fields.has("plan") && fields.get("plan") !== site.plan.id;
  const answerTo: Link["answerTo"] = ({ name, perPlan }) => {
    if (name === "plan") return site.plan.id;
    // Amounts and rates are ignored when the plan is gone, because its currency may have been another.
    return perPlan && isPlanGone ? null : fields.get(name);
  };
  return { fields, site, isPlanGone, answerTo };
}
