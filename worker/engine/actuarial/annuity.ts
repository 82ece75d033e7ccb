import type { Explain } from "../values/notes.ts";
import { text } from "../values/text.ts";
import { DEFERRAL, exactFactor } from "./exact-payments.ts";
import { betweenAges } from "./fractional-age.ts";
import { annuityCertain, type PaymentSchedule } from "./interest.ts";
import { COLUMN_SUM, type Columns, commutationColumns, type Life, sumBetween, valueAt } from "./life-table.ts";

export type Method = "woolhouse" | "udd";

export interface AnnuityTerms extends PaymentSchedule {
  readonly method: Method;
  /** d. A deferred annuity has no survivor. */
  readonly deferYears: number;
  /** g */
  readonly guaranteeYears: number;
  /** n, the guarantee included; `Infinity` for life. */
  readonly termYears: number;
  /** s */
  readonly survivorShare: number;
}

/** A life is null when that person is dead, or there is none. Both lives' columns are at `interest`. */
export interface Annuity {
  readonly terms: AnnuityTerms;
  readonly interest: number;
  readonly annuitant: Life | null;
  readonly survivor: Life | null;
}

export const MONTHLY_FOR_LIFE: AnnuityTerms = {
  frequency: 12,
  timing: "arrears",
  method: "woolhouse",
  deferYears: 0,
  guaranteeYears: 0,
  termYears: Number.POSITIVE_INFINITY,
  survivorShare: 0,
};

/** The price of 1 per payment. Each life's table must cover its age when payments start. */
export function annuityFactor(annuity: Annuity, explain?: Explain): number {
  if (annuity.terms.method === "udd") return exactFactor(annuity, explain);
  const xMonths = annuity.annuitant ? annuity.annuitant.ageMonths : 0;
  const yMonths = annuity.survivor ? annuity.survivor.ageMonths : 0;
  if (xMonths % 12 === 0 && yMonths % 12 === 0) return woolhouseFactor(annuity, xMonths / 12, yMonths / 12, explain);
  return interpolatedFactor(annuity, xMonths, yMonths, explain);
}

// Apart from annuityFactor so that whole ages pay for no closure.
function interpolatedFactor(annuity: Annuity, xMonths: number, yMonths: number, explain?: Explain): number {
  return betweenAges(xMonths, yMonths, (x, y) => woolhouseFactor(annuity, x, y, explain), explain);
}

/** The same lives and terms at another rate. */
export function atInterest(annuity: Annuity, interest: number): Annuity {
  const revalued = (life: Life | null): Life | null =>
    life && { columns: commutationColumns(life.columns, interest), ageMonths: life.ageMonths };
  return {
    terms: annuity.terms,
    interest,
    annuitant: revalued(annuity.annuitant),
    survivor: revalued(annuity.survivor),
  };
}

/** What is left of an immediate annuity after whole years, if its lives are still alive. */
export function afterYears(annuity: Annuity, years: number): Annuity {
  const { terms } = annuity;
  const older = (life: Life | null): Life | null =>
    life && years < terms.termYears ? { columns: life.columns, ageMonths: life.ageMonths + 12 * years } : null;
  return {
    terms: {
      ...terms,
      guaranteeYears: Math.max(0, terms.guaranteeYears - years),
      termYears: Math.max(0, terms.termYears - years),
    },
    interest: annuity.interest,
    annuitant: older(annuity.annuitant),
    survivor: older(annuity.survivor),
  };
}

const ADJUSTMENT = text("Adjustment for payments within the year", "Ajuste por los pagos dentro del año");
const ANNUITANT_SUM = text(
  "Value of 1 a year while the annuitant lives",
  "Valor de 1 por año mientras viva el titular",
);
const SURVIVOR_SUM = text("Value of 1 a year while the survivor lives", "Valor de 1 por año mientras viva el sucesor");
const JOINT_SUM = text("Value of 1 a year while both live", "Valor de 1 por año mientras vivan ambos");
const WHOLE_AGE_FACTOR = text("Price of 1 per payment, at whole ages", "Precio de 1 por pago, a edades enteras");

/**
 * The one annuity formula, at whole ages x and y:
 *
 *     factor  = Eₓ(d)·certain(g) + m·[Wₓ(d+g, d+n) + s·(W_y − W_xy)(g, n)]
 *     W(a, b) = Σ E(k) for k = a … b−1  −  c·(E(a) − E(b))
 */
