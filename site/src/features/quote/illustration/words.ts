import { fractionOf, isUnderGuarantee } from "#engine";
import type { Site } from "../../../lib/site.ts";
import { firstPaymentInWords, followsPrices, howPaid, todaysMoney, unitInWords, wholeAge } from "../../../lib/words.ts";
import type { AnswerWords } from "../../../ui/results/Answer.tsx";
import { askedFigure, type IllustrationAnswer, losesPower, oldAgeRow, withoutScenarioWarnings } from "./answer.ts";

export function illustrationInWords(illustrated: IllustrationAnswer, site: Site): AnswerWords {
  const { t, estimate } = site;
  const { input, results } = illustrated.answer;
  const [result] = results;
  const isNow = result.monthsToRetirement === 0;
  const age = site.plain(result.payout[0].age, 1);
  const money = todaysMoney(site);
  const old = result.payout[oldAgeRow(result)];
  const oldAge = wholeAge(old.age);
  const later = estimate(old.income.projected);
  const { low, high, guaranteed } = isNow ? old.income : result.income;

  const range = estimate(low) === estimate(high) ? "" : `${estimate(low)} ${t("and", "y")} ${estimate(high)}`;
  const notTheWorst = range
    ? t(`between ${range}, and could be less.`, `entre ${range}, y podría ser menos.`)
    : t(`${estimate(low)}, and could be less.`, `${estimate(low)}, y podría ser menos.`);
  const floor = t(`Guarantee alone: ${estimate(guaranteed)}.`, `Solo la garantía: ${estimate(guaranteed)}.`);
  const paid = howPaid(input, site, (share) => estimate(share * Number(result.income.projected)));
  const fading = losesPower(result) && result.payout.length > 1;
  const details = isNow
    ? [
        t(
          `Paid ${paid}. At ${oldAge} it would be worth ${notTheWorst}`,
          `Se cobra ${paid}. A los ${oldAge} valdría ${notTheWorst}`,
        ),
        t(
          `On the guarantee alone, ${estimate(guaranteed)} by then.`,
          `Con solo la garantía, ${estimate(guaranteed)} a esa edad.`,
        ),
        ...(illustrated.goal === "fund" ? [t("No entry charges are taken.", "No descuenta gastos de entrada.")] : []),
      ]
    : [
        t(
          `The income would start ${range ? "" : "at "}${notTheWorst}`,
          `La renta empezaría ${range ? "" : "en "}${notTheWorst}`,
        ),
        t(`Paid ${paid}`, `Se cobra ${paid}`) +
          (fading ? t(`; at ${oldAge} it would be worth ${later}.`, `; a los ${oldAge} valdría ${later}.`) : "."),
      ];
  const shared = {
    figure: estimate(askedFigure(illustrated).amount),
    basis: `${t("in", "en")} ${money}. ${isNow ? t(`At ${oldAge}: ${later}.`, `A los ${oldAge}: ${later}.`) : floor}`,
    details: [...details, ...cashInWords(illustrated, site), assumptionsInWords(illustrated, site)].join(" "),
    warnings: withoutScenarioWarnings(result).map(({ message }) => message),
  };
  const monthly = t("a month,", "por mes,");
  if (illustrated.goal !== "income") {
    const start = firstPaymentInWords(input, site);
    const lead = isNow
      ? t(`From ${start} you would get about`, `Desde ${start} cobrarías cerca de`)
      : t(`From ${age} you would get about`, `Desde los ${age} cobrarías cerca de`);
    return { ...shared, lead, unit: monthly };
  }
  const wanted = site.wholeMoney(result.income.projected);
  return {
    ...shared,
    lead: isNow
      ? t(`To get ${wanted} you would pay about`, `Para cobrar ${wanted} aportarías cerca de`)
      : t(`To get ${wanted} you would save about`, `Para cobrar ${wanted} ahorrarías cerca de`),
    unit: isNow ? t("once,", "una vez,") : monthly,
    basis: `${t("in", "en")} ${money}. ${
      isNow
        ? t(`Income at ${oldAge}: ${later}.`, `Renta a los ${oldAge}: ${later}.`)
        : t(
            `Income on the guarantee alone: ${estimate(guaranteed)}.`,
            `Renta con solo la garantía: ${estimate(guaranteed)}.`,
          )
    }`,
  };
}

function cashInWords({ answer: { results } }: IllustrationAnswer, { t, estimate, percent }: Site): string[] {
  const [{ lumpSum, lumpSumCharge, taxSaving }] = results;
  const [cash, floor, saved] = [lumpSum.projected, lumpSum.guaranteed, taxSaving ?? 0].map(estimate);
  const charge = lumpSumCharge
    ? t(`, after a charge of ${percent(lumpSumCharge)}`, `, tras una quita del ${percent(lumpSumCharge)}`)
    : "";
  const onGuarantee = cash === floor ? "" : t(` (${floor} on the guarantee alone)`, ` (${floor} con solo la garantía)`);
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
