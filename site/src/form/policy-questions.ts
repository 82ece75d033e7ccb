import { fractionOf } from "../lib/api.ts";
import type { Site } from "../lib/site.ts";
import { readMonth, rowsQuestion } from "./pasted-rows.ts";
import type { Question } from "./question.ts";
import { type More, percentQuestion, percentText } from "./question-kinds.ts";
import { readAmount, readDate, Unreadable } from "./typed-values.ts";

interface MonthRow {
  month: string;
  monthlyReferenceRate: string;
  monthlyInvestmentReturn: string;
  tariffIncrease?: string;
}

/** Rows of month, reference rate and return; with `takesTariff`, also any tariff rise. */
export function monthsQuestion(site: Site, takesTariff: boolean, more: More = {}): Question {
  const { t } = site;
  const columns = t(
    "One month a line: month; reference rate; return",
    "Un mes por línea: mes; tasa testigo; rendimiento",
  );
  const tariff = takesTariff ? t("; tariff rise, if any", "; suba de tarifa, si hubo") : "";
  const example = t(
    "03/2025; 2.03%; 5.05%\n04/2025; 1.9%; 2.4%\n05/2025; 1.8%; 3.1%",
    "03/2025; 2,03 %; 5,05 %\n04/2025; 1,9 %; 2,4 %\n05/2025; 1,8 %; 3,1 %",
  );
  const shown = (rate: string): string => site.percent(fractionOf(rate), 4);
  return rowsQuestion<MonthRow>(
    site,
    "months",
    t("Monthly rates", "Tasas mensuales"),
    `${columns}${tariff}. ${t("For example", "Por ejemplo")}: ${example.split("\n")[0]}`,
    {
      cells: [3, takesTariff ? 4 : 3],
      rates: (cells) => cells.slice(1),
      read: ([month, reference, earned, rise], readRate) => ({
        month: readMonth(month, site),
        monthlyReferenceRate: percentText(readRate(reference)),
        monthlyInvestmentReturn: percentText(readRate(earned)),
        ...(rise && { tariffIncrease: percentText(readRate(rise)) }),
      }),
      describe: (row) =>
        `${site.date(row.month)}; ${shown(row.monthlyReferenceRate)}; ${shown(row.monthlyInvestmentReturn)}`,
    },
    { example, ...more },
  );
}

const MOVEMENT_WORDS = [
  [/^(prima|aporte|premium)( normal| mensual)?$/i, { type: "premium" }],
  [/^((prima|aporte) )?extra(ordinari[ao])?([- ]premium)?$/i, { type: "extra-premium" }],
  [/^((retiro|rescate)( parcial)?|withdrawal)$/i, { type: "withdrawal" }],
  [/^((retiro|rescate) especial|special withdrawal)$/i, { type: "withdrawal", special: true }],
] as const;

export function movementsQuestion(site: Site): Question {
  const { t } = site;
  const kinds = t("premium, extra, withdrawal or special withdrawal", "prima, extra, retiro o retiro especial");
  const [paid, taken] = [1, 0.25].map((share) => site.plain(share * site.plan.exampleAmounts.monthlyPremium));
  const example = t(
    `01/03/2025; premium; ${paid}\n15/04/2025; withdrawal; ${taken}`,
    `01/03/2025; prima; ${paid}\n15/04/2025; retiro; ${taken}`,
  );
  return rowsQuestion(
    site,
    "movements",
    t("Payments and withdrawals", "Aportes y retiros"),
    t(
      `One a line: date; kind; amount. The kind is ${kinds}.`,
      `Uno por línea: fecha; tipo; importe. El tipo es ${kinds}.`,
    ),
    {
      cells: [3, 3],
      read([date, word, amount]) {
        const [, kind] = MOVEMENT_WORDS.find(([words]) => words.test(word)) ?? [];
        if (!kind) throw new Unreadable(t(`Write ${kinds}.`, `Escribí ${kinds}.`));
        return { date: readDate(date, site), ...kind, amount: readAmount(amount, site) };
      },
      describe: (row) => `${site.date(row.date)}; ${site.money(row.amount)}`,
    },
    { optional: true, example },
  );
}

export function transferShareQuestion(site: Site, planShare: number): Question {
  return percentQuestion(site, "transferShare", site.t("Return passed on", "Rendimiento transferido"), {
    folded: true,
    initial: percentText(planShare),
  });
}
