import { fractionOf, INTEREST_RANGE, nominalRate, realRate } from "#engine";
import type { Site } from "../../lib/site.ts";
import { todaysMoney } from "../../lib/words.ts";
import type { Headline } from "../../ui/calculator/tool.ts";
import type { Offer, Ranked, Row } from "./ranking.ts";

/** An offer worth over 1.5 times its price, or under half of it, is more likely a mistake than real. */
const HIGHEST_LIKELY_WORTH = 1.5;
const LOWEST_LIKELY_WORTH = 0.5;
/** An insurer's costs and margin seldom take more than a fifth, so an offer worth less than this is poor. */
export const POOR_WORTH = 0.8;
/** An offer worth more than this may have been given a rise that its contract does not promise. */
export const GENEROUS_WORTH = 1.1;
const LIKELY_MARGIN_OVER_PLAN = 0.02;

/** Guesses why an offer is far from fair. If it pays an ordinary rate, its rise or the assumptions do; if not, a typo. */
export function doubtAbout(row: Row, offer: Offer, { plan }: Site): "rate" | "typo" | undefined {
  if (row.moneysWorth <= HIGHEST_LIKELY_WORTH && row.moneysWorth >= LOWEST_LIKELY_WORTH) return undefined;
  const rate = row.impliedInterest;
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
export function basisInWords({ input, results }: Ranked, site: Site): string {
  const table = site.tableName(results[0].table);
  const rate = site.percent(Number(results[0].offers[0].discountRate));
  const inflation = site.percent(fractionOf(input.inflation));
  return site.t(
    `under ${table}, if the fund earns ${rate} a year with inflation at ${inflation}`,
    `según ${table}, si el fondo rinde un ${rate} anual con una inflación del ${inflation}`,
  );
}

export function askForMore({ t }: Site): string {
  return t("That is a wide gap: ask for other offers.", "Es mucha diferencia: pedí otras ofertas.");
}

/** Writes what an offer earns with its rises. When that is outside the range searched, this says on which side. */
export function impliedRate(result: Row, { t, percent }: Site): string {
  if (result.impliedReturn !== null) return percent(result.impliedReturn, 1);
  const [lowest, highest] = [INTEREST_RANGE.min, INTEREST_RANGE.max].map((rate) =>
    percent(nominalRate(rate, result.yearlyRise), 0),
  );
  return result.moneysWorth < 1
    ? t(`under ${lowest}`, `menos de ${lowest}`)
    : t(`over ${highest}`, `más de ${highest}`);
}

function verdict(first: Row, offer: Offer, site: Site): string {
  const { t } = site;
  const gap = site.percent(Math.abs(1 - first.moneysWorth), 1);
  const rate = impliedRate(first, site);
  const doubt = doubtAbout(first, offer, site);
  if (doubt === "rate") {
    const side = first.moneysWorth > 1 ? t("above", "por encima") : t("below", "por debajo");
    return `${t(
      `The offer is ${gap} ${side} that, because it earns ${rate} a year with its rises and inflation, far from what is assumed here.`,
      `La oferta está un ${gap} ${side}, porque rinde un ${rate} anual con sus subas y la inflación, lejos de lo que se supone acá.`,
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
  return t(
    `The offer is ${gap} below that. Check both amounts for a typo. If they are right, it is a very poor offer.`,
    `La oferta está un ${gap} por debajo. Revisá si hay un error de tipeo en los importes. Si están bien, es muy mala.`,
  );
}

function kindInWords({ rises = "with-fund", escalation }: Offer, { t, percent }: Site): string {
  const step = percent(fractionOf(escalation));
  if (rises === "never")
    return escalation
      ? t(`an income that rises ${step} a year`, `una renta que sube un ${step} por año`)
      : t("a fixed income", "una renta fija");
  const kind =
    rises === "with-fund"
      ? t("an income that rises with the fund", "una renta que sube con el fondo")
      : t("an income that follows prices", "una renta que sigue a los precios");
  return escalation ? t(`${kind}, and ${step} a year more`, `${kind}, y un ${step} más por año`) : kind;
}

/** A deferred income that does not rise until it starts is in the money of that day. */
function moneyInWords({ deferYears, rises, incomeIsFirstPayment }: Offer, site: Site): string {
  const { t } = site;
  const wait = site.age(Number(deferYears));
  if (!deferYears) return `${t("In", "En")} ${todaysMoney(site)}.`;
  return rises === "never" || incomeIsFirstPayment
    ? t(`In the money of ${wait} from now.`, `En dinero de dentro de ${wait}.`)
    : t(`Before its rises of the next ${wait}.`, `Antes de sus subas de acá a ${wait}.`);
}

export function offerHeadline(ranked: Ranked, site: Site): Headline {
  const { t, money } = site;
  const [offer] = ranked.input.offers;
  const [row] = ranked.results[0].offers;
  const kind = kindInWords(offer, site);
  const fund = money(ranked.input.fund);
  const basis = basisInWords(ranked, site);
  const bought = t(
    `That is what ${fund} buys as ${kind}, with no charges, ${basis}.`,
    `Es lo que compran ${fund} en ${kind}, sin gastos, ${basis}.`,
  );
  return {
    label: t("A fair monthly income would start at", "Una renta mensual justa empezaría en"),
    figure: money(row.fairIncome),
    basis: moneyInWords(offer, site),
    sentence: `${bought} ${verdict(row, offer, site)}`,
  };
}
