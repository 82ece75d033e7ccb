import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Site } from "../lib/site.ts";
import type { Question, Typed } from "./question.ts";
import { initialOf } from "./use-typed.ts";

interface Props {
  site: Site;
  folded: readonly Question[];
  typed: Typed;
  errors: Record<string, string>;
  title?: string;
  children: ComponentChildren;
}

/** The fold of the rarer questions. It counts those in use, and opens on an error. */
export function MoreOptions({ site: { t }, folded, typed, errors, title, children }: Props): JSX.Element {
  const initial = initialOf(folded);
  const changed = folded.filter(({ name }) => (typed[name] ?? "") !== initial[name]).length;
  const hasError = folded.some(({ name }) => errors[name]);
  const fold = useRef<HTMLDetailsElement>(null);
  useEffect(() => {
    if (hasError && fold.current) fold.current.open = true;
  }, [hasError]);
  return (
    <details ref={fold} class="more">
      <summary>
        {title ?? t("More options", "Más opciones")}
        {changed > 0 && <span class="badge">{t(`${changed} in use`, `${changed} en uso`)}</span>}
      </summary>
      {children}
    </details>
  );
}
