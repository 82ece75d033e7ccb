import type { Input } from "./api.ts";
import type { Site } from "./site.ts";

/** Writes a form's answers as a URL fragment, which browsers never send to a server. */
export function fragmentOf(format: string, values: Input): string {
  const given = Object.entries({ v: format, ...values }).filter(([, value]) => value !== undefined);
  return `#${new URLSearchParams(given.map(([name, value]) => [name, String(value)]))}`;
}

interface Link {
  /** The site under the link's plan, or under the first plan if that one no longer exists. */
  readonly site: Site;
  readonly isPlanGone: boolean;
  answerTo(question: { name: string; perPlan?: boolean }): string | null;
}

export function readLink(fields: URLSearchParams, anyPlan: Site): Link {
  const site = anyPlan.withPlan(fields.get("plan"));
  const isPlanGone = fields.has("plan") && fields.get("plan") !== site.plan.id;
  fields.set("plan", site.plan.id);
  // Amounts and rates are ignored when the plan is gone, because its currency may have been another.
  return { site, isPlanGone, answerTo: ({ name, perPlan }) => (perPlan && isPlanGone ? null : fields.get(name)) };
}
