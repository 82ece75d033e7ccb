import { useEffect, useLayoutEffect, useMemo, useState } from "preact/hooks";
import type { Site } from "../lib/site.ts";
import { type Question, type Typed, typedFrom } from "./question.ts";
import { type Held, keep, kept, retyped } from "./visit.ts";

/** How long typing must pause before it is judged. */
export const PAUSE_MS = 300;

interface TypedState {
  /** The site under the plan that is chosen. */
  readonly site: Site;
  readonly typed: Typed;
  readonly hasPaused: boolean;
  change(changes: Typed): void;
}

type QuestionsIn = (site: Site) => readonly Question[];

interface Sources {
  /** Overwrites its controls whenever a new object comes. */
  readonly given?: Typed;
  /** The name under which the browser keeps the answers for this visit. They come back before `given`. */
  readonly keptAs?: string;
  /** Nothing is kept while the form holds only this. */
  readonly isExample?: boolean;
}

export function initialOf(questions: readonly Question[]): Typed {
  return typedFrom(questions, (question) => question.initial ?? "");
}

/** Amounts and rates stay with the plan they were typed under, so pesos never pass for dollars. An untouched default becomes the new plan's. */
function changed(held: Held, changes: Typed, site: Site, questionsIn: QuestionsIn): Held {
  const { lang, typed, byPlan } = retyped(held, site, questionsIn(site));
  const [from, to] = [typed.plan, changes.plan ?? typed.plan];
  if (from === to) return { lang, typed: { ...typed, ...changes }, byPlan };
  const questions = questionsIn(site.on(to));
  const [before, after] = [initialOf(questionsIn(site.on(from))), initialOf(questions)];
  const carried = questions.map(({ name, perPlan }) => [
    name,
    perPlan ? (byPlan[to] ?? after)[name] : typed[name] === before[name] ? after[name] : typed[name],
  ]);
  return { lang, typed: { ...Object.fromEntries(carried), ...changes }, byPlan: { ...byPlan, [from]: typed } };
}

/** What a form holds. */
export function useTyped(site: Site, questionsIn: QuestionsIn, { given, keptAs, isExample }: Sources = {}): TypedState {
  const [initial] = useState<Held>(() => ({ lang: site.lang, typed: initialOf(questionsIn(site)), byPlan: {} }));
  const [held, setHeld] = useState(initial);
  const { typed } = useMemo(() => retyped(held, site, questionsIn(site)), [held, site.lang]);
  const [paused, setPaused] = useState(typed);
  const change = (changes: Typed): void => setHeld((before) => changed(before, changes, site, questionsIn));
  useLayoutEffect(() => setHeld((keptAs && kept(keptAs, site, questionsIn(site))) || initial), []);
  useLayoutEffect(() => given && change(given), [given]);
  useLayoutEffect(() => {
    if (keptAs && !isExample && held !== initial) keep(keptAs, held);
  }, [held]);
  useEffect(() => {
    const timer = setTimeout(() => setPaused(typed), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed]);
  return { site: site.on(typed.plan), typed, hasPaused: paused === typed, change };
}

/** False in the static page, where a press would do nothing. */
export function useHasScript(): boolean {
  const [hasScript, setHasScript] = useState(false);
  useLayoutEffect(() => setHasScript(true), []);
  return hasScript;
}

/** What was changed in the static page before its script arrived, if anything was. */
export function typedSoFar(root: HTMLElement, questions: readonly Question[]): Typed | undefined {
  const form = root.querySelector("form");
  const [data, initial] = [new FormData(form ?? undefined), initialOf(questions)];
  const changes = [...(form?.querySelectorAll("[name]:enabled") ?? [])]
    .map((control) => control.getAttribute("name") ?? "")
    .map((name) => [name, data.getAll(name).join(",")])
    .filter(([name, typed]) => typed !== initial[name]);
  return changes.length > 0 ? Object.fromEntries(changes) : undefined;
}
