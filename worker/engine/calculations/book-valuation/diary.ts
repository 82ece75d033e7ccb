import { type Discounting, discountAt } from "../../actuarial/yield-curve.ts";
import { OLDEST_AGE } from "../../values/limits.ts";

// A table's last age lasts a year, and a refund may fall in the year after it.
const MONTHS_AHEAD = 12 * (OLDEST_AGE + 3);

/** The policies that started on one day of the month are paid on the same days, one in each month. */
export interface PayDays {
  /** What is expected to be paid on each. Index 0 is the latest of these days on or before the valuation. */
  readonly amounts: Float64Array;
  /** What 1 due on each is worth at the valuation. */
  readonly discounts: Float64Array;
}

export interface Flow {
  /** From the valuation. */
  readonly years: number;
  readonly amount: number;
  readonly presentValue: number;
}

/** A book's expected payments, by the day on which they fall. So each day is discounted once, for all its policies. */
export class Diary {
  readonly #discounting: Discounting;
  readonly #byPartOfMonth = new Map<number, PayDays>();

  constructor(discounting: Discounting) {
    this.#discounting = discounting;
  }

  /** `partOfMonth` is how much of a month has passed since the last of these days. */
  daysOf(partOfMonth: number): PayDays {
    const known = this.#byPartOfMonth.get(partOfMonth);
    if (known) return known;
    const amounts = new Float64Array(MONTHS_AHEAD);
    const discounts = amounts.map((_, month) => discountAt(this.#discounting, Math.max(0, month - partOfMonth) / 12));
    this.#byPartOfMonth.set(partOfMonth, { amounts, discounts });
    return { amounts, discounts };
  }

  flows(): Flow[] {
    const flows: Flow[] = [];
    for (const [partOfMonth, { amounts, discounts }] of this.#byPartOfMonth)
      amounts.forEach((amount, month) => {
        if (amount > 0)
          flows.push({ years: (month - partOfMonth) / 12, amount, presentValue: amount * discounts[month] });
      });
    return flows;
  }
}

/** The value of some flows, also at other rates than their diary's. */
export function worthOf(flows: readonly Flow[], discounting: Discounting): number {
  return flows.reduce((sum, { years, amount }) => sum + amount * discountAt(discounting, years), 0);
}
