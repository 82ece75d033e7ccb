/** Picks round values from `least` to `most` for an axis, in at most `count` steps of at least `smallest`. */
export function ticks(least: number, most: number, count: number, smallest: number): number[] {
  const rough = Math.max(smallest, (most - least) / count);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((digit) => digit * power >= rough) ?? 10);
  const first = Math.ceil(least / step);
  return Array.from({ length: Math.floor(most / step) - first + 1 }, (_, index) => (first + index) * step);
}
