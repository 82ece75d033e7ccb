import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { type Question, type Typed, typedFrom } from "./question.ts";

/** How long typing must pause before it is judged. */
export const PAUSE_MS = 300;

interface TypedState {
  readonly typed: Typed;
  readonly hasPaused: boolean;
  change(changes: Typed): void;
}

/** What a form holds. `given` overwrites its controls whenever a new object comes. */
export function useTyped(questions: readonly Question[], given?: Typed): TypedState {
  const [typed, setTyped] = useState(() => typedFrom(questions, (question) => question.initial));
  const [paused, setPaused] = useState(typed);
  const timer = useRef<ReturnType<typeof setTimeout>>();
  const change = (changes: Typed): void => setTyped((current) => ({ ...current, ...changes }));
  useLayoutEffect(() => given && change(given), [given]);
  useEffect(() => {
    clearTimeout(timer.current);
    timer.current = setTimeout(() => setPaused(typed), PAUSE_MS);
  }, [typed]);
  return { typed, hasPaused: paused === typed, change };
}

/** What was typed into the static page before its script arrived. */
export function typedSoFar(root: HTMLElement): Typed {
  const form = root.querySelector("form");
  const data = new FormData(form ?? undefined);
  const names = [...(form?.elements ?? [])].flatMap((control) => control.getAttribute("name") ?? []);
  return Object.fromEntries(names.map((name) => [name, data.getAll(name).join(",")]));
}
