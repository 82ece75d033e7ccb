import { INTEREST_RANGE } from "../../../worker/engine/index.ts";
import type { Headline } from "../form/tool.ts";
import { type AnswerOf, fractionOf } from "../lib/api.ts";
import type { Site } from "../lib/site.ts";

/** How the offered income changes: never, by a set percentage, or with prices. */
export type Rise = "never" | "set" | "prices";
export type Checked = AnswerOf<"offerCheck"> & { readonly rise: Rise };

/** No insurer pays half as much again as an annuity is worth. */
const HIGHEST_LIKELY_WORTH = 1.5;
const LOWEST_LIKELY_WORTH = 0.5;

function isLikelyTypo({ moneysWorth }: Checked["results"][number]): boolean {
  return moneysWorth > HIGHEST_LIKELY_WORTH || moneysWorth < LOWEST_LIKELY_WORTH;
}

/** Outside the range that is searched, it says on which side. */
export function impliedRate(result: Checked["results"][number], { t, percent }: Site): string {
  if (result.impliedInterest !== null) return percent(result.impliedInterest);
  const [lowest, highest] = [percent(INTEREST_RANGE.min), percent(INTEREST_RANGE.max)];
  return result.moneysWorth < 1
    ? t(`under ${lowest}`, `menos de ${lowest}`)
    : t(`over ${highest}`, `más de ${highest}`);
}

function verdict(checked: Checked, site: Site): string {
  const { t } = site;
  const [first] = checked.results;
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

export function offerHeadline(checked: Checked, site: Site): Headline {
  const { t, money, percent } = site;
  const { input, rise, results } = checked;
  const [table, rate, step] = [
    site.tableName(results[0].table),
    percent(fractionOf(input.interest)),
    percent(fractionOf(input.escalation)),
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
    `That is what ${money(input.fund)} buys as ${terms[rise]}, under ${table} and with no charges.`,
    `Es lo que compran ${money(input.fund)} en ${terms[rise]}, según ${table} y sin gastos.`,
  );
  return {
    label: t("A fair monthly income would be", "Una renta mensual justa sería"),
    figure: money(results[0].fairIncome),
    sentence: `${bought} ${verdict(checked, site)}`,
  };
}

const YEARS_AHEAD = 10;

/** A fair price says nothing of what the income will buy. */
export function inflationWarning({ input, rise }: Checked, { t, plan, percent, estimate }: Site): string | undefined {
  const [inflation, step] = [plan.assumptions.inflation, fractionOf(input.escalation)];
  if (rise === "prices" || step >= inflation) return undefined;
  const worth = estimate(Number(input.income) * ((1 + step) / (1 + inflation)) ** YEARS_AHEAD);
  return t(
    `A fair price is no shield against inflation. At ${percent(inflation)} a year, in ${YEARS_AHEAD} years this income would buy what ${worth} buys today, unless the insurer raises it further. Ask how it is adjusted.`,
    `Un precio justo no te cubre de la inflación. Con un ${percent(inflation)} anual, en ${YEARS_AHEAD} años esta renta compraría lo que hoy ${worth}, salvo que la aseguradora la aumente más. Preguntá cómo se ajusta.`,
  );
}
