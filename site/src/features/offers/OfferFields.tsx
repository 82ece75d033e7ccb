import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import type { FieldsProps } from "../../ui/form/Form.tsx";
import { MoreOptions } from "../../ui/form/MoreOptions.tsx";
import { initialTexts, type Question } from "../../ui/form/question.ts";
import { useHasScript } from "../../ui/form/use-form.ts";
import { LETTERS, lettersIn, offerQuestions } from "./questions.ts";

const RARER = /^(termYears|deferYears)/;

/** Lays out the saver's questions, then a card for each offer, then any rates that the offers need. */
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
  // An offer whose income came from another plan is marked as added, so that its card stays if the income is cleared.
  useLayoutEffect(() => letters.filter((letter) => !typed[`offer${letter}`]).forEach(mark), [typed]);
  const add = (letter: string): void => {
    mark(letter);
    setFocus({ id: `name${letter}` });
  };
  const remove = (letter: string): void => {
    onChange({ ...initialTexts(of(letter, offerQuestions(site))), [`offer${letter}`]: "" });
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
