import type { ShownColumn, UnknownColumn } from "#rows";
import type { Site } from "../../lib/site.ts";
import { columnAs, IGNORE } from "../../ui/row-file/corrections.ts";
import { fewestYearsIn, type Reply, showsRates, type Vocabulary } from "../../ui/row-file/vocabulary.ts";
import type { PayrollPreview } from "./protocol.ts";
import { people } from "./words.ts";

function fieldLabels({ t }: Site): Record<string, string> {
  return {
    id: t("Id", "Legajo"),
    sex: t("Sex", "Sexo"),
    birthDate: t("Date of birth", "Fecha de nacimiento"),
    age: t("Age", "Edad"),
    salary: t("Gross salary", "Sueldo bruto"),
    currency: t("Currency", "Moneda"),
    serviceYears: t("Years of service", "Antigüedad"),
    hireDate: t("Date of hire", "Fecha de ingreso"),
    exitDate: t("Date of leaving", "Fecha de egreso"),
    retirementAge: t("Retirement age", "Edad de retiro"),
    employerRate: t("Employer's rate", "Porcentaje de la empresa"),
    employeeRate: t("Employee's rate", "Porcentaje del empleado"),
    savings: t("Already saved in the plan", "Ya ahorrado en el plan"),
  };
}

/** A column of years is offered as one of these only if its cells reach this. */
const FEWEST_YEARS: Record<string, number> = { age: 14, serviceYears: 0, retirementAge: 45 };

function likelyFields({ column, contents }: UnknownColumn): string[] {
  if (contents === "dates") return ["birthDate", "hireDate", "exitDate"];
  if (contents === "currencies") return ["currency"];
  if (contents !== "numbers") return [];
  if (showsRates(column)) return ["employerRate", "employeeRate"];
  const least = fewestYearsIn(column);
  if (Number.isNaN(least)) return ["salary", "savings"];
  return Object.keys(FEWEST_YEARS).filter((field) => least >= FEWEST_YEARS[field]);
}

function asCategory(column: ShownColumn, { groupings }: PayrollPreview, { t }: Site): Reply[] {
  if (showsRates(column) || !groupings.some(({ name }) => name === column.name)) return [];
  const label = t("A category, to set rates by in the design", "Una categoría, para darle porcentajes en el diseño");
  return [[label, { ...columnAs(column, IGNORE), choice: "category" }]];
}

/** A payroll, in the words of someone in human resources. */
export function payrollVocabulary(site: Site): Vocabulary<PayrollPreview> {
  const { t, plan } = site;
  const needsSex = plan.sexes.some((sex) => sex !== "unisex");
  return {
    id: "payroll",
    noun: t("payroll", "nómina"),
    contents: t(
      `A workbook or CSV with each person's ${needsSex ? "sex, " : ""}date of birth or age, and gross salary.`,
      `Una planilla o un CSV con ${needsSex ? "el sexo, " : ""}el nacimiento o la edad, y el sueldo bruto de cada persona.`,
    ),
    rows: (count) => people(count, site),
    labels: fieldLabels(site),
    whichColumn: {
      sex: t("Which column has the sex?", "¿Qué columna tiene el sexo?"),
      age: t("Which column has the date of birth, or the age?", "¿Qué columna tiene el nacimiento o la edad?"),
      salary: t("Which column has the gross salary?", "¿Qué columna tiene el sueldo bruto?"),
    },
    oneRate: t("Use one rate for women and men", "Usar la misma tarifa para mujeres y hombres"),
    amount: {
      field: "salary",
      perPayment: t("Monthly salary", "Sueldo mensual"),
      perYear: t("Yearly salary", "Sueldo anual"),
      howStated: t("How are the salaries stated?", "¿Cómo están expresados los sueldos?"),
      ifInThousands: t(
        "If they are in thousands, correct them in your payroll.",
        "Si están en miles, corregilos en tu nómina.",
      ),
      areRight: t("By the month, and they are right", "Por mes, y están bien"),
      isOdd: (median, because) =>
        t(
          `A median salary of ${median} a month is very ${because}.`,
          `Un sueldo mediano de ${median} por mes es muy ${because === "low" ? "bajo" : "alto"}.`,
        ),
      howMuch: (cell) => t(`How much is the salary ${cell}?`, `¿Cuánto es el sueldo ${cell}?`),
    },
    figure: {
      the: t("the cost", "el costo"),
      before: t("Before the cost", "Antes del costo"),
      isUnchanged: t("It changes no cost", "No cambia el costo"),
    },
    gone: {
      marks: t("seems to mark people who have left.", "parece marcar a quienes ya no están."),
      leaveOut: t("Leave them out", "Dejarlos afuera"),
      keep: t("Count everybody", "Contar a todos"),
    },
    search: {
      title: t("Take someone out", "Quitar a alguien"),
      label: t("Find by name or id", "Buscá por nombre o legajo"),
      none: t("Nobody matches.", "No hay nadie con esos datos."),
    },
    likelyFields,
    otherReplies: (column, preview) => asCategory(column, preview, site),
  };
}
