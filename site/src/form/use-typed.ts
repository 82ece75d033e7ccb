import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import type { Site } from "../lib/site.ts";
import { type Question, type Typed, typedFrom } from "./question.ts";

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

/** What the controls hold, and what they held under each plan that was left. */
export interface Held {
  readonly typed: Typed;
  readonly byPlan: Readonly<Record<string, Typed>>;
}

export function initialOf(questions: readonly Question[]): Typed {
  return typedFrom(questions, (question) => question.initial ?? "");
}

/** Amounts and rates stay with the plan they were typed under, so pesos never pass for dollars. An untouched default becomes the new plan's. */
export function changed({ typed, byPlan }: Held, changes: Typed, site: Site, questionsIn: QuestionsIn): Held {
  const [from, to] = [typed.plan, changes.plan ?? typed.plan];
  if (from === to) return { typed: { ...typed, ...changes }, byPlan };
  const questions = questionsIn(site.on(to));
  const [before, after] = [initialOf(questionsIn(site.on(from))), initialOf(questions)];
  const carried = questions.map(({ name, perPlan }) => [
    name,
    perPlan ? (byPlan[to] ?? after)[name] : typed[name] === before[name] ? after[name] : typed[name],
  ]);
  return { typed: { ...Object.fromEntries(carried), ...changes }, byPlan: { ...byPlan, [from]: typed } };
}

/** What a form holds. `given` overwrites its controls whenever a new object comes. */
export function useTyped(site: Site, questionsIn: QuestionsIn, given?: Typed): TypedState {
  const [{ typed }, setHeld] = useState<Held>(() => ({ typed: initialOf(questionsIn(site)), byPlan: {} }));
  const [paused, setPaused] = useState(typed);
  const change = (changes: Typed): void => setHeld((held) => changed(held, changes, site, questionsIn));
  useLayoutEffect(() => given && change(given), [given]);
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

/** What was typed into the static page before its script arrived. */
export function typedSoFar(root: HTMLElement): Typed {
  const form = root.querySelector("form");
  const data = new FormData(form ?? undefined);
  const names = [...(form?.querySelectorAll("[name]:enabled") ?? [])].map(
    (control) => control.getAttribute("name") ?? "",
  );
  return Object.fromEntries(names.map((name) => [name, data.getAll(name).join(",")]));
}
