import type { JSX } from "preact";
import { type FormProps, fieldsOf } from "../../ui/form/Form.tsx";
import { MoreOptions } from "../../ui/form/MoreOptions.tsx";
import type { Question } from "../../ui/form/question.ts";
import { ASSUMPTIONS, GOALS } from "./questions.ts";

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
  const [assumptions, partner] = [named(ASSUMPTIONS), named(PARTNER)];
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
          {assumptions.length > 0 && (
            <fieldset class="group">
              <legend>{t("Assumptions", "Supuestos")}</legend>
              <div class="fields">{assumptions.map(field)}</div>
            </fieldset>
          )}
          <fieldset class="group">
            <legend>{t("Your case", "Tu caso")}</legend>
            <div class="fields">{folded.filter((question) => !assumptions.includes(question)).map(field)}</div>
          </fieldset>
        </MoreOptions>
      )}
      {children}
    </form>
  );
}
