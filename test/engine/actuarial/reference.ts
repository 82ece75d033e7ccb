// A slow, plain model in decimal.js that shares no code with the Worker: no columns, no closed forms.
import { readFileSync } from "node:fs";
import { Decimal } from "decimal.js";
import { expect } from "vitest";

export const Exact = Decimal.clone({ precision: 40, rounding: Decimal.ROUND_HALF_UP });
const [ZERO, ONE] = [new Exact(0), new Exact(1)];

export function publishedRates(id, sex) {
  const [header, ...rows] = readFileSync(`tables/rates/${id}.csv`, "utf8")
    .trim()
    .split("\n")
    .map((line) => line.trim().split(","));
  return { firstAge: Number(rows[0][0]), q: rows.map((row) => Number(row[header.indexOf(sex)])) };
}

/** Survivors at each whole age, starting from 1 at the first age. Nobody outlives the last age. */
export function survivors({ firstAge, q }) {
  const l = [];
  let alive = ONE;
  q.forEach((rate, index) => {
    l[firstAge + index] = alive;
    alive = alive.times(ONE.minus(rate));
  });
  return (age) => l[age] ?? ZERO;
}

function between(from, to, twelfths) {
  return twelfths === 0 ? from : from.plus(to.minus(from).times(twelfths).div(12));
}

/** The chance of being alive after some months. */
export function chanceOfLiving({ l, ageMonths }) {
  const at = (months) => between(l(Math.floor(months / 12)), l(Math.floor(months / 12) + 1), months % 12);
  const now = at(ageMonths);
  return (months) => at(ageMonths + months).div(now);
}

const discountsByRate = new Map();

function discounts(interest) {
  if (!discountsByRate.has(String(interest))) {
    const monthly = ONE.div(ONE.plus(interest)).cbrt().sqrt().sqrt();
    const powers = [ONE];
    discountsByRate.set(String(interest), (months) => {
      while (powers.length <= months) powers.push(powers.at(-1).times(monthly));
      return powers[months];
    });
  }
  return discountsByRate.get(String(interest));
}

/** Discount factors from a yield curve, interpolated log-linearly between whole years. */
function curveDiscounts(spotRates, indexation = 0) {
  const atYear = (k) =>
    k === 0
      ? ONE
      : ONE.plus(spotRates[Math.min(k, spotRates.length) - 1])
          .div(ONE.plus(indexation))
          .pow(-k);
  const years = [];
  return (months) => {
    const k = Math.floor(months / 12);
    years[k] ??= {
      start: atYear(k),
      monthly: atYear(k + 1)
        .div(atYear(k))
        .cbrt()
        .sqrt()
        .sqrt(),
    };
    return years[k].start.times(years[k].monthly.pow(months % 12));
  };
}

/** Sums each payment's present value. For Woolhouse's method, that value is interpolated between anniversaries. */
function sumOfPayments(terms, interest, annuitant, survivor) {
  const { frequency = 12, timing = "arrears", method = "woolhouse", survivorShare = 0 } = terms;
  const { deferYears = 0, guaranteeYears = 0, termYears = Infinity, escalation = 0, yieldCurve } = terms;
  const v = yieldCurve ? curveDiscounts(yieldCurve, terms.indexation) : discounts(interest);
  const first = annuitant ? chanceOfLiving(annuitant) : () => ZERO;
  const second = survivor ? chanceOfLiving(survivor) : () => ZERO;
  const valueAt = (month) => {
    const p = first(month);
    return v(month).times(p.plus(ONE.minus(p).times(second(month)).times(survivorShare)));
  };
  const anniversaries = [];
  const anniversary = (year) => (anniversaries[year] ??= valueAt(12 * year));
  const started = deferYears > 0 ? first(12 * deferYears) : ONE;
  let [sum, size] = [ZERO, ONE];
  for (let payment = 0; payment < frequency * termYears; payment++) {
    const month = 12 * deferYears + ((timing === "arrears" ? payment + 1 : payment) * 12) / frequency;
    const year = Math.floor(month / 12);
    if (payment > 0 && payment % frequency === 0) size = size.times(ONE.plus(escalation));
    if (payment < frequency * guaranteeYears) sum = sum.plus(size.times(started).times(v(month)));
    else if (anniversary(year).isZero()) break;
    else if (method === "udd") sum = sum.plus(size.times(valueAt(month)));
    else sum = sum.plus(size.times(between(anniversary(year), anniversary(year + 1), month % 12)));
  }
  return sum;
}

/** The annuity factor. `annuitant` and `survivor` are each `{ l, ageMonths }` as `lifeOn` gives, or absent. */
export function referenceFactor(terms, interest, annuitant, survivor) {
  if (terms.method === "udd") return sumOfPayments(terms, interest, annuitant, survivor);
  const whole = (life, more) => life && { l: life.l, ageMonths: 12 * (Math.floor(life.ageMonths / 12) + more) };
  const [f, k] = [annuitant, survivor].map((life) => (life?.ageMonths ?? 0) % 12);
  const corners = [
    [12 - f - k, 0, 0],
    [f, 1, 0],
    [k, 0, 1],
  ].filter(([weight]) => weight !== 0);
  const weighted = corners.map(([weight, x, y]) =>
    sumOfPayments(terms, interest, whole(annuitant, x), whole(survivor, y)).times(weight),
  );
  return Exact.sum(...weighted).div(12);
}

/** Values a refund of the unpaid part of a given number of payments, made at the end of the period of death. */
export function referenceRefund({ frequency = 12, timing }, interest, life) {
  const [v, alive, deaths] = [discounts(interest), chanceOfLiving(life), []];
  for (let month = 12 / frequency; alive(month - 12 / frequency).gt(0); month += 12 / frequency)
    deaths.push(
      alive(month - 12 / frequency)
        .minus(alive(month))
        .times(v(month))
        .toNumber(),
    );
  const first = timing === "advance" ? 1 : 0;
  return (payments) => deaths.reduce((sum, death, made) => sum + death * Math.max(0, payments - made - first), 0);
}

/** Finds by bisection the factor that equals the plain factor plus the value of its own cash refund. */
export function referenceRefundFactor(terms, interest, life) {
  const [plain, refund] = [Number(referenceFactor(terms, interest, life)), referenceRefund(terms, interest, life)];
  let [low, high] = [0, 1e5];
  for (let step = 0; step < 70; step++) {
    const middle = (low + high) / 2;
    [low, high] = plain + refund(middle) > middle ? [middle, high] : [low, middle];
  }
  return low;
}

export function lifeOn(id, sex, age, scale = 1) {
  const { firstAge, q } = publishedRates(id, sex);
  const scaled = q.map((rate) => Exact.min(1, new Exact(rate).times(scale)));
  return { l: survivors({ firstAge, q: scaled }), ageMonths: Math.round(12 * age) };
}

export function expectRelative(got, wanted, tolerance = 1e-12, context = undefined) {
  const message = `${got} against ${wanted} ${context ? JSON.stringify(context) : ""}`;
  expect(Math.abs(Number(got) - Number(wanted)), message).toBeLessThanOrEqual(tolerance * Math.abs(Number(wanted)));
}

export function expectWithin(got, wanted, tolerance, context = undefined) {
  const message = `${got} against ${wanted} ${context ? JSON.stringify(context) : ""}`;
  expect(Math.abs(Number(got ?? Number.NaN) - Number(wanted)), message).toBeLessThanOrEqual(tolerance);
}
