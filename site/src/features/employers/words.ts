import { currencyName, fractionOf } from "#engine";
import { costsInWords, guaranteeInWords, taxesInWords } from "../../lib/plan-words.ts";
import type { Site } from "../../lib/site.ts";
import { todaysMoney } from "../../lib/words.ts";
import type { Headline } from "../../ui/calculator/tool.ts";
import type { Fact } from "../../ui/results/Facts.tsx";
import type { Summary } from "./protocol.ts";
import { reasonOf } from "./reasons.ts";

export function people(count: number, { t, plain }: Site): string {
  return `${plain(count)} ${count === 1 ? t("person", "persona") : t("people", "personas")}`;
}

function nobodyQuoted({ count, leftOut }: Summary, site: Site): Headline {
  const { t, lang, plain } = site;
  const reasons = leftOut.map(({ reason, count: many }) => {
    const { why, advice } = reasonOf(reason);
    return `${people(many, site)} ${why[lang]}. ${advice?.[lang] ?? ""}`.trim();
  });
  return {
    label: t("There is no cost to show", "No hay un costo para mostrar"),
    figure: t("Nobody quoted", "Nadie cotizado"),
    basis: t(`of a payroll of ${plain(count)}`, `de una nómina de ${plain(count)}`),
    sentence: reasons.join(" "),
  };
}

export function headlineOf(summary: Summary, site: Site, isOwn: boolean): Headline {
  const { totals, count, input, leftOut, medianSalary = 0 } = summary;
  if (totals.quoted === 0) return nobodyQuoted(summary, site);
  const { t, money, plain, plan, data } = site;
  const median = site.wholeMoney(medianSalary);
  const [yearly, theirs] = [totals.employerYearly, totals.employeeMonthly].map(money);
  const salaries = input.thirteenthPremium ? t(", with the aguinaldo", ", con aguinaldo") : "";
  const who =
    totals.quoted === count
      ? people(count, site)
      : t(`${plain(totals.quoted)} of ${people(count, site)}`, `${plain(totals.quoted)} de ${people(count, site)}`);
  const unread = leftOut.reduce((sum, group) => sum + (group.hasFailed ? group.count : 0), 0);
  const currency = currencyName(plan.currency);
  return {
    label: t("The employer pays each month", "La empresa paga por mes"),
    figure: money(totals.employerMonthly),
    basis: t(
      `for ${who}, whose median salary is ${median} a month`,
      `por ${who}, con un sueldo mediano de ${median} por mes`,
    ),
    sentence:
      t(
        `That is ${yearly} a year${salaries}, at today's salaries, and it rises with them.`,
        `Son ${yearly} por año${salaries}, a los sueldos de hoy. Sube con ellos.`,
      ) +
      (Number(totals.employeeMonthly) > 0
        ? t(` The employees add ${theirs} a month.`, ` Los empleados suman ${theirs} por mes.`)
        : ""),
    warnings: [
      unread > 0 &&
        t(
          `This cost leaves out ${people(unread, site)} whose row could not be read.`,
          `Este costo deja afuera a ${people(unread, site)} cuya fila no se pudo leer.`,
        ),
      isOwn &&
        plan.currency !== data.plans[0].currency &&
        t(
          `The payroll's salaries are taken to be in ${currency}. Nothing is converted.`,
          `Los sueldos de la nómina se toman en ${currency}. Nada se convierte.`,
        ),
    ].filter((warning) => warning !== false),
  };
}

export function vestingInWords({ input: { vesting } }: Summary, site: Site): string {
  const { t, percent, age } = site;
  if (!vesting) return t("all of it, from the first day", "todo, desde el primer día");
  const steps = vesting.map(({ fromYear, share }) => {
    const kept = percent(fractionOf(share), 1);
    return Number(fromYear) === 0
      ? t(`${kept} at first`, `${kept} al principio`)
      : t(`${kept} after ${age(Number(fromYear))}`, `${kept} con ${age(Number(fromYear))}`);
  });
  return steps.join("; ");
}

/** The plan's terms and the assumptions, which the page, the paper and the workbook all state. */
export function termsOf(summary: Summary, site: Site): Fact[] {
  const { t, lang, plan } = site;
  const { input } = summary;
  const [employer, employee, inflation, real, growth] = [
    input.employerRate,
    input.employeeRate,
    input.inflation,
    input.realReturn,
    input.premiumGrowth,
  ].map((rate) => site.percent(fractionOf(rate)));
  const aguinaldo = input.thirteenthPremium ? t(", and of the aguinaldo", ", y del aguinaldo") : "";
  const retiring = input.retirementAge
    ? t(
        ` They retire at ${site.age(Number(input.retirementAge))}, unless their row says otherwise.`,
        ` Se retiran a los ${site.age(Number(input.retirementAge))}, salvo que su fila diga otra edad.`,
      )
    : "";
  return [
    [
      `Plan ${plan.name[lang]}`,
      t(
        `The employer pays ${employer} and the employee ${employee} of each salary${aguinaldo}.`,
        `La empresa aporta el ${employer} y el empleado el ${employee} de cada sueldo${aguinaldo}.`,
      ) + retiring,
    ],
    [
      t("Of the employer's money, a leaver keeps", "De lo que aportó la empresa, quien se va conserva"),
      `${vestingInWords(summary, site).replace(/^./, (letter) => letter.toUpperCase())}.`,
    ],
    [t("Charges, for each person", "Gastos, para cada persona"), `${costsInWords(site)}. ${taxesInWords(site)}`],
    [t("Each person is guaranteed", "Garantía, para cada persona"), `${guaranteeInWords(site)}.`],
    [
      t("Assumed", "Supuestos"),
      t(
        `Each year, prices rise by ${inflation}, salaries by ${growth}, and the fund earns ${real} above prices. Incomes are monthly, for life, and in ${todaysMoney(site)}. They come on top of any state pension.`,
        `Por año, los precios suben ${inflation}, los sueldos ${growth} y el fondo rinde ${real} sobre los precios. Las rentas son mensuales, de por vida y en ${todaysMoney(site)}. Se suman a la jubilación.`,
      ),
    ],
  ];
}
