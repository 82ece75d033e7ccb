import { usualRetirementAge } from "#engine";
import { comparedSexes } from "../../../lib/paths.ts";
import type { Site } from "../../../lib/site.ts";
import * as common from "../../../ui/form/common-questions.ts";
import type { FormTexts, Option, Question } from "../../../ui/form/question.ts";
import * as ask from "../../../ui/form/question-kinds.ts";
import { column, numberColumn, percentColumn } from "../../../ui/form/rows/columns.ts";
import { rowsQuestion } from "../../../ui/form/rows/pasted-rows.ts";
import { readAmount } from "../../../ui/form/typed-amount.ts";
import type { Grouping } from "../protocol.ts";
import { vestingQuestions } from "./vesting.ts";

/** What the payroll that is on show brings to the form. */
export interface PayrollTraits {
  readonly groupings: readonly Grouping[];
  /** A column gives each person's own rate for the employer, so none need be typed. */
  readonly hasOwnRates: boolean;
}

/** A column that can be chosen for categories, with the values that its rows start from. */
export type GroupingOption = Option & Pick<Grouping, "values">;

/** The second design's questions are the first's, with this after each name. */
export const SECOND = "B";

export const PLAIN = ["employerRate", "employeeRate", "thirteenthPremium", "keeps", "vestingYears", "vesting"];
export const FINER = ["by", "categories", "bands", "salaryCap", "matchShare", "matchUpTo", "pastServiceShare"];

export function groupQuestions(site: Site, traits: PayrollTraits): Question[] {
  const { t, plan } = site;
  const usual = [...new Set(comparedSexes(plan).map((sex) => usualRetirementAge(plan, sex)))];
  const usualAges =
    usual.length > 1
      ? t(`${usual[0]} for women, ${usual[1]} for men`, `${usual[0]} ellas y ${usual[1]} ellos`)
      : usual[0];
  const design = designQuestions(site, traits);
  return [
    ...design,
    ask.check("compare", "", { control: "hidden" }),
    ...design.map((question) => ofSecondDesign(question, site)),
    ask.age(site, "retirementAge", t("Retirement age", "Edad de retiro"), {
      folded: true,
      optional: true,
      hint: t(`Empty: ${usualAges}.`, `Vacío: ${usualAges}.`),
    }),
    ask.rate(site, "premiumGrowth", t("Yearly rise of salaries", "Suba anual de los sueldos"), {
      folded: true,
      optional: true,
      hint: t("Empty: with inflation.", "Vacío: con la inflación."),
    }),
    ask.check(
      "fitRetirementAge",
      t(
        "Quote anyone whom that age rules out at the nearest age that fits",
        "A quien queda afuera por esa edad, cotizarlo a la más cercana posible",
      ),
      { folded: true },
    ),
    ...common.assumptions(site),
  ];
}

/** Gives one design's answers under the first design's names. */
export function answersOf<Value>(all: Readonly<Record<string, Value>>, suffix: string): Record<string, Value> {
  return Object.fromEntries([...PLAIN, ...FINER].map((name) => [name, all[name + suffix]]));
}

function ofSecondDesign(question: Question, { t }: Site): Question {
  return {
    ...question,
    name: question.name + SECOND,
    within: t("design B", "diseño B"),
    example: undefined,
    shown: (typed) => Boolean(typed.compare) && (question.shown?.(answersOf(typed, SECOND)) ?? true),
  };
}

