import { useLayoutEffect, useRef } from "preact/hooks";
import { type FormTexts, textsFrom } from "../../ui/form/question.ts";
import type { Options } from "./options.ts";
import { widgetQuestions } from "./questions.ts";

/** Writes into the form the attributes that change, and keeps the rest of what the visitor typed. */
export function useStartingValues(options: Options, typed: FormTexts, change: (changes: FormTexts) => void): void {
  const previous = useRef<Options["start"]>({});
  useLayoutEffect(() => {
    const { site, plans, start } = options;
    const before = previous.current;
    previous.current = start;
    const keepsPlan = before.plan === start.plan && plans.some(({ id }) => id === typed.plan);
    const questions = widgetQuestions(site.withPlan(keepsPlan ? typed.plan : site.plan.id), plans);
    const changes = textsFrom(questions, ({ name, initial, initialFor, perPlan }) => {
      // An amount that comes with a new plan is new, even if its number is the same.
      if (perPlan && before.plan !== start.plan) return start[name];
      return start[name] === before[name]
        ? undefined
        : (start[name] ?? (name === "goal" ? undefined : (initialFor?.(typed) ?? initial ?? "")));
    });
    // Starting amounts are in the currency of the first plan on offer.
    const startsAnew = !keepsPlan || questions.some(({ name, perPlan }) => perPlan && name in changes);
    change({ ...changes, ...(startsAnew && { plan: site.plan.id }) });
  }, [options]);
}
