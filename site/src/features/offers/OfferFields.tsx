import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import type { FieldsProps } from "../../ui/form/Form.tsx";
import { MoreOptions } from "../../ui/form/MoreOptions.tsx";
import { type Question, textsFrom } from "../../ui/form/question.ts";
import { useHasScript } from "../../ui/form/use-form.ts";
import { LETTERS, lettersIn, offerQuestions, REMOVED } from "./questions.ts";

const RARER = /^(termYears|deferYears|amountIs)/;

/** Lays out the saver's questions, and then a card for each offer. */
export function OfferFields({ site, questions, typed, errors, field, onChange }: FieldsProps): JSX.Element {
  const { t } = site;
  const hasScript = useHasScript();
  const [focus, setFocus] = useState<{ id: string }>();
  useEffect(
    () => focus && document.getElementById(focus.id)?.focus({ preventScroll: focus.id.startsWith("undo") }),
    [focus],
  );

  const letters = lettersIn(typed);
  const removed = LETTERS.filter((letter) => typed[`offer${letter}`] === REMOVED);
  const free = [...LETTERS.filter((letter) => !removed.includes(letter)), ...removed].find(
    (letter) => !letters.includes(letter),
  );
  const of = (letter: string, among: readonly Question[]): Question[] =>
    among.filter(({ name }) => name.endsWith(letter));
  const mark = (letter: string, state = "true"): void => onChange({ [`offer${letter}`]: state });
  // An offer whose income came from another plan is marked as added, so that its card stays if the income is cleared.
  useLayoutEffect(() => {
    for (const letter of letters) if (!typed[`offer${letter}`]) mark(letter);
  }, [typed]);
  const add = (letter: string): void => {
    onChange({
      ...textsFrom(of(letter, offerQuestions(site)), ({ initial }) => initial ?? ""),
      [`offer${letter}`]: "true",
    });
    setFocus({ id: `name${letter}` });
  };
  /** The second tap of a double tap would land on whatever has moved under the finger, so it does nothing. */
  const onOneTap =
    (letter: string, state: string, next: string) =>
    (event: MouseEvent): void => {
      if (event.detail > 1) return;
      mark(letter, state);
      setFocus({ id: next + letter });
    };

  const card = (letter: string): JSX.Element => {
    const own = of(letter, questions);
    const folded = own.filter(({ name }) => RARER.test(name));
    return (
      <fieldset key={letter} class="offer">
        <legend>{`${t("Offer", "Oferta")} ${letter}`}</legend>
        {letters.length > 1 && (
          <button type="button" onClick={onOneTap(letter, REMOVED, "undo")}>
            {t(`Remove offer ${letter}`, `Quitar la oferta ${letter}`)}
          </button>
        )}
        <div class="fields">{own.filter((question) => !folded.includes(question)).map(field)}</div>
        <MoreOptions {...{ site, folded, typed, errors }} title={t("Term or waiting time", "Plazo o espera")}>
          <div class="fields">{folded.map(field)}</div>
        </MoreOptions>
      </fieldset>
    );
  };
  const stub = (letter: string): JSX.Element => (
    <p key={letter} class="removed-offer">
      <button type="button" id={`undo${letter}`} onClick={onOneTap(letter, "true", "name")}>
        {t("Undo", "Deshacer")}
        <span class="unseen">{t(`: bring back offer ${letter}`, `: recuperar la oferta ${letter}`)}</span>
      </button>
      {t(`You removed offer ${letter}.`, `Quitaste la oferta ${letter}.`)}
    </p>
  );
  return (
    <>
      <div class="fields">{questions.filter(({ within }) => !within).map(field)}</div>
      {LETTERS.map((letter) => (letters.includes(letter) ? card(letter) : removed.includes(letter) && stub(letter)))}
      {free && (
        <button type="button" disabled={!hasScript} onClick={(event) => event.detail < 2 && add(free)}>
          {t("Add another offer to compare", "Agregar otra oferta para comparar")}
        </button>
      )}
    </>
  );
}
