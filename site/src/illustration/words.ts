import { fractionOf } from "../lib/api.ts";
import type { Site } from "../lib/site.ts";
import type { Illustrated } from "./illustrated.ts";

export function todaysMoney({ t, plan }: Site): string {
  const known = { ARS: t("today's pesos", "pesos de hoy"), USD: t("today's dollars", "dólares de hoy") };
  return known[plan.currency as keyof typeof known] ?? t("today's money", "dinero de hoy");
}

/** As people say an age: the years completed. */
export function wholeAge(age: number): number {
  return Math.floor(age + 1e-9);
}

/** "4 de cada 10", and finer near the ends, where tenths would say none or all. */
export function chanceInWords(chance: number, { t }: Site): string {
  if (chance < 0.005) return t("fewer than 1 in 100", "menos de 1 de cada 100");
  if (chance >= 0.995) return t("more than 99 in 100", "más de 99 de cada 100");
  const among = chance < 0.1 || chance > 0.9 ? 100 : 10;
  return `${Math.round(chance * among)} ${t("in", "de cada")} ${among}`;
}

/** How a return stands to inflation. */
export function returnInWords(realReturn: unknown, { t, percent }: Site): string {
  const rate = fractionOf(realReturn);
  const size = percent(Math.abs(rate));
  if (rate === 0) return t("just keeps up with inflation", "le empata a la inflación");
  return rate > 0
    ? t(`beats inflation by ${size} a year`, `le gana ${size} por año a la inflación`)
    : t(`loses ${size} a year to inflation`, `pierde ${size} por año contra la inflación`);
}

export function assumptionsInWords({ answer: { input, results } }: Illustrated, site: Site): string {
  const { t, percent } = site;
  const [inflation, growth] = [fractionOf(input.inflation), fractionOf(input.premiumGrowth)];
  const rising =
    growth === 0
      ? t("you never raise your saving", "nunca subís tu aporte")
      : growth === inflation
        ? t("your saving rises with it", "tu aporte sube igual")
        : t(`your saving rises ${percent(growth)} a year`, `tu aporte sube ${percent(growth)} por año`);
  const premium = Number(results[0].monthlyPremium) > 0 ? t(`, that ${rising},`, `, que ${rising}`) : "";
  const isFloored = (1 + fractionOf(input.realReturn)) * (1 + inflation) < 1 + fractionOf(input.interest);
  const earning = isFloored
    ? t("earns just the guaranteed rate", "rinde solo la tasa garantizada")
    : returnInWords(input.realReturn, site);
  return t(
    `It assumes ${percent(inflation)} yearly inflation${premium} and that the fund ${earning}.`,
    `Supone ${percent(inflation)} de inflación anual${premium} y que el fondo ${earning}.`,
  );
}

export function personInWords(sex: unknown, age: number, site: Site): string {
  const { t } = site;
  const person = { male: t("Man", "Hombre"), female: t("Woman", "Mujer") }[String(sex)] ?? t("Person", "Persona");
  return t(`${person}, ${site.age(age)} old`, `${person} de ${site.age(age)}`);
}
