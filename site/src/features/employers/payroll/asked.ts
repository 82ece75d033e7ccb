import type { DoubtfulAmounts, Question, ShownColumn, UnknownColumn } from "#rows";
import type { Site } from "../../../lib/site.ts";
import { type Correction, ONE_RATE, type Preview } from "../protocol.ts";
import { AMOUNTS_TOPIC, columnAs, IGNORE, setting, topicOfColumn } from "./corrections.ts";

/** A question about a payroll, in the words of someone in human resources. */
export interface Asked {
  readonly words: string;
  /** Her own cells, or what else she can do. */
  readonly hint?: string;
  /** Each answer is a correction, or the id of the plan to change to. */
  readonly answers: readonly (readonly [label: string, effect: Correction | string])[];
}

export function topicOf(question: Question): string {
  if (question.about === "unknown") return topicOfColumn(question.column);
  return question.about === "lacking" || question.about === "rivals" ? `field ${question.field}` : question.about;
}

export function fieldLabels({ t }: Site): Record<string, string> {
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

function titleOf({ heading, letter }: ShownColumn, { t }: Site): string {
  return heading ? `«${heading}»` : t(`Column ${letter}`, `Columna ${letter}`);
}

function samplesOf({ samples }: ShownColumn): string {
  return samples.join(" · ");
}

export function asked(question: Question, preview: Preview, site: Site): Asked {
  const { t } = site;
  switch (question.about) {
    case "unknown":
      return unknownColumn(question, preview, site);
    case "amountsPer":
      return doubtfulAmounts(question, site);
    case "lacking":
      return lacking(question, site);
    case "rivals": {
      const label = fieldLabels(site)[question.field];
      const words = t(
        `${label}: these columns differ. Which one counts?`,
        `${label}: estas columnas no coinciden. ¿Cuál vale?`,
      );
      return { words, answers: question.columns.map((column) => fieldFrom(column, question.field, question, site)) };
    }
    case "hiddenRows": {
      const count = site.plain(question.count);
      return {
        words: t(`Hidden or filtered rows: ${count}. Do they count?`, `Filas ocultas o filtradas: ${count}. ¿Cuentan?`),
        hint: `${t("Row", "Fila")} ${question.firstRow}: ${question.firstCells}`,
        answers: [
          [t("Leave them out", "Dejarlas afuera"), setting("hiddenRows", "skip")],
          [t("Count them", "Contarlas"), setting("hiddenRows", "keep")],
        ],
      };
    }
    default:
      return ofOneCell(question.about, question.cell, site);
  }
}

function fieldFrom(column: ShownColumn, field: string, question: Question, site: Site): Asked["answers"][number] {
  const correction = { ...columnAs(column, field), topic: topicOf(question), choice: column.name };
  return [`${titleOf(column, site)}: ${column.samples[0] ?? ""}`, correction];
}

const LIKE_A_SEX = /^(?:[fmhvwx]|(?:fem|mas|muj|mul|hom|var|mal|wom|man)\p{L}*)\.?$/iu;
const LIKE_A_DATE = /\d[-/. ]\w+[-/. ](?:\d{4}|\d\d)\b(?![.,])/;

function lacking(question: Extract<Question, { about: "lacking" }>, site: Site): Asked {
  const { t, lang } = site;
  const { field, why, columns } = question;
  const fitting = columns.filter(({ samples }) =>
    samples.some((cell) => (field === "sex" ? LIKE_A_SEX : /^\D{0,4}\d/).test(cell)),
  );
  const fieldOf = ({ samples }: ShownColumn): string =>
    field === "age" && LIKE_A_DATE.test(samples[0]) ? "birthDate" : field;
  const oneRate = { topic: topicOf(question), choice: ONE_RATE, options: [] };
  const answers: Asked["answers"] = [
    ...fitting.map((column) => fieldFrom(column, fieldOf(column), question, site)),
    ...(field === "sex" && site.plan.sexes.includes("unisex")
      ? [[t("Use one rate for women and men", "Usar la misma tarifa para mujeres y hombres"), oneRate] as const]
      : []),
  ];
  if (fitting.length === 0) return { words: why[lang], answers };
  const words = {
    sex: t("Which column has the sex?", "¿Qué columna tiene el sexo?"),
    age: t("Which column has the date of birth, or the age?", "¿Qué columna tiene el nacimiento o la edad?"),
  }[field];
  return {
    words: words ?? t("Which column has the gross salary?", "¿Qué columna tiene el sueldo bruto?"),
    hint: t("If none does, add it to your payroll.", "Si no es ninguna, agregala a tu nómina."),
    answers,
  };
}

const YEARS = /^(\d\d?)(?:[.,]\d\d?)?(?: \D+)?$/;
/** A column of years is offered as one of these only if its cells reach this. */
const FEWEST_YEARS: Record<string, number> = { age: 14, serviceYears: 0, retirementAge: 45 };

function unknownColumn(
  { column, contents, gone, values }: UnknownColumn,
  { columns, groupings }: Preview,
  site: Site,
): Asked {
  const { t } = site;
  const { name } = column;
  const filter = (choice: string, conditions: readonly string[]): Correction => ({
    topic: topicOfColumn(column),
    choice,
    column: name,
    options: conditions.map((condition) => ["where", condition]),
  });
  const others = values.filter((value) => !gone.includes(value));
  const only = others.map(
    (value) => [`${t("Only", "Solo")} «${value}»`, filter(`only ${value}`, [`${name}=${value}`])] as const,
  );
  const title = titleOf(column, site);
  if (contents === "leavers")
    return {
      words: t(
        `${title} seems to mark people who have left. Do they count?`,
        `${title} parece marcar a quienes ya no están. ¿Cuentan?`,
      ),
      hint: gone.slice(0, 3).join(" · "),
      answers: [
        [
          t("Leave them out", "Dejarlos afuera"),
          filter(
            "without",
            gone.map((value) => `${name}!=${value}`),
          ),
        ],
        [t("Count everybody", "Contar a todos"), columnAs(column, IGNORE)],
        ...(others.length > 1 ? only : []),
      ],
    };
  const least = Math.min(...column.samples.map((cell) => Number(YEARS.exec(cell)?.[1])));
  const ofYears = Object.keys(FEWEST_YEARS).filter((field) => least >= FEWEST_YEARS[field]);
  const isOfRates = [column.heading, ...column.samples].some((written) => written.includes("%"));
  const ofNumbers = isOfRates
    ? ["employerRate", "employeeRate"]
    : Number.isNaN(least)
      ? ["salary", "savings"]
      : ofYears;
  const likely =
    { numbers: ofNumbers, dates: ["birthDate", "hireDate", "exitDate"], currencies: ["currency"] }[
      contents as string
    ] ?? [];
  const isGivenElsewhere = (field: string): boolean =>
    columns.some(
      (other) => other.name !== name && (other.field === field || (field === "age" && other.field === "birthDate")),
    );
  // The gross salary may well stand beside a column that only seemed to be it.
  const fields = likely.filter((field) => field === "salary" || !isGivenElsewhere(field));
  const asCategory = [
    t("A category, to set rates by in the design", "Una categoría, para darle porcentajes en el diseño"),
    { ...columnAs(column, IGNORE), choice: "category" },
  ] as const;
  return {
    words: t(`What is ${title}?`, `¿Qué es ${title}?`),
    hint: samplesOf(column),
    answers: [
      [t("It changes no cost", "No cambia el costo"), columnAs(column, IGNORE)],
      ...fields.map((field) => [fieldLabels(site)[field], columnAs(column, field)] as const),
      ...(groupings.some((grouping) => grouping.name === name) && !isOfRates ? [asCategory] : []),
      ...(contents === "currencies" ? [] : only),
    ],
  };
}

function doubtfulAmounts({ column, median, because }: DoubtfulAmounts, site: Site): Asked {
  const { t, lang, plan, data } = site;
  const middle = site.wholeMoney(median);
  const level = because === "low" ? t("low", "bajo") : t("high", "alto");
  const odd =
    typeof because === "object"
      ? t(`Your payroll says “${because.says}”.`, `Tu nómina dice «${because.says}».`)
      : t(
          `A median salary of ${middle} a month is very ${level}.`,
          `Un sueldo mediano de ${middle} por mes es muy ${level}.`,
        );
  const per = (period: string): Correction => ({ ...setting(AMOUNTS_TOPIC, period), plan: plan.id });
  const otherPlans = data.plans.filter(({ currency }) => currency !== plan.currency);
  return {
    words: `${odd} ${t("How are the salaries stated?", "¿Cómo están expresados los sueldos?")}`,
    hint: `${samplesOf(column)}. ${t("If they are in thousands, correct them in your payroll.", "Si están en miles, corregilos en tu nómina.")}`,
    answers: [
      [t("By the year", "Por año"), per("year")],
      [t("By the month, and they are right", "Por mes, y están bien"), per("month")],
      ...otherPlans.map(
        ({ id, name }) =>
          [t(`In another currency: plan ${name[lang]}`, `En otra moneda: plan ${name[lang]}`), id] as const,
      ),
    ],
  };
}

export function ofOneCell(about: "dateOrder" | "decimalMark" | "mMeans", cell: string, site: Site): Asked {
  const { t } = site;
  const choosing = (words: string, labels: Record<string, string>): Asked => ({
    words,
    answers: Object.entries(labels).map(([value, label]) => [label, setting(about, value)]),
  });
  if (about === "mMeans")
    return choosing(t("Under sex, what is M?", "En el sexo, ¿qué es M?"), {
      male: t("Male", "Masculino"),
      female: t("Mujer (woman)", "Mujer"),
    });
  if (about === "dateOrder")
    return choosing(t(`In ${cell}, what comes first?`, `En ${cell}, ¿qué va primero?`), {
      "day-first": t("The day", "El día"),
      "month-first": t("The month", "El mes"),
    });
  const large = site.money(cell.replace(/\D/, ""));
  const small = site.money(cell.replace(",", "."));
  const labels = cell.includes(".") ? { comma: large, point: small } : { point: large, comma: small };
  return choosing(t(`How much is the salary ${cell}?`, `¿Cuánto es el sueldo ${cell}?`), labels);
}
