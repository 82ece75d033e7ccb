import type { JSX } from "preact";
import type { CellOption } from "#mortality-tables";
import type { Site } from "../../../lib/site.ts";
import { Field } from "../../../ui/form/Field.tsx";
import type { TableFileState } from "./use-table-file.ts";

/** Lets the person name the ranges to read, for a file whose layout is not understood. */
export function NamedCells({ site, state }: { site: Site; state: TableFileState }): JSX.Element {
  const { t } = site;
  const labels: Record<CellOption, string> = {
    ageCells: t("Cells of the ages", "Celdas de las edades"),
    maleCells: t("Cells of men's rates", "Celdas de tasas de varones"),
    femaleCells: t("Cells of women's rates", "Celdas de tasas de mujeres"),
    unisexCells: t("Cells of unisex rates", "Celdas de tasas unisex"),
    maleAgeCells: t("Men's ages, if they differ", "Edades de varones, si son otras"),
    femaleAgeCells: t("Women's ages, if they differ", "Edades de mujeres, si son otras"),
    improvementCells: t("Improvement for all", "Mejora para todos"),
    maleImprovementCells: t("Men's improvement", "Mejora de varones"),
    femaleImprovementCells: t("Women's improvement", "Mejora de mujeres"),
    improvementAgeCells: t("The improvement's ages, if they differ", "Edades de la mejora, si son otras"),
    maleImprovementAgeCells: t("Ages of men's improvement", "Edades de la mejora de varones"),
    femaleImprovementAgeCells: t("Ages of women's improvement", "Edades de la mejora de mujeres"),
  };
  return (
    <details class="corrections">
      <summary>{t("Name the cells to read", "Indicar qué celdas leer")}</summary>
      <p class="hint">
        {t(
          "Write each range as in a spreadsheet: B4:B94, or Sheet2!B4:B94. The ages and one sex's rates are enough.",
          "Escribí cada rango como en una planilla: B4:B94, u Hoja2!B4:B94. Alcanza con las edades y las tasas de un sexo.",
        )}
      </p>
      <div class="settings">
        {(Object.keys(labels) as CellOption[]).map((name) => (
          <Field
            key={name}
            site={site}
            question={{ name, label: labels[name], control: "text", optional: true }}
            typed={state.settings}
            onChange={state.set}
          />
        ))}
      </div>
    </details>
  );
}
