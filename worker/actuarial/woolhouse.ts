import type { Annuity } from "./annuity-terms.ts";
import { type Columns, sumBetween, valueAt } from "./commutation.ts";
import { annuityCertain } from "./interest.ts";
import type { Trace } from "./trace.ts";

/**
 * The one annuity formula, at whole ages x and y:
 *
 *     factor  = Eₓ(d)·certain(g) + m·[Wₓ(d+g, d+n) + s·(W_y − W_xy)(g, n)]
 *     W(a, b) = Σ E(k) for k = a … b−1  −  c·(E(a) − E(b))
 */
export function woolhouseFactor(annuity: Annuity, x: number, y: number, trace?: Trace): number {
  const { terms, annuitant, survivor } = annuity;
  const { frequency: m, deferYears: d, guaranteeYears: g, termYears: n, survivorShare: s } = terms;
  const inArrears = terms.timing === "arrears";
  const c = (inArrears ? m + 1 : m - 1) / (2 * m);
  trace?.("adjustment", `c = (m ${inArrears ? "+" : "-"} 1) / (2 * m)`, { m }, c);

  const E_d = g > 0 && d > 0 && annuitant ? pureEndowment(annuitant.columns, x, d, trace) : 1;
  const certain = g > 0 ? annuityCertain(annuity.interest, g, terms, trace) : 0;
  const W_x = annuitant ? lifeSum(annuitant.columns, x, d + g, d + n, c, "x", trace) : 0;
  const W_y = survivor ? lifeSum(survivor.columns, y, g, n, c, "y", trace) : 0;
  const W_xy = annuitant && survivor ? jointSum(annuitant.columns, x, survivor.columns, y, g, n, c, trace) : 0;
  const factor = Math.max(0, E_d * certain + m * (W_x + s * (W_y - W_xy)));

  trace?.(
    "wholeAgeFactor",
    `factor = ${g > 0 ? "E_d * certain + " : ""}m * ${survivor ? "(W_x + s * (W_y - W_xy))" : "W_x"}`,
    {
      ...(annuitant && { x }),
      ...(g > 0 && { E_d, certain }),
      m,
      W_x,
      ...(survivor && { y, s, W_y, W_xy }),
    },
    factor,
  );
  return factor;
}

/** Eₓ(d) = D(x+d)/D(x) */
function pureEndowment({ D, firstAge }: Columns, age: number, years: number, trace?: Trace): number {
  const D_x = D[age - firstAge];
  const D_d = valueAt(D, age - firstAge + years);
  trace?.("deferral", "E_d = D_d / D_x", { x: age, d: years, D_d, D_x }, D_d / D_x);
  return D_d / D_x;
}

function lifeSum(
  columns: Columns,
  age: number,
  from: number,
  to: number,
  c: number,
  who: "x" | "y",
  trace?: Trace,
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
  if (trace) {
    const ages = {
      a: age + from,
      b: Math.max(age + from, columns.firstAge + b),
    };
    if (addedUp) trace("columnSum", "S = Σ D_k, k = a … b - 1", ages, sum);
    const total: Record<string, number> = addedUp ? { S: sum } : { N_a: valueAt(N, a), N_b: valueAt(N, b) };
    trace(
      who === "x" ? "annuitantSum" : "survivorSum",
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
  trace?: Trace,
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
  trace?.("columnSum", "S = Σ D_(x+k) * l_(y+k) / (D_x * l_y), k = a … b - 1", { x, y, a: from, b: end }, S);
  trace?.("jointSum", "W_xy = S - c * (E_a - E_b)", { S, c, E_a, E_b }, W);
  return W;
}
