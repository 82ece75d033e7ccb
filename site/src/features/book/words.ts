import { currencyName, fractionOf } from "#engine";
import type { Site } from "../../lib/site.ts";
import type { Headline } from "../../ui/calculator/tool.ts";
import type { RowFile } from "../../ui/row-file/protocol.ts";
import type { Summary } from "./protocol.ts";
import { reasonOf } from "./reasons.ts";

/** The warning of a policy that may be counted twice, which goes beside the total. */
export const REPEATED_ID = "repeated_id";

export function policies(count: number, { t, plain }: Site): string {
  return `${plain(count)} ${count === 1 ? t("policy", "póliza") : t("policies", "pólizas")}`;
}

export function exampleInWords({ t }: Site): string {
  return t("An example, on an invented book.", "Es un ejemplo, con una cartera inventada.");
}

export function basisInWords({ input }: Summary, { t, percent, date }: Site): string {
  const interest = percent(fractionOf(input.interest), 4);
  const scale = fractionOf(input.mortalityScale);
  const scaled = t(
    `, and at ${percent(scale)} of each table's mortality`,
    ` y el ${percent(scale)} de la mortalidad de cada tabla`,
  );
  const day = date(String(input.valuationDate));
  return `${t(`The book is valued on ${day}, at ${interest} a year`, `La cartera se valúa al ${day}, con un interés del ${interest} anual`)}${scale === 1 ? "" : scaled}.`;
}

/** Says how many rows she has taken out, if any. */
export function droppedInWords({ t, plain }: Site, source?: RowFile): string[] {
  const count = plain(source?.dropped.length ?? 0);
  if (!source?.dropped.length) return [];
  return [
    t(
      `Rows that you took out, and that no figure counts: ${count}.`,
      `Filas que quitaste, y que ninguna cifra cuenta: ${count}.`,
    ),
  ];
}

function othersInWords({ counts: { ended, notStarted } }: Summary, { t, plain }: Site): string[] {
  return [
    ended > 0 && t(`Policies that have ended: ${plain(ended)}.`, `Pólizas ya terminadas: ${plain(ended)}.`),
    notStarted > 0 &&
      t(
        `Policies that start later, and are not valued: ${plain(notStarted)}.`,
        `Pólizas que empiezan después, y no se valúan: ${plain(notStarted)}.`,
      ),
  ].filter((sentence) => sentence !== false);
}

function nothingInPayment(summary: Summary, site: Site): Headline {
  const { t, lang } = site;
  const failed = summary.leftOut.map(({ reason, count }) => {
    const { why, advice } = reasonOf(reason);
    return `${policies(count, site)} ${why[lang]}. ${advice?.[lang]}`;
  });
  const size = policies(summary.counts.rows, site);
  return {
    label: t("There is no reserve to show", "No hay una reserva para mostrar"),
    figure: t("None valued", "Nada valuado"),
    basis: t(`of a book of ${size}`, `de una cartera de ${size}`),
    sentence: [basisInWords(summary, site), ...othersInWords(summary, site), ...failed].join(" "),
  };
}

export function headlineOf(summary: Summary, site: Site, source?: RowFile): Headline {
  const { t, plain, plan, data } = site;
  const { rows, failed } = summary.counts;
  const [{ table, totals, note, warnings }] = summary.results;
  if (totals.inPayment === 0) return nothingInPayment(summary, site);
  const inPayment = policies(totals.inPayment, site);
  const currency = currencyName(plan.currency);
  return {
    label:
      failed > 0
        ? t("Incomplete reserve, under the plan's table", "Reserva incompleta, con la tabla del plan")
        : t("Reserve under the plan's table", "Reserva con la tabla del plan"),
    figure: site.money(totals.reserve),
    basis: t(
      `for ${inPayment} in payment, under ${site.tableName(table)}`,
      `por ${inPayment} en curso de pago, con ${site.tableName(table)}`,
    ),
    sentence: [note, basisInWords(summary, site), ...othersInWords(summary, site)].join(" "),
    warnings: [
      failed > 0 &&
        t(
          `Every figure here leaves out ${plain(failed)} of ${plain(rows)} rows, which could not be valued. They are listed below.`,
          `Todas las cifras dejan afuera ${plain(failed)} de ${plain(rows)} filas, que no se pudieron valuar. Están más abajo.`,
        ),
      ...droppedInWords(site, source),
      ...warnings.filter(({ code }) => code === REPEATED_ID).map(({ message }) => message),
      source !== undefined &&
        plan.currency !== data.plans[0].currency &&
        t(
          `The book's incomes are taken to be in ${currency}. Nothing is converted.`,
          `Las rentas de la cartera se toman en ${currency}. Nada se convierte.`,
        ),
    ].filter((warning) => warning !== false),
  };
}
