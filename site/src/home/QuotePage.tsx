import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { isComplete, readForm, type Typed } from "../form/question.ts";
import { useHasScript, useTyped } from "../form/use-typed.ts";
import { todaysMoney } from "../illustration/words.ts";
import type { Site } from "../lib/site.ts";
import { Actions } from "./Actions.tsx";
import { Answer } from "./Answer.tsx";
import { type Answered, askingFor } from "./ask.ts";
import { Findings } from "./Findings.tsx";
import { fragmentFor } from "./link.ts";
import { obstaclesIn } from "./obstacles.ts";
import { Proposal } from "./Proposal.tsx";
import { QuoteForm } from "./QuoteForm.tsx";
import { exampleQuestions, isContract } from "./questions.ts";
import { type Known, useQuote } from "./use-quote.ts";
import { inOneLine, verdictOf } from "./verdict.ts";
import { WhatIfs } from "./WhatIfs.tsx";
import { type Postponed, type WhatIf, whatIfsFor } from "./what-ifs.ts";

/** Long enough to skip a slider's steps, and short enough to feel live. */
const SETTLE_MS = 120;

/** Changing only these shows another example. */
const STEERING = ["view", "goal", "plan"];

/** `arrival.js` looks for it too. */
export const KEPT_AS = "quote";
/** Marks an entry of the history whose address this page wrote. */
export const OWN_ADDRESS = "own";

interface Props {
  site: Site;
  example?: Known;
  /** From a link, from earlier in the visit, or typed before the script arrived. */
  given?: Typed;
}

export function QuotePage({ site: startingSite, example, given }: Props): JSX.Element {
  const [edits, setEdits] = useState({ any: false, own: false });
  const [postponed, setPostponed] = useState<Postponed>();
  const isExample = !given && !edits.own;
  const { site, typed, hasPaused, change } = useTyped(startingSite, exampleQuestions, {
    given,
    keptAs: KEPT_AS,
    isExample,
  });
  const { t } = site;
  const questions = exampleQuestions(site);
  const form = readForm(questions, typed);
  const whatIfs = isComplete(form) ? whatIfsFor(site, questions, typed, postponed) : undefined;
  const asking = whatIfs && askingFor(site, questions, typed, whatIfs);
  const { answered, failure, retry } = useQuote(asking, site.lang, edits.any ? SETTLE_MS : 0, example);
  const verdict = answered && verdictOf(answered, site);

  const edit = (changes: Typed): void => {
    const own = edits.own || Object.keys(changes).some((name) => !STEERING.includes(name));
    // The example of someone retiring now is of that age.
    const age =
      changes.goal === "fund" ? site.plan.retirementAge : questions.find(({ name }) => name === "age")?.example;
    change(isExample && changes.goal && !own ? { ...changes, age: String(age) } : changes);
    setEdits({ any: true, own });
  };
  const tap = ({ id, isOn, changes }: WhatIf): void => {
    const from = Object.fromEntries(Object.keys(changes).map((name) => [name, typed[name]]));
    if (id === "later") setPostponed(isOn ? undefined : { to: changes, from });
    edit(changes);
  };
  useEffect(() => {
    if (!isExample && (answered || edits.any)) showInAddress(answered ? fragmentFor(answered.values, site) : "");
  }, [answered, isExample, edits.any]);

  const { errors, notice } = obstaclesIn({ site, questions, typed, form, hasPaused, failure, retry });

  // While the next answer is awaited the last one holds its place, blurred, so that nothing moves.
  const last = useRef<{ answered: Answered; site: Site; whatIfs: WhatIf[] }>();
  if (answered && whatIfs) last.current = { answered, site, whatIfs };
  const isSettledWithout = hasPaused && (!asking || failure !== undefined);
  const wouldShowExample = given && !answered && last.current?.answered === example?.answered;
  const held = isSettledWithout || wouldShowExample ? undefined : last.current;
  const hasScript = useHasScript();
  const asksPremium = typed.goal === "income";

  return (
    <div class="saver">
      <QuoteForm {...{ site, questions, typed, form, errors }} onChange={edit}>
        <Actions site={site} asked={answered ?? (asking && failure?.code !== "invalid_input" ? form : undefined)} />
      </QuoteForm>
      <p class="unseen" role="status">
        {verdict
          ? (edits.any || given) && inOneLine(verdict)
          : isSettledWithout && `${notice.title} ${notice.words ?? ""}`}
      </p>
      <section class="outcome-column" aria-label={t("Result", "Resultado")} aria-busy={!answered && !isSettledWithout}>
        {answered && <Proposal {...{ site, answered }} />}
        <Answer {...{ site, verdict, notice, isExample }}>
          {!isContract(typed) && (
            <button type="button" disabled={!hasScript} onClick={openAssumptions}>
              {t("Change assumptions", "Cambiar supuestos")}
            </button>
          )}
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
        </Answer>
        {!held && !isSettledWithout && <div class="findings" />}
        {held && (
          <div class={answered ? "findings" : "findings stale"}>
            <Findings
              site={held.site}
              answered={held.answered}
              whatIfs={
                <WhatIfs
                  key="what-ifs"
                  site={site}
                  whatIfs={whatIfs ?? held.whatIfs}
                  subject={
                    asksPremium
                      ? t("What you would have to pay.", "Lo que tendrías que aportar.")
                      : t("What you would get each month.", "Lo que cobrarías por mes.")
                  }
                  figures={answered?.whatIfs}
                  write={isContract(typed) ? site.money : site.estimate}
                  onTap={tap}
                />
              }
            />
          </div>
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

/** The address names the quote on show, and none while there is none, so that it never leads to an earlier one. */
function showInAddress(fragment: string): void {
  history.replaceState(OWN_ADDRESS, "", location.pathname + location.search + fragment);
  const otherLanguage = document.querySelector<HTMLAnchorElement>("a[rel=alternate]");
  if (otherLanguage) otherLanguage.hash = fragment;
}
