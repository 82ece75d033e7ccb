import type { JSX } from "preact";
import type { Site } from "../../lib/site.ts";
import type { FormTexts, ParsedForm, Question } from "../form/question.ts";
import { DataTable } from "../results/DataTable.tsx";

/** Lists a form's answers in a line, for a printed page, which leaves out the form. */
export function answersInWords({ shown, values, understood }: ParsedForm, typed: FormTexts): string {
  const written = ({ name, options, unit, placeholder, sole }: Question): string => {
    const text = typed[name]?.trim() || placeholder || sole?.value || "";
    const read = understood[name];
    const chosen = options?.filter(({ value }) => text.split(",").includes(value)).map(({ label }) => label);
    return chosen?.join(", ") ?? (typeof read === "string" ? read : `${text} ${unit ?? ""}`.trim());
  };
  return shown
    .filter(({ name, control }) => name in values && control !== "hidden" && control !== "textarea")
    .map((question) => (question.control === "checkbox" ? question.label : `${question.label}: ${written(question)}`))
    .join(" · ");
}

/** The lists of rows that a printed result was worked out from. */
export function PrintedRows({ site, form }: { site: Site; form: ParsedForm }): JSX.Element {
  return (
    <>
      {form.shown.map(({ name, label }) => {
        const rows = form.understood[name];
        return (
          typeof rows === "object" && (
            <div class="print-only">
              <DataTable caption={`${site.t("Data given", "Datos ingresados")}: ${label.toLowerCase()}`} {...rows} />
            </div>
          )
        );
      })}
    </>
  );
}
