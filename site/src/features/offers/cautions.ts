import { discount, fractionOf } from "#engine";
import type { Site } from "../../lib/site.ts";
import type { Offer, Row } from "./ranking.ts";

export const YEARS_AHEAD = 10;

/** What the payment that is due in so many years would buy today. It is 0 before the payments start or once they end. */
export function buyingPower(offer: Offer, { yearlyRise }: Row, inflation: number, years: number): number {
  const yearsPaid = years - Number(offer.deferYears ?? 0);
  if (yearsPaid < 0 || yearsPaid >= Number(offer.termYears ?? Infinity)) return 0;
  const stepped = discount(fractionOf(offer.escalation), -yearsPaid);
  const risen = discount(yearlyRise, offer.incomeIsFirstPayment ? -yearsPaid : -years);
  return Number(offer.income) * stepped * risen * discount(inflation, years);
}

/** A fair price says nothing of when the income ends, or of what it will buy. */
export function cautionsAbout(offer: Offer, row: Row, inflation: number, site: Site): string[] {
  return [ending(offer, site), fading(offer, row, inflation, site)].filter((words) => words !== undefined);
}

function ending({ name, termYears }: Offer, { t, age }: Site): string | undefined {
  if (!termYears) return undefined;
  const term = age(Number(termYears));
  return t(
    `${name} is not for life: it stops after ${term} of payments, even if you live on.`,
    `${name} no es de por vida: se termina tras ${term} de pagos, aunque sigas con vida.`,
  );
}

function fading(offer: Offer, row: Row, inflation: number, site: Site): string | undefined {
  const { t, percent, estimate, wholeMoney, age } = site;
  const years = Number(offer.deferYears ?? 0) + Math.min(YEARS_AHEAD, Number(offer.termYears ?? Infinity) - 1);
  const kept = buyingPower(offer, row, inflation, years);
  const worth = estimate(kept);
  const fades = kept < Number(offer.income) && worth !== estimate(Number(offer.income));
  const income = t(`this income of ${wholeMoney(offer.income)}`, `esta renta de ${wholeMoney(offer.income)}`);
  const outlook = t(
    `in ${age(years)} ${income} would buy what ${worth} buys today`,
    `en ${age(years)} ${income} compraría lo que hoy ${worth}`,
  );
  if (offer.rises === "with-fund" && row.yearlyRise > 0)
    return t(
      `Rises with the fund are not guaranteed. On these assumptions, ${outlook}.`,
      `Las subas del fondo no están garantizadas. Con estos supuestos, ${outlook}.`,
    );
  if (!fades) return undefined;
  return t(
    `A fair price is no shield against inflation. At ${percent(inflation)} a year, ${outlook}, unless the insurer raises it further. Ask how it is adjusted.`,
    `Un precio justo no te cubre de la inflación. Con un ${percent(inflation)} anual, ${outlook}, salvo que la aseguradora la aumente más. Preguntá cómo se ajusta.`,
  );
}
