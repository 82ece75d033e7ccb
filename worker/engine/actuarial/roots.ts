const TOLERANCE = 1e-14;
const MOST_STEPS = 200;

/**
 * The root of a continuous function between two bounds, or null when it has one sign at both.
 * Ridders' method: it never leaves the bracket, and needs a third of bisection's evaluations.
 */
export function findRoot(f: (x: number) => number, lowerBound: number, upperBound: number): number | null {
  let a = lowerBound;
  let b = upperBound;
  let fa = f(a);
  let fb = f(b);
  if (fa === 0) return a;
  if (fb === 0) return b;
  if (Math.sign(fa) === Math.sign(fb)) return null;
  let estimate = Number.NaN;
  for (let step = 0; step < MOST_STEPS; step++) {
    const middle = (a + b) / 2;
    const fMiddle = f(middle);
    const spread = Math.hypot(fMiddle, Math.sqrt(Math.abs(fa)) * Math.sqrt(Math.abs(fb)));
    const next = middle + ((middle - a) * Math.sign(fa - fb) * fMiddle) / spread;
    const fNext = f(next);
    if (fNext === 0 || Math.abs(next - estimate) < TOLERANCE) return next;
    estimate = next;
    if (Math.sign(fMiddle) !== Math.sign(fNext)) [a, fa, b, fb] = [middle, fMiddle, next, fNext];
    else if (Math.sign(fa) !== Math.sign(fNext)) [b, fb] = [next, fNext];
    else [a, fa] = [next, fNext];
  }
  return estimate;
}
