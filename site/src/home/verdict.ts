import { askedAmount, type Illustrated, losesPower, oldAgeRow } from "../illustration/illustrated.ts";
import { assumptionsInWords, personInWords, todaysMoney, wholeAge } from "../illustration/words.ts";
import type { Site } from "../lib/site.ts";
import { moneyBasis } from "../quote/Caveats.tsx";
import { howPaid, quoteHeadline } from "../quote/headline.ts";
import type { Quoted } from "../quote/quoted.ts";
import { type Answered, ageIn } from "./ask.ts";

/** The answer in words. The first four read as one sentence, and stay in sight. */
export interface Verdict {
  readonly lead: string;
  readonly figure: string;
  readonly unit: string;
  readonly basis: string;
  readonly details: string;
  readonly warnings: readonly string[];
}

// The page says these in a saver's words.
const RESTATED = ["assumed", "loses_purchasing_power"];

export function verdictOf({ main }: Pick<Answered, "main">, site: Site): Verdict {
  return main.route === "illustration" ? onIllustration(main, site) : onContract(main, site);
}

function onContract(quoted: Quoted, site: Site): Verdict {
  const { label, figure, sentence } = quoteHeadline(quoted, site);
  const [basis, words] = moneyBasis(site, quoted);
  return { lead: label, figure, unit: "", basis, details: `${sentence} ${words}`, warnings: [] };
}

export function onIllustration(illustrated: Illustrated, site: Site): Verdict {
  const { t, estimate } = site;
  const { input, results } = illustrated.answer;
  const [result] = results;
  const isNow = result.monthsToRetirement === 0;
  const [age, money] = [site.plain(result.payout[0].age, 1), todaysMoney(site)];
  const old = result.payout[oldAgeRow(result)];
  const [oldAge, later] = [wholeAge(old.age), estimate(old.income.projected)];
  const { low, high, guaranteed } = isNow ? old.income : result.income;

  const range = estimate(low) === estimate(high) ? "" : `${estimate(low)} ${t("and", "y")} ${estimate(high)}`;
  const notTheWorst = range
    ? t(`between ${range}, and could be less.`, `entre ${range}, y podría ser menos.`)
    : t(`${estimate(low)}, and could be less.`, `${estimate(low)}, y podría ser menos.`);
  const floor = t(`Guarantee alone: ${estimate(guaranteed)}.`, `Solo la garantía: ${estimate(guaranteed)}.`);
  const paid = howPaid(input, site);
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
    figure: estimate(askedAmount(illustrated)),
    basis: `${t("in", "en")} ${money}. ${isNow ? t(`At ${oldAge}: ${later}.`, `A los ${oldAge}: ${later}.`) : floor}`,
    details: [...details, assumptionsInWords(illustrated, site)].join(" "),
    warnings: result.warnings.filter(({ code }) => !RESTATED.includes(code)).map(({ message }) => message),
  };
  const monthly = t("a month,", "por mes,");
  if (illustrated.goal !== "income") {
    const lead = isNow
      ? t("From next month you would get about", "Desde el mes que viene cobrarías cerca de")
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

export function inOneLine({ lead, figure, unit, basis }: Verdict): string {
  return unit ? `${lead} ${figure} ${unit} ${basis}` : `${lead}: ${figure}. ${basis}`;
}

/** Who is quoted, and for what. */
export function caseInWords({ values }: Pick<Answered, "values">, site: Site): string {
  const { t, plan, lang } = site;
  const amount = (name: string): string => site.money(Number(values[name]));
  const retirement = values.retirementAge === undefined ? "" : site.age(Number(values.retirementAge));
  const goal = String(values.goal);
  const start = {
    monthlyPremium: t(`Saves ${amount(goal)} a month`, `Ahorra ${amount(goal)} por mes`),
    income: t(`Wants ${amount(goal)} a month`, `Quiere cobrar ${amount(goal)} por mes`),
    singlePremium: t(`Pays in ${amount(goal)} once`, `Aporta ${amount(goal)} una vez`),
    fund: t(`Retires now with ${amount(goal)}`, `Se retira ahora con ${amount(goal)}`),
  }[goal];
  const partner = values.partner && personInWords(values.survivorSex, Number(values.survivorAge), site).toLowerCase();
  const sentences = [
    `${personInWords(values.sex, ageIn(values, site), site)}, ${t(`${plan.name[lang]} plan`, `plan ${plan.name[lang]}`)}`,
    start,
    values.savings && t(`Already has ${amount("savings")}`, `Ya tiene ${amount("savings")}`),
    retirement && t(`Retires when ${retirement} old`, `Se retira a los ${retirement}`),
    partner && t(`Partner: ${partner}`, `Pareja: ${partner}`),
  ];
  return `${sentences.filter(Boolean).join(". ")}.`;
}
