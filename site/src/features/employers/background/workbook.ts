import { type AnswerOf, currencyName, type Language, text } from "#engine";
import { ownCells, type Rows } from "#rows";
import { asWorkbook, WORKBOOK_TYPE, type Written } from "#sheets";
import type { Member } from "../protocol.ts";

function amount(digits: string | null | undefined): Written {
  return digits ? { amount: digits } : "";
}

function remarkOn({ reason, belowMinimumPremium }: Member, lang: Language): string | null {
  if (reason) return text(`Not quoted. ${reason}`, `Sin cotizar. ${reason}`)[lang];
  return belowMinimumPremium
    ? text("Under the plan's least premium.", "Debajo del aporte mínimo del plan.")[lang]
    : null;
}

/** Each column's heading in English and in Spanish, and its cell. */
const COLUMNS: readonly (readonly [
  en: string,
  es: string,
  cellOf: (member: Member, lang: Language) => Written | null,
])[] = [
  ["Remark", "Observación", remarkOn],
  ["Retires at", "Se retira a los", (member) => member.retirementAge],
  ["Employer pays a month", "Aporte mensual de la empresa", (member) => amount(member.employerPremium)],
  ["Employee pays a month", "Aporte mensual del empleado", (member) => amount(member.employeePremium)],
  ["Projected fund", "Fondo proyectado", (member) => amount(member.fund?.projected)],
  ["Guaranteed fund", "Fondo garantizado", (member) => amount(member.fund?.guaranteed)],
  ["Projected income", "Renta proyectada", (member) => amount(member.income?.projected)],
  ["Guaranteed income", "Renta garantizada", (member) => amount(member.income?.guaranteed)],
  ["Income, low scenario", "Renta, escenario bajo", (member) => amount(member.income?.low)],
  ["Income, high scenario", "Renta, escenario alto", (member) => amount(member.income?.high)],
  ["Share of last salary, projected", "Parte del último sueldo, proyectada", (member) => member.replacementRate],
  [
    "Share of last salary, guaranteed",
    "Parte del último sueldo, garantizada",
    (member) => member.guaranteedReplacementRate,
  ],
  [
    "Employer's money kept on leaving today",
    "Parte de la empresa que conserva si se va hoy",
    (member) => member.vestedShare,
  ],
];
const PERCENTAGES = 3;

/** The payroll with each person's figures beside it, and a sheet with the totals and the terms in `about`. */
export function workbookOf(
  { currency, results: [{ members, totals, warnings }] }: AnswerOf<"groupQuote">,
  rows: Rows,
  about: readonly (readonly [string, string])[],
  lang: Language,
): Blob {
  const t = (en: string, es: string): string => text(en, es)[lang];
  const headings = [...rows.headings, ...COLUMNS.map(([en, es]) => t(en, es))];
  const people = {
    name: t("People", "Personas"),
    headings,
    rows: members.map((member, index) => [
      ...ownCells(rows, rows.rows[index], true),
      ...COLUMNS.map(([, , cellOf]) => cellOf(member, lang) ?? ""),
    ]),
    percentages: [...headings.keys()].slice(-PERCENTAGES),
  };
  const terms = {
    name: t("Summary", "Resumen"),
    headings: [t("Item", "Concepto"), t("Value", "Valor")],
    rows: [
      [t("People quoted", "Personas cotizadas"), totals.quoted],
      [t("Not quoted", "Sin cotizar"), members.length - totals.quoted],
      [t("Employer pays a month", "Costo mensual para la empresa"), amount(totals.employerMonthly)],
      [t("Employer pays a year", "Costo anual para la empresa"), amount(totals.employerYearly)],
      [t("Employees pay a month", "Aporte mensual de los empleados"), amount(totals.employeeMonthly)],
      [t("Amounts, at today's prices, in", "Importes, a precios de hoy, en"), currencyName(currency)],
      ...about,
      ...warnings.map(({ message }) => [t("Warning", "Advertencia"), message]),
    ],
  };
  return new Blob([asWorkbook([people, terms]) as BlobPart], { type: WORKBOOK_TYPE });
}
