import type { JSX } from "preact";
import { type FormProps, fieldsOf } from "../../ui/form/fields-of.tsx";
import { MoreOptions } from "../../ui/form/MoreOptions.tsx";
import type { Question } from "../../ui/form/question.ts";
import { ASSUMPTIONS, GOALS } from "./questions.ts";
import { SCHEDULE } from "./schedule/lists.ts";

const PERSON = ["age", "birthDate", "sex"];
const PARTNER = ["partner", "survivorSex", "survivorAge", "survivorShare"];

/** Shows the few questions that every saver answers, and folds the rest away. */
export function QuoteForm({ age, children, ...props }: FormProps & { age: number }): JSX.Element {
  const { site, typed, form, errors } = props;
  const { t } = site;
  const { shown } = form;
  const named = (names: readonly string[]): Question[] =>
    names.flatMap((name) => shown.filter((question) => question.name === name));
  const isRetiringNow = typed.goal === "fund" || age === form.values.retirementAge;
  const upFront = ["goal", "plan", ...GOALS, ...PERSON, "retirementAge", ...(isRetiringNow ? PARTNER : [])];
  const folded = shown.filter(({ name, control }) => control !== "hidden" && !upFront.includes(name));

  const field = fieldsOf(props);
  const [assumptions, schedule, partner] = [ASSUMPTIONS, SCHEDULE, PARTNER].map(named);
  const groups: [string, Question[]][] = [
    [t("Assumptions", "Supuestos"), assumptions],
    [t("Your case", "Tu caso"), folded.filter((question) => ![...assumptions, ...schedule].includes(question))],
    [t("Along the way", "En el camino"), schedule],
  ];
  // The dialog method submits nowhere, so nothing typed reaches a URL before the script loads.
  return (
    <form class="questions" method="dialog" noValidate aria-label={t("Your details", "Tus datos")}>
      <div class="starting-point">{named(["goal", "plan"]).map(field)}</div>
      {named(GOALS).map(field)}
      <div class="person">{named(PERSON).map(field)}</div>
      {named(["retirementAge"]).map(field)}
      {isRetiringNow && partner.length > 0 && <div class="fields">{partner.map(field)}</div>}
      {folded.length > 0 && (
        <MoreOptions {...{ site, folded, typed, errors }}>
          {groups.map(
            ([legend, questions]) =>
              questions.length > 0 && (
                <fieldset key={legend} class="group">
                  <legend>{legend}</legend>
                  <div class="fields">{questions.map(field)}</div>
                </fieldset>
              ),
          )}
        </MoreOptions>
      )}
      {children}
    </form>
  );
}
