import type { JSX } from "preact";
import { yearOf } from "#engine";
import type { FieldsProps } from "../../ui/form/Form.tsx";
import { useHasScript } from "../../ui/form/use-form.ts";

/** Offers the last year's end under an empty valuation date. It is not filled in for her, since it moves every figure. */
export function BookFields({ site, questions, typed, field, onChange }: FieldsProps): JSX.Element {
  const yearEnd = `31/12/${yearOf(site.today()) - 1}`;
  const hasScript = useHasScript();
  // The example has a date of its own.
  const isLacking = ({ name, placeholder }: (typeof questions)[number]): boolean =>
    name === "valuationDate" && !placeholder && !typed[name]?.trim();
  return (
    <div class="fields">
      {questions.map((question) => [
        field(question),
        hasScript && isLacking(question) && (
          <button type="button" class="year-end" onClick={() => onChange({ valuationDate: yearEnd })}>
            {site.t(`Value on ${yearEnd}`, `Valuar al ${yearEnd}`)}
          </button>
        ),
      ])}
    </div>
  );
}
