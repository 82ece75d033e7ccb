import type { JSX } from "preact";
import { todaysMoney } from "../../../lib/words.ts";
import { fieldsOf } from "../../../ui/form/fields-of.tsx";
import { parseForm } from "../../../ui/form/question.ts";
import type { Card, CardProps } from "../card.ts";
import type { IllustrationAnswer } from "../illustration/answer.ts";
import { needQuestions } from "../questions.ts";
import { Gap } from "./Gap.tsx";

export const enoughCard: Card<IllustrationAnswer> = { name: "enough", view: "today", holdsStill: true, View: Enough };

/** Asks what the saver wants to live on. A mistake in these fields leaves the quote itself as it is. */
function Enough({ main: illustrated, isPassing = false, page }: CardProps<IllustrationAnswer>): JSX.Element {
  const { site, typed, hasPaused, isWaiting, onChange } = page;
  const { t } = site;
  const form = parseForm(needQuestions(site), typed);
  const { need, pension = 0 } = form.values as Record<string, number | undefined>;
  const isAsked = need !== undefined && !form.errors.pension;
  return (
    <section class={isAsked ? "finding enough" : "finding enough unasked"}>
      <h2>{t("Is it enough?", "¿Te alcanza?")}</h2>
      <p class="hint">
        {t(
          `By the month, in ${todaysMoney(site)}. We estimate no pension.`,
          `Por mes, en ${todaysMoney(site)}. La jubilación no la estimamos.`,
        )}
      </p>
      <div class="fields">
        {form.shown.map(fieldsOf({ site, typed, onChange, form, errors: hasPaused ? form.errors : {} }))}
      </div>
      {isAsked && <Gap {...{ site, illustrated, typed, need, pension, onChange }} isWaiting={isWaiting || isPassing} />}
    </section>
  );
}
