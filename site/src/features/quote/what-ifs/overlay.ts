import type { Plan } from "#engine";
import type { Input } from "../../../lib/api.ts";
import { partnersSex } from "../../../lib/sexes.ts";
import type { FormTexts } from "../../../ui/form/question.ts";

// A what-if stands in for the answer to one question, and is kept apart from it, under the name `if.QUESTION`.

/** These two are tried together, and end together. */
export const OF_PAST_YEARS = ["inflation", "realReturn"] as const;

export const SUGGESTED = [
  "retirementAge",
  "guaranteeYears",
  "partner",
  "cashRefund",
  "escalation",
  "termYears",
  "premiumGrowth",
] as const;
export type Suggested = (typeof SUGGESTED)[number];

export const WHAT_IFS: readonly string[] = [...SUGGESTED, ...OF_PAST_YEARS];

/** A what-if with this value leaves out something that the saver typed. */
export const NONE = "none";

export function whatIfKey(name: string): string {
  return `if.${name}`;
}

/** Ends each what-if whose own question is being answered, since what she types must be what is priced. */
export function endingWhatIfs(changes: FormTexts): FormTexts {
  const answered = [
    ...SUGGESTED.filter((name) => name in changes || (name === "retirementAge" && changes.goal === "fund")),
    ...(OF_PAST_YEARS.some((name) => name in changes) ? OF_PAST_YEARS : []),
  ];
  return { ...Object.fromEntries(answered.map((name) => [whatIfKey(name), undefined])), ...changes };
}

interface Answers {
  readonly answers: Input;
  readonly aside: Input;
  readonly age: number;
}

export function withWhatIfs(saver: Answers, plan: Plan): Input {
  const values = { ...saver.answers };
  for (const name of WHAT_IFS) {
    const tried = values[whatIfKey(name)];
    delete values[whatIfKey(name)];
    if (tried === NONE) delete values[name];
    else if (tried) values[name] = Number(tried) || tried;
  }
  return values.partner ? { ...partnerToTry(saver, plan), ...values } : values;
}

/** The partner that was last typed, or else one of the other sex and the same age. */
export function partnerToTry({ answers, aside, age }: Answers, plan: Plan): Input {
  const {
    survivorSex = partnersSex(plan, answers.sex),
    survivorAge = Number(age.toFixed(2)),
    survivorShare = "70%",
  } = { ...aside, ...answers };
  return { survivorSex, survivorAge, survivorShare };
}
