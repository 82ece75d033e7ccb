import { INTEREST_RANGE, realRate } from "#engine";
import { fractionOf } from "../../lib/api.ts";
import type { Site } from "../../lib/site.ts";
import { todaysMoney } from "../../lib/words.ts";
import type { Headline } from "../../ui/calculator/tool.ts";
import type { Rise } from "./questions.ts";
import type { Offer, Ranked, Row } from "./ranking.ts";

/** An offer worth over 1.5 times its price, or under half of it, is more likely a mistake than real. */
const HIGHEST_LIKELY_WORTH = 1.5;
const LOWEST_LIKELY_WORTH = 0.5;
/** An insurer's costs and margin seldom take more than a fifth, so an offer worth less than this is poor. */
export const POOR_WORTH = 0.8;
/** An offer worth more than this may have been given a rise that its contract does not promise. */
export const GENEROUS_WORTH = 1.1;
const LIKELY_MARGIN_OVER_PLAN = 0.02;

/** The rate that an offer pays beyond its own monthly rise, which for the usual offer is its technical rate. */
function ownRate({ impliedInterest }: Row, { indexation }: Offer): number | null {
  return impliedInterest === null ? null : realRate(impliedInterest, fractionOf(indexation));
}

/** Guesses why an offer is far from fair. If it pays an ordinary rate, its rise or the assumptions do; if not, a typo. */
export function doubtAbout(row: Row, offer: Offer, { plan }: Site): "rate" | "typo" | undefined {
  if (row.moneysWorth <= HIGHEST_LIKELY_WORTH && row.moneysWorth >= LOWEST_LIKELY_WORTH) return undefined;
  const rate = ownRate(row, offer);
  if (rate === null || rate < 0) return "typo";
  return realRate(rate, fractionOf(offer.escalation)) <= plan.interest + LIKELY_MARGIN_OVER_PLAN ? "rate" : "typo";
}

export function checkTheRate({ t }: Site): string {
  return t(
    "Check how the contract raises the income, and the assumptions under “More options”.",
    "Revisá cómo sube la renta según el contrato, y los supuestos de «Más opciones».",
  );
}

/** Says what every offer is held against. */
export function basisInWords({ basis, results }: Ranked, site: Site): string {
  const [table, rate, inflation] = [
    site.tableName(results[0].table),
    site.percent(basis.interest),
    site.percent(basis.inflation),
  ];
  return site.t(
    `under ${table}, if the fund earns ${rate} a year with inflation at ${inflation}`,
    `según ${table}, si el fondo rinde un ${rate} anual con una inflación del ${inflation}`,
  );
}

export function askForMore({ t }: Site): string {
  return t("That is a wide gap: ask for other offers.", "Es mucha diferencia: pedí otras ofertas.");
}

/** Writes the rate that an offer pays. When it is outside the range searched, this says on which side. */
export function impliedRate(result: Row, offer: Offer, { t, percent }: Site): string {
  const rate = ownRate(result, offer);
  if (rate !== null) return percent(rate);
  const [lowest, highest] = [
    percent(INTEREST_RANGE.min),
    percent(realRate(INTEREST_RANGE.max, fractionOf(offer.indexation)), 0),
  ];
  return result.moneysWorth < 1
    ? t(`under ${lowest}`, `menos de ${lowest}`)
    : t(`over ${highest}`, `más de ${highest}`);
}

function verdict(first: Row, offer: Offer, site: Site): string {
  const { t } = site;
  const gap = site.percent(Math.abs(1 - first.moneysWorth), 1);
  const [rate, doubt] = [impliedRate(first, offer, site), doubtAbout(first, offer, site)];
  if (doubt === "rate") {
    const per = {
      fund: t("a year before its rises", "anual antes de sus subas"),
      prices: t("a year above inflation", "anual sobre la inflación"),
      never: t("a year, inflation included", "anual, inflación incluida"),
      set: t("a year, inflation included", "anual, inflación incluida"),
    }[offer.rise];
    const side = first.moneysWorth > 1 ? t("above", "por encima") : t("below", "por debajo");
    return `${t(
      `The offer is ${gap} ${side} that, because it pays ${rate} ${per}, far from what is assumed here.`,
      `La oferta está un ${gap} ${side}, porque paga un ${rate} ${per}, lejos de lo que se supone acá.`,
    )} ${checkTheRate(site)}`;
  }
  if (first.moneysWorth >= 1)
    return doubt
      ? t(
          `The offer is ${gap} above that, which is too good to be likely. Check both amounts for a typo, and that the income is monthly and starts when you said.`,
          `La oferta está un ${gap} por encima: demasiado para ser cierto. Revisá si hay un error de tipeo en los importes, y que la renta sea mensual y empiece cuando indicaste.`,
        )
      : t(
          `The offer is ${gap} above that, so on these assumptions it is a good one.`,
          `La oferta está un ${gap} por encima: con estos supuestos, es buena.`,
        ) + (first.moneysWorth > GENEROUS_WORTH ? ` ${checkTheRate(site)}` : "");
  if (!doubt && first.impliedInterest !== null) {
    const below = t(
      `The offer is ${gap} below that; the gap is what is left for the insurer's costs and margin.`,
      `La oferta está un ${gap} por debajo; la diferencia es lo que queda para gastos y margen de la aseguradora.`,
    );
    return first.moneysWorth < POOR_WORTH ? `${below} ${askForMore(site)}` : below;
  }
  const loss = site.percent(-INTEREST_RANGE.min);
  const outcome =
    first.impliedInterest === null
      ? t(`lose over ${loss}`, `perdería más del ${loss}`)
      : t(`earn ${rate}`, `rendiría ${rate}`);
  return t(
    `The offer is ${gap} below that: your fund would ${outcome} a year. Check both amounts for a typo. If they are right, it is a very poor offer.`,
    `La oferta está un ${gap} por debajo: tu fondo ${outcome} por año. Revisá si hay un error de tipeo en los importes. Si están bien, es muy mala.`,
  );
}

export function offerHeadline(ranked: Ranked, site: Site): Headline {
  const { t, money } = site;
  const [[offer], [row]] = [ranked.offers, ranked.results[0].offers];
  const step = site.percent(fractionOf(offer.escalation));
  const kinds: Record<Rise, string> = {
    fund: t("an income that rises with the fund", "una renta que sube con el fondo"),
    never: t("a fixed income", "una renta fija"),
    set: t(`an income that rises ${step} a year`, `una renta que sube un ${step} por año`),
    prices: t("an income that follows prices", "una renta que sigue a los precios"),
  };
  const [fund, basis] = [money(ranked.input.fund), basisInWords(ranked, site)];
  const bought = t(
    `That is what ${fund} buys as ${kinds[offer.rise]}, with no charges, ${basis}.`,
    `Es lo que compran ${fund} en ${kinds[offer.rise]}, sin gastos, ${basis}.`,
  );
  return {
    label: t("A fair monthly income would start at", "Una renta mensual justa empezaría en"),
    figure: money(row.fairIncome),
    basis: `${t("In", "En")} ${todaysMoney(site)}.`,
    sentence: `${bought} ${verdict(row, offer, site)}`,
  };
}
