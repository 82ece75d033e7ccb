import type { JSX } from "preact";
import type { Site } from "../../lib/site.ts";
import { type FormTexts, type Question, stillNeeded, textsFrom } from "../form/question.ts";
import { useHasScript } from "../form/use-form.ts";

interface Props {
  site: Site;
  questions: readonly Question[];
  lacking: readonly Pick<Question, "label" | "within">[];
  typed: FormTexts;
  hasErrors: boolean;
  general?: string;
  fill(changes: FormTexts): void;
}

/** Takes the answer's place until there is one, and says what is still needed. */
export function Prompt({ site, questions, lacking, typed, hasErrors, general, fill }: Props): JSX.Element {
  const { t } = site;
  const example = textsFrom(questions, (question) => (typed[question.name]?.trim() ? undefined : question.example));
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
