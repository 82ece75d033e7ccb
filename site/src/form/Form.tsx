import type { ComponentChildren, JSX } from "preact";
import type { Site } from "../lib/site.ts";
import { Field } from "./Field.tsx";
import { MoreOptions } from "./MoreOptions.tsx";
import { type Question, type ReadForm, shownQuestions, type Typed } from "./question.ts";

export interface FormProps {
  site: Site;
  questions: readonly Question[];
  typed: Typed;
  form: ReadForm;
  errors: Record<string, string>;
  onChange(changes: Typed): void;
  children?: ComponentChildren;
}

export interface FieldsProps extends Omit<FormProps, "form"> {
  field(question: Question): JSX.Element;
}

function InOrder({ questions, field }: FieldsProps): JSX.Element {
  return <div class="fields">{questions.map(field)}</div>;
}

export function Form({
  site,
  questions,
  typed,
  form,
  errors,
  onChange,
  onSubmit,
  Fields = InOrder,
  children,
}: FormProps & { onSubmit?(): void; Fields?: (props: FieldsProps) => ComponentChildren }): JSX.Element {
  const shown = shownQuestions(questions, typed);
  const folded = shown.filter((question) => question.folded);

  const field = (question: Question): JSX.Element => (
    <Field key={question.name} {...{ site, question, typed, form, onChange }} error={errors[question.name]} />
  );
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
