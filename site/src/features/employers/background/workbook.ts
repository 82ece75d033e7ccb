import { currencyName, type Language, text } from "#engine";
import { ownCells } from "#rows";
import { asWorkbook, WORKBOOK_TYPE, type Written } from "#sheets";
import type { Absence } from "../../../ui/row-file/background/left-out.ts";
import type { Member } from "../protocol.ts";
import { reasonOf } from "../reasons.ts";
import type { Quote } from "./quote.ts";

function amount(digits: string | null | undefined): Written {
  return digits ? { amount: digits } : "";
}

function remarkOn({ belowMinimumPremium }: Member, absence: Absence | undefined, lang: Language): string {
  const t = (en: string, es: string): string => text(en, es)[lang];
  if (!absence)
    return belowMinimumPremium ? t("Under the plan's least premium.", "Debajo del aporte mínimo del plan.") : "";
  const notQuoted = t("Not quoted", "Sin cotizar");
  const { why, advice } = reasonOf(absence.reason);
  return advice ? `${notQuoted}, ${why[lang]}. ${advice[lang]}` : `${notQuoted}. ${absence.detail}`;
}

/** Each column's heading in English and in Spanish, and its cell. */
const COLUMNS: readonly (readonly [en: string, es: string, cellOf: (member: Member) => Written | null])[] = [
  ["Retires at", "Se retira a los", (member) => member.retirementAge],
  ["Employer pays a month", "Aporte mensual de la empresa", (member) => amount(member.employerPremium)],
  ["Employee pays a month", "Aporte mensual del empleado", (member) => amount(member.employeePremium)],
  [
    "Employer pays once, for past service",
    "Aporte único por años ya trabajados",
    (member) => amount(member.pastServicePremium),
  ],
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
export function workbookOf(quote: Quote, about: readonly (readonly [string, string])[], lang: Language): Blob {
  const { answer, rows, absences, warnings, medianSalary } = quote;
  const [{ members, totals }] = answer.results;
  const failed = absences.filter((absence) => absence?.hasFailed).length;
  const t = (en: string, es: string): string => text(en, es)[lang];
  const headings = [...rows.headings, t("Remark", "Observación"), ...COLUMNS.map(([en, es]) => t(en, es))];
  const people = {
    name: t("People", "Personas"),
    headings,
    rows: members.map((member, index) => [
      ...ownCells(rows, rows.rows[index], true),
      remarkOn(member, absences[index], lang),
      ...COLUMNS.map(([, , cellOf]) => cellOf(member) ?? ""),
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
      ...(failed > 0
        ? [
            [
              t(
                "People missing from that cost, for a fault in their row",
                "Personas que faltan en ese costo, por un error en su fila",
              ),
              failed,
            ],
          ]
        : []),
      [t("Median salary, by the month", "Sueldo mediano, por mes"), amount(medianSalary)],
      [t("Employer pays a year", "Costo anual para la empresa"), amount(totals.employerYearly)],
      [t("Employer pays once, for past service", "Costo único por años ya trabajados"), amount(totals.pastService)],
      [t("Employees pay a month", "Aporte mensual de los empleados"), amount(totals.employeeMonthly)],
      [t("Amounts, at today's prices, in", "Importes, a precios de hoy, en"), currencyName(answer.currency)],
      ...about,
      ...warnings.map(({ message }) => [t("Warning", "Advertencia"), message]),
    ],
  };
  return new Blob([asWorkbook([people, terms]) as BlobPart], { type: WORKBOOK_TYPE });
}
