import { currencyName, type Plan, pesoBeside, readCurrency } from "#engine";
import type { Site } from "../../lib/site.ts";
import { type Choice, notANumber, readLarge, Unreadable } from "./typed-values.ts";

const MULTIPLIER = /(\d)\s*(?:(mil millones|billions?)|(mill[oó]n|millones|millions?|palos?)|k|mil|thousand|lucas?)\b/i;

/** `81.500` is eighty-one thousand five hundred in Spanish, as `81,500` is in English. So are `81,5 mil` and `81.5k`. */
export function readAmount(typed: string, site: Site): number {
  const { t, plan } = site;
  const inFigures = typed
    .replace(/(\d)\s*M\b/, "$1 millones")
    .replace(/\bun mill[oó]n/i, "1 millón")
    .replace(/\bmedio mill[oó]n/i, "500 mil");
  const [multiplier, , billions, millions] = MULTIPLIER.exec(inFigures) ?? [];
  const { digits, currency } = readCurrency(
    inFigures
      .replace(MULTIPLIER, "$1 ")
      .replace(/(\d)[.,]\s?[-–]+/, "$1 ")
      .trim()
      .replace(/^(-?)(\d[\d.,\s]*)\$$/, "$1$$$2"),
    plan.currency,
    site.data.plans,
  );
  const example = t("80,000 or 80k", "80.000 u 80 mil");
  if (currency && currency !== plan.currency) {
    if (!planIn(currency, site) && ![pesoBeside(plan.currency), "ARS", "USD"].includes(currency))
      throw notANumber(site, example);
    const [written, taken] = [currency, plan.currency].map(currencyName);
    const message = t(
      `That amount is in ${written}, and nothing is converted. This plan takes ${taken}.`,
      `Ese importe está en ${written}, y nada se convierte. Este plan es en ${taken}.`,
    );
    throw new Unreadable(message, movingTo(currency, typed, site));
  }
  const amount = readLarge(digits, site, example, billions ? 9 : millions ? 6 : multiplier ? 3 : 0);
  if (amount < 0) {
    const message = t("Write the amount without a minus sign.", "Escribí el importe sin el signo menos.");
    throw new Unreadable(message, [{ label: t("Drop the sign", "Quitar el signo"), typed: typed.replace(/[-−]/, "") }]);
  }
  // To an Argentine, as on our Spanish pages, a bare $ is pesos.
  if (!currency && plan.currency === "USD" && site.lang === "es" && /\$|luca|palo/i.test(typed)) {
    const dollars = { label: "Son dólares", typed: `US$ ${site.plain(amount)}` };
    throw new Unreadable("¿Son dólares o pesos? Este plan es en dólares.", [dollars, ...movingTo("ARS", typed, site)]);
  }
  return amount;
}

function planIn(currency: string, { data }: Site): Plan | undefined {
  return data.plans.find((plan) => plan.currency === currency);
}

function movingTo(currency: string, typed: string, site: Site): Choice[] {
  const plan = planIn(currency, site);
  const name = plan?.name[site.lang];
  return plan ? [{ label: site.t(`Use the ${name} plan`, `Usar el plan ${name}`), typed, plan: plan.id }] : [];
}