function designQuestions(site: Site, { groupings, hasOwnRates }: PayrollTraits): Question[] {
  const { t } = site;
  const share = (name: string, label: string, more: Partial<Question>): Question =>
    ask.percent(site, name, label, { perPlan: false, optional: true, ...more });
  const columns: GroupingOption[] = groupings.map(({ name, values }) => ({ value: name, label: name, values }));
  const hasMatch = (typed: FormTexts): boolean => Boolean(typed.matchShare);
  return [
    share("employerRate", t("Employer pays", "Aporta la empresa"), {
      example: "3%",
      optional: hasOwnRates,
      hint: hasOwnRates
        ? t("Where a row has no rate.", "Si la fila no trae el suyo.")
        : t("Of each salary.", "De cada sueldo."),
    }),
    share("employeeRate", t("Employee pays", "Aporta el empleado"), {
      example: "2%",
      hint: t("Empty: nothing.", "Vacío: nada."),
    }),
    ask.check("thirteenthPremium", t("Also on the aguinaldo", "También sobre el aguinaldo")),
    ...vestingQuestions(site),
    {
      name: "by",
      label: t("Different rates by", "Porcentajes distintos según"),
      control: "select",
      optional: true,
      options: [{ value: "", label: t("Nothing: the same for all", "Nada: los mismos para todos") }, ...columns],
    },
    categoriesQuestion(site),
    bandsQuestion(site),
    ask.amount(site, "salaryCap", t("Cap on the salary", "Tope del sueldo"), {
      optional: true,
      hint: t("Nobody pays on what is above it.", "Nadie aporta sobre lo que lo supere."),
    }),
    share(
      "matchShare",
      t("Of what the employee pays, the employer adds", "De lo que aporta el empleado, la empresa suma"),
      {
        half: false,
        hint: t("50 is one more for every two.", "Con 50, suma uno por cada dos."),
      },
    ),
    share("matchUpTo", t("The most of the employee's rate that counts", "Máximo del aporte del empleado que cuenta"), {
      half: false,
      shown: hasMatch,
      hint: t("Of the salary. Empty: all of it.", "Del sueldo. Vacío: todo."),
    }),
    share(
      "pastServiceShare",
      t("Share of the years already worked that it pays for", "Parte que reconoce de los años ya trabajados"),
      {
        half: false,
        hint: t(
          "Once. 100 is all that it would have paid, on today's salary.",
          "Se paga una vez. Con 100, todo lo que habría aportado, al sueldo de hoy.",
        ),
      },
    ),
  ];
}

function categoriesQuestion(site: Site): Question {
  const { t } = site;
  const columns = [
    column("category", t("Who", "Quiénes"), String, String),
    { ...percentColumn(site, "employerRate", t("Employer, in %", "Empresa, en %")), optional: true },
    { ...percentColumn(site, "employeeRate", t("Employee, in %", "Empleado, en %")), optional: true },
  ];
  const hint = t(
    "One a line: who; the employer's percentage; the employee's.",
    "Una por renglón: quiénes; el porcentaje de la empresa; el del empleado.",
  );
  return rowsQuestion(
    site,
    "categories",
    t("Rates of each group", "Porcentajes de cada grupo"),
    { hint, columns, hasRowFields: true },
    {
      perPlan: false,
      shown: ({ by }) => Boolean(by),
      hint: t("Empty: the general rate.", "Vacío: el porcentaje general."),
    },
  );
}

function bandsQuestion(site: Site): Question {
  const { t } = site;
  const salaries = numberColumn(
    "salary",
    t("Salary above", "Sueldo por encima de"),
    (cell) => readAmount(cell, site),
    site.money,
  );
  const layout = {
    hint: t("One a line: the salary; the percentage.", "Uno por renglón: el sueldo; el porcentaje."),
    columns: [
      { ...salaries, keypad: "decimal" as const },
      percentColumn(site, "employerRate", t("Employer, in %", "Empresa, en %")),
    ],
    hasRowFields: true,
    send: ({ salary, employerRate }: Record<string, unknown>) => ({ fromSalary: salary, rate: employerRate }),
  };
  return rowsQuestion(site, "bands", t("Salary bands", "Tramos de sueldo"), layout, {
    optional: true,
    hint: t(
      "Each rate is paid only on the part above that salary.",
      "Cada porcentaje se aplica solo a la parte que supera ese sueldo.",
    ),
  });
}
