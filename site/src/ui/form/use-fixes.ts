import { type Call, Failure } from "../../lib/api.ts";
import type { Site } from "../../lib/site.ts";
import { useAnswer } from "../../lib/use-answer.ts";
import { type Fix, together } from "./fixes.ts";
import type { FormTexts } from "./question.ts";

/** One fix may uncover another fault. A button that said more than this many could not be read. */
const MOST_STEPS = 3;

/** The form as it would be after some changes. */
export interface Trial {
  /** It is missing if the form would be incomplete. It throws the Failure of a case that is refused. */
  price?(call: Call): Promise<unknown>;
  /** The changes that may get past that refusal. */
  fixesFor(refusal: Failure): Fix[];
}

type TrialOf = (changes: FormTexts) => Trial;

/** Gives the ways out of a refusal. Each has been priced, so a tap on it ends in a figure. */
export function useFixes(failure: Failure | undefined, typed: FormTexts, trialOf: TrialOf, site: Site): Fix[] {
  const key = failure?.code === "invalid_input" ? JSON.stringify(typed) : null;
  return useAnswer(key, site.lang, (call) => shortestFixes(failure as Failure, trialOf, call, site)).answer ?? [];
}

async function shortestFixes(refusal: Failure, trialOf: TrialOf, call: Call, site: Site): Promise<Fix[]> {
  let chains = trialOf({})
    .fixesFor(refusal)
    .map((fix) => [fix]);
  for (let steps = 1; steps <= MOST_STEPS; steps++) {
    const distinct = withoutRepeats(chains, site);
    const outcomes = await Promise.all(distinct.map((chain) => follow(together(chain, site).changes, trialOf, call)));
    const priced = distinct.filter((_, place) => outcomes[place] === "priced");
    if (priced.length > 0) return priced.map((chain) => together(chain, site));
    chains = distinct.flatMap((chain, place) => (outcomes[place] as Fix[]).map((next) => [...chain, next]));
  }
  return [];
}

/** Prices the form after some changes. If that is refused, it gives the next fixes that leave those changes standing. */
async function follow(changes: FormTexts, trialOf: TrialOf, call: Call): Promise<"priced" | Fix[]> {
  const { price, fixesFor } = trialOf(changes);
  if (!price) return [];
  try {
    await price(call);
    return "priced";
  } catch (error) {
    if (!(error instanceof Failure) || error.code !== "invalid_input") throw error;
    return fixesFor(error).filter((next) => Object.keys(next.changes).every((name) => !(name in changes)));
  }
}

/** Two orders of the same steps make one fix. */
function withoutRepeats(chains: readonly Fix[][], site: Site): Fix[][] {
  const keys = chains.map((chain) => String(Object.entries(together(chain, site).changes).sort()));
  return chains.filter((_, place) => keys.indexOf(keys[place]) === place);
}
