import type { Money } from "../../values/money.ts";
import type { Explain, Notes } from "../../values/notes.ts";
import type { Text } from "../../values/text.ts";
import { text } from "../../values/text.ts";
import type { SaverFund } from "./growth.ts";
import type { MonthlyPayments } from "./payments.ts";

/** How fast the premium and the fee rise each year, in the money that the answer is given in. */
export interface Rises {
  readonly premium: number;
  readonly fee: number;
}

/** A premium and what becomes of it. The amounts of a monthly one are its first month's. */
export interface PaidPremium {
  readonly gross: Money;
  pure(explain?: Explain): Money;
  /** What it grows to by retirement. */
  funded(fund: SaverFund, label: Text, explain?: Explain): Money;
  warn(notes: Notes): void;
}

export interface MonthlyPremium extends PaidPremium {
  /** What the saver hands over, with any top-ups. */
  paid(): MonthlyPayments;
  /** What of that reaches the fund. */
  invested(): MonthlyPayments;
}

/** A single or a monthly premium, worked out from the amount paid or from the fund that it must build. */
export interface Way<Premium> {
  paying(gross: Money, explain?: Explain): Premium;
  /** The least premium that grows to `funded` by retirement. */
  building(funded: Money, fund: SaverFund, explain?: Explain): Premium;
}

/** For each way to pay: the property of `SaverFund` that multiplies the premium, and its labels in the working. */
export const WAYS_TO_PAY = {
  singlePremium: {
    growsBy: "growth",
    pure: text("Single premium, net of charges", "Aporte único, sin gastos"),
    gross: text("Single premium, charges included", "Aporte único, con gastos"),
  },
  monthlyPremium: {
    growsBy: "accumulation",
    pure: text("Monthly premium, net of charges", "Aporte mensual, sin gastos"),
    gross: text("Monthly premium, charges included", "Aporte mensual, con gastos"),
  },
} as const;
export type WayToPay = keyof typeof WAYS_TO_PAY;
