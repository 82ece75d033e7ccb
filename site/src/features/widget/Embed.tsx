import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Outdated } from "../../lib/api.ts";
import type { Tell } from "../../lib/events.ts";
import type { Source } from "../../lib/source.ts";
import type { Prebuilt } from "../../lib/use-answer.ts";
import { type FormTexts, isComplete } from "../../ui/form/question.ts";
import { PAUSE_MS, useForm } from "../../ui/form/use-form.ts";
import { Answer, inOneLine } from "../../ui/results/Answer.tsx";
import type { Batch, QuoteAnswer, Reading } from "../quote/index.ts";
import { answerInWords, caseOf, QuoteForm, readWithExample, useEvents, useQuote, withGaps } from "../quote/index.ts";
import { widgetBatch } from "./batch.ts";
import { Extras } from "./Extras.tsx";
import { suits } from "./example.ts";
import type { Host } from "./host.ts";
import { NextSteps } from "./NextSteps.tsx";
import type { Options } from "./options.ts";
import { widgetQuestions } from "./questions.ts";
import { useAnswersAcrossReload } from "./use-answers-across-reload.ts";
import { useStartingValues } from "./use-starting-values.ts";

interface Props {
  options: Options;
  host: Host;
  source: Source;
  example?: Prebuilt<QuoteAnswer>;
}

/** A compact quote. An example fills the unanswered questions, and never becomes the visitor's own answers. */
export function Embed({ options, host, source, example }: Props): JSX.Element {
  const { plans, heading, chart } = options;
  const { site, typed, hasPaused, change } = useForm(options.site, (under) => widgetQuestions(under, plans));
  useStartingValues(options, typed, change);
  const [hasEdited, setEdited] = useState(false);
  const edit = (changes: FormTexts): void => {
    setEdited(true);
    change(changes);
  };

  const withTexts = (texts: FormTexts): Reading & { batch?: Batch } => {
    const reading = readWithExample(widgetQuestions(site, plans), texts, site);
    return { ...reading, batch: isComplete(reading.form) ? widgetBatch(caseOf(reading.form, site), site) : undefined };
  };
  const { own, form, isExample, batch } = withTexts(typed);
  const ownCase = caseOf(own, site);
  const shownCase = caseOf(form, site);
  const { answered, failure, errors, notice, isBlocked } = useQuote({
    ...{ site, typed, form, hasPaused, batch, withTexts },
    delayMs: hasEdited ? PAUSE_MS : 0,
    example: isExample && suits(site, chart) ? example : undefined,
    onChange: edit,
  });
  useAnswersAcrossReload(failure instanceof Outdated, typed, options, edit);
  const words = answered && withGaps(answerInWords(answered.main, site), own, site);
  const { logo } = site.data;
  const { name, legal } = site.plan.brand;
  const isWaiting = !answered && !isBlocked;

  const quoted = isComplete(own) && failure?.code !== "invalid_input" ? { ...answered, saver: ownCase } : undefined;
  const tell: Tell = (name, detail) => host.tell({ vitalicia: name, detail });
  const onPress = useEvents(tell, site, {
    key: JSON.stringify(own.values),
    isExample,
    isSettled: hasPaused || !hasEdited,
    answered,
    failure,
  });
  return (
    <div class="saver">
      {heading && <h1>{heading}</h1>}
      <section class="outcome-panel" aria-label={site.t("Result", "Resultado")} aria-busy={isWaiting}>
        <Answer {...{ site, words, notice, isExample }} />
      </section>
      <p class="unseen" role="status">
        {words
          ? hasEdited && hasPaused && [...words.warnings, inOneLine(words)].join(" ")
          : isBlocked && `${notice.title} ${notice.words ?? ""}`}
      </p>
      <QuoteForm {...{ site, typed, form, errors }} age={shownCase.age} onChange={edit} />
      <NextSteps {...{ site, options, source, quoted, onPress }} saver={ownCase} tell={tell} />
      {(chart !== "none" || typed.table) && <Extras {...{ site, answered, chart, isWaiting }} />}
      {(logo || legal) && (
        <footer class="signature">
          {logo && <img class="logo" alt={name} {...logo} />}
          {legal && <p class="legal">{legal[site.lang]}</p>}
        </footer>
      )}
    </div>
  );
}
