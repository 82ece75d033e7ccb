import type { ComponentChildren, JSX } from "preact";
import { type FormProps, fieldsOf } from "./fields-of.tsx";
import { MoreOptions } from "./MoreOptions.tsx";
import type { Question } from "./question.ts";

export interface FieldsProps extends Omit<FormProps, "form"> {
  questions: readonly Question[];
  field(question: Question): JSX.Element;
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
