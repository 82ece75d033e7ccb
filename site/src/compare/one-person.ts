import { clockIn, type Plan, yearOf } from "../../../worker/engine/index.ts";
import type { ChartSpec, Series } from "../charts/chart-spec.ts";
import { survivalChart, survivalPoints } from "../charts/common-charts.ts";
import type { ComparedSex } from "../lib/paths.ts";
import type { Site } from "../lib/site.ts";
import type { Cell, TableData } from "../results/DataTable.tsx";
import {
  type AnnuityForm,
  incomePerMillion,
  pointsAt,
  REFERENCE_INCOME,
  resultUnder,
  seriesForEveryTable,
  TABLE_IDS,
} from "./figures.ts";

export interface ComparedPerson {
  readonly sex: ComparedSex;
  readonly age: number;
}

const PERCENT_RATES = [0, 1, 2, 3, 4, 5, 6, 7, 8];

export function startingAge({ age }: ComparedPerson, plan: Plan): number {
  return Math.max(age, plan.retirementAge);
}

/** The annuity on the day it starts. `year` keeps the person in their own cohort of a generational table. */
function atStart(person: ComparedPerson, form: AnnuityForm, { plan }: Site): Record<string, unknown> {
  const age = startingAge(person, plan);
  return { sex: person.sex, age, year: yearOf(clockIn(plan.timeZone).today()) + age - person.age, ...form.fields(age) };
}

export function premiumTable(site: Site, person: ComparedPerson, form: AnnuityForm): TableData {
  const { t, number, plan } = site;
  const isSaving = person.age < plan.retirementAge;
  const today = { ...person, ...form.fields(person.age), income: REFERENCE_INCOME };
  const cells = (table: string): (string | undefined)[] => {
    const income = incomePerMillion(table, atStart(person, form, site));
    if (!isSaving) return [resultUnder(table, "annuityPrice", today)?.price, income];
    const quote = resultUnder(table, "quote", today);
    return [quote?.singlePremium.gross, quote?.monthlyPremium.gross, income];
  };
  const row = (table: string): Cell[] => {
    const amounts = cells(table);
    const shown = amounts.every((amount) => amount !== undefined)
      ? amounts.map((amount) => number(amount))
      : [t("Does not cover this person's age or sex", "No cubre esta edad o sexo")];
    return [{ text: site.tableName(table), tone: site.tone(table) }, ...shown];
  };
  const costs = isSaving
    ? [t("Single premium", "Aporte único"), t("Monthly premium", "Aporte mensual")]
    : [t("Fund needed", "Fondo necesario")];
  return {
    head: [t("Table", "Tabla"), ...costs, t("Income per million", "Renta por millón")],
    rows: TABLE_IDS.map(row),
  };
}

export function formCharts(site: Site, person: ComparedPerson, form: AnnuityForm): ChartSpec[] {
  const { t } = site;
  const annuity = atStart(person, form, site);
  const income = site.wholeMoney(REFERENCE_INCOME);
  return [
    {
      kind: "lines",
      unit: "money",
      title: t(
        `What the insurer must hold to keep paying ${income} a month, if nobody has died`,
        `Lo que reserva la aseguradora para seguir pagando ${income} por mes, si nadie falleció`,
      ),
      xLabel: t("Years since retiring", "Años desde el retiro"),
      listEvery: "termYears" in annuity ? 1 : 5,
      series: seriesForEveryTable(site, (table) => {
        const schedule =
          resultUnder(table, "annuityReserve", { ...annuity, income: REFERENCE_INCOME, elapsedYears: 0 })?.schedule ??
          [];
        return schedule.map(({ elapsedYears, reserve }) => [elapsedYears, reserve]);
      }),
    },
    {
      kind: "lines",
      unit: "money",
      title: t("Monthly income per million, by interest rate", "Renta mensual por millón, según la tasa de interés"),
      xLabel: t("Yearly rate (%)", "Tasa anual (%)"),
      series: seriesForEveryTable(site, (table) =>
        pointsAt(PERCENT_RATES, (rate) => incomePerMillion(table, { ...annuity, interest: `${rate}%` })),
      ),
    },
  ];
}

export function survivalUnderEveryTable(site: Site, person: ComparedPerson): ChartSpec {
  const curve = (table: string): Series["points"] =>
    survivalPoints(resultUnder(table, "lifeExpectancy", { ...person }) ?? { survival: [] });
  return survivalChart(site, seriesForEveryTable(site, curve));
}
