import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Input } from "../../lib/api.ts";
import type { Site } from "../../lib/site.ts";
import { todaysMoney } from "../../lib/words.ts";
import { type FormTexts, isComplete, parseForm, textsFrom } from "../../ui/form/question.ts";
import { useForm, useHasScript } from "../../ui/form/use-form.ts";
import { Answer } from "./Answer.tsx";
import { type QuoteAnswer, quoteBatch } from "./batch.ts";
import { Findings } from "./Findings.tsx";
import { fragmentFor } from "./link.ts";
import type { PrebuiltAnswer } from "./prebuilt.ts";
import { QuoteForm } from "./QuoteForm.tsx";
import { exampleQuestions, isContract } from "./questions.ts";
import { caseOf } from "./saver-case.ts";
import { Actions } from "./sharing/Actions.tsx";
import { Proposal } from "./sharing/Proposal.tsx";
import { useQuote } from "./use-quote.ts";
import { WhatIfs } from "./WhatIfs.tsx";
import { type WhatIf, whatIfsFor } from "./what-ifs.ts";
import { answerInWords, inOneLine } from "./words.ts";

/** The wait before a request is long enough to skip a slider's steps, and short enough to feel live. */
const SETTLE_MS = 120;

/** A visitor who has changed only these questions is still looking at an example. */
const STEERING = ["view", "goal", "plan"];

/** The form is saved under this key, which `arrival.js` repeats. */
export const STORAGE_KEY = "quote";
/** Marks an entry of the history whose address this page wrote. */
export const OWN_ADDRESS = "own";

interface Props {
  site: Site;
  example?: PrebuiltAnswer;
  /** Answers that come from a link, from earlier in the visit, or from typing before the script arrived. */
  given?: FormTexts;
}

export function Quote({ site: startingSite, example, given }: Props): JSX.Element {
  const [edits, setEdits] = useState({ any: false, own: false });
  const [postponed, setPostponed] = useState<{ to: FormTexts; from: FormTexts; values: Input }>();
  const isExample = !given && !edits.own;
  const { site, typed, hasPaused, change } = useForm(startingSite, exampleQuestions, {
    given,
    storageKey: STORAGE_KEY,
    isExample,
  });
  const { t } = site;
  const questions = exampleQuestions(site);
  const form = parseForm(questions, typed);
  const saver = caseOf(form.values, site);
  const isPostponed = postponed && Object.entries(postponed.to).every(([name, text]) => typed[name] === text);
  const partner = parseForm(
    questions.filter(({ name }) => name.startsWith("survivor")),
    { ...typed, partner: "true" },
  );
  const whatIfs = isComplete(form)
    ? whatIfsFor(saver, site, partner.values, isPostponed ? postponed.values : undefined)
    : undefined;
  const batch = whatIfs && quoteBatch(saver, whatIfs, site);
  const delayMs = edits.any ? SETTLE_MS : 0;
  const { answered, failure, errors, notice, isBlocked } = useQuote({ site, form, hasPaused, batch, delayMs, example });
  const words = answered && answerInWords(answered.main, site);

  const edit = (changes: FormTexts): void => {
    const own = edits.own || Object.keys(changes).some((name) => !STEERING.includes(name));
    // The example of someone retiring now needs the retirement age as its age.
    const age =
      changes.goal === "fund" ? site.plan.retirementAge : questions.find(({ name }) => name === "age")?.example;
    change(isExample && changes.goal && !own ? { ...changes, age: String(age) } : changes);
    setEdits({ any: true, own });
  };
  const tap = ({ id, isOn, values }: WhatIf): void => {
    const to = textsFrom(questions, ({ name }) => values[name]);
    const before = <Value,>(all: Record<string, Value>): Record<string, Value> =>
      Object.fromEntries(Object.keys(to).map((name) => [name, all[name]]));
    if (id === "later") setPostponed(isOn ? undefined : { to, from: before(typed), values: before(saver.values) });
    edit(id === "later" && isPostponed ? postponed.from : to);
  };
  useEffect(() => {
    if (!isExample && (answered || edits.any)) showInAddress(answered ? fragmentFor(answered.saver) : "");
  }, [answered, isExample, edits.any]);

  // While the next answer is awaited the last one holds its place, blurred, so that nothing moves.
  const last = useRef<{ answered: QuoteAnswer; site: Site; whatIfs: WhatIf[] }>();
  if (answered && whatIfs) last.current = { answered, site, whatIfs };
  const wouldShowExample = given && !answered && last.current?.answered === example?.answer;
  const held = isBlocked || wouldShowExample ? undefined : last.current;
  const hasScript = useHasScript();
  const asksPremium = typed.goal === "income";

  return (
    <div class="saver">
      <QuoteForm {...{ site, typed, form, errors }} age={saver.age} onChange={edit}>
        <Actions site={site} asked={answered ?? (batch && failure?.code !== "invalid_input" ? { saver } : undefined)} />
      </QuoteForm>
      <p class="unseen" role="status">
        {words ? (edits.any || given) && inOneLine(words) : isBlocked && `${notice.title} ${notice.words ?? ""}`}
      </p>
      <section class="outcome-column" aria-label={t("Result", "Resultado")} aria-busy={!answered && !isBlocked}>
        {answered && <Proposal {...{ site, answered }} />}
        <Answer {...{ site, words, notice, isExample }}>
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
        {!held && !isBlocked && <div class="findings" />}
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

/** Keeps the address in step with the quote on show. With no quote it is cleared, so it never opens an earlier one. */
function showInAddress(fragment: string): void {
  history.replaceState(OWN_ADDRESS, "", location.pathname + location.search + fragment);
  const otherLanguage = document.querySelector<HTMLAnchorElement>("a[rel=alternate]");
  if (otherLanguage) otherLanguage.hash = fragment;
}
