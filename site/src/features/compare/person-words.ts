import { usualRetirementAge } from "#engine";
import { resultUnder } from "../../build/engine.ts";
import { guaranteeInWords } from "../../lib/plan-words.ts";
import type { Site } from "../../lib/site.ts";
import { chanceInWords, followsPrices, onMinimum, todaysMoney, unitInWords, wholeAge } from "../../lib/words.ts";
import { type IllustrationAnswer, oldAgeRow } from "../quote/index.ts";
import { changeInWords } from "./figures.ts";
import {
  type ComparedPerson,
  contractIncome,
  costOfIncome,
  illustrated,
  isSaving,
  quoteLink,
  saver,
  startingAge,
  YEARS_OF_WAITING,
  yearsOn,
} from "./person.ts";
import { someoneInWords } from "./sexes.ts";

/** Within this many years of retirement many people already have a fund, so the page also shows what one buys. */
const YEARS_NEAR = 10;

export interface Finding {
  readonly title: string;
  readonly words: string;
  readonly link?: { readonly href: string; readonly label: string };
}

export function whoInWords({ sex, age }: ComparedPerson, site: Site): string {
  return `${someoneInWords(sex, site)} ${site.t(`of ${age}`, `de ${age} años`)}`;
}

/** Gives the less flattering figures, which must always stand beside a projected income. */
export function counterweights({ answer }: IllustrationAnswer, site: Site): [label: string, amount: string][] {
  const { t, estimate } = site;
  const [result] = answer.results;
  if (result.monthsToRetirement > 0) return [[onMinimum(site), estimate(result.income.guaranteed)]];
  const { age, income } = result.payout[oldAgeRow(result)];
  return [
    [t(`Its worth at ${wholeAge(age)}`, `A los ${wholeAge(age)} valdría`), estimate(income.projected)],
    [`${t("At", "A los")} ${wholeAge(age)}, ${onMinimum(site).toLowerCase()}`, estimate(income.guaranteed)],
  ];
}

function counterweightInWords(illustration: IllustrationAnswer, site: Site): string {
  return counterweights(illustration, site)
    .map(([label, amount]) => `${label}: ${amount}.`)
    .join(" ");
}

/** The page's main answer. `lead`, `figure` and `basis` read as one sentence. */
export function leadOf(
  site: Site,
  person: ComparedPerson,
  main: IllustrationAnswer,
): Record<"lead" | "figure" | "basis" | "cost" | "title", string> {
  const { t, estimate, wholeMoney, plan } = site;
  const [premium, fund, income] = [
    plan.exampleAmounts.monthlyPremium,
    plan.exampleAmounts.fund,
    plan.exampleAmounts.income,
  ].map(wholeMoney);
  const figure = estimate(main.answer.results[0].income.projected);
  const cost = estimate(costOfIncome(site, person) ?? 0);
  // A plan that states no assumptions has an inflation of 0, and the page must then say so.
  const unless =
    plan.assumptions.inflation === 0 && !followsPrices(site)
      ? t(", only if there is no inflation", ", solo si no hay inflación")
      : "";
  const basis = `${t("a month, in", "por mes, en")} ${todaysMoney(site)}${unless}. ${counterweightInWords(main, site)}`;
  const who = whoInWords(person, site);
  const start = startingAge(person, site);
  return isSaving(person, site)
    ? {
        lead: t(
          `Saving ${premium} a month, raised with inflation, from ${start} you would get about`,
          `Ahorrando ${premium} por mes, ajustados por inflación, desde los ${start} cobrarías cerca de`,
        ),
        figure,
        basis,
        cost: t(
          `To get ${income} you would have to save about ${cost} a month.`,
          `Para cobrar ${income} tendrías que ahorrar cerca de ${cost} por mes.`,
        ),
        title: t(
          `Retirement for ${who}: ${premium} a month would give about ${figure} in today's money`,
          `Retiro para ${who}: ${premium} por mes darían cerca de ${figure} de hoy`,
        ),
      }
    : {
        lead: t(
          `Retiring now with a fund of ${fund}, you would get about`,
          `Si te retirás hoy con un fondo de ${fund}, cobrarías cerca de`,
        ),
        figure,
        basis,
        cost: t(
          `To get ${income} you would need a fund of about ${cost}.`,
          `Para cobrar ${income} necesitarías un fondo de cerca de ${cost}.`,
        ),
        title: t(
          `Annuity for ${who}: ${fund} would pay about ${figure} a month`,
          `Renta vitalicia para ${who}: ${fund} darían cerca de ${figure} por mes`,
        ),
      };
}

