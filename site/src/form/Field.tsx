import type { JSX } from "preact";
import type { Site } from "../lib/site.ts";
import type { Question } from "./question.ts";
import { useHasScript } from "./use-typed.ts";

interface Props {
  site: Site;
  question: Question;
  typed: string;
  understood?: string;
  error?: string;
  onChange(typed: string): void;
}

/** One question: its control, with its hint, how it was understood and any error beside it. */
export function Field(props: Props): JSX.Element | null {
  const { site, question, understood, error } = props;
  const { name, label, hint, control } = question;
  // Before the script arrives, a new plan would leave the old one's amounts in place.
  const disabled = !useHasScript() && name === "plan";
  if (control === "hidden") return null;
  const notes = (
    <div id={`${name}-notes`} class="notes">
      {error && <p class="error">{error}</p>}
      {!error && understood && <p class="understood">{`${site.t("We read", "Entendimos")}: ${understood}`}</p>}
      {hint && <p class="hint">{hint}</p>}
    </div>
  );
  if (question.options && control !== "select") {
    return (
      <fieldset class={`field ${control}`} data-field={name} disabled={disabled} aria-describedby={`${name}-notes`}>
        <legend>{label}</legend>
        <Options {...props} />
        {notes}
      </fieldset>
    );
  }
  return (
    <div class={`field ${control}${question.half ? " half" : ""}`} data-field={name}>
      {control === "checkbox" && <Control {...props} />}
      <label for={name}>{label}</label>
      {control !== "checkbox" && <Control {...props} disabled={disabled} />}
      {notes}
    </div>
  );
}

function Control({ question, typed, error, onChange, disabled }: Props & { disabled?: boolean }): JSX.Element {
  const { name, control, keypad, unit, options, optional } = question;
  const shared = {
    id: name,
    name,
    "aria-describedby": `${name}-notes`,
    "aria-invalid": Boolean(error),
    required: !optional,
    disabled,
  };
  const onInput = (event: { currentTarget: { value: string } }): void => onChange(event.currentTarget.value);
  if (control === "checkbox") {
    const toggle = (event: { currentTarget: HTMLInputElement }): void =>
      onChange(event.currentTarget.checked ? "true" : "");
    return <input {...shared} type="checkbox" value="true" checked={typed === "true"} onChange={toggle} />;
  }
  if (control === "textarea")
    return <textarea {...shared} rows={4} spellcheck={false} value={typed} onInput={onInput} />;
  if (control === "select") {
    return (
      <select {...shared} value={typed} onChange={onInput}>
        {options?.map(({ value, label }) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
    );
  }
  return (
    <div class="box">
      <input {...shared} type="text" inputMode={keypad} autocomplete="off" value={typed} onInput={onInput} />
      {unit && <span class={question.unitLeads ? "unit leading" : "unit"}>{unit}</span>}
    </div>
  );
}

function Options({ question, typed, onChange }: Props): JSX.Element {
  const { name, control, options = [] } = question;
  const chosen = typed.split(",");
  const toggled = (value: string): string =>
    options
      .map((option) => option.value)
      .filter((other) => chosen.includes(other) !== (other === value))
      .join(",");
  return (
    <div class={`options of-${options.length}`}>
      {options.map(({ value, label, tone }) => (
        <label key={value}>
          <input
            type={control === "radios" ? "radio" : "checkbox"}
            name={name}
            value={value}
            checked={chosen.includes(value)}
            onChange={() => onChange(control === "radios" ? value : toggled(value))}
          />
          <span class={tone && `swatch ${tone}`}>{label}</span>
        </label>
      ))}
    </div>
  );
}
