import type { JSX } from "preact";
import { fractionOf } from "#engine";
import type { Written } from "#sheets";
import type { Site } from "../../lib/site.ts";
import { ofOneCell } from "./asked.ts";
import { AMOUNTS_TOPIC, columnAs, IGNORE, perPayment, setting } from "./corrections.ts";
import { type ColumnPreview, type Correction, isRate, type Preview, type RowFile } from "./protocol.ts";
import { Choice } from "./Questions.tsx";
import type { Vocabulary } from "./vocabulary.ts";

const YEARLY = "yearlyAmount";

interface Props {
  site: Site;
  vocabulary: Vocabulary;
  preview: Preview;
  source: RowFile;
  onCorrect(corrections: readonly Correction[]): void;
}

/** Shows what each column was taken for and how its first cells were read, and lets her change either. */
export function Columns({ site, vocabulary, preview, source, onCorrect }: Props): JSX.Element {
  const { t } = site;
  const { columns, twoWayDate, dateOrder } = preview;
  const { amount } = vocabulary;
  const labels = {
    [IGNORE]: t("Not used", "No se usa"),
    ...vocabulary.labels,
    [amount.field]: amount.perPayment,
    [YEARLY]: amount.perYear,
  };
  const choose = (column: ColumnPreview, choice: string): void => {
    const period = { [amount.field]: perPayment(preview), [YEARLY]: setting(AMOUNTS_TOPIC, "year") }[choice];
    onCorrect(period ? [columnAs(column, amount.field), period] : [columnAs(column, choice)]);
  };
  const herOrder = source.corrections.find(({ topic }) => topic === "dateOrder");
  return (
    <details>
      <summary>{t("See or change how each column was read", "Ver o cambiar cómo se leyó cada columna")}</summary>
      <ul class="file-columns">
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
          asked={ofOneCell("dateOrder", twoWayDate, site, vocabulary)}
          chosen={herOrder?.choice ?? dateOrder}
          onChoose={(effect) => onCorrect([effect as Correction])}
        />
      )}
    </details>
  );
}

function inWords(value: Written | undefined, { field, kind }: ColumnPreview, site: Site): string | undefined {
  const { t } = site;
  if (typeof value === "object") return "day" in value ? site.date(value.day) : undefined;
  if (typeof value === "number" && kind === "amount") return site.money(value);
  if (typeof value === "number") return kind === "frequency" ? undefined : site.age(value);
  if (isRate(field)) return site.percent(fractionOf(String(value).replace(",", ".")));
  return kind === "sex"
    ? { female: t("Woman", "Mujer"), male: t("Man", "Hombre"), unisex: "X" }[String(value)]
    : undefined;
}
