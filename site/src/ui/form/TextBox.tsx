import type { InputHTMLAttributes, JSX, TargetedInputEvent } from "preact";
import type { Site } from "../../lib/site.ts";
import type { Question } from "./question.ts";
import { regrouped } from "./regroup.ts";
import { groupMark } from "./typed-values.ts";
import { useHasScript } from "./use-form.ts";

interface Props {
  site: Site;
  question: Question;
  typed: string;
  attributes: Pick<InputHTMLAttributes, "id" | "name" | "required">;
  onChange(typed: string): void;
}

/** One line of text, with its unit. */
export function TextBox({ site, question, typed, attributes, onChange }: Props): JSX.Element {
  const { keypad, unit, unitLeads, grouped, signed } = question;
  const hasScript = useHasScript();
  const onInput = (event: TargetedInputEvent<HTMLInputElement>): void => {
    const input = event.currentTarget;
    const edited = { text: input.value, caret: input.selectionStart ?? 0 };
    const { text, caret } = grouped ? regrouped(typed, edited, event, groupMark(site)) : edited;
    if (text !== input.value) {
      input.value = text;
      input.setSelectionRange(caret, caret);
    }
    onChange(text);
  };
  const changeSign = (): void => {
    onChange(typed.replace(/^\s*([-−]?)\+?/, (_, minus) => (minus ? "" : "-")));
    document.getElementById(question.name)?.focus();
  };
  return (
    <div class="box">
      <input {...attributes} type="text" inputMode={keypad} autocomplete="off" value={typed} onInput={onInput} />
      {unit && <span class={unitLeads ? "unit leading" : "unit"}>{unit}</span>}
      {signed && (
        <button
          type="button"
          class="sign"
          // This button never takes the focus, so that a phone's keypad stays open. A keyboard has its own minus key.
          tabIndex={-1}
          onMouseDown={(event) => event.preventDefault()}
          disabled={!hasScript}
          aria-label={site.t("Change the sign", "Cambiar el signo")}
          onClick={changeSign}
        >
          ±
        </button>
      )}
    </div>
  );
}
