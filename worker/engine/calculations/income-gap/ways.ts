import { premiumCoveringFee } from "../../input/charges.ts";
import { ageMonthsOf } from "../../input/lives.ts";
import { entryAges, isWithin } from "../../values/age-limits.ts";
import { attempt, InputError } from "../../values/input-error.ts";
import { LARGEST_AMOUNT, Money, ONE, toCents } from "../../values/money.ts";
import { Notes } from "../../values/notes.ts";
import { type Text, text } from "../../values/text.ts";
import { rateBetween } from "../illustration/scenarios.ts";
import { isSteep } from "../pricing.ts";
import { coveredAges } from "../retirement-age/ages.ts";
import type { Way } from "./figures.ts";
import { type Retirement, retirementOf, type Saver, type Year, yearsOf } from "./retirement.ts";
import { fromCents } from "./verdict.ts";

/** A case with its years in the projected scenario, by which a way is judged. */
interface Judged extends Retirement {
  readonly years: readonly Year[];
}

function judged(retirement: Retirement): Judged {
  return { ...retirement, years: yearsOf(retirement, "projected") };
}

/** Every way is priced and judged as a case of its own, so none can claim more than it does. */
export function waysToClose(retirement: Retirement, notes: Notes): Way[] {
  const hers = judged(retirement);
  const { years } = hers;
  const firstShort = years.find(({ shortfall }) => shortfall > 0);
  if (!firstShort) return [];
  const lastAge = years[years.length - 1].age;
  const expected = expectedAgeIn(hers);
  const aim = firstShort.age <= expected ? expected : lastAge;

  const paying = payingUntil(aim, hers, text("Paying more", "Aportando más"), notes);
  const later = retiringLater(aim, hers);
  const reshaped = lifelongFormOf(hers);
  const lifelong = reshaped && payingUntil(lastAge, reshaped, text("For life", "De por vida"), notes);
  const isNeedless = paying && lifelong && enoughUntil(paying) === lastAge && paidBy(paying) <= paidBy(lifelong);
  const found = { "pay-more": paying, "retire-later": later, lifelong: isNeedless ? undefined : lifelong };
  return Object.entries(found).flatMap(([kind, closed]) => (closed ? wayOf(kind as Way["kind"], closed) : []));
}

function wayOf(kind: Way["kind"], closed: Judged): Way {
  const { singlePremium, monthlyPremium } = closed.illustration;
  const { retirementAge, escalation, termYears = null } = closed.saver;
  return {
    kind,
    singlePremium,
    monthlyPremium,
    retirementAge,
    escalation,
    termYears,
    enoughUntilAge: enoughUntil(closed),
  };
}

/** The last age up to which no year falls short. It is 0 if the first one does. */
function enoughUntil({ years }: Judged): number {
  const firstShort = years.findIndex(({ shortfall }) => shortfall > 0);
  return years[(firstShort < 0 ? years.length : firstShort) - 1]?.age ?? 0;
}

/** The first anniversary at or after her expected age, or else the last that is judged. */
function expectedAgeIn({ years, illustration }: Judged): number {
  return (years.find(({ age }) => age >= illustration.expectedAge) ?? years[years.length - 1]).age;
}

function paidBy({ illustration }: Retirement): number {
  return Number(illustration.paidIn);
}

/** Prices her case with some changes, on the premiums that she pays now. It gives nothing if that cannot be priced. */
function changed(retirement: Retirement, changes: Partial<Saver>, notes = new Notes("en", false)): Judged | undefined {
  const { saver, illustration } = retirement;
  const paysMonthly = saver.monthlyPremium !== undefined || Number(illustration.monthlyPremium) > 0;
  const premiums = {
    income: undefined,
    singlePremium: new Money(illustration.singlePremium),
    monthlyPremium: paysMonthly ? new Money(illustration.monthlyPremium) : undefined,
  };
  const priced = attempt(() => retirementOf({ ...saver, ...premiums, ...changes }, retirement, notes));
  return priced instanceof InputError ? undefined : judged(priced);
}

