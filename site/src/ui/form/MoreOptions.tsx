import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Site } from "../../lib/site.ts";
import { isSliding } from "../../lib/sliding.ts";
import { type FormTexts, initialTexts, type Question } from "./question.ts";
import { Still } from "./Still.ts";

interface Props {
  site: Site;
  folded: readonly Question[];
  typed: FormTexts;
  errors: Record<string, string>;
  title?: string;
  children: ComponentChildren;
}

/** Folds away the rarer questions. Its heading counts those in use, and it opens when one has an error. */
export function MoreOptions({ site: { t }, folded, typed, errors, title, children }: Props): JSX.Element {
  const initial = initialTexts(folded);
  const changed = folded.filter(({ name }) => (typed[name] ?? "") !== (initial[name] ?? "")).length;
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
      <Still isStill={isSliding() && !fold.current?.open}>{children}</Still>
    </details>
  );
}
