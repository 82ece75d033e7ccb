import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { isComplete, type ReadForm, readForm, stillNeeded, type Typed } from "../form/question.ts";
import { PAUSE_MS, useTyped } from "../form/use-typed.ts";
import { Answer } from "../home/Answer.tsx";
import { obstaclesIn } from "../home/obstacles.ts";
import { QuoteForm } from "../home/QuoteForm.tsx";
import { type Known, useQuote } from "../home/use-quote.ts";
import { inOneLine, type Verdict, verdictOf } from "../home/verdict.ts";
import type { Site } from "../lib/site.ts";
import { type WidgetAnswer, widgetAsking } from "./ask.ts";
import { Extras } from "./Extras.tsx";
import type { Host } from "./host.ts";
import { NextSteps } from "./NextSteps.tsx";
import type { Options } from "./options.ts";
import { examplesFor, widgetQuestions } from "./questions.ts";
import { useEvents } from "./use-events.ts";
import { useStartingValues } from "./use-starting-values.ts";

interface Props {
  options: Options;
  host: Host;
  /** In Spanish. */
  example?: Known<WidgetAnswer>;
}

/** The quote page's figure and main questions, compact. Examples fill the gaps, and never become the visitor's answers. */
export function Embed({ options, host, example }: Props): JSX.Element {
  const { plans, heading, chart, contact } = options;
  const { site, typed, hasPaused, change } = useTyped(options.site, (under) => widgetQuestions(under, plans));
  useStartingValues(options, typed, change);
  const [hasEdited, setEdited] = useState(false);
  const edit = (changes: Typed): void => {
    setEdited(true);
    change(changes);
  };

  const questions = widgetQuestions(site, plans);
  const own = readForm(questions, typed);
  const examples = examplesFor(own, site);
  const isExample = own.missing.length > 0;
  const form = readForm(questions, { ...typed, ...examples });
  const asking = isComplete(form) ? widgetAsking(form, site) : undefined;
  const known = site.lang === "es" ? example : undefined;
  const { answered, failure, retry } = useQuote(asking, site.lang, hasEdited ? PAUSE_MS : 0, known);
  const verdict = answered && withGaps(verdictOf(answered, site), own, site);
  const { errors, notice } = obstaclesIn({ site, questions, typed, form, hasPaused, failure, retry });
  const isSettledWithout = hasPaused && (!asking || failure !== undefined);
  const isWaiting = !answered && !isSettledWithout;

  const quoted = isComplete(own) && failure?.code !== "invalid_input" ? { ...answered, values: own.values } : undefined;
  const onPress = useEvents(
    host,
    site,
    contact.url,
    isExample
      ? { failure: failure?.code === "invalid_input" ? undefined : failure }
      : { key: JSON.stringify(own.values), answered, failure },
  );
  return (
    <div class="saver">
      {heading && <h1>{heading}</h1>}
      <section class="outcome-panel" aria-label={site.t("Result", "Resultado")} aria-busy={isWaiting}>
        <Answer {...{ site, verdict, notice, isExample }} />
      </section>
      <p class="unseen" role="status">
        {verdict
          ? hasEdited && [...verdict.warnings, inOneLine(verdict)].join(" ")
          : isSettledWithout && `${notice.title} ${notice.words ?? ""}`}
      </p>
      <QuoteForm
        {...{ site, typed, errors }}
        questions={questions.map((question) => ({ ...question, placeholder: examples[question.name] }))}
        form={{ ...form, understood: own.understood }}
        onChange={edit}
      />
      <NextSteps {...{ site, options, quoted, onPress }} values={own.values} />
      {(chart !== "none" || typed.table) && <Extras {...{ site, answered, chart, isWaiting }} />}
    </div>
  );
}

/** The example's amount and age show in their fields. Its sex would show nowhere. */
function withGaps(verdict: Verdict, { missing, values }: ReadForm, site: Site): Verdict {
  if (missing.length === 0) return verdict;
  const whose = values.sex ? "" : site.t("The example is a woman's. ", "El ejemplo es de una mujer. ");
  return { ...verdict, warnings: [whose + stillNeeded(missing, site), ...verdict.warnings] };
}
