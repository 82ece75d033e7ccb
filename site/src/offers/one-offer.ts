import { INTEREST_RANGE } from "../../../worker/engine/index.ts";
import type { Headline } from "../form/tool.ts";
import { fractionOf } from "../lib/api.ts";
import type { Site } from "../lib/site.ts";
import type { Offer, Ranked, Row } from "./ask.ts";
import type { Rise } from "./questions.ts";

/** No insurer pays half as much again as an annuity is worth. */
const HIGHEST_LIKELY_WORTH = 1.5;
const LOWEST_LIKELY_WORTH = 0.5;

export function isLikelyTypo({ moneysWorth }: Row): boolean {
  return moneysWorth > HIGHEST_LIKELY_WORTH || moneysWorth < LOWEST_LIKELY_WORTH;
}

/** Outside the range that is searched, it says on which side. */
export function impliedRate(result: Row, { t, percent }: Site): string {
  if (result.impliedInterest !== null) return percent(result.impliedInterest);
  const [lowest, highest] = [percent(INTEREST_RANGE.min), percent(INTEREST_RANGE.max)];
  return result.moneysWorth < 1
    ? t(`under ${lowest}`, `menos de ${lowest}`)
    : t(`over ${highest}`, `más de ${highest}`);
}

function verdict(first: Row, site: Site): string {
  const { t } = site;
  const gap = site.percent(Math.abs(1 - first.moneysWorth), 1);
  if (first.moneysWorth >= 1)
    return isLikelyTypo(first)
      ? t(
          `The offer is ${gap} above that, which is too good to be likely. Check both amounts for a typo, and that the income is monthly and starts when you said.`,
          `La oferta está un ${gap} por encima: demasiado para ser cierto. Revisá si hay un error de tipeo en los importes, y que la renta sea mensual y empiece cuando indicaste.`,
        )
      : t(
          `The offer is ${gap} above that, so on these assumptions it is a good one.`,
          `La oferta está un ${gap} por encima: con estos supuestos, es buena.`,
        );
  if (!isLikelyTypo(first) && first.impliedInterest !== null)
    return t(
      `The offer is ${gap} below that; the gap is what is left for the insurer's costs and margin.`,
      `La oferta está un ${gap} por debajo; la diferencia es lo que queda para gastos y margen de la aseguradora.`,
    );
  const rate = impliedRate(first, site);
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
    sentence: `${bought} ${verdict(row, site)}`,
  };
}

const YEARS_AHEAD = 10;

/** A fair price says nothing of what the income will buy. */
export function inflationWarning(
  offer: Offer,
  inflation: number,
  { t, percent, estimate, wholeMoney }: Site,
): string | undefined {
  const step = fractionOf(offer.escalation);
  if (offer.rise === "prices" || step >= inflation) return undefined;
  const income = t(`this income of ${wholeMoney(offer.income)}`, `esta renta de ${wholeMoney(offer.income)}`);
  const worth = estimate(Number(offer.income) * ((1 + step) / (1 + inflation)) ** YEARS_AHEAD);
  return t(
    `A fair price is no shield against inflation. At ${percent(inflation)} a year, in ${YEARS_AHEAD} years ${income} would buy what ${worth} buys today, unless the insurer raises it further. Ask how it is adjusted.`,
    `Un precio justo no te cubre de la inflación. Con un ${percent(inflation)} anual, en ${YEARS_AHEAD} años ${income} compraría lo que hoy ${worth}, salvo que la aseguradora la aumente más. Preguntá cómo se ajusta.`,
  );
}
