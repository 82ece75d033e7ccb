import { type Life, monthsLeft, survival, survivorsAt } from "./life-table.ts";
import { type AnnuityTerms, stepAfter } from "./terms.ts";

/** One year of an annuity's expected payments. Prices, reserves and refunds are all sums over a list of these. */
export interface PaymentYear {
  /** The year in course is 0, and the next is 1. */
  readonly year: number;
  /** The size of each of this year's payments, as a multiple of the annuity's first. */
  readonly amount: number;
  /** It is a guaranteed year, whose payments are made even after a death. */
  readonly isSure: boolean;
  /**
   * The expected share of a payment due at the year's start, and at the end of each of its periods. Woolhouse's method
   * needs only the year's two ends, so under it a year that is not sure has just those. A payment already made has 0.
   */
  readonly chances: readonly number[];
}

export interface Payment {
  /** When it falls due, in months from today. */
  readonly months: number;
  readonly amount: number;
  readonly chance: number;
}

/** All that decides an annuity's payments. A life is null when that person is dead, or there is none. */
export interface Promised {
  readonly terms: AnnuityTerms;
  readonly annuitant: Life | null;
  readonly survivor: Life | null;
  /** How long ago the last anniversary was. `terms` count from that day, and the lives' ages are today's. */
  readonly monthsIntoYear?: number;
}

/** The expected share of a payment that falls due in so many months. */
type Chance = (months: number) => number;

/** An annuity's expected payments, without any refund. */
export function paymentsOf(promised: Promised): PaymentYear[] {
  const { terms, annuitant, survivor, monthsIntoYear = 0 } = promised;
  const lastMonth = Math.max(monthsLeft(annuitant), monthsLeft(survivor));
  return paymentYears(terms, chanceOfPayment(promised), lastMonth, monthsIntoYear);
}

/** Lists the payments by year. Nobody is alive after `lastMonth`, so only guaranteed payments go on past it. */
function paymentYears(terms: AnnuityTerms, chanceAt: Chance, lastMonth: number, monthsIntoYear: number): PaymentYear[] {
  const { deferYears: d, guaranteeYears: g } = terms;
  const started = d > 0 ? chanceAt(12 * d) : 1;
  const end = Math.min(d + terms.termYears, Math.max(d + g, Math.ceil((monthsIntoYear + lastMonth) / 12)));
  const firstToCome = firstMonthToCome(terms, monthsIntoYear);
  const years: PaymentYear[] = [];
  for (let year = d; year < end; year++) {
    const isSure = year < d + g;
    const periods = isSure || terms.method === "udd" ? terms.frequency : 1;
    const chances = new Array<number>(periods + 1);
    for (let period = 0, month = 12 * year; period <= periods; period++, month += 12 / periods)
      chances[period] = month < firstToCome ? 0 : isSure ? started : chanceAt(month - monthsIntoYear);
    years.push({ year, amount: stepAfter(terms, year - d), isSure, chances });
  }
  return years;
}

/**
 * The first month since the last anniversary whose payment is not yet made. One that falls today is made in arrears,
 * and still to come in advance. On an anniversary it is always 0, since Woolhouse's method reads the year's start.
 */
function firstMonthToCome({ timing }: AnnuityTerms, monthsIntoYear: number): number {
  return timing === "arrears" && monthsIntoYear > 0 ? Math.floor(monthsIntoYear) + 1 : Math.ceil(monthsIntoYear);
}

/** Each single payment of some terms that is still to come, with the chance that one person is alive on its day. */
export function paymentsWhileAlive(terms: AnnuityTerms, life: Life, monthsIntoYear = 0): Payment[] {
  const alive: Chance = (months) => survival(life.columns, life.ageMonths, months);
  const exact = { ...terms, method: "udd", guaranteeYears: 0 } as const;
  const payments: Payment[] = [];
  const first = firstPeriodPaid(terms);
  const firstToCome = firstMonthToCome(terms, monthsIntoYear);
  for (const { year, amount, chances } of paymentYears(exact, alive, monthsLeft(life), monthsIntoYear))
    for (let period = first; period < first + terms.frequency; period++) {
      const month = 12 * year + (12 * period) / terms.frequency;
      if (month >= firstToCome) payments.push({ months: month - monthsIntoYear, amount, chance: chances[period] });
    }
  return payments;
}

/** The place in a year's `chances` of its first payment. */
export function firstPeriodPaid({ timing }: AnnuityTerms): number {
  return timing === "arrears" ? 1 : 0;
}

/** All of a payment is made while the annuitant lives, and then the survivor's share. Lives are independent. */
function chanceOfPayment({ terms, annuitant, survivor }: Promised): Chance {
  const x = annuitant ? 1 / survivorsAt(annuitant.columns, annuitant.ageMonths) : 0;
  const y = survivor ? terms.survivorShare / survivorsAt(survivor.columns, survivor.ageMonths) : 0;
  return (months) => {
    const p = annuitant ? x * survivorsAt(annuitant.columns, annuitant.ageMonths + months) : 0;
    return survivor ? p + (1 - p) * y * survivorsAt(survivor.columns, survivor.ageMonths + months) : p;
  };
}