export function contractOf(site: Site, person: ComparedPerson): Finding {
  const { t, money, wholeMoney, plan } = site;
  const { monthlyPremium, fund, income } = plan.exampleAmounts;
  const bought = money(contractIncome(site, person) ?? 0);
  const rate = guaranteeInWords(site, isSaving(person, site));
  const wanted = wholeMoney(income);
  const link = { href: quoteLink(site, person, { view: "contract" }), label: t("See the contract", "Ver el contrato") };
  const title = t("What the contract says, in fixed amounts", "Lo que dice el contrato, en importes fijos");
  const adjusted = followsPrices(site)
    ? unitInWords(site)
    : t(
        "It is not adjusted for inflation: as prices rise, it buys less.",
        "No se ajusta por inflación: si los precios suben, compra menos.",
      );
  const caution = `${t(`It counts only the guaranteed ${rate}.`, `Cuenta solo lo garantizado: el ${rate}.`)} ${adjusted}`;
  if (!isSaving(person, site)) {
    const price = money(costOfIncome(site, person) ?? 0);
    const figures = t(
      `A fund of ${wholeMoney(fund)} pays ${bought} a month, and ${wanted} a month costs ${price}, before entry charges.`,
      `Un fondo de ${wholeMoney(fund)} paga ${bought} por mes, y ${wanted} por mes cuestan ${price}, sin contar gastos de entrada.`,
    );
    return { title, words: `${figures} ${caution}`, link };
  }
  const paying = resultUnder(site, "quote", { ...saver(person, site), monthlyPremium });
  const worth = site.estimate(paying?.incomeToday ?? 0);
  const inflation = site.percent(plan.assumptions.inflation);
  const quote = resultUnder(site, "quote", { ...saver(person, site), income });
  const monthly = money(quote?.monthlyPremium.gross ?? 0);
  const single = money(quote?.singlePremium.gross ?? 0);
  const today = followsPrices(site)
    ? ""
    : t(
        `, in the money of that day: at ${inflation} inflation, that is ${worth} today`,
        `, en dinero de ese día: con ${inflation} de inflación, son ${worth} de hoy`,
      );
  const figures = t(
    `Always paying ${wholeMoney(monthlyPremium)} gives ${bought} a month${today}. A fixed ${wanted} a month costs ${monthly} a month, or ${single} once.`,
    `Aportar siempre ${wholeMoney(monthlyPremium)} da ${bought} por mes${today}. Cobrar ${wanted} fijos cuesta ${monthly} por mes, o ${single} de una vez.`,
  );
  return { title, words: `${figures} ${caution}`, link };
}

/** Says what starting to save five years later would change or, for someone retiring now, retiring five years later. */
export function waitingOf(site: Site, person: ComparedPerson, main: IllustrationAnswer): Finding | undefined {
  const { t, estimate } = site;
  const now = main.answer.results[0].income.projected;
  const start = startingAge(person, site);
  const canStartLater = isSaving(person, site);
  const changes = canStartLater ? yearsOn(person, YEARS_OF_WAITING, site) : { retirementAge: start + YEARS_OF_WAITING };
  const later = (!canStartLater || person.age + YEARS_OF_WAITING < start) && illustrated(site, person, changes);
  if (!later) return undefined;
  const { projected } = later.answer.results[0].income;
  const change = changeInWords(Number(projected) / Number(now) - 1, site);
  const gets = t(
    `you would get about ${estimate(projected)} a month and not ${estimate(now)}, in ${todaysMoney(site)} (${change}). ${counterweightInWords(later, site)}`,
    `cobrarías cerca de ${estimate(projected)} por mes en vez de ${estimate(now)}, en ${todaysMoney(site)} (${change}). ${counterweightInWords(later, site)}`,
  );
  if (canStartLater) {
    const age = person.age + YEARS_OF_WAITING;
    const needed = estimate(costOfIncome(site, person, { ...changes, income: now }) ?? 0);
    return {
      title: t(`What waiting ${YEARS_OF_WAITING} years costs`, `Lo que cuesta esperar ${YEARS_OF_WAITING} años`),
      words: t(
        `Starting at ${age}, ${gets} To make up for it you would have to save about ${needed} a month.`,
        `Si empezás a los ${age}, ${gets} Para compensarlo tendrías que ahorrar cerca de ${needed} por mes.`,
      ),
    };
  }
  const age = start + YEARS_OF_WAITING;
  const payments = 12 * YEARS_OF_WAITING;
  const reach = chanceInWords(main.answer.results[0].payout[YEARS_OF_WAITING]?.probabilityAlive ?? 0, site);
  return {
    title: t(`If you wait ${YEARS_OF_WAITING} years`, `Si esperás ${YEARS_OF_WAITING} años`),
    words: t(
      `Retiring at ${age}, ${gets} The price is that you give up ${payments} monthly payments. From ${start}, ${reach} reach that age.`,
      `Si te retirás a los ${age}, ${gets} El costo es que resignás ${payments} pagos mensuales. Desde los ${start}, llegan a esa edad ${reach}.`,
    ),
  };
}

export function retiringNowOf(site: Site, person: ComparedPerson): Finding | undefined {
  const { t, plan } = site;
  if (!isSaving(person, site) || person.age < usualRetirementAge(plan, person.sex) - YEARS_NEAR) return undefined;
  const { fund } = plan.exampleAmounts;
  const now = illustrated(site, person, { monthlyPremium: undefined, savings: fund, retirementAge: person.age });
  if (!now) return undefined;
  const amount = site.wholeMoney(fund);
  const income = site.estimate(now.answer.results[0].income.projected);
  return {
    title: t("If you retired now", "Si te retiraras hoy"),
    words: `${t(
      `With a fund of ${amount} you would get about ${income} a month, before entry charges.`,
      `Con un fondo de ${amount} cobrarías cerca de ${income} por mes, sin contar gastos de entrada.`,
    )} ${counterweightInWords(now, site)}`,
    link: {
      href: quoteLink(site, person, { goal: "fund", fund }),
      label: t("Quote with my fund", "Cotizar con mi fondo"),
    },
  };
}
