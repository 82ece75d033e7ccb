import type { JSX } from "preact";
import { inHex } from "../../../lib/colours.ts";
import type { FieldsProps } from "../../../ui/form/Form.tsx";
import { readColour } from "../read-colour.ts";

/** The builder's questions, with a picker beside the colour's field. */
export function BuilderFields({ site: { t, data }, questions, typed, field, onChange }: FieldsProps): JSX.Element {
  return (
    <div class="fields">
      {questions.map((question) =>
        question.name === "color" ? (
          <div class="field picking" key={question.name}>
            {field(question)}
            <input
              type="color"
              aria-label={t("Pick the colour", "Elegir el color")}
              value={inHex(readColour(typed.color?.trim() ?? "") ?? data.colour)}
              onInput={(event) => onChange({ color: event.currentTarget.value })}
            />
          </div>
        ) : (
          field(question)
        ),
      )}
    </div>
  );
}
