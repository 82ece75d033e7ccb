import { INTEREST_RANGE, realRate } from "#engine";
import { fractionOf } from "../../lib/api.ts";
import type { Site } from "../../lib/site.ts";
import type { Headline } from "../../ui/calculator/tool.ts";
import type { Rise } from "./questions.ts";
import type { Offer, Ranked, Row } from "./ranking.ts";

/** An offer worth over 1.5 times its price, or under half of it, is more likely a mistake than real. */
const HIGHEST_LIKELY_WORTH = 1.5;
const LOWEST_LIKELY_WORTH = 0.5;
/** An insurer's costs and margin seldom take more than a fifth, so an offer worth less than this is poor. */
export const POOR_WORTH = 0.8;
const LIKELY_MARGIN_OVER_PLAN = 0.02;

/** Guesses why an offer is far from fair. If it pays an ordinary rate, the interest typed is to blame; if not, a typo. */
export function doubtAbout(
  { moneysWorth, impliedInterest }: Row,
  offer: Offer,
  { plan }: Site,
): "rate" | "typo" | undefined {
  if (moneysWorth <= HIGHEST_LIKELY_WORTH && moneysWorth >= LOWEST_LIKELY_WORTH) return undefined;
  if (impliedInterest === null || impliedInterest < 0) return "typo";
  const afterRises = realRate(realRate(impliedInterest, fractionOf(offer.escalation)), fractionOf(offer.indexation));
  return afterRises <= plan.interest + LIKELY_MARGIN_OVER_PLAN ? "rate" : "typo";
}

export function checkTheRate({ t }: Site): string {
  return t(
    "Check that the interest is what your fund could really earn elsewhere.",
    "Revisá que el interés sea el que tu fondo ganaría de verdad en otro lado.",
  );
}

export function askForMore({ t }: Site): string {
  return t("That is a wide gap: ask for other offers.", "Es mucha diferencia: pedí otras ofertas.");
}

/** Writes the rate that an offer pays. When it is outside the range searched, this says on which side. */
export function impliedRate(result: Row, { t, percent }: Site): string {
  if (result.impliedInterest !== null) return percent(result.impliedInterest);
  const [lowest, highest] = [percent(INTEREST_RANGE.min), percent(INTEREST_RANGE.max)];
  return result.moneysWorth < 1
    ? t(`under ${lowest}`, `menos de ${lowest}`)
    : t(`over ${highest}`, `más de ${highest}`);
}

function verdict(first: Row, offer: Offer, site: Site): string {
  const { t } = site;
  const gap = site.percent(Math.abs(1 - first.moneysWorth), 1);
  const [rate, doubt] = [impliedRate(first, site), doubtAbout(first, offer, site)];
  if (doubt === "rate") {
    const side = first.moneysWorth > 1 ? t("above", "por encima") : t("below", "por debajo");
    return `${t(
      `The offer is ${gap} ${side} that, because it pays ${rate} a year, far from the interest it is held against.`,
      `La oferta está un ${gap} ${side}, porque paga un ${rate} anual, lejos del interés con que se la compara.`,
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
        );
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

export function offerHeadline({ input, results, offers: [offer] }: Ranked, site: Site): Headline {
  const { t, money, percent } = site;
  const [row] = results[0].offers;
  const [table, rate, step] = [
    site.tableName(results[0].table),
    percent(fractionOf(input.interest)),
    percent(fractionOf(offer.escalation)),
  ];
  const terms: Record<Rise, string> = {
    never: t(`a fixed income, at ${rate} a year`, `una renta fija, al ${rate} anual`),
    set: t(
      `an income that rises ${step} a year, at ${rate} a year`,
      `una renta que sube un ${step} por año, al ${rate} anual`,
    ),
    prices: t(
      `an income that follows prices, at ${rate} a year above them`,
      `una renta que sigue a los precios, al ${rate} anual sobre la inflación`,
    ),
  };
  const bought = t(
    `That is what ${money(input.fund)} buys as ${terms[offer.rise]}, under ${table} and with no charges.`,
    `Es lo que compran ${money(input.fund)} en ${terms[offer.rise]}, según ${table} y sin gastos.`,
  );
  return {
    label: t("A fair monthly income would be", "Una renta mensual justa sería"),
    figure: money(row.fairIncome),
    sentence: `${bought} ${verdict(row, offer, site)}`,
  };
}
