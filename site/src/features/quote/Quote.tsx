import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { tellDocument } from "../../lib/events.ts";
import type { Site } from "../../lib/site.ts";
import type { Prebuilt } from "../../lib/use-answer.ts";
import { claimAddress, showInAddress } from "../../ui/form/address.ts";
import { type FormTexts, isComplete, type ParsedForm } from "../../ui/form/question.ts";
import { Still } from "../../ui/form/Still.ts";
import { useForm, useHasScript } from "../../ui/form/use-form.ts";
import { inOneLine } from "../../ui/results/Answer.tsx";
import type { Batch, QuoteAnswer } from "./batch.ts";
import { quoteBatch } from "./cards.tsx";
import { Cases } from "./cases/Cases.tsx";
import { type Reading, readWithExample, withGaps } from "./example.ts";
import { Findings, type Held, useCardsInSight } from "./Findings.tsx";
import { Headline } from "./Headline.tsx";
import { datedFragment } from "./link.ts";
import { fragmentAsOpened, linkAsOpened } from "./opened-link.ts";
import { pageQuestions } from "./page-questions.ts";
import { isOnOwnTerms, proposalFields } from "./proposal/insurers-case.ts";
import { whichFigureGoes } from "./proposal/OwnAssumptions.tsx";
import { useInsurers } from "./proposal/use-insurers.ts";
import { useProposal } from "./proposal/use-proposal.ts";
import { QuoteForm } from "./QuoteForm.tsx";
import { caseOf } from "./saver-case.ts";
import { Actions } from "./sharing/Actions.tsx";
import { hasAnswers } from "./sharing/message.ts";
import { Names, useNames } from "./sharing/Names.tsx";
import { Paper } from "./sharing/Paper.tsx";
import { useAsQuoted } from "./tariff/use-as-quoted.ts";
import { useEvents } from "./use-events.ts";
import { useQuote } from "./use-quote.ts";
import { endingWhatIfs } from "./what-ifs/overlay.ts";
import { answerInWords } from "./words.ts";

/** Until the engine is there, a request to the API waits long enough to skip a slider's steps. */
const SETTLE_MS = 120;

/** A visitor who has changed only these questions has nothing worth saving. */
const STEERING = ["view", "goal", "plan"];

/** The form is saved under this key, which `arrival.js` repeats. */
export const STORAGE_KEY = "quote";

interface Props {
  site: Site;
  example?: Prebuilt<QuoteAnswer>;
  /** Answers that come from a link, from earlier in the visit, or from typing before the script arrived. */
  given?: FormTexts;
}

