import type { Site } from "../../lib/site.ts";
import { howPaid } from "../../lib/words.ts";
import type { Headline } from "../../ui/calculator/tool.ts";
import { askForMore, basisInWords, checkTheRate, doubtAbout, GENEROUS_WORTH, POOR_WORTH } from "./one-offer.ts";
import type { Offer, Ranked, Row } from "./ranking.ts";
import { inOrderSent } from "./scale.ts";

export function formInWords(offer: Offer, site: Site): string {
  const { t } = site;
  const wait = site.age(Number(offer.deferYears));
  const parts = [
    howPaid(offer, site, (share) => site.wholeMoney(share * Number(offer.income))),
    offer.rises === "with-fund" && t("rising with the fund", "con las subas del fondo"),
    offer.rises === "never" &&
      (offer.escalation ? t("with no other rise", "sin otras subas") : t("never rising", "sin subas")),
    offer.rises === "with-prices" && t("following inflation", "ajustada por inflación"),
    offer.deferYears && t(`starting in ${wait}`, `desde dentro de ${wait}`),
    offer.incomeIsFirstPayment && t("with no rise until then", "sin subas hasta entonces"),
  ];
  return parts.filter(Boolean).join(", ");
}

function winnersIn(ranks: readonly number[], { input }: Ranked, { t }: Site): string {
  return input.offers.flatMap(({ name }, index) => (ranks[index] === 1 ? name : [])).join(t(" and ", " y "));
}

function ranksOf(ranked: Ranked): number[] {
  return inOrderSent(ranked).map(({ rank }) => rank);
}

/** Says whether another table for annuities makes another offer win, or only reorders the losers. */
function tablesInWords(ranked: Ranked, site: Site): string {
  const { t } = site;
  const first = ranksOf(ranked);
  const others = ranked.scale.filter(({ table }) => table !== ranked.results[0].table && site.isForAnnuities(table));
  const differing = others.filter(({ ranks }) => String(ranks) !== String(first));
  const upset = differing.find(({ ranks }) => winnersIn(ranks, ranked, site) !== winnersIn(first, ranked, site));
  if (upset) {
    const table = site.tableName(upset.table);
    const other = winnersIn(upset.ranks, ranked, site);
    return t(
      `The order depends on how long you are assumed to live: under ${table}, ${other} comes first.`,
      `El orden depende de cuánto se supone que vas a vivir: con ${table} gana ${other}.`,
    );
  }
  if (differing.length > 0)
    return t(
      "It wins under every table for annuities, but the order of the rest depends on the table.",
      "Gana con todas las tablas para rentas, pero el orden de las demás depende de la tabla.",
    );
  return others.length > 0
    ? t(
        "The order is the same under every table for annuities.",
        "El orden es el mismo con todas las tablas para rentas.",
      )
    : "";
}

function interestInWords({ results: [{ otherBest }], input }: Ranked, site: Site): string {
  if (!otherBest) return "";
  const rate = site.percent(otherBest.interest);
  const { name } = input.offers[otherBest.index];
  return site.t(
    `The technical rate matters too: at ${rate}, ${name} comes first.`,
    `La tasa técnica también influye: con una del ${rate}, gana ${name}.`,
  );
}

export function rankingHeadline(ranked: Ranked, site: Site): Headline {
  const { t } = site;
  const rows = ranked.results[0].offers;
  const incomeOf = ({ index }: Row): number => Number(ranked.input.offers[index].income);
  const highest = rows.reduce((most, row) => (incomeOf(row) > incomeOf(most) ? row : most));
  const worth = site.money(100 * rows[0].moneysWorth);
  const hundred = site.wholeMoney(100);
  const doubtOf = (row: Row): string | undefined => doubtAbout(row, ranked.input.offers[row.index], site);
  const suspects = rows
    .filter((row) => doubtOf(row) === "typo")
    .map(({ name }) => name)
    .join(", ");
  const sentences = [
    suspects &&
      t(
        `Check the amounts of ${suspects} first: so far from the fair value, a typo is likely.`,
        `Antes que nada, revisá los importes de ${suspects}: tan lejos del valor justo, puede haber un error de tipeo.`,
      ),
    t(
      `Its payments are worth ${worth} for each ${hundred} you hand over, ${basisInWords(ranked, site)}.`,
      `Sus pagos valen ${worth} por cada ${hundred} que entregás, ${basisInWords(ranked, site)}.`,
    ),
    doubtOf(rows[0]) === "rate" || (!doubtOf(rows[0]) && rows[0].moneysWorth > GENEROUS_WORTH)
      ? checkTheRate(site)
      : rows[0].moneysWorth < POOR_WORTH && askForMore(site),
    highest.rank > 1 &&
      t(
        `${highest.name} starts with the highest income, but is worth less once all that each one promises is counted.`,
        `${highest.name} empieza con la renta más alta, pero vale menos al contar todo lo que promete cada una.`,
      ),
    tablesInWords(ranked, site),
    interestInWords(ranked, site),
  ];
  return {
    label:
      rows[1].rank === 1
        ? t("These are worth the most", "Las que más valen")
        : t("The one worth the most", "La que más vale"),
    figure: winnersIn(ranksOf(ranked), ranked, site),
    sentence: sentences.filter(Boolean).join(" "),
  };
}
