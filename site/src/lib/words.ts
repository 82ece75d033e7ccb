import { currencyName, fractionOf, PESOS, UNITS_OF_ACCOUNT } from "#engine";
import type { Input } from "./api.ts";
import type { Site } from "./site.ts";

/** A unit of account follows prices, so what is said of inflation and fixed amounts is untrue of it. */
export function followsPrices({ plan }: Site): boolean {
  return plan.currency in UNITS_OF_ACCOUNT;
}

export function todaysMoney(site: Site): string {
  const { t, plan } = site;
  if (followsPrices(site)) return currencyName(plan.currency);
  if (PESOS.includes(plan.currency)) return t("today's pesos", "pesos de hoy");
  return plan.currency === "USD" ? t("today's dollars", "dólares de hoy") : t("today's money", "dinero de hoy");
}

export function unitInWords({ t, plan }: Site): string {
  const unit = currencyName(plan.currency);
  return t(`The ${unit} is adjusted for inflation.`, `La ${unit} se ajusta por inflación.`);
}

/** Labels a figure that counts on the guaranteed rate and on nothing more. */
export function onMinimum({ t }: Site): string {
  return t("At the guaranteed minimum rate", "Con el interés mínimo garantizado");
}

/** People say an age in completed years. The small addition absorbs a double's rounding. */
export function wholeAge(age: number): number {
  return Math.floor(age + 1e-9);
}

/** Writes a chance as "4 in 10", or in hundredths near the ends, where tenths would round to none or all. */
export function chanceInWords(chance: number, { t }: Site): string {
  if (chance < 0.005) return t("fewer than 1 in 100", "menos de 1 de cada 100");
  if (chance >= 0.995) return t("more than 99 in 100", "más de 99 de cada 100");
  const among = chance < 0.1 || chance > 0.9 ? 100 : 10;
  return `${Math.round(chance * among)} ${t("in", "de cada")} ${among}`;
}

export function listInWords(items: readonly string[], { t }: Site): string {
  return [items.slice(0, -1).join(", "), items.at(-1)].filter(Boolean).join(t(" and ", " y "));
}

export function personInWords(sex: unknown, age: number, site: Site): string {
  const { t } = site;
  const person = { male: t("Man", "Hombre"), female: t("Woman", "Mujer") }[String(sex)] ?? t("Person", "Persona");
  if (Number.isNaN(age)) return person;
  return t(`${person}, ${site.age(age)} old`, `${person} de ${site.age(age)}`);
}

/** Says when an annuity that is bought today first pays, to follow "from". */
export function firstPaymentInWords({ timing }: { timing?: unknown }, { t }: Site): string {
  return timing === "advance" ? t("today", "hoy") : t("next month", "el mes que viene");
}

/** `moneyFor` writes a share of the income as an amount. */
export function howPaid(input: Input, site: Site, moneyFor: (share: number) => string): string {
  const { t } = site;
  const term = site.age(Number(input.termYears));
  const guarantee = site.age(Number(input.guaranteeYears));
  const share = `${site.percent(fractionOf(input.survivorShare))} (${moneyFor(fractionOf(input.survivorShare))})`;
  const step = fractionOf(input.escalation);
  const size = site.percent(Math.abs(step));
  const parts = [
    input.termYears
      ? t(`for up to ${term} while you live`, `por hasta ${term} mientras vivas`)
      : t("for life", "de por vida"),
    step > 0 && t(`with a set rise of ${size} each year`, `con una suba fija del ${size} cada año`),
    step < 0 && t(`with a set cut of ${size} each year`, `con una baja fija del ${size} cada año`),
    input.cashRefund &&
      t("with what is left of the fund going to your heirs", "con lo que no cobres del fondo para tus herederos"),
    input.guaranteeYears && t(`with ${guarantee} guaranteed`, `con garantía de ${guarantee}`),
    input.survivorShare && t(`with ${share} going on to your partner`, `con el ${share} para tu pareja si fallecés`),
  ];
  return parts.filter(Boolean).join(", ");
}

/** States any indexation or step that a figure assumes, to follow the figure's own sentence. */
export function riseInWords({ t, percent }: Site, input: { indexation?: unknown; escalation?: unknown }): string {
  const indexation = fractionOf(input.indexation);
  const step = fractionOf(input.escalation);
  const even = percent(indexation);
  const yearly = percent(step);
  const sentences = [
    indexation &&
      t(` It assumes that each payment rises by ${even} a year.`, ` Supone que cada pago sube un ${even} por año.`),
    step &&
      t(` The payments step by ${yearly} on each anniversary.`, ` Los pagos varían un ${yearly} en cada aniversario.`),
  ];
  return sentences.filter(Boolean).join("");
}

export function quoteHeading({ t, lang, data }: Site): string {
  return data.heading?.[lang] ?? t("What will you get in retirement?", "¿Cuánto vas a cobrar al retirarte?");
}
