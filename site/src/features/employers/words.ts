import { currencyName, fractionOf } from "#engine";
import { differenceInWords } from "../../lib/formats.ts";
import { costsInWords, guaranteeInWords, taxesInWords } from "../../lib/plan-words.ts";
import type { Site } from "../../lib/site.ts";
import { todaysMoney } from "../../lib/words.ts";
import type { Headline } from "../../ui/calculator/tool.ts";
import type { Fact } from "../../ui/results/Facts.tsx";
import { vestingInWords } from "./design/vesting.ts";
import { designInWords } from "./design/words.ts";
import type { Summary } from "./protocol.ts";
import { reasonOf } from "./reasons.ts";
import type { Costed, Costs } from "./tool.tsx";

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

export function headlineOf(summary: Costs, site: Site, isOwn: boolean): Headline {
  const { totals, count, input, leftOut, medianSalary = 0, second } = summary;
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
  const once = money(totals.pastService);
  const sentences = [
    t(
      `That is ${yearly} a year${salaries}, at today's salaries, and it rises with them.`,
      `Son ${yearly} por año${salaries}, a los sueldos de hoy. Sube con ellos.`,
    ),
    second && Number(totals.pastService) > 0 && t(`It also pays ${once} once.`, `Aparte, paga ${once} una sola vez.`),
    Number(totals.employeeMonthly) > 0 &&
      t(`The employees add ${theirs} a month.`, `Los empleados suman ${theirs} por mes.`),
    second && secondInWords(summary, second, site),
  ];
  const empty = [...new Set([...summary.emptyCategories, ...(second?.emptyCategories ?? [])])];
  return {
    label: second
      ? t("Under design A, the employer pays each month", "Con el diseño A, la empresa paga por mes")
      : t("The employer pays each month", "La empresa paga por mes"),
    figure: money(totals.employerMonthly),
    basis: t(
      `for ${who}, whose median salary is ${median} a month`,
      `por ${who}, con un sueldo mediano de ${median} por mes`,
    ),
    sentence: sentences.filter(Boolean).join(" "),
    warnings: [
      unread > 0 &&
        t(
          `This cost leaves out ${people(unread, site)} whose row could not be read.`,
          `Este costo deja afuera a ${people(unread, site)} cuya fila no se pudo leer.`,
        ),
      empty.length > 0 &&
        t(
          `Nobody on the payroll is in “${empty.join("”, “")}”, so those rates are not used. Check how it is written.`,
          `En la nómina no hay nadie de «${empty.join("», «")}», así que esos porcentajes no se usan. Revisá cómo está escrito.`,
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

function secondInWords(first: Summary, { totals }: Summary, site: Site): string {
  const { t, money } = site;
  const monthly = money(totals.employerMonthly);
  const change = differenceInWords(totals.employerYearly, first.totals.employerYearly, site);
  const once = money(totals.pastService);
  const apart =
    Number(totals.pastService) > 0 ? t(` It also pays ${once} once.`, ` Aparte, paga ${once} una sola vez.`) : "";
  return t(
    `Under design B it pays ${monthly} a month. Over a year, that is ${change}.${apart}`,
    `Con el diseño B paga ${monthly} por mes. En el año, la diferencia es de ${change}.${apart}`,
  );
}

export function exampleInWords({ t }: Site): string {
  return t("An example, on an invented payroll. ", "Es un ejemplo, con una nómina inventada. ");
}

export function shareOfSalary(rate: number, { percent }: Site): string {
  return percent(rate, rate < 0.1 ? 1 : 0);
}

export function designTerms({ design }: Costed, site: Site, hasOwnRates: boolean): Fact[] {
  const { t } = site;
  return [
    [t("The design", "El diseño"), designInWords(design, site, hasOwnRates)],
    [
      t("Of the employer's money, a leaver keeps", "De lo que aportó la empresa, quien se va conserva"),
      `${vestingInWords(design.vesting, site)}.`,
    ],
  ];
}

/** The plan's terms and the assumptions, which the page, the paper and the workbook all state. */
export function planTerms({ input }: Summary, site: Site): Fact[] {
  const { t, lang, plan } = site;
  const [inflation, real, growth] = [input.inflation, input.realReturn, input.premiumGrowth].map((rate) =>
    site.percent(fractionOf(rate)),
  );
  const retiring = input.retirementAge
    ? t(
        ` They retire at ${site.age(Number(input.retirementAge))}, unless their row says otherwise.`,
        ` Se retiran a los ${site.age(Number(input.retirementAge))}, salvo que su fila diga otra edad.`,
      )
    : "";
  return [
    [
      t(
        `Charges of the ${plan.name[lang]} plan, for each person`,
        `Gastos del plan ${plan.name[lang]}, para cada persona`,
      ),
      `${costsInWords(site)}. ${taxesInWords(site)}`,
    ],
    [t("Each person is guaranteed", "Garantía, para cada persona"), `${guaranteeInWords(site)}.`],
    [
      t("Assumed", "Supuestos"),
      t(
        `Each year, prices rise by ${inflation}, salaries by ${growth}, and the fund earns ${real} above prices. Incomes are monthly, for life, and in ${todaysMoney(site)}. They come on top of any state pension.`,
        `Por año, los precios suben ${inflation}, los sueldos ${growth} y el fondo rinde ${real} sobre los precios. Las rentas son mensuales, de por vida y en ${todaysMoney(site)}. Se suman a la jubilación.`,
      ) + retiring,
    ],
  ];
}
