import type { JSX } from "preact";
import type { Readings } from "#rows";
import type { Cell } from "#sheets";
import type { Site } from "../../lib/site.ts";
import { Field } from "../../ui/form/Field.tsx";
import type { Question } from "../../ui/form/question.ts";
import * as ask from "../../ui/form/question-kinds.ts";
import type { ColumnPreview, Payroll, Preview } from "./protocol.ts";

export function fieldLabels({ t }: Site): Record<string, string> {
  return {
    "": t("Not used", "No se usa"),
    id: t("Id", "Legajo"),
    sex: t("Sex", "Sexo"),
    birthDate: t("Date of birth", "Nacimiento"),
    age: t("Age", "Edad"),
    salary: t("Gross salary", "Sueldo bruto"),
    serviceYears: t("Years of service", "Antigüedad"),
    hireDate: t("Date of hire", "Ingreso (fecha)"),
    retirementAge: t("Retirement age", "Edad de retiro"),
  };
}

interface Props {
  site: Site;
  preview: Preview;
  payroll: Payroll;
  onCorrect(corrections: Partial<Payroll>): void;
}

/** Shows what each column was taken for and how its first cells were read, and asks what the cells leave open. */
export function Columns({ site, preview: { columns, doubts }, payroll, onCorrect }: Props): JSX.Element {
  const { t } = site;
  const mapping = payroll.mapping ?? columns.map(({ field }) => field);
  // A field comes from one column, so choosing it takes it from any other.
  const choose = (position: number, field: string): void =>
    onCorrect({ mapping: mapping.map((old, at) => (at === position ? field : old === field ? "" : old)) });
  const asked = doubts.filter(({ about }, index) => doubts.findIndex((other) => other.about === about) === index);
  return (
    <>
      {asked.map(({ about, cell, isAssumed }) => (
        <Field
          site={site}
          question={questionAbout(about, cell, site)}
          typed={{ ...(isAssumed && { [about]: "day-first" }), ...payroll.readings }}
          error={isAssumed || about in payroll.readings ? undefined : t("Choose one.", "Elegí una opción.")}
          onChange={(changes) => onCorrect({ readings: { ...payroll.readings, ...changes } })}
        />
      ))}
      <ul class="payroll-columns">
        {columns.map((column, position) => (
          <li class={mapping[position] ? "used" : undefined}>
            <label for={`column-${column.letter}`}>
              <span class="hint">{column.letter}</span> {column.heading}
            </label>
            <select
              id={`column-${column.letter}`}
              value={mapping[position]}
              onChange={({ currentTarget }) => choose(position, currentTarget.value)}
            >
              {Object.entries(fieldLabels(site)).map(([field, label]) => (
                <option value={field}>{label}</option>
              ))}
            </select>
            {column.isDoubtful && (
              <p class="warning">
                {t(
                  "Its heading is in doubt. Choose, if it is needed.",
                  "Su encabezado es dudoso. Si hace falta, elegí qué es.",
                )}
              </p>
            )}
            {column.samples.map(({ written, read }) => (
              <p class={read === null ? "error" : read === undefined ? "hint" : "understood"}>
                {read === undefined ? written : read === null ? `${written} (?)` : readInWords(read, column, site)}
              </p>
            ))}
          </li>
        ))}
      </ul>
    </>
  );
}

function readInWords(read: Cell, { field }: ColumnPreview, site: Site): string {
  const { t } = site;
  if (typeof read === "object") return site.date(read.day);
  if (typeof read === "number") return field === "salary" ? site.money(read) : site.age(read);
  return (
    new Map([
      ["female", t("Woman", "Mujer")],
      ["male", t("Man", "Hombre")],
      ["unisex", "Unisex"],
    ]).get(read) ?? read
  );
}

function questionAbout(about: keyof Readings, cell: string, site: Site): Question {
  const { t } = site;
  if (about === "mMeans")
    return ask.choice(about, t("Under sex, what is M?", "En el sexo, ¿qué es M?"), {
      male: t("Male", "Masculino"),
      female: t("Mujer (woman)", "Mujer"),
    });
  if (about === "dateOrder")
    return ask.choice(about, t(`In ${cell}, what comes first?`, `En ${cell}, ¿qué va primero?`), {
      "day-first": t("The day", "El día"),
      "month-first": t("The month", "El mes"),
    });
  const large = site.money(cell.replace(/\D/, ""));
  const small = site.money(cell.replace(",", "."));
  const labels = cell.includes(".") ? { comma: large, point: small } : { point: large, comma: small };
  return ask.choice(about, t(`How much is the salary ${cell}?`, `¿Cuánto es el sueldo ${cell}?`), labels);
}
