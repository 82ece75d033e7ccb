import type { Explain } from "../values/notes.ts";
import { text } from "../values/text.ts";
import type { Annuity } from "./annuity.ts";
import { annuityCertain, woolhouseAdjustment } from "./interest.ts";
import { COLUMN_SUM, type Columns, sumBetween, valueAt } from "./life-table.ts";

const DEFERRAL = text("Discount and survival until payments start", "Descuento y supervivencia hasta el primer pago");
const ANNUITANT_SUM = text(
  "Value of 1 a year while the annuitant lives",
  "Valor de 1 por año mientras viva el titular",
);
const SURVIVOR_SUM = text("Value of 1 a year while the survivor lives", "Valor de 1 por año mientras viva el sucesor");
const JOINT_SUM = text("Value of 1 a year while both live", "Valor de 1 por año mientras vivan ambos");
const WHOLE_AGE_FACTOR = text("Price of 1 per payment, at whole ages", "Precio de 1 por pago, a edades enteras");

/**
 * The price of level payments at one rate, by Woolhouse's method, at the whole ages x and y of the two lives.
 * It is the closed form of the sum over `paymentsOf`, and "Annuities" in docs/method.md defines its symbols:
 *
 *     factor  = Eₓ(d)·certain(g) + m·[Wₓ + s·(W_y − W_xy)](d+g, d+n)
 *     W(a, b) = Σ E(k) for k = a … b−1  −  c·(E(a) − E(b))
 */
export function commutationFactor(annuity: Annuity, x: number, y: number, explain?: Explain): number {
  const { terms, annuitant, survivor } = annuity;
  const { frequency: m, deferYears: d, guaranteeYears: g, termYears: n, survivorShare: s } = terms;
  const c = woolhouseAdjustment(terms, explain);

  const E_d = g > 0 && d > 0 && annuitant ? pureEndowment(annuitant.columns, x, d, explain) : 1;
  const certain = g > 0 ? annuityCertain(annuity.interest, g, terms, explain) : 0;
  const W_x = annuitant ? lifeSum(annuitant.columns, x, d + g, d + n, c, "x", explain) : 0;
  const W_y = survivor ? lifeSum(survivor.columns, y, d + g, d + n, c, "y", explain) : 0;
  const W_xy =
    annuitant && survivor ? jointSum(annuitant.columns, x, survivor.columns, y, d + g, d + n, c, explain) : 0;
  const factor = Math.max(0, E_d * certain + m * (W_x + s * (W_y - W_xy)));

  explain?.(
    WHOLE_AGE_FACTOR,
    `factor = ${g > 0 ? "E_d * certain + " : ""}m * ${survivor ? "(W_x + s * (W_y - W_xy))" : "W_x"}`,
    { ...(annuitant && { x }), ...(g > 0 && { E_d, certain }), m, W_x, ...(survivor && { y, s, W_y, W_xy }) },
    factor,
  );
  return factor;
}

/** What 1 is worth today if it is paid in d years to someone then alive: Eₓ(d) = D(x+d)/D(x). */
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

/** The value of 1 a year while two independent lives both last, from E(k) = D(x+k)·l(y+k) / (D(x)·l(y)). */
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
