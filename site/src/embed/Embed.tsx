import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { isComplete, type Question, readForm, type Typed } from "../form/question.ts";
import { PAUSE_MS, useTyped } from "../form/use-typed.ts";
import { Answer } from "../home/Answer.tsx";
import { obstaclesIn } from "../home/obstacles.ts";
import { QuoteForm } from "../home/QuoteForm.tsx";
import { type Known, useQuote } from "../home/use-quote.ts";
import { inOneLine, verdictOf } from "../home/verdict.ts";
import { failureInWords } from "../results/Retry.tsx";
import { type WidgetAnswer, widgetAsking } from "./ask.ts";
import { Extras } from "./Extras.tsx";
import { detailOf } from "./events.ts";
import type { Host } from "./host.ts";
import { NextSteps } from "./NextSteps.tsx";
import type { Options } from "./options.ts";
import { examplesFor, widgetQuestions } from "./questions.ts";
import { useGiven } from "./use-given.ts";

interface Props {
  options: Options;
  host: Host;
  example?: Known<WidgetAnswer>;
}

/** The quote page's figure and main questions, compact. */
export function Embed(props: Props): JSX.Element {
  const held = useRef<Typed>({});
  const given = useGiven(props.options, held);
  return <InOneLanguage key={props.options.site.lang} {...props} {...{ given, held }} />;
}

function InOneLanguage({
  options,
  host,
  example,
  given,
  held,
}: Props & { given: Typed; held: { current: Typed } }): JSX.Element {
  const { plans, heading, chart } = options;
  const {
    site,
    typed: own,
    hasPaused,
    change,
  } = useTyped(options.site, (under) => widgetQuestions(under, plans), { given });
  held.current = own;
  const questions = widgetQuestions(site, plans);

  // An example fills the gaps until the visitor answers anything, and is theirs from then on.
  const edited = useRef(new Set<string>()).current;
  const keyOf = ({ name, perPlan }: Question): string => (perPlan ? `${name} ${site.plan.id}` : name);
  const examples = examplesFor(questions, own, site, (question) => edited.has(keyOf(question)));
  const isExample = Object.keys(examples).length > 0;
  const edit = (changes: Typed): void => {
    for (const question of questions) if (question.name in changes) edited.add(keyOf(question));
    change("goal" in changes || "plan" in changes ? changes : { ...examples, ...changes });
  };

  const typed = { ...own, ...examples };
  const form = readForm(questions, typed);
  const asking = isComplete(form) ? widgetAsking(form, site) : undefined;
  const known = site.lang === "es" ? example : undefined;
  const { answered, failure, retry } = useQuote(asking, site.lang, edited.size > 0 ? PAUSE_MS : 0, known);
  const verdict = answered && verdictOf(answered, site);
  const { errors, notice } = obstaclesIn({ site, questions, typed, form, hasPaused, failure, retry });
  const isSettledWithout = hasPaused && (!asking || failure !== undefined);
  const isWaiting = !answered && !isSettledWithout;

  useEffect(() => {
    if (answered && !isExample) host.tell({ vitalicia: "quote", detail: detailOf(answered, site) });
  }, [answered, isExample]);
  useEffect(() => {
    if (!failure || (isExample && failure.code === "invalid_input")) return;
    const { code, errors } = failure;
    host.tell({ vitalicia: "error", detail: { code, message: failureInWords(failure, site), errors } });
  }, [failure]);

  return (
    <div class="saver">
      {heading && <h1>{heading}</h1>}
      <section class="outcome-panel" aria-label={site.t("Result", "Resultado")} aria-busy={isWaiting}>
        <Answer {...{ site, verdict, notice, isExample }} />
      </section>
      <p class="unseen" role="status">
        {verdict ? edited.size > 0 && inOneLine(verdict) : isSettledWithout && `${notice.title} ${notice.words ?? ""}`}
      </p>
      <QuoteForm {...{ site, questions, typed, form, errors }} onChange={edit} />
      <NextSteps {...{ site, options, host, answered, isExample }} values={asking && form.values} />
      {(chart !== "none" || typed.table) && <Extras {...{ site, answered, chart, isWaiting }} />}
    </div>
  );
}
