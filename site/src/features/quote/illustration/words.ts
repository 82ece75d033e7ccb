import { fractionOf, isUnderGuarantee } from "#engine";
import type { Site } from "../../../lib/site.ts";
import {
  firstPaymentInWords,
  followsPrices,
  howPaid,
  onMinimum,
  todaysMoney,
  unitInWords,
  wholeAge,
} from "../../../lib/words.ts";
import type { AnswerWords } from "../../../ui/results/Answer.tsx";
import {
  askedFigure,
  type IllustrationAnswer,
  losesPower,
  oldAgeRow,
  type Result,
  withoutScenarioWarnings,
} from "./answer.ts";

export function illustrationInWords(illustrated: IllustrationAnswer, site: Site): AnswerWords & { brief: string } {
  const { t, estimate } = site;
  const { input, results } = illustrated.answer;
  const [result] = results;
  const isNow = result.monthsToRetirement === 0;
  const old = result.payout[oldAgeRow(result)];
  const oldAge = wholeAge(old.age);
  const later = estimate(old.income.projected);
  const floor = estimate((isNow ? old : result).income.guaranteed);
  const paid = howPaid(input, site, (share) => estimate(share * Number(result.income.projected)));
  const brief = [
    isNow && t(`${onMinimum(site)}, ${floor} by then.`, `${onMinimum(site)}, ${floor} a esa edad.`),
    t(`Paid ${paid}.`, `Se cobra ${paid}.`),
    isNow && illustrated.goal === "fund" && t("No entry charges are taken.", "No descuenta gastos de entrada."),
    ...cashInWords(illustrated, site),
    assumptionsInWords(illustrated, site),
  ].filter(Boolean);
  const fades = !isNow && losesPower(result) && result.payout.length > 1;
  const worth = t(`At ${oldAge} it would be worth ${later}.`, `A los ${oldAge} valdría ${later}.`);
  const range = isNow
    ? `${t(`At ${oldAge} it would be worth`, `A los ${oldAge} valdría`)} ${betweenInWords(old.income, site)}`
    : startInWords(result, site);
  const inCards = [t(`${range}, and could be less.`, `${range}, y podría ser menos.`), fades && worth].filter(Boolean);
  const money = `${t("in", "en")} ${todaysMoney(site)}.`;
  const shared = {
    figure: estimate(askedFigure(illustrated).amount),
    brief: brief.join(" "),
    details: [...inCards, ...brief].join(" "),
    warnings: withoutScenarioWarnings(result).map(({ message }) => message),
  };
  const monthly = t("a month,", "por mes,");
  if (illustrated.goal !== "income") {
    const start = firstPaymentInWords(input, site);
    const age = site.plain(result.payout[0].age, 1);
    return {
      ...shared,
      lead: isNow
        ? t(`From ${start} you would get about`, `Desde ${start} cobrarías cerca de`)
        : t(`From ${age} you would get about`, `Desde los ${age} cobrarías cerca de`),
      unit: monthly,
      basis: `${money} ${isNow ? worth : `${onMinimum(site)}: ${floor}.`}`,
    };
  }
  const wanted = site.wholeMoney(result.income.projected);
  const counterweight = isNow
    ? t(`Income at ${oldAge}: ${later}.`, `Renta a los ${oldAge}: ${later}.`)
    : t(`${onMinimum(site)} you get ${floor}.`, `${onMinimum(site)} cobrás ${floor}.`);
  return {
    ...shared,
    lead: isNow
      ? t(`To get ${wanted} you would pay about`, `Para cobrar ${wanted} aportarías cerca de`)
      : t(`To get ${wanted} you would save about`, `Para cobrar ${wanted} ahorrarías cerca de`),
    unit: isNow ? t("once,", "una vez,") : monthly,
    basis: `${money} ${counterweight}`,
  };
}

export function betweenInWords(amounts: Result["income"], { t, estimate }: Site): string {
  const low = estimate(amounts.low);
  const high = estimate(amounts.high);
  return low === high
    ? t(`about ${low}`, `cerca de ${low}`)
    : t(`between ${low} and ${high}`, `entre ${low} y ${high}`);
}

export function startInWords({ income }: Result, site: Site): string {
  return `${site.t("The income would start", "La renta empezaría")} ${betweenInWords(income, site)}`;
}

function cashInWords({ answer: { results } }: IllustrationAnswer, { t, estimate, percent }: Site): string[] {
  const [{ lumpSum, lumpSumCharge, taxSaving }] = results;
  const [cash, floor, saved] = [lumpSum.projected, lumpSum.guaranteed, taxSaving ?? 0].map(estimate);
  const charge = lumpSumCharge
    ? t(`, once ${percent(lumpSumCharge)} is kept back`, `, después de que te retengan el ${percent(lumpSumCharge)}`)
    : "";
  const onGuarantee =
    cash === floor ? "" : t(` (${floor} at the minimum interest)`, ` (${floor} con el interés mínimo)`);
  const sentences = [
    Number(lumpSum.projected) > 0 &&
      `${t("You would also take", "Además te llevarías")} ${cash} ${t("in cash", "en efectivo")}${charge}${onGuarantee}.`,
    taxSaving &&
      t(
        `In the first year you would pay about ${saved} less income tax.`,
        `El primer año pagarías cerca de ${saved} menos de Ganancias.`,
      ),
  ];
  return sentences.filter((sentence) => typeof sentence === "string");
}

/** Says how a return compares with inflation. */
export function returnInWords(realReturn: unknown, { t, percent }: Site): string {
  const rate = fractionOf(realReturn);
  const size = percent(Math.abs(rate));
  if (rate === 0) return t("just keeps up with inflation", "le empata a la inflación");
  return rate > 0
    ? t(`beats inflation by ${size} a year`, `le gana ${size} por año a la inflación`)
    : t(`loses ${size} a year to inflation`, `pierde ${size} por año contra la inflación`);
}

export function assumptionsInWords({ answer: { input, results } }: IllustrationAnswer, site: Site): string {
  const { t, percent } = site;
  const inflation = fractionOf(input.inflation);
  const growth = fractionOf(input.premiumGrowth);
  const rising =
    growth === 0
      ? t("you never raise your saving", "nunca subís tu aporte")
      : growth === inflation
        ? t("your saving rises with it", "tu aporte sube igual")
        : t(`your saving rises ${percent(growth)} a year`, `tu aporte sube ${percent(growth)} por año`);
  const premium = Number(results[0].monthlyPremium) > 0 ? t(`, that ${rising},`, `, que ${rising}`) : "";
  const earning = isUnderGuarantee(fractionOf(input.realReturn), inflation, fractionOf(input.interest))
    ? t("earns just the guaranteed rate", "rinde solo la tasa garantizada")
    : returnInWords(input.realReturn, site);
  const isCharged = fractionOf(input.fundCharge) > 0 && results[0].monthsToRetirement > 0;
  const fund = earning + (isCharged ? t(", before its charge", ", antes de su cargo") : "");
  if (followsPrices(site) && inflation === 0 && growth === 0)
    return `${unitInWords(site)} ${t(`It assumes that the fund ${fund}.`, `Supone que el fondo ${fund}.`)}`;
  return t(
    `It assumes ${percent(inflation)} yearly inflation${premium} and that the fund ${fund}.`,
    `Supone ${percent(inflation)} de inflación anual${premium} y que el fondo ${fund}.`,
  );
}
