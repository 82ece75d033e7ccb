import { discount } from "#engine";
import { fractionOf } from "../../lib/api.ts";
import type { Site } from "../../lib/site.ts";
import type { Offer } from "./ranking.ts";

const YEARS_AHEAD = 10;

/** A fair price says nothing of when the income ends, or of what it will buy. */
export function cautionsAbout(offer: Offer, inflation: number, site: Site): string[] {
  return [ending(offer, site), fading(offer, inflation, site)].filter((words) => words !== undefined);
}

function ending({ title, termYears }: Offer, { t, age }: Site): string | undefined {
  if (!termYears) return undefined;
  const term = age(Number(termYears));
  return t(
    `${title} is not for life: it stops after ${term} of payments, even if you live on.`,
    `${title} no es de por vida: se termina tras ${term} de pagos, aunque sigas con vida.`,
  );
}

function fading(offer: Offer, inflation: number, { t, percent, estimate, wholeMoney, age }: Site): string | undefined {
  const step = fractionOf(offer.escalation);
  const yearsPaid = Math.min(YEARS_AHEAD, Number(offer.termYears ?? Infinity) - 1);
  const years = Number(offer.deferYears ?? 0) + yearsPaid;
  const kept = discount(inflation, years) / discount(step, yearsPaid) / discount(fractionOf(offer.indexation), years);
  if (offer.rise === "prices" || kept >= 1) return undefined;
  const income = t(`this income of ${wholeMoney(offer.income)}`, `esta renta de ${wholeMoney(offer.income)}`);
  const worth = estimate(Number(offer.income) * kept);
  if (offer.rise === "fund")
    return t(
      `Rises with the fund are not guaranteed. On these assumptions, in ${age(years)} ${income} would buy what ${worth} buys today.`,
      `Las subas del fondo no están garantizadas. Con estos supuestos, en ${age(years)} ${income} compraría lo que hoy ${worth}.`,
    );
  return t(
    `A fair price is no shield against inflation. At ${percent(inflation)} a year, in ${age(years)} ${income} would buy what ${worth} buys today, unless the insurer raises it further. Ask how it is adjusted.`,
    `Un precio justo no te cubre de la inflación. Con un ${percent(inflation)} anual, en ${age(years)} ${income} compraría lo que hoy ${worth}, salvo que la aseguradora la aumente más. Preguntá cómo se ajusta.`,
  );
}
