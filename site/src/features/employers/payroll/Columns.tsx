import type { JSX } from "preact";
import { fractionOf } from "#engine";
import type { Written } from "#sheets";
import type { Site } from "../../../lib/site.ts";
import type { ColumnPreview, Correction, Payroll, Preview } from "../protocol.ts";
import { fieldLabels, ofOneCell } from "./asked.ts";
import { AMOUNTS_TOPIC, columnAs, IGNORE, setting } from "./corrections.ts";
import { Choice } from "./Questions.tsx";

const YEARLY = "yearlySalary";

interface Props {
  site: Site;
  preview: Preview;
  payroll: Payroll;
  onCorrect(corrections: readonly Correction[]): void;
}

/** Shows what each column was taken for and how its first cells were read, and lets her change either. */
export function Columns({ site, preview, payroll, onCorrect }: Props): JSX.Element {
  const { t } = site;
  const { columns, twoWayDate, dateOrder } = preview;
  const labels = {
    [IGNORE]: t("Not used", "No se usa"),
    ...fieldLabels(site),
    salary: t("Monthly salary", "Sueldo mensual"),
    [YEARLY]: t("Yearly salary", "Sueldo anual"),
  };
  const choose = (column: ColumnPreview, choice: string): void => {
    const period = { salary: "month", [YEARLY]: "year" }[choice];
    onCorrect(period ? [columnAs(column, "salary"), setting(AMOUNTS_TOPIC, period)] : [columnAs(column, choice)]);
  };
  const herOrder = payroll.corrections.find(({ topic }) => topic === "dateOrder");
  return (
    <details>
      <summary>{t("See or change how each column was read", "Ver o cambiar cómo se leyó cada columna")}</summary>
      <ul class="payroll-columns">
        {columns.map((column) => (
          <li class={column.field ? "used" : undefined}>
            <label for={`column-${column.letter}`}>
              <span class="hint">{column.letter}</span> {column.heading}
            </label>
            <select
              id={`column-${column.letter}`}
              value={column.isYearly ? YEARLY : column.field || IGNORE}
              onChange={({ currentTarget }) => choose(column, currentTarget.value)}
            >
              {Object.entries(labels).map(([field, label]) => (
                <option value={field}>{label}</option>
              ))}
            </select>
            {column.read.map(({ written, value }) => (
              <p class={value === null ? "error" : value === undefined ? "hint" : "understood"}>
                {value === null ? `${written} (?)` : (inWords(value, column, site) ?? written)}
              </p>
            ))}
          </li>
        ))}
      </ul>
      {twoWayDate && dateOrder && !herOrder?.question && (
        <Choice
          asked={ofOneCell("dateOrder", twoWayDate, site)}
          chosen={herOrder?.choice ?? dateOrder}
          onChoose={(effect) => onCorrect([effect as Correction])}
        />
      )}
    </details>
  );
}

function inWords(value: Written | undefined, { field }: ColumnPreview, site: Site): string | undefined {
  const { t } = site;
  if (typeof value === "object") return "day" in value ? site.date(value.day) : undefined;
  if (typeof value === "number") return ["salary", "savings"].includes(field) ? site.money(value) : site.age(value);
  if (field.endsWith("Rate")) return site.percent(fractionOf(String(value).replace(",", ".")));
  return field === "sex"
    ? { female: t("Woman", "Mujer"), male: t("Man", "Hombre"), unisex: "X" }[String(value)]
    : undefined;
}
