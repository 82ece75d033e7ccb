import type { Explain } from "../values/notes.ts";
import { text } from "../values/text.ts";
import type { AnnuityTerms } from "./annuity.ts";
import { CERTAIN, type PaymentSchedule, woolhouseAdjustment } from "./interest.ts";
import { type Life, monthsLeft, survivorsAt } from "./life-table.ts";

/** One multiplier for each year. The last one also serves every later year. */
export type Yearly = readonly number[];

/** Any annuity comes down to its payments, the chance that they are made, and their discount. */
export interface Flows {
  readonly terms: AnnuityTerms;
  /** Each year's payments times its step give the next year's. The first year's payments are 1. */
  readonly steps: Yearly;
  /** What 1 due at the end of each year is worth at its start. Within a year the discount is log-linear. */
  readonly discounts: Yearly;
  readonly annuitant: Life | null;
  readonly survivor: Life | null;
}

type Chance = (months: number) => number;

const CONTINGENT = text("Sum of every payment that depends on a life", "Suma de cada pago que depende de una vida");
const FACTOR = text("Price of a first payment of 1", "Precio de un primer pago de 1");

const WOOLHOUSE_YEAR = "Y = payment * m * ((1 - c) * v_0 * p_0 + c * v_1 * p_1)";
const EXACT_YEAR = "Y = payment * Σ v(t) * p(t)";

/** Adds up payment × survival × discount. If `explainYear` is given, each year is a step of the working. */
export function sumOfYears(flows: Flows, explain?: Explain, explainYear?: Explain): number {
  const { terms, steps, discounts, annuitant, survivor } = flows;
  const { frequency: m, deferYears: d, guaranteeYears: g, survivorShare: s } = terms;
  const isExact = terms.method === "udd";
  const c = isExact ? 0 : woolhouseAdjustment(terms, explain);
  const chance = chanceOfPayment(flows);
  const started = d > 0 ? chance(12 * d) : 1;
  const yearsAlive = Math.ceil(Math.max(monthsLeft(annuitant), monthsLeft(survivor)) / 12);
  const end = Math.min(d + terms.termYears, Math.max(d + g, yearsAlive));

  let v_0 = 1;
  for (let year = 0; year < d; year++) v_0 *= inYear(discounts, year);
  let p_0 = g > 0 ? started : chance(12 * d);
  let payment = 1;
  let sure = 0;
  let S = 0;
  for (let year = d; year < end; year++) {
    const discount = inYear(discounts, year);
    const v_1 = v_0 * discount;
    const isSure = year < d + g;
    const p_1 = chance(12 * year + 12);
    let Y = payment;
    if (isSure) Y *= v_0 * started * eachPayment(terms, discount, year, surely);
    else if (isExact) Y *= v_0 * eachPayment(terms, discount, year, chance);
    else Y *= m * ((1 - c) * v_0 * p_0 + c * v_1 * p_1);
    explainYear?.(
      text(`Payments of year ${year + 1}`, `Pagos del año ${year + 1}`),
      isSure || isExact ? EXACT_YEAR : WOOLHOUSE_YEAR,
      { payment, m, ...(!isSure && !isExact && { c }), v_0, v_1, ...(isSure ? { p: started } : { p_0, p_1 }) },
      Y,
    );
    if (isSure) sure += Y;
    else S += Y;
    payment *= inYear(steps, year - d);
    v_0 = v_1;
    p_0 = p_1;
  }

  if (g > 0) explain?.(CERTAIN, "certain = Σ p_d * payment * v(t), t = d … d + g", { p_d: started, d, g, m }, sure);
  explain?.(
    CONTINGENT,
    `S = Σ payment * v(t) * p(t), t = a … b; p = ${survivor ? "p_x + s * p_y * (1 - p_x)" : "p_x"}`,
    {
      ...(annuitant && { x: annuitant.ageMonths / 12 }),
      ...(survivor && { y: survivor.ageMonths / 12, s }),
      a: d + g,
      b: Math.max(d + g, end),
      m,
      ...(discounts.length === 1 && { v: discounts[0] }),
    },
    S,
  );
  if (g > 0) explain?.(FACTOR, "factor = certain + S", { certain: sure, S }, sure + S);
  return sure + S;
}

function inYear(yearly: Yearly, year: number): number {
  return yearly[Math.min(year, yearly.length - 1)];
}

function surely(): number {
  return 1;
}

/** One year's payments of 1, valued at its start. */
export function eachPayment(
  { frequency, timing }: PaymentSchedule,
  discount: number,
  year: number,
  chance: Chance,
): number {
  const [apart, perPayment] = [12 / frequency, discount ** (1 / frequency)];
  const first = 12 * year + (timing === "arrears" ? apart : 0);
  let v = timing === "arrears" ? perPayment : 1;
  let sum = 0;
  for (let months = first; months < first + 12; months += apart, v *= perPayment) sum += v * chance(months);
  return sum;
}

/** The expected share of a payment: all while the annuitant lives, and then the survivor's. Lives are independent. */
function chanceOfPayment({ terms, annuitant, survivor }: Flows): Chance {
  const x = annuitant ? 1 / survivorsAt(annuitant.columns, annuitant.ageMonths) : 0;
  const y = survivor ? terms.survivorShare / survivorsAt(survivor.columns, survivor.ageMonths) : 0;
  return (months) => {
    const p = annuitant ? x * survivorsAt(annuitant.columns, annuitant.ageMonths + months) : 0;
    return survivor ? p + (1 - p) * y * survivorsAt(survivor.columns, survivor.ageMonths + months) : p;
  };
}
