import type { JSX } from "preact";
import type { Site } from "../../lib/site.ts";
import { DataTable } from "../results/DataTable.tsx";
import type { FormTexts, ParsedForm, Question } from "./question.ts";
import { TextBox } from "./TextBox.tsx";
import type { Choice } from "./typed-values.ts";
import { useHasScript } from "./use-form.ts";

interface FieldProps {
  site: Site;
  question: Question;
  typed: FormTexts;
  form?: ParsedForm;
  error?: string;
  onChange(changes: FormTexts): void;
}

interface Props {
  site: Site;
  question: Question;
  typed: string;
  error?: string;
  onChange(typed: string): void;
}

/** Shows one question's control with its hint, how the answer was understood, and any error. */
export function Field({ site, question, typed, form, error, onChange }: FieldProps): JSX.Element | null {
  const { name, label, hint, control, sole } = question;
  // The plan cannot be changed before the script arrives, because the old plan's amounts would stay in place.
  const disabled = !useHasScript() && name === "plan";
  if (control === "hidden") return null;
  if (sole && !error) return <p class="field hint">{sole.words}</p>;
  const props: Props = {
    site,
    question,
    error,
    typed: typed[name] ?? "",
    onChange: (value) => onChange({ [name]: value }),
  };
  const understood = props.typed && form?.understood[name];
  const weRead = site.t("We read", "Entendimos");
  const choices = (error && form?.choices[name]) || [];
  const choose = ({ typed: text, plan }: Choice): void => {
    // The amount moves to its own plan, and leaves none behind under this one.
    if (plan) onChange({ [name]: "" });
    onChange({ ...(plan && { plan }), [name]: text });
    document.getElementById(name)?.focus();
  };
  const notes = (
    <div id={`${name}-notes`} class="notes">
      {error && <p class="error">{error}</p>}
      {choices.length > 0 && (
        <p class="choices">
          {choices.map((choice) => (
            <button type="button" onClick={() => choose(choice)}>
              {choice.label}
            </button>
          ))}
        </p>
      )}
      {!error && understood && typeof understood === "string" && <p class="understood">{`${weRead}: ${understood}`}</p>}
      {hint && <p class="hint">{hint}</p>}
    </div>
  );
  const readRows = typeof understood === "object" && (
    <div class="understood-rows">
      <DataTable caption={weRead} {...understood} />
    </div>
  );
  if (question.grid) {
    return (
      <fieldset class="field" data-field={name} aria-describedby={`${name}-notes`}>
        <legend>{label}</legend>
        <question.grid.Rows {...props} grid={question.grid} />
        {notes}
        <details class="pasting">
          <summary>{site.t("Paste from a spreadsheet", "Pegar desde una planilla")}</summary>
          <label for={name} class="unseen">
            {label}
          </label>
          <Control {...props} typed={question.grid.asLines(props.typed)} />
          <p class="hint">{question.grid.pastingHint}</p>
          {readRows}
        </details>
      </fieldset>
    );
  }
  const marks = [question.half && "half", error ? "faulty" : understood && "echoed"].filter(Boolean);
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
    <div class={["field", control, ...marks].join(" ")} data-field={name}>
      {control === "checkbox" && <Control {...props} />}
      <label for={name}>{label}</label>
      {control !== "checkbox" && <Control {...props} disabled={disabled} />}
      {notes}
      {readRows}
    </div>
  );
}

function Control({ site, question, typed, error, onChange, disabled }: Props & { disabled?: boolean }): JSX.Element {
  const { name, control, options, optional } = question;
  const shared = {
    id: name,
    name,
    "aria-describedby": `${name}-notes`,
    "aria-invalid": Boolean(error),
    required: !optional,
    placeholder: question.placeholder ?? (control === "textarea" ? question.example?.toString() : undefined),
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
  return <TextBox {...{ site, question, typed, onChange }} attributes={shared} />;
}

function Options({ question, typed, onChange }: Props): JSX.Element {
  const { name, control, placeholder, options = [] } = question;
  const chosen = typed.split(",");
  const toggled = (value: string): string =>
    options
      .map((option) => option.value)
      .filter((other) => chosen.includes(other) !== (other === value))
      .join(",");
  const listed = options.filter(({ value, isUnlisted }) => !isUnlisted || chosen.includes(value));
  return (
    <div class={`options of-${listed.length}`}>
      {listed.map(({ value, label, tone }) => (
        <label key={value} class={value === placeholder ? "in-example" : undefined}>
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
