import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { tellDocument } from "../../lib/events.ts";
import type { Site } from "../../lib/site.ts";
import type { Prebuilt } from "../../lib/use-answer.ts";
import { todaysMoney } from "../../lib/words.ts";
import { claimAddress, showInAddress } from "../../ui/form/address.ts";
import { type FormTexts, isComplete } from "../../ui/form/question.ts";
import { isSliding, Still } from "../../ui/form/sliding.ts";
import { useForm, useHasScript } from "../../ui/form/use-form.ts";
import { Answer, inOneLine } from "../../ui/results/Answer.tsx";
import type { QuoteAnswer } from "./batch.ts";
import { Cards, quoteBatch } from "./cards.tsx";
import { Cases } from "./cases/Cases.tsx";
import { KeptCases } from "./cases/KeptCases.tsx";
import { readWithExample, withGaps } from "./example.ts";
import { datedFragment, linkAsOpened } from "./link.ts";
import { isOnOwnTerms, proposalFields } from "./proposal/insurers-case.ts";
import { anEstimate } from "./proposal/message.ts";
import { OpenedProposal } from "./proposal/OpenedProposal.tsx";
import { OwnAssumptions, whichFigureGoes } from "./proposal/OwnAssumptions.tsx";
import { useInsurers } from "./proposal/use-insurers.ts";
import { useProposal } from "./proposal/use-proposal.ts";
import { QuoteForm } from "./QuoteForm.tsx";
import { hasKeptCases, isContract, pageQuestions } from "./questions.ts";
import { caseOf } from "./saver-case.ts";
import { Actions } from "./sharing/Actions.tsx";
import { hasAnswers } from "./sharing/message.ts";
import { Names, useNames } from "./sharing/Names.tsx";
import { Paper } from "./sharing/Paper.tsx";
import { useAsQuoted } from "./tariff/use-as-quoted.ts";
import { useEvents } from "./use-events.ts";
import { useQuote } from "./use-quote.ts";
import { endingWhatIfs } from "./what-ifs/overlay.ts";
import { whatIfsFor } from "./what-ifs/suggestions.ts";
import { WhatIfsOn } from "./what-ifs/WhatIfs.tsx";
import { answerInWords, foldedInWords } from "./words.ts";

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

  // The example fills only the questions that she has never touched. One that she has emptied stays empty.
  const { own, form, isExample } = readWithExample(
    pageQuestions(site),
    typed,
    site,
    ({ name }) => typed[name] === undefined,
  );
  const ownCase = caseOf(own, site);
  const saver = caseOf(form, site);
  const whatIfs = whatIfsFor(saver, site);
  const hasScript = useHasScript();
  // The given answers are in the form only from the second render on.
  const batch = isComplete(form) && (hasScript || !given) ? quoteBatch(saver, site) : undefined;
  const delayMs = edits.any ? SETTLE_MS : 0;
  const asking = { site, typed, form, hasPaused, batch, delayMs, example, onChange: edit };
  const { answered, failure, errors, notice, isBlocked } = useQuote(asking);
  const plainWords = answered && answerInWords(answered.main, site);
  const words = plainWords && hasAnswers(ownCase) ? withGaps(plainWords, own, site) : plainWords;
  const ownAnswer = isExample ? undefined : answered;

  const isSettled = hasPaused || !edits.any;
  const onPress = useEvents(tellDocument, site, {
    key: JSON.stringify(own.values),
    isExample,
    isSettled,
    answered,
    failure,
  });

  const isSendable = batch && failure?.code !== "invalid_input";
  const fragment = isSendable && !isExample ? datedFragment(ownCase, site, answered?.main.answer.tariff) : "";
  const asQuoted = useAsQuoted(ownCase, ownAnswer?.main, site);
  const token = linkAsOpened(ownCase, site)?.get("proposal");
  const isOwn = isOnOwnTerms(saver, site);
  const insurers = useInsurers(isOwn && batch ? typed : undefined, site, !isExample);
  const fields = isSendable && !isExample ? proposalFields(typed, site) : undefined;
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
  const last = useRef<{ answered: QuoteAnswer; site: Site }>();
  if (answered) last.current = { answered, site };
  const wouldShowExample = given && !answered && last.current?.answered === example?.answer;
  // A link's figure is painted before its cards, which take longer to draw.
  const [drawsCards, setDrawsCards] = useState(!given);
  useEffect(() => answered && setDrawsCards(true), [answered]);
  const held = isBlocked || wouldShowExample || !drawsCards ? undefined : last.current;
  const isStill = Boolean(answered?.isPassing) && isSliding();
  const names = useNames(site);
  const page = { site, typed, hasPaused, saver: batch?.saver, ownCase, isWaiting: !answered, onChange: edit };
  const hers = isSendable && !isStill ? { ...ownAnswer, saver: ownCase, asQuoted } : undefined;
  const folded = answered && foldedInWords(saver, site);

  return (
    <div class="saver">
      <QuoteForm {...{ site, typed, form, errors }} age={saver.age} onChange={edit}>
        <Still isStill={isStill}>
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
        {answered && !isStill && <Paper {...{ site, answered, proposal, isOwn, isExample }} names={names.words} />}
        <Answer
          {...{ site, words, notice, isExample }}
          mark={isOwn ? t("Your assumptions", "Tus supuestos") : undefined}
          beside={[
            token && <OpenedProposal {...{ site, token }} />,
            isOwn && <OwnAssumptions {...{ site, saver, insurers }} onChange={edit} />,
            asQuoted && <p class="as-quoted">{asQuoted}</p>,
            <WhatIfsOn {...{ site, whatIfs }} onChange={edit} />,
            folded && <p class="counted">{folded}</p>,
            words && !asQuoted && (
              <p class="an-estimate">
                {token
                  ? t("All outside this box is an estimate.", "Fuera de este recuadro, todo es una estimación.")
                  : anEstimate(site)}
              </p>
            ),
          ]}
        >
          {!isContract(typed) && (
            <button type="button" disabled={!hasScript} onClick={openAssumptions}>
              {t("Change assumptions", "Cambiar supuestos")}
            </button>
          )}
          {site.shows("contract") && (
            <button
              type="button"
              key="view"
              disabled={!hasScript}
              onClick={() => edit({ view: isContract(typed) ? "today" : "contract" })}
            >
              {isContract(typed)
                ? t(`See it in ${todaysMoney(site)}`, `Ver en ${todaysMoney(site)}`)
                : t("See the contract", "Ver el contrato")}
            </button>
          )}
        </Answer>
        {!held && !isBlocked && <div class="findings" />}
        {held && <Cards {...held} page={page} />}
        {(hasKeptCases(typed) || !(isBlocked || isContract(typed))) && (
          <Still isStill={isStill}>
            <Cases
              {...{ site, typed }}
              saver={isExample ? undefined : ownCase}
              hasFigure={answered?.main.view === "today"}
              onChange={edit}
            >
              <KeptCases {...{ site, typed, fragment }} names={names.words} onChange={edit} />
            </Cases>
          </Still>
        )}
      </section>
    </div>
  );
}

function openAssumptions(): void {
  const inflation = document.getElementById("inflation");
  inflation?.closest("details")?.setAttribute("open", "");
  inflation?.focus();
}