function woolhouseFactor(annuity: Annuity, x: number, y: number, explain?: Explain): number {
  const { terms, annuitant, survivor } = annuity;
  const { frequency: m, deferYears: d, guaranteeYears: g, termYears: n, survivorShare: s } = terms;
  const inArrears = terms.timing === "arrears";
  const c = (inArrears ? m + 1 : m - 1) / (2 * m);
  explain?.(ADJUSTMENT, `c = (m ${inArrears ? "+" : "-"} 1) / (2 * m)`, { m }, c);

  const E_d = g > 0 && d > 0 && annuitant ? pureEndowment(annuitant.columns, x, d, explain) : 1;
  const certain = g > 0 ? annuityCertain(annuity.interest, g, terms, explain) : 0;
  const W_x = annuitant ? lifeSum(annuitant.columns, x, d + g, d + n, c, "x", explain) : 0;
  const W_y = survivor ? lifeSum(survivor.columns, y, g, n, c, "y", explain) : 0;
  const W_xy = annuitant && survivor ? jointSum(annuitant.columns, x, survivor.columns, y, g, n, c, explain) : 0;
  const factor = Math.max(0, E_d * certain + m * (W_x + s * (W_y - W_xy)));

  explain?.(
    WHOLE_AGE_FACTOR,
    `factor = ${g > 0 ? "E_d * certain + " : ""}m * ${survivor ? "(W_x + s * (W_y - W_xy))" : "W_x"}`,
    { ...(annuitant && { x }), ...(g > 0 && { E_d, certain }), m, W_x, ...(survivor && { y, s, W_y, W_xy }) },
    factor,
  );
  return factor;
}

/** Eₓ(d) = D(x+d)/D(x) */
function pureEndowment({ D, firstAge }: Columns, age: number, years: number, explain?: Explain): number {
  const D_x = D[age - firstAge];
  const D_d = valueAt(D, age - firstAge + years);
  explain?.(DEFERRAL, "E_d = D_d / D_x", { x: age, d: years, D_d, D_x }, D_d / D_x);
  return D_d / D_x;
}

function lifeSum(
  columns: Columns,
  age: number,
  from: number,
  to: number,
  c: number,
  who: "x" | "y",
  explain?: Explain,
): number {
  const { D, N } = columns;
  const now = age - columns.firstAge;
  const a = now + from;
  const b = Math.min(now + to, D.length);
  const D_a = valueAt(D, a);
  const D_b = valueAt(D, b);
  // At a negative rate D grows with age, so N(a) − N(b) would cancel most of its digits.
  const addedUp = columns.interest < 0 && b < D.length;
  const sum = addedUp ? sumBetween(D, a, b) : valueAt(N, a) - valueAt(N, b);
  const W = (sum - c * (D_a - D_b)) / D[now];
  if (explain) {
    const ages = { a: age + from, b: Math.max(age + from, columns.firstAge + b) };
    if (addedUp) explain(COLUMN_SUM, "S = Σ D_k, k = a … b - 1", ages, sum);
    const total: Record<string, number> = addedUp ? { S: sum } : { N_a: valueAt(N, a), N_b: valueAt(N, b) };
    explain(
      who === "x" ? ANNUITANT_SUM : SURVIVOR_SUM,
      `W_${who} = (${addedUp ? "S" : "N_a - N_b"} - c * (D_a - D_b)) / D_${who}`,
      { [who]: age, ...ages, ...total, c, D_a, D_b, [`D_${who}`]: D[now] },
      W,
    );
  }
  return W;
}

/** Two independent lives: E(k) = D(x+k)·l(y+k) / (D(x)·l(y)). */
function jointSum(
  first: Columns,
  x: number,
  second: Columns,
  y: number,
  from: number,
  to: number,
  c: number,
  explain?: Explain,
): number {
  const { D } = first;
  const { l } = second;
  const xNow = x - first.firstAge;
  const yNow = y - second.firstAge;
  const bothCovered = Math.min(D.length - xNow, l.length - yNow);
  const end = Math.min(to, bothCovered);
  let sum = 0;
  for (let k = from; k < end; k++) sum += D[xNow + k] * l[yNow + k];
  const start = D[xNow] * l[yNow];
  const S = sum / start;
  const E_a = (valueAt(D, xNow + from) * valueAt(l, yNow + from)) / start;
  const E_b = (valueAt(D, xNow + end) * valueAt(l, yNow + end)) / start;
  const W = S - c * (E_a - E_b);
  explain?.(COLUMN_SUM, "S = Σ D_(x+k) * l_(y+k) / (D_x * l_y), k = a … b - 1", { x, y, a: from, b: end }, S);
  explain?.(JOINT_SUM, "W_xy = S - c * (E_a - E_b)", { S, c, E_a, E_b }, W);
  return W;
}
