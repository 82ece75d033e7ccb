import type { JSX } from "preact";
import type { AnswerOf } from "#engine";
import type { Call, Input } from "../../../lib/api.ts";
import type { Site } from "../../../lib/site.ts";
import type { Headline } from "../../../ui/calculator/tool.ts";
import { type FormTexts, parseForm, type Question } from "../../../ui/form/question.ts";
import { Working } from "../../../ui/results/Working.tsx";
import { caseOf, type IllustrationAnswer, IncomeFinding, illustrationInWords, quotePath } from "../../quote/index.ts";

// Someone who has reached her retirement age has no years of saving to simulate. Returns still decide what her
// income will be worth, so she gets the quote's range for it.

export interface RetiringNow extends AnswerOf<"illustration"> {
  readonly asQuote: Input;
}

export function hasReachedRetirement(ages: readonly Question[], typed: FormTexts): boolean {
  const { age, retirementAge } = parseForm(ages, typed).values;
  return Math.round(12 * Number(age)) >= Math.round(12 * Number(retirementAge));
}

export async function askRetiringNow(call: Call, { savings, retirementAge, ...saver }: Input): Promise<RetiringNow> {
  const answer = await call("illustration", { ...saver, savings, retirementAge: saver.age });
  return { ...answer, asQuote: { goal: "fund", fund: savings, ...saver } };
}

function illustrated(answer: RetiringNow): IllustrationAnswer {
  return { goal: "fund", view: "today", route: "illustration", answer };
}

export function retiringNowHeadline(answer: RetiringNow, site: Site): Headline {
  const { lead, figure, unit, basis, details, warnings } = illustrationInWords(illustrated(answer), site);
  const why = site.t(
    "You have reached your retirement age, so this retires you today.",
    "Ya tenés tu edad de retiro, así que calculamos que te retirás hoy.",
  );
  const opening = `${unit[0].toUpperCase()}${unit.slice(1)}`;
  return { label: lead, figure, basis: `${opening} ${basis}`, sentence: `${why} ${details}`, warnings };
}

export function retiringNowDetails(answer: RetiringNow, site: Site): JSX.Element {
  return (
    <>
      <IncomeFinding site={site} main={illustrated(answer)} />
      <a class="button" href={quotePath(caseOf({ values: answer.asQuote }, site), site)}>
        {site.t("See this case in the quote", "Ver este caso en la cotización")}
      </a>
      <Working site={site} route="illustration" input={answer.input} />
    </>
  );
}