export function Quote({ site: startingSite, example, given }: Props): JSX.Element {
  const [edits, setEdits] = useState({ any: false, own: false });
  const storing = { given, storageKey: STORAGE_KEY, isExample: !given && !edits.own };
  const { site, typed, hasPaused, change } = useForm(startingSite, pageQuestions, storing);
  const { t } = site;
  const edit = (changes: FormTexts): void => {
    claimAddress();
    change(endingWhatIfs(changes));
    setEdits({ any: true, own: edits.own || Object.keys(changes).some((name) => !STEERING.includes(name)) });
  };

  const { own, form, isExample } = read(typed, site);
  const ownCase = caseOf(own, site);
  const saver = caseOf(form, site);
  const hasScript = useHasScript();
  const inSight = useCardsInSight();
  const isSliding = inSight !== undefined;
  // The given answers are in the form only from the second render on.
  const batch = isComplete(form) && (hasScript || !given) ? quoteBatch(saver, site, inSight) : undefined;
  const withTexts = (texts: FormTexts): { form: ParsedForm; batch?: Batch } => {
    const tried = read(texts, site).form;
    return { form: tried, batch: isComplete(tried) ? quoteBatch(caseOf(tried, site), site) : undefined };
  };
  const delayMs = edits.any ? SETTLE_MS : 0;
  const asking = { site, typed, form, hasPaused, batch, withTexts, delayMs, example, onChange: edit };
  const { answered, failure, errors, notice, isBlocked } = useQuote(asking);
  const plainWords = answered && answerInWords(answered.main, site);
  const words = plainWords && hasAnswers(ownCase) ? withGaps(plainWords, own, site) : plainWords;
  const ownAnswer = isExample ? undefined : answered;

  const isSettled = (hasPaused || !edits.any) && !isSliding;
  const onPress = useEvents(tellDocument, site, {
    key: JSON.stringify(own.values),
    isExample,
    isSettled,
    answered,
    failure,
  });

  const isSendable = batch && failure?.code !== "invalid_input";
  // Nothing can be shared, sent or printed while a finger is on a slider, so none of it is prepared then.
  const isReady = isSendable && !isExample && !isSliding;
  const asOpened = isReady ? fragmentAsOpened(ownCase, site) : undefined;
  const fragment = isReady ? (asOpened ?? datedFragment(ownCase, site, answered?.main.answer.tariff)) : "";
  const asQuoted = useAsQuoted(ownCase, ownAnswer?.main, site);
  const token = linkAsOpened(ownCase, site)?.get("proposal");
  const isOwn = isOnOwnTerms(saver, site);
  const insurers = useInsurers(isOwn && batch ? typed : undefined, site, !isExample);
  const fields = isReady ? proposalFields(typed, site) : undefined;
  const proposal = useProposal(fields, site);
  useLayoutEffect(
    () => void (isSettled && (ownAnswer || edits.any) && showInAddress(ownAnswer ? fragment : "", site)),
    [isSettled, ownAnswer, isExample, edits.any],
  );
  useLayoutEffect(() => {
    const otherLanguage = document.querySelector<HTMLAnchorElement>("a[rel=alternate]");
    // Analytics report the links that are followed, and the saved form serves both languages anyway.
    if (otherLanguage && !site.data.hasAnalytics) otherLanguage.hash = fragment;
  }, [fragment]);

  // While the next answer is awaited the last one holds its place, blurred, so that nothing moves.
  const last = useRef<Held>();
  if (answered) last.current = { answered, site };
  const wouldShowExample = given && !answered && last.current?.answered === example?.answer;
  // A link's figure is painted before its cards, which take longer to draw.
  const [drawsCards, setDrawsCards] = useState(!given);
  useEffect(() => answered && setDrawsCards(true), [answered]);
  const held = isBlocked || wouldShowExample || !drawsCards ? undefined : last.current;
  const names = useNames(site);
  const page = {
    site,
    typed,
    hasPaused,
    saver: batch?.saver,
    ownCase,
    isExample,
    isWaiting: !answered,
    onChange: edit,
  };
  const hers = isSendable ? { ...ownAnswer, saver: ownCase, asQuoted, asOpened } : undefined;
  const cases = (
    <Still isStill={isSliding}>
      <Cases {...{ page, fragment }} hasFigure={answered?.main.view === "today"} names={names.words} />
    </Still>
  );

  return (
    <div class="saver">
      <QuoteForm {...{ site, typed, form, errors }} age={saver.age} onChange={edit}>
        {isOwn && <p class="what-goes">{whichFigureGoes(insurers, site)}</p>}
        <Still isStill={isSliding}>
          <Actions
            {...{ site, hers, fields, proposal, onPress }}
            insurers={isOwn ? hers && insurers : hers}
            notice={isOwn ? whichFigureGoes(insurers, site) : undefined}
            isShown={Boolean(answered)}
          />
          <Names site={site} {...names} />
        </Still>
      </QuoteForm>
      <p class="unseen" role="status">
        {words
          ? isSettled &&
            (edits.any || given) &&
            `${isExample ? t("Example. ", "Ejemplo. ") : ""}${inOneLine(words)} ${asQuoted}`.trim()
          : isBlocked && `${notice.title} ${notice.words ?? ""}`}
      </p>
      <section class="outcome-column" aria-label={t("Result", "Resultado")} aria-busy={!answered && !isBlocked}>
        <Still isStill={isSliding}>
          {answered && <Paper {...{ site, answered, proposal, isOwn, isExample }} names={names.words} />}
        </Still>
        <Headline {...{ page, saver, words, notice, insurers, token, asQuoted }} main={answered?.main} />
        <Findings {...{ held, page, inSight, isBlocked, cases }} />
      </section>
    </div>
  );
}

/** The example fills only the questions that she has never touched. One that she has emptied stays empty. */
function read(typed: FormTexts, site: Site): Reading {
  return readWithExample(pageQuestions(site), typed, site, ({ name }) => typed[name] === undefined);
}