function retiringLater(aim: number, hers: Retirement): Judged | undefined {
  const { saver, plan, basis } = hers;
  if (!isWithin(ageMonthsOf(saver) / 12, entryAges(plan))) return undefined;
  for (const retirementAge of coveredAges(saver, plan, basis).filter((age) => age > saver.retirementAge)) {
    const later = changed(hers, { retirementAge });
    // Someone who retires later is expected to live longer, and the income must last that long too.
    if (later && enoughUntil(later) >= Math.max(Math.floor(aim), expectedAgeIn(later))) return later;
  }
}

const STEP_DECIMALS = 3;

/** Her case with no term, and with the step that keeps the projected income level. It gives nothing if it is so already. */
function lifelongFormOf(hers: Retirement): Judged | undefined {
  const { saver, outlook } = hers;
  const keepingUp = rateBetween(ONE.plus(saver.interest).times(outlook.deflator), outlook.scenarios.projected.credited);
  const step = new Money(keepingUp).toDecimalPlaces(STEP_DECIMALS, Money.ROUND_CEIL).toNumber();
  const canStep = !saver.cashRefund && !isSteep(step, saver.interest) && step < 1;
  const escalation = canStep ? Math.max(saver.escalation, step) : saver.escalation;
  if (escalation === saver.escalation && saver.termYears === undefined) return undefined;
  return changed(hers, { escalation, termYears: undefined });
}

const LEAST = text("Least first payment that is enough until", "Menor renta inicial que alcanza hasta los");
const ROUNDED = text("Premium, rounded up to three digits", "Aporte, redondeado hacia arriba a tres cifras");

/** Her case with the least premium that is enough until an age. A saver who pays nothing monthly pays it once. */
function payingUntil(aim: number, hers: Judged, heading: Text, notes: Notes): Judged | undefined {
  if (enoughUntil(hers) >= aim) return hers;
  const { saver, plan, illustration } = hers;
  const uncovered = hers.years.filter(({ age, left }) => age <= aim && left > 0);
  if (uncovered.some(({ worth }) => worth === 0)) return undefined;
  const steps = notes.apart(heading);
  const income = leastIncome(uncovered, aim, steps);

  const isMonthly = illustration.monthsToRetirement > 0 && (saver.monthlyPremium ?? saver.income) !== undefined;
  const [way, least] = isMonthly
    ? (["monthlyPremium", Money.max(plan.minimumPremiums.monthly, premiumCoveringFee(saver))] as const)
    : (["singlePremium", plan.minimumPremiums.single] as const);
  const found = changed(hers, { income, [way]: undefined, paysOnce: !isMonthly }, steps)?.illustration[way];
  if (!found) return undefined;
  // The premium that was found is rounded to the cent, perhaps downwards.
  const premium = Money.max(least, new Money(found).plus(0.01)).toSignificantDigits(3, Money.ROUND_UP);
  if (premium.gt(LARGEST_AMOUNT)) return undefined;
  steps.explain?.(ROUNDED, "gross → premium", { gross: new Money(found) }, premium);
  const closed = changed(hers, { [way]: new Money(toCents(premium)) });
  return closed && enoughUntil(closed) >= aim ? closed : undefined;
}

/** The year that asks the most of the first payment decides. */
function leastIncome(uncovered: readonly Year[], aim: number, notes: Notes): Money {
  const { left, worth } = uncovered.reduce((most, year) =>
    year.left / year.worth > most.left / most.worth ? year : most,
  );
  const income = fromCents(left).div(worth);
  const label = text(`${LEAST.en} ${Math.floor(aim)}`, `${LEAST.es} ${Math.floor(aim)}`);
  notes.explain?.(label, "income = uncovered / worth", { uncovered: fromCents(left), worth }, income);
  return income.toDecimalPlaces(2, Money.ROUND_UP);
}
