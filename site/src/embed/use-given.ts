import { useMemo, useRef } from "preact/hooks";
import { inOtherLanguage, type Typed, typedFrom } from "../form/question.ts";
import type { Options } from "./options.ts";
import { widgetQuestions } from "./questions.ts";

/** What a change of attributes writes into the form, which otherwise keeps what the visitor typed. */
export function useGiven(options: Options, held: { readonly current: Typed }): Typed {
  const { site, plans, start } = options;
  const previous = useRef<Options>();
  return useMemo(() => {
    const before = previous.current;
    previous.current = options;
    const typed = held.current;
    const keepsPlan = before?.start.plan === start.plan && plans.some(({ id }) => id === typed.plan);
    const questions = widgetQuestions(site.on(keepsPlan ? typed.plan : site.plan.id), plans);
    const changedStarts = typedFrom(questions, ({ name, initial }) =>
      start[name] === before?.start[name] ? undefined : (start[name] ?? initial ?? ""),
    );
    // Starting amounts are in the currency of the first plan on offer.
    const startsAnew = !keepsPlan || questions.some(({ name, perPlan }) => perPlan && name in changedStarts);
    const changes = { ...changedStarts, ...(startsAnew && { plan: site.plan.id }) };
    if (before?.site.lang === site.lang) return changes;
    // A new language gets a new form with the answers retyped, so 81.500 is never read by English rules.
    const kept = questions.filter(({ perPlan }) => !perPlan || (changes.plan ?? typed.plan) === typed.plan);
    const asTyped = Object.fromEntries(kept.filter(({ name }) => name in typed).map(({ name }) => [name, typed[name]]));
    return { ...inOtherLanguage(asTyped, kept), ...changes };
  }, [options]);
}
