import type { ComponentChildren, JSX } from "preact";
import type { Site } from "../../../lib/site.ts";
import { todaysMoney } from "../../../lib/words.ts";
import { fieldsOf } from "../../../ui/form/fields-of.tsx";
import { type FormTexts, parseForm } from "../../../ui/form/question.ts";
import { needQuestions } from "../questions.ts";

interface Props {
  site: Site;
  typed: FormTexts;
  hasPaused: boolean;
  onChange(changes: FormTexts): void;
  /** Shows the gap, once there is an amount to live on. */
  children(need: number, pension: number): ComponentChildren;
}

/** Asks what the saver wants to live on. A mistake in these fields leaves the quote itself as it is. */
export function Enough({ hasPaused, children: gap, ...props }: Props): JSX.Element {
  const { site, typed } = props;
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
      <div class="fields">{form.shown.map(fieldsOf({ ...props, form, errors: hasPaused ? form.errors : {} }))}</div>
      {isAsked && gap(need, pension)}
    </section>
  );
}
