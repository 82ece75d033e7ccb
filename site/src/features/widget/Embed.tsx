import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Site } from "../../lib/site.ts";
import { type FormTexts, isComplete, type ParsedForm, parseForm, stillNeeded } from "../../ui/form/question.ts";
import { PAUSE_MS, useForm } from "../../ui/form/use-form.ts";
import {
  Answer,
  type AnswerWords,
  answerInWords,
  caseOf,
  inOneLine,
  type PrebuiltAnswer,
  QuoteForm,
  useQuote,
} from "../quote/index.ts";
import { type WidgetAnswer, widgetBatch } from "./batch.ts";
import { Extras } from "./Extras.tsx";
import type { Host } from "./host.ts";
import { NextSteps } from "./NextSteps.tsx";
import type { Options } from "./options.ts";
import { widgetQuestions, withExamples } from "./questions.ts";
import { useEvents } from "./use-events.ts";
import { useStartingValues } from "./use-starting-values.ts";

interface Props {
  options: Options;
  host: Host;
  /** The example's answer is prebuilt in Spanish only. */
  example?: PrebuiltAnswer<WidgetAnswer>;
}

/** A compact quote. An example fills the unanswered questions, and never becomes the visitor's own answers. */
export function Embed({ options, host, example }: Props): JSX.Element {
  const { plans, heading, chart, contact } = options;
  const { site, typed, hasPaused, change } = useForm(options.site, (under) => widgetQuestions(under, plans));
  useStartingValues(options, typed, change);
  const [hasEdited, setEdited] = useState(false);
  const edit = (changes: FormTexts): void => {
    setEdited(true);
    change(changes);
  };

  const own = parseForm(widgetQuestions(site, plans), typed);
  const isExample = own.missing.length > 0;
  const form = withExamples(own, site);
  const [ownCase, shownCase] = [caseOf(own.values, site), caseOf(form.values, site)];
  const { answered, failure, errors, notice, isBlocked } = useQuote({
    site,
    form,
    hasPaused,
    batch: isComplete(form) ? widgetBatch(shownCase, site) : undefined,
    delayMs: hasEdited ? PAUSE_MS : 0,
    example: site.lang === "es" ? example : undefined,
  });
  const words = answered && withGaps(answerInWords(answered.main, site), own, site);
  const isWaiting = !answered && !isBlocked;

  const quoted = isComplete(own) && failure?.code !== "invalid_input" ? { ...answered, saver: ownCase } : undefined;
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
        <Answer {...{ site, words, notice, isExample }} />
      </section>
      <p class="unseen" role="status">
        {words
          ? hasEdited && [...words.warnings, inOneLine(words)].join(" ")
          : isBlocked && `${notice.title} ${notice.words ?? ""}`}
      </p>
      <QuoteForm {...{ site, typed, form, errors }} age={shownCase.age} onChange={edit} />
      <NextSteps {...{ site, options, quoted, onPress }} saver={ownCase} />
      {(chart !== "none" || typed.table) && <Extras {...{ site, answered, chart, isWaiting }} />}
    </div>
  );
}

/** Warns of what is still missing. It names the example's sex, since only its amount and age show in the fields. */
function withGaps(words: AnswerWords, { missing, values }: ParsedForm, site: Site): AnswerWords {
  if (missing.length === 0) return words;
  const whose = values.sex ? "" : site.t("The example is a woman's. ", "El ejemplo es de una mujer. ");
  return { ...words, warnings: [whose + stillNeeded(missing, site), ...words.warnings] };
}
