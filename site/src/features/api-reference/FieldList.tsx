import type { JSX } from "preact";
import type { DocumentedField } from "./operations.ts";

/** Text in which backticks mark code. */
export function Prose({ words }: { words: string }): JSX.Element {
  return <>{words.split("`").map((piece, index) => (index % 2 ? <code>{piece}</code> : piece))}</>;
}

export function FieldList({ fields }: { fields: readonly DocumentedField[] }): JSX.Element | null {
  if (fields.length === 0) return null;
  return (
    <dl class="facts" lang="en">
      {fields.map(({ name, facts, description, fields: nested }) => (
        <div>
          <dt>
            <code>{name}</code> <span class="hint">{facts}</span>
          </dt>
          <dd>
            <Prose words={description} />
            <FieldList fields={nested} />
          </dd>
        </div>
      ))}
    </dl>
  );
}
