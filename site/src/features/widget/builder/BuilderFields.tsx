import type { JSX } from "preact";
import type { FieldsProps } from "../../../ui/form/Form.tsx";
import { inHex, readColour } from "../brand-colour.ts";

// The light `--accent` of base.css.
const SITE_COLOUR = [14, 90, 85];

/** The builder's questions, with a picker beside the colour's field. */
export function BuilderFields({ site: { t }, questions, typed, field, onChange }: FieldsProps): JSX.Element {
  return (
    <div class="fields">
      {questions.map((question) =>
        question.name === "color" ? (
          <div class="field picking" key={question.name}>
            {field(question)}
            <input
              type="color"
              aria-label={t("Pick the colour", "Elegir el color")}
              value={inHex(readColour(typed.color?.trim() ?? "") ?? SITE_COLOUR)}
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
