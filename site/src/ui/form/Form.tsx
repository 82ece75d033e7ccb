import type { ComponentChildren, JSX } from "preact";
import type { Site } from "../../lib/site.ts";
import { Field } from "./Field.tsx";
import { MoreOptions } from "./MoreOptions.tsx";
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

export interface FieldsProps extends Omit<FormProps, "form"> {
  questions: readonly Question[];
  field(question: Question): JSX.Element;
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

function InOrder({ questions, field }: FieldsProps): JSX.Element {
  return <div class="fields">{questions.map(field)}</div>;
}

interface Props extends FormProps {
  Fields?: (props: FieldsProps) => ComponentChildren;
  onSubmit?(): void;
}

export function Form({ onSubmit, Fields = InOrder, children, ...props }: Props): JSX.Element {
  const { site, typed, form, errors, onChange } = props;
  const { shown } = form;
  const folded = shown.filter((question) => question.folded);

  const field = fieldsOf(props);
  const submit = (event: Event): void => {
    event.preventDefault();
    onSubmit?.();
  };
  // The dialog method submits nowhere, so nothing typed reaches a URL before the script loads.
  return (
    <form class="questions" method="dialog" noValidate onSubmit={submit}>
      <Fields {...{ site, typed, errors, field, onChange }} questions={shown.filter((question) => !question.folded)} />
      {folded.length > 0 && (
        <MoreOptions {...{ site, folded, typed, errors }}>
          <div class="fields">{folded.map(field)}</div>
        </MoreOptions>
      )}
      {children}
    </form>
  );
}
