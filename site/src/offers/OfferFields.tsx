import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import type { FieldsProps } from "../form/Form.tsx";
import { MoreOptions } from "../form/MoreOptions.tsx";
import type { Question } from "../form/question.ts";
import { initialOf, useHasScript } from "../form/use-typed.ts";
import { LETTERS, lettersIn, offerQuestions } from "./questions.ts";

const RARER = /^(termYears|deferYears)/;

/** The saver, then a card for each offer, then any rate that they call for. */
export function OfferFields({ site, questions, typed, errors, field, onChange }: FieldsProps): JSX.Element {
  const { t } = site;
  const hasScript = useHasScript();
  const [focus, setFocus] = useState<{ id: string }>();
  useEffect(() => focus && document.getElementById(focus.id)?.focus(), [focus]);

  const letters = lettersIn(typed);
  const free = LETTERS.find((letter) => !letters.includes(letter));
  const of = (letter: string, among: readonly Question[]): Question[] =>
    among.filter(({ name }) => name.endsWith(letter));
  const first = questions.findIndex(({ name }) => name === "offerA");
  const rates = questions.slice(first).filter(({ name }) => !/[A-F]$/.test(name));
  const mark = (letter: string): void => onChange({ [`offer${letter}`]: "true" });
  // An offer that only its income made must stay while that income is retyped.
  useLayoutEffect(() => letters.filter((letter) => !typed[`offer${letter}`]).forEach(mark), [typed]);
  const add = (letter: string): void => {
    mark(letter);
    setFocus({ id: `name${letter}` });
  };
  const remove = (letter: string): void => {
    onChange({ ...initialOf(of(letter, offerQuestions(site))), [`offer${letter}`]: "" });
    setFocus({ id: "add-offer" });
  };
  return (
    <>
      <div class="fields">{questions.slice(0, first).map(field)}</div>
      {letters.map((letter) => {
        const own = of(letter, questions);
        const folded = own.filter(({ name }) => RARER.test(name));
        return (
          <fieldset key={letter} class="offer">
            <legend>{`${t("Offer", "Oferta")} ${letter}`}</legend>
            <div class="fields">{own.filter((question) => !folded.includes(question)).map(field)}</div>
            <MoreOptions {...{ site, folded, typed, errors }} title={t("Term or waiting time", "Plazo o espera")}>
              <div class="fields">{folded.map(field)}</div>
            </MoreOptions>
            {letters.length > 1 && (
              <button type="button" onClick={() => remove(letter)}>
                {t(`Remove offer ${letter}`, `Quitar la oferta ${letter}`)}
              </button>
            )}
          </fieldset>
        );
      })}
      {free && (
        <button type="button" id="add-offer" disabled={!hasScript} onClick={() => add(free)}>
          {t("Add another offer to compare", "Agregar otra oferta para comparar")}
        </button>
      )}
      {rates.length > 0 && <div class="fields">{rates.map(field)}</div>}
    </>
  );
}
