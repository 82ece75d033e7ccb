import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Input } from "../lib/api.ts";
import type { Site } from "../lib/site.ts";
import { useAnswer } from "../lib/use-answer.ts";
import { useSteadyHeight } from "../lib/use-steady-height.ts";
import { failureInWords, Retry } from "../results/Retry.tsx";
import { Form } from "./Form.tsx";
import { Prompt } from "./Prompt.tsx";
import { isComplete, readForm, shownQuestions, type Typed } from "./question.ts";
import { refusalsByQuestion } from "./refusals.ts";
import type { Tool } from "./tool.ts";
import { PAUSE_MS, useTyped } from "./use-typed.ts";

interface Props<Answer> {
  site: Site;
  toolIn(site: Site): Tool<Answer>;
  given?: Typed;
  /** The name under which the browser keeps the answers for this visit. */
  keptAs?: string;
  /** Something outside the form that the answer needs. */
  dependsOn?: { label: string; value: unknown };
  /** Once for each settled change. */
  onAnswer?(answer: Answer, values: Input): void;
}

/** A form and its live answer. */
export function Calculator<Answer>({
  site: startingSite,
  toolIn,
  given,
  keptAs,
  dependsOn,
  onAnswer,
}: Props<Answer>): JSX.Element {
  const { site, typed, hasPaused, change } = useTyped(startingSite, (under) => toolIn(under).questions, {
    given,
    keptAs,
  });
  const { t } = site;
  const tool = toolIn(site);
  const [submissions, setSubmissions] = useState(0);
  const form = readForm(tool.questions, typed);
  const { values, input, errors: unreadable, missing } = form;
  const lacking = dependsOn && !dependsOn.value ? [dependsOn, ...missing] : missing;
  const canAsk = isComplete(form) && lacking.length === 0;
  const key = canAsk ? JSON.stringify([values, dependsOn?.value]) : null;
  const { answer, failure, retry } = useAnswer(key, site.lang, (call) => tool.ask(call, input, values), PAUSE_MS);

  const refusals = refusalsByQuestion(failure, shownQuestions(tool.questions, typed), site);
  const unanswered = submissions > 0 ? missing.map(({ name }) => [name, t("This is needed.", "Falta este dato.")]) : [];
  const errors: Record<string, string> = {
    ...Object.fromEntries(unanswered),
    ...(hasPaused && unreadable),
    ...refusals,
  };
  const headline = answer && tool.headline(answer);
  const isWaiting = canAsk && !answer && !failure;

  const root = useRef<HTMLDivElement>(null);
  const panel = useRef<HTMLElement>(null);
  useEffect(() => void (answer && onAnswer?.(answer, values)), [answer]);
  useEffect(() => void (submissions > 0 && focusOutcome(root.current)), [submissions]);
  useSteadyHeight(panel, isWaiting);

  const faults = Object.values(errors).join(" ");
  const trouble = failure && failure.code !== "invalid_input" ? failureInWords(failure, site) : faults;
  return (
    <div class="calculator" ref={root}>
      <Form
        {...{ site, typed, form, errors }}
        questions={tool.questions}
        Fields={tool.Fields}
        onChange={change}
        onSubmit={() => setSubmissions(submissions + 1)}
      >
        <button type="submit" class="primary see-result">
          {t("See the result", "Ver el resultado")}
        </button>
      </Form>
      <p class="unseen" role="status">
        {headline ? `${headline.label}: ${headline.figure}. ${headline.sentence}` : trouble}
      </p>
      <section class="result" ref={panel} tabIndex={-1} aria-label={t("Result", "Resultado")} aria-busy={isWaiting}>
        {answer && headline && (
          <>
            <div class="headline">
              <h2>{headline.label}</h2>
              <p class="figure">{headline.figure}</p>
              <p>{headline.sentence}</p>
            </div>
            {tool.details(answer, values)}
          </>
        )}
        {isWaiting && <p class="prompt">{t("Working it out…", "Calculando…")}</p>}
        {failure && failure.code !== "invalid_input" && <Retry {...{ site, failure, retry }} />}
        {(!canAsk || failure?.code === "invalid_input") && (
          <Prompt
            {...{ site, lacking }}
            questions={tool.questions}
            hasErrors={faults !== ""}
            general={refusals[""]}
            fill={change}
            typed={typed}
          />
        )}
      </section>
    </div>
  );
}

function focusOutcome(root: HTMLElement | null): void {
  const faulty = root?.querySelector(".field .error")?.closest(".field");
  faulty?.closest("details")?.setAttribute("open", "");
  const target = faulty
    ? faulty.querySelector<HTMLElement>("input, textarea, select")
    : root?.querySelector<HTMLElement>(".result");
  target?.focus();
  if (!faulty) target?.scrollIntoView({ block: "start" });
}
