/** The sum is taken from the first value, so that equal values have exactly that value as their mean. */
export function meanOf(values: ArrayLike<number>): number {
  let offsets = 0;
  for (let index = 1; index < values.length; index++) offsets += values[index] - values[0];
  return values[0] + offsets / values.length;
}

export function sumOfDeviations(values: readonly number[], mean: number, power: number): number {
  return values.reduce((sum, value) => sum + (value - mean) ** power, 0);
}

/**
 * Quantiles by linear interpolation between order statistics, for ascending `probabilities`.
 * Reorders `values`: selecting is several times faster than sorting.
 */
export function quantiles(values: Float64Array, probabilities: readonly number[]): number[] {
  let settled = 0;
  return probabilities.map((probability) => {
    const position = probability * (values.length - 1);
    const below = Math.floor(position);
    select(values, below, settled);
    settled = below;
    if (position === below) return values[below];
    let above = values[below + 1];
    for (let index = below + 2; index < values.length; index++) if (values[index] < above) above = values[index];
    return values[below] + (position - below) * (above - values[below]);
  });
}

/** Hoare's selection: puts the value of that rank in its sorted place, with none smaller after it. */
function select(values: Float64Array, rank: number, from: number): void {
  let left = from;
  let right = values.length - 1;
  while (left < right) {
    const pivot = values[rank];
    let up = left;
    let down = right;
    while (up <= down) {
      while (values[up] < pivot) up++;
      while (values[down] > pivot) down--;
      if (up > down) break;
      const swapped = values[up];
      values[up++] = values[down];
      values[down--] = swapped;
    }
    if (down < rank) left = up;
    if (rank < up) right = down;
  }
}
