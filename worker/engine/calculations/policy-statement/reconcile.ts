/** A rate printed to a hundredth of a point may be off by half of that. */
const ROUNDING_OF_A_RATE = 0.00005;

interface Reconciliation {
  /** Which of the last month's two balances the insurer's seems to be. */
  readonly comparedWith: "fund" | "reserve";
  /** The insurer's balance less ours. */
  readonly difference: number;
  /** True when the rounding of the printed rates and amounts can explain the difference. */
  readonly isWithinRounding: boolean;
}

/** Compares the balance that an insurer states with the last of a statement's months. */
export function reconcile(stated: number, months: readonly Record<"fund" | "reserve", string>[]): Reconciliation {
  const [withFund, withReserve] = (["fund", "reserve"] as const).map((comparedWith) => {
    const ours = Number(months[months.length - 1][comparedWith]);
    const cents = Math.round(100 * stated) - Math.round(100 * ours);
    const isWithinRounding = Math.abs(cents) <= months.length * (1 + 100 * ROUNDING_OF_A_RATE * ours);
    return { comparedWith, difference: cents / 100, isWithinRounding };
  });
  return !withFund.isWithinRounding && withReserve.isWithinRounding ? withReserve : withFund;
}
