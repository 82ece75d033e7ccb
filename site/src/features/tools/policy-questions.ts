import { currencyName, percentText, text } from "#engine";
import { scaleInWords } from "../../lib/plan-words.ts";
import type { Site } from "../../lib/site.ts";
import { followsPrices } from "../../lib/words.ts";
import type { Question } from "../../ui/form/question.ts";
import * as ask from "../../ui/form/question-kinds.ts";
import { column, dateColumn, monthColumn, numberColumn, rateColumn } from "../../ui/form/rows/columns.ts";
import { type Column, rowsQuestion } from "../../ui/form/rows/pasted-rows.ts";
import { readAmount } from "../../ui/form/typed-amount.ts";
import { Unreadable } from "../../ui/form/typed-values.ts";

/** Asks for rows of month, reference rate and return. With `takesTariff`, a row may also have a tariff rise. */
export function monthsQuestion(site: Site, takesTariff: boolean, more: Partial<Question> = {}): Question {
  const { t } = site;
  const order = t(
    "One month a line: month; reference rate; return",
    "Un mes por línea: mes; tasa testigo; rendimiento",
  );
  const tariff = takesTariff ? t("; tariff rise, if any", "; suba de tarifa, si hubo") : "";
  const example = t(
    "03/2025; 2.03%; 5.05%\n04/2025; 1.9%; 2.4%\n05/2025; 1.8%; 3.1%",
    "03/2025; 2,03 %; 5,05 %\n04/2025; 1,9 %; 2,4 %\n05/2025; 1,8 %; 3,1 %",
  );
  const sources = t(
    "The reference rate (tasa testigo) is published by Argentina's Superintendencia de Seguros de la Nación. The return is that of the insurer's investments. Look for both on your statement, or ask the insurer.",
    "La tasa testigo la publica la Superintendencia de Seguros de la Nación. El rendimiento es el de las inversiones de la aseguradora. Buscá los dos en tu resumen, o pedíselos.",
  );
  const columns = [
    monthColumn(site, "month", t("Month", "Mes")),
    rateColumn(site, "monthlyReferenceRate", t("Reference rate", "Tasa testigo"), "monthly"),
    rateColumn(site, "monthlyInvestmentReturn", t("Return", "Rendimiento"), "monthly"),
    { ...rateColumn(site, "tariffIncrease", t("Tariff rise", "Suba de tarifa"), "monthly"), optional: true },
  ].slice(0, takesTariff ? 4 : 3);
  const hint = `${order}${tariff}. ${t("For example", "Por ejemplo")}: ${example.split("\n")[0]}.`;
  const about = `${t("Rates are monthly percentages.", "Las tasas son mensuales, en porcentaje.")} ${sources}`;
  const layout = { hint, columns, hasRowFields: true };
  return rowsQuestion(site, "months", t("Monthly rates", "Tasas mensuales"), layout, { example, hint: about, ...more });
}

const MOVEMENTS = [
  [/^(prima|aporte|premium)( normal| mensual)?$/i, { type: "premium" }, text("Premium", "Prima")],
  [/^((prima|aporte) )?extra(ordinari[ao])?([- ]premium)?$/i, { type: "extra-premium" }, text("Extra", "Extra")],
  [/^((retiro|rescate)( parcial)?|withdrawal)$/i, { type: "withdrawal" }, text("Withdrawal", "Retiro")],
  [
    /^((retiro|rescate) especial|special withdrawal)$/i,
    { type: "withdrawal", special: true },
    text("Special withdrawal", "Retiro especial"),
  ],
] as const;
type Movement = (typeof MOVEMENTS)[number];

function amountColumn(site: Site): Column {
  const { t, plan } = site;
  const amounts = numberColumn("amount", t("Amount", "Importe"), (cell) => readAmount(cell, site), site.money);
  const pesos = "pesos|ARS";
  const dollars = String.raw`d[oó]lar|dollar|USD|U\$[SD]|US\$`;
  const otherCurrency = followsPrices(site) ? `${pesos}|${dollars}` : plan.currency === "USD" ? pesos : dollars;
  const unit = currencyName(plan.currency);
  const others = new RegExp(`miles|millones|thousand|million|${otherCurrency}`, "i");
  const words = t(`whole amounts in ${unit}`, `los importes completos en ${unit}`);
  return { ...amounts, meaning: { words, otherUnits: others }, keypad: "decimal" };
}

export function movementsQuestion(site: Site): Question {
  const { t } = site;
  const kinds = t("premium, extra, withdrawal or special withdrawal", "prima, extra, retiro o retiro especial");
  const [paid, taken] = [1, 0.25].map((share) => site.plain(share * site.plan.exampleAmounts.monthlyPremium));
  const example = t(
    `01/03/2025; premium; ${paid}\n15/04/2025; withdrawal; ${taken}`,
    `01/03/2025; prima; ${paid}\n15/04/2025; retiro; ${taken}`,
  );
  const readKind = (word: string): Movement => {
    const movement = MOVEMENTS.find(([words]) => words.test(word));
    if (!movement) throw new Unreadable(t(`Write ${kinds}.`, `Escribí ${kinds}.`));
    return movement;
  };
  const options = MOVEMENTS.map(([matches, , name]) => ({ label: name[site.lang], matches }));
  return rowsQuestion(
    site,
    "movements",
    t("Payments and withdrawals", "Aportes y retiros"),
    {
      hint: t(
        `One a line: date; kind; amount. The kind is ${kinds}.`,
        `Uno por línea: fecha; tipo; importe. El tipo es ${kinds}.`,
      ),
      columns: [
        dateColumn(site, "date", t("Date", "Fecha")),
        { ...column("kind", t("Kind", "Tipo"), readKind, ([, , name]) => name[site.lang]), options },
        amountColumn(site),
      ],
      hasRowFields: true,
      send: ({ kind, ...row }) => ({ ...row, ...(kind as Movement)[1] }),
    },
    { optional: true, example },
  );
}

export function transferShareQuestion(site: Site, planShare: number): Question {
  return ask.percent(site, "transferShare", site.t("Return passed on", "Rendimiento transferido"), {
    folded: true,
    initial: percentText(planShare),
  });
}

/** A policy may be on an earlier tariff than the plan's, so each of its charges can be changed. */
export function chargeQuestions(site: Site): Question[] {
  const { t, plan } = site;
  const { admin, sales, salesScale, levy, monthlyFee, fundCharge } = plan.charges;
  const charge = (name: string, label: string, share: number, more?: Partial<Question>): Question =>
    ask.percent(site, name, label, { folded: true, initial: percentText(share), ...more });
  const byYear = salesScale && scaleInWords(salesScale, site);
  const onScale = {
    initial: undefined,
    optional: true,
    half: false,
    hint: t(`Empty: ${byYear}.`, `Vacío: ${byYear}.`),
  };
  return [
    charge("adminCharge", t("Administration charge", "Gasto de administración"), admin),
    charge("salesCharge", t("Sales charge", "Gasto comercial"), sales, salesScale && onScale),
    charge("levy", t("Taxes on each payment", "Tasas y sellados"), levy),
    charge("fundCharge", t("Yearly charge on the fund", "Cargo anual sobre el fondo"), fundCharge),
    ask.amount(site, "monthlyFee", t("Fixed monthly fee", "Cargo fijo por mes"), {
      folded: true,
      initial: monthlyFee,
      hint: t("As it was in those months.", "El que regía en esos meses."),
    }),
  ];
}
