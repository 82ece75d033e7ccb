import type { ComponentChildren, JSX } from "preact";
import type { Site } from "../../lib/site.ts";
import { Field } from "./Field.tsx";
import type { FormTexts, ParsedForm, Question } from "./question.ts";
import { Slider } from "./Slider.tsx";

export interface FormProps {
  site: Site;
  typed: FormTexts;
  form: ParsedForm;
  errors: Record<string, string>;
  onChange(changes: FormTexts): void;
  children?: ComponentChildren;
}

/** Makes the function that draws each question of a form. */
export function fieldsOf({ errors, ...shared }: FormProps): (question: Question) => JSX.Element {
  const { site, form, onChange } = shared;
  return (question) => {
    const { name, slider } = question;
    const field = <Field key={name} {...shared} question={question} error={errors[name]} />;
    if (!slider) return field;
    return (
      <div class="sliding" key={name}>
        {field}
        <Slider
          {...{ site, question }}
          stops={slider.stops(form.values)}
          write={slider.write}
          value={Number(form.values[name])}
          onChange={(value) => onChange({ [name]: value })}
        />
      </div>
    );
  };
}
