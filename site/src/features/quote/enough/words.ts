import type { Site } from "../../../lib/site.ts";
import { chanceInWords, listInWords, onMinimum, wholeAge } from "../../../lib/words.ts";
import { OLD_AGE } from "../illustration/answer.ts";
import type { Judged } from "./request.ts";

/** Gives the verdict, and then the sentences that qualify it. */
export function verdictInWords(judged: Judged, site: Site): string[] {
  const { t } = site;
  const hasOthers = judged.years.some(({ otherIncome }) => Number(otherIncome) > 0);
  const assumed = t(
    "It assumes that your other incomes keep up with prices, for life.",
    "Supone que tus otros ingresos siguen a los precios, de por vida.",
  );
  return [...onAssumptions(judged, site), ...onLess(judged, site), ...(hasOthers ? [assumed] : [])];
}

function onAssumptions({ gaps, years }: Judged, site: Site): string[] {
  const { t, estimate } = site;
  const lastAge = years[years.length - 1].age;
  const [gap, next] = gaps;
  if (!gap) {
    const last = wholeAge(lastAge);
    return [t(`On these assumptions it is enough until ${last}.`, `Con estos supuestos te alcanza hasta los ${last}.`)];
  }
  const from = wholeAge(gap.fromAge);
  const to = wholeAge(gap.toAge);
  const span =
    gap.toAge === lastAge
      ? t(`from ${from}`, `desde los ${from}`)
      : from === to
        ? t(`at ${from}`, `a los ${from}`)
        : t(`from ${from} to ${to}`, `de los ${from} a los ${to}`);
  const row = years.findIndex(({ age }) => age === gap.fromAge);
  const chance = chanceInWords(years[row].probabilityAlive, site);
  const amounts = listInWords(
    telling(years.filter(({ age }) => age >= gap.fromAge && age <= gap.toAge)).map(
      ({ age, shortfall }) => `${estimate(shortfall.projected)} ${t("at", "a los")} ${wholeAge(age)}`,
    ),
    site,
  );
  const again = next && wholeAge(next.fromAge);
  const sentences = [
    row > 0
      ? t(`It is enough until ${from - 1}, but not ${span}.`, `Te alcanza hasta los ${from - 1}, pero no ${span}.`)
      : t(`It is not enough ${span}.`, `No te alcanza ${span}.`),
    row > 0 && t(`Of people like you, ${chance} reach ${from}.`, `A los ${from} llegan ${chance} personas como vos.`),
    t(`Each month you would be short of ${amounts}.`, `Por mes te faltarían ${amounts}.`),
    next && t(`You fall short again from ${again}.`, `Vuelve a faltar desde los ${again}.`),
  ];
  return sentences.filter((sentence) => typeof sentence === "string");
}

const YEARS_APART = 10;

/** Picks the years that tell a gap's story: its first, each in which an income starts or stops, and a late one. */
function telling(years: Judged["years"]): Judged["years"] {
  const turns = years.filter(({ otherIncome, income }, row) => {
    const before = years[row - 1];
    const hasStopped = Number(income.projected) === 0 && Number(before?.income.projected) > 0;
    return otherIncome !== before?.otherIncome || hasStopped;
  });
  const lastTurn = turns[turns.length - 1];
  const late = years.find(({ age }) => age >= Math.max(OLD_AGE, lastTurn.age + YEARS_APART)) ?? years[years.length - 1];
  return late.shortfall.projected === lastTurn.shortfall.projected ? turns : [...turns, late];
}

/** Says what changes if the fund earns less than is assumed, or no more than is guaranteed. */
function onLess({ shortFromAge: { projected, low, guaranteed }, years }: Judged, site: Site): string[] {
  const { t, estimate } = site;
  if (guaranteed === null)
    return [t(`${onMinimum(site)}, it is enough too.`, `${onMinimum(site)}, también te alcanza.`)];
  const { shortfall } = years.find(({ age }) => age === guaranteed) as Judged["years"][number];
  const short = estimate(shortfall.guaranteed);
  const age = wholeAge(guaranteed);
  const isLowSooner = low !== null && low !== projected && low !== guaranteed;
  const sentences = [
    isLowSooner &&
      t(
        `If the fund earns a little less, you fall short from ${wholeAge(low)}.`,
        `Si el fondo rinde un poco menos, falta desde los ${wholeAge(low)}.`,
      ),
    shortfall.guaranteed !== shortfall.projected &&
      t(
        `${onMinimum(site)}, you would be ${short} short at ${age}.`,
        `${onMinimum(site)}, a los ${age} te faltarían ${short}.`,
      ),
  ];
  return sentences.filter((sentence) => typeof sentence === "string");
}
