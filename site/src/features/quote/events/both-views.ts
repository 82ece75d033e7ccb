import type { AnswerOf } from "#engine";
import { type Call, routeName } from "../../../lib/api.ts";
import type { Site } from "../../../lib/site.ts";
import { ASSUMPTIONS, isContract } from "../questions.ts";
import { type Request, requestFor, type SaverCase } from "../saver-case.ts";
import { SCHEDULE } from "../schedule/questions.ts";

/** One case in both views: the request for its contract with the answer to it, and its illustration. */
export interface BothViews {
  readonly contract: Request;
  readonly answer: object;
  readonly illustration: AnswerOf<"illustration">;
}

/** Asks for the same case in the view that is not on show, without the answers that only the shown one takes. */
export function inOtherView(saver: SaverCase, site: Site): Request {
  const [view, leftOut] = isContract(saver.values)
    ? ["today", ["indexation"]]
    : ["contract", [...ASSUMPTIONS, ...SCHEDULE]];
  const kept = Object.entries(saver.values).filter(([name]) => !leftOut.includes(name));
  return requestFor({ ...saver, values: { ...Object.fromEntries(kept), view } }, site);
}

/** The figures that an event promises: the contract's answer, with its route, and the illustration's beside it. */
export async function promisedFigures({ contract, answer, illustration }: BothViews, call: Call): Promise<object> {
  if (contract.route !== "illustration") return { route: routeName(contract.route), ...answer, illustration };
  // Events promise `annuity-amount` for anyone retiring now, and its fund is known only from the illustration.
  const { singlePremium, income, savings, retirementAge, yearByYear, ...annuity } = contract.input;
  const amounts = await call("annuityAmount", { ...annuity, fund: illustration.results[0].fund.guaranteed });
  return { route: "annuity-amount", ...amounts, illustration };
}
