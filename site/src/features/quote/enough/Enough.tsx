import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Site } from "../../../lib/site.ts";
import { isSliding } from "../../../lib/sliding.ts";
import { useLiveAnswer } from "../../../lib/use-answer.ts";
import { todaysMoney } from "../../../lib/words.ts";
import { fieldsOf } from "../../../ui/form/fields-of.tsx";
import { type ParsedForm, parseForm } from "../../../ui/form/question.ts";
import { refusalsByQuestion } from "../../../ui/form/refusals.ts";
import { Retry } from "../../../ui/results/Retry.tsx";
import type { Card, CardProps } from "../card.ts";
import type { IllustrationAnswer } from "../illustration/answer.ts";
import { Gap } from "./Gap.tsx";
import { ageKey, OTHER_INCOMES, type OtherIncome } from "./needs.ts";
import { incomeLabels, needQuestions } from "./questions.ts";
import { gapRequest } from "./request.ts";

export const enoughCard: Card<IllustrationAnswer> = { name: "enough", view: "today", View: Enough };

/** Asks what the saver wants to live on. A mistake in these fields leaves the quote itself as it is. */
function Enough({ main, isPassing, page }: CardProps<IllustrationAnswer>): JSX.Element {
  const { site, typed, hasPaused, onChange } = page;
  const { t } = site;
  const form = parseForm(needQuestions(site), typed);
  const faults = { ...agesLeftOut(form, site), ...form.errors };
  const isAsked = form.values.need !== undefined && Object.keys(faults).length === 0;
  // The verdict follows a slider, but not each digit of an amount that is still being typed.
  const isChanging = page.isWaiting || (isPassing && !isSliding());
  const request = isAsked && !isChanging ? gapRequest(main, form.values) : undefined;
  const { answer, failure, retry } = useLiveAnswer(request, site.lang);
  const refusals = refusalsByQuestion(failure, form.shown, site, request?.filledFrom);
  const field = fieldsOf({ site, typed, onChange, form, errors: hasPaused ? { ...faults, ...refusals } : {} });
  const [need, ...others] = form.shown;
  const money = todaysMoney(site);
  const isRefused = form.shown.some(({ name }) => refusals[name]);
  const row = (income: OtherIncome): JSX.Element => (
    <fieldset class={form.values[income] ? undefined : "unasked"}>
      <legend>{incomeLabels(site)[income]}</legend>
      <div class="fields">{others.filter(({ name }) => [income, ageKey(income)].includes(name)).map(field)}</div>
    </fieldset>
  );
  const fold = useRef<HTMLDetailsElement>(null);
  const hasFolded = Boolean(typed.partnerIncome || typed.rent);
  useEffect(() => {
    if (hasFolded) fold.current?.setAttribute("open", "");
  }, [hasFolded]);
  return (
    <section class={isAsked ? "finding enough" : "finding enough unasked"}>
      <h2>{t("Is it enough?", "¿Te alcanza?")}</h2>
      <div class="needs">
        {field({ ...need, hint: t(`In ${money}.`, `En ${money}.`) })}
        {others.length > 0 && (
          <>
            {row("pension")}
            <details class="more-of" ref={fold}>
              <summary>{t("Add another income", "Sumar otro ingreso")}</summary>
              {row("partnerIncome")}
              {row("rent")}
            </details>
          </>
        )}
      </div>
      {failure && !isRefused && <Retry {...{ site, failure, retry }} />}
      {isAsked && !failure && <Gap {...{ main, page, answer }} />}
    </section>
  );
}

/** An income that counted from the wrong age would give a wrong verdict, so no age is assumed. */
function agesLeftOut({ values }: ParsedForm, { t }: Site): Record<string, string> {
  const ageless = OTHER_INCOMES.filter((income) => values[income] && values[ageKey(income)] === undefined);
  const message = t("Give your age when it starts.", "Poné qué edad vas a tener cuando empiece.");
  return Object.fromEntries(ageless.map((income) => [ageKey(income), message]));
}
