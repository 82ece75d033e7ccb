import type { Plan } from "#engine";
import type { Input } from "../../../lib/api.ts";
import { partnersSex } from "../../../lib/sexes.ts";
import type { FormTexts, Question } from "../../../ui/form/question.ts";

// A what-if stands in for the answer to one question, and is kept apart from it, under the name `if.QUESTION`.

export const WHAT_IFS = [
  "retirementAge",
  "guaranteeYears",
  "partner",
  "cashRefund",
  "escalation",
  "termYears",
  "premiumGrowth",
  "inflation",
  "realReturn",
] as const;
export type WhatIfName = (typeof WHAT_IFS)[number];

/** A what-if with this value leaves out something that the saver typed. */
export const NONE = "none";

export function whatIfKey(name: string): string {
  return `if.${name}`;
}

/** Adds a hidden question for each what-if, so that it is saved and linked with the form. */
export function whatIfQuestions(questions: readonly Question[]): Question[] {
  return questions
    .filter(({ name }) => WHAT_IFS.includes(name as WhatIfName))
    .map(({ name, perPlan, shown }) => ({
      name: whatIfKey(name),
      label: "",
      control: "hidden",
      optional: true,
      perPlan,
      // Someone who retires now is asked no retirement age, and may still try one.
      shown: name === "retirementAge" ? undefined : shown,
      format: (value) => (/^(none|true|-?[\d.]+%?)$/.test(value) ? value : ""),
    }));
}

/** Ends each what-if whose own question is being answered, since what she types must be what is priced. */
export function endingWhatIfs(changes: FormTexts): FormTexts {
  const answered = WHAT_IFS.filter((name) => name in changes || (name === "retirementAge" && changes.goal === "fund"));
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
