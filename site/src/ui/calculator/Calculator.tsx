import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Input } from "../../lib/api.ts";
import type { Site } from "../../lib/site.ts";
import { useAnswer } from "../../lib/use-answer.ts";
import { Form } from "../form/Form.tsx";
import { type FormTexts, isComplete, parseForm } from "../form/question.ts";
import { refusalsByQuestion } from "../form/refusals.ts";
import { PAUSE_MS, useForm } from "../form/use-form.ts";
import { failureInWords, Retry } from "../results/Retry.tsx";
import { useSteadyHeight } from "../results/use-steady-height.ts";
import { Prompt } from "./Prompt.tsx";
import type { Tool } from "./tool.ts";

interface Props<Answer> {
  site: Site;
  toolIn(site: Site): Tool<Answer>;
  given?: FormTexts;
  /** The form is saved under this key for the visit. */
  storageKey?: string;
  /** Something outside the form that the answer needs. */
  dependsOn?: { label: string; value: unknown };
  /** It is called once for each answer that arrives. */
  onAnswer?(answer: Answer, values: Input): void;
}

/** A form and its live answer. */
export function Calculator<Answer>({ toolIn, dependsOn, onAnswer, ...start }: Props<Answer>): JSX.Element {
  const { site, typed, hasPaused, change } = useForm(start.site, (under) => toolIn(under).questions, start);
  const { t } = site;
  const tool = toolIn(site);
  const [submissions, setSubmissions] = useState(0);
  const form = parseForm(tool.questions, typed);
  const { values, input, errors: unreadable, missing } = form;
  const lacking = dependsOn && !dependsOn.value ? [dependsOn, ...missing] : missing;
  const canAsk = isComplete(form) && lacking.length === 0;
  const key = canAsk ? JSON.stringify([values, dependsOn?.value]) : null;
  const { answer, failure, retry } = useAnswer(key, site.lang, (call) => tool.ask(call, input, values), PAUSE_MS);

  const refusals = refusalsByQuestion(failure, form.shown, site);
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
            {...{ site, lacking, typed }}
            questions={form.shown}
            hasErrors={faults !== ""}
            general={refusals[""]}
            fill={change}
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
