import type { Input } from "../../../lib/api.ts";
import type { Site } from "../../../lib/site.ts";
import { isContract } from "../questions.ts";
import type { SaverCase } from "../saver-case.ts";

export function showsRecord({ values }: SaverCase, site: Site): boolean {
  return site.plan.hasHistory && site.shows("history") && !isContract(values);
}

/** Someone who saves nothing monthly is shown the plan's example, which the card names as one. */
export function recordInput(monthlyPremium: unknown, { plan }: Site): Input {
  return { plan: plan.id, monthlyPremium: Number(monthlyPremium) || plan.exampleAmounts.monthlyPremium };
}
