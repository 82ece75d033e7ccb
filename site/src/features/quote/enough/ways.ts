import type { AnswerOf } from "#engine";
import { type BatchResponse, bodyOf, type Input } from "../../../lib/api.ts";
import type { Site } from "../../../lib/site.ts";
import type { Requests, Responses } from "../../../lib/use-answer.ts";
import type { FormTexts } from "../../../ui/form/question.ts";
import type { IllustrationAnswer, Result } from "../illustration/answer.ts";
import { whatIfKey } from "../what-ifs/overlay.ts";

type ByAge = AnswerOf<"retirementAge">["results"][number];

/** The two ways to a wanted income. Either is missing when the plan or the case rules it out. */
export interface Ways {
  readonly paying?: {
    readonly more: number;
    readonly total: number;
    readonly isMonthly: boolean;
    readonly changes: FormTexts;
  };
  readonly ages?: ByAge;
}

/** Rounds up to three significant digits, so that the amount that is shown is the one applied, and is enough. */
function roundedUp(amount: number): number {
  const unit = 10 ** Math.max(-2, Math.floor(Math.log10(amount)) - 2);
  return Number((Math.ceil(amount / unit) * unit).toFixed(2));
}

function resultIn<Figures>(response: BatchResponse): Figures | undefined {
  return response.status === 200 ? bodyOf<{ results: Figures[] }>(response).results[0] : undefined;
}

export function waysTo(
  wanted: number,
  { goal, answer: { input, results } }: IllustrationAnswer,
  site: Site,
): Requests<Ways> {
  const [{ monthlyPremium, singlePremium, monthsToRetirement, income }] = results;
  const { retirementAge, todaysMoney, yearByYear, depositReturn, taxRate, ...saver } = input;
  const paying = { ...saver, monthlyPremium, singlePremium, income: wanted };
  const isMonthly = monthsToRetirement > 0 && (goal === "income" || goal === "monthlyPremium");
  const field = isMonthly ? "monthlyPremium" : goal === "fund" ? "savings" : "singlePremium";
  const now = Number({ monthlyPremium, singlePremium, savings: input.savings }[field]);
  // The engine can find a monthly premium, but not a single amount to add today. Each unit of that amount buys
  // the same income, so pricing the case again with `step` more tells how much is needed.
  const step = site.plan.exampleAmounts.fund;
  const other: Input = isMonthly ? { monthlyPremium: undefined } : { income: undefined, [field]: now + step };
  const requests = {
    priced: { route: "illustration", input: { ...paying, retirementAge, yearByYear: false, ...other } },
    aged: { route: "retirementAge", input: paying },
  } as const;
  const read = ({ priced, aged }: Responses): Ways => {
    const result = resultIn<Result>(priced);
    const ages = resultIn<ByAge>(aged);
    const gap = wanted - Number(income.projected);
    if (!result || gap <= 0) return { ages };
    const slope = (Number(result.income.projected) - Number(income.projected)) / step;
    const needed = isMonthly ? Number(result.monthlyPremium) : now + gap / slope;
    // The extra half cent makes up for the rounding of the figures that `needed` comes from.
    const total = goal === "income" ? needed : roundedUp(needed + 0.005);
    const changes = { [goal]: site.plain(goal === "income" ? wanted : total) };
    return { ages, paying: { more: total - now, total, isMonthly, changes } };
  };
  return { key: JSON.stringify(requests), requests, read };
}

/** The answers that retire her at `age` on the payments that she has now. */
export function retiringWithSamePayments(age: number, { goal, answer }: IllustrationAnswer, site: Site): FormTexts {
  // Someone who retires now is asked no retirement age, and may only try one.
  if (goal === "fund") return { [whatIfKey("retirementAge")]: String(age) };
  const [result] = answer.results;
  const way = result.monthsToRetirement > 0 ? "monthlyPremium" : "singlePremium";
  return {
    retirementAge: String(age),
    ...(goal === "income" && { goal: way, [way]: site.plain(Number(result[way])) }),
  };
}
