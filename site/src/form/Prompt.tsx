import type { JSX } from "preact";
import type { Site } from "../lib/site.ts";
import { type Question, shownQuestions, stillNeeded, type Typed, typedFrom } from "./question.ts";
import { useHasScript } from "./use-typed.ts";

interface Props {
  site: Site;
  questions: readonly Question[];
  lacking: readonly Pick<Question, "label" | "within">[];
  typed: Typed;
  hasErrors: boolean;
  general?: string;
  fill(changes: Typed): void;
}

/** Stands where the answer will be, and says what is still needed. */
export function Prompt({ site, questions, lacking, typed, hasErrors, general, fill }: Props): JSX.Element {
  const { t } = site;
  const example = typedFrom(shownQuestions(questions, typed), (question) =>
    typed[question.name]?.trim() ? undefined : question.example,
  );
  const hasScript = useHasScript();
  const needed = lacking.length > 0 && stillNeeded(lacking, site);
  return (
    <div class="prompt">
      <p class="prompt-title">
        {hasErrors
          ? t("Check the marked answers", "Revisá los datos marcados")
          : t("Your result will appear here", "Acá va a aparecer tu resultado")}
      </p>
      {general && <p class="error">{general}</p>}
      {needed && <p>{needed}</p>}
      {needed && Object.keys(example).length > 0 && (
        <button type="button" disabled={!hasScript} onClick={() => fill(example)}>
          {t("Fill in an example", "Completar con un ejemplo")}
        </button>
      )}
    </div>
  );
}
