import { type Money, ZERO } from "../../values/money.ts";
import type { Notes } from "../../values/notes.ts";
import { grossPremium, purePremium } from "../charges.ts";
import { explainLedger, type Ledger, pureByMonth } from "../ledger.ts";
import { priceOf } from "../pricing.ts";
import {
  isMonthly,
  leftToFund,
  type Payments,
  premiumThrough,
  premiumToBuild,
  type SaverFund,
  WAYS_TO_PAY,
  type WayToPay,
} from "../saver-fund.ts";
import { labelIn } from "./scenarios.ts";

/** The amounts that were sent. Premiums are gross. */
export interface Amounts {
  readonly savings: Money;
  readonly singlePremium?: Money;
  readonly monthlyPremium?: Money;
  readonly income?: Money;
}

export interface Premiums {
  /** The gross single premium, as it was sent or found. */
  readonly single: Money;
  /** What the saver hands over, savings included. */
  readonly gross: Payments;
  /** What reaches the fund. */
  readonly pure: Payments;
}

const TO_FUND = labelIn("projected", "part of the fund left to pay for", "parte del fondo que falta aportar");

/** Gives the premiums that were sent and, for a wanted income, the one that buys it in the `projected` fund. */
export function premiumsOf(
  amounts: Amounts,
  ledger: Ledger,
  projected: SaverFund,
  factor: number,
  notes: Notes,
): Premiums {
  const { savings, income } = amounts;
  const { charges } = ledger;
  explainLedger(ledger, notes);
  const sent = (way: WayToPay): { gross: Money; pure: Money } => {
    const gross = amounts[way] ?? ZERO;
    const isLeftToLedger = way === "monthlyPremium" && isMonthly(ledger);
    return {
      gross,
      pure: gross.isZero() || isLeftToLedger ? ZERO : purePremium(gross, charges, WAYS_TO_PAY[way].pure, notes),
    };
  };
  const ways = { singlePremium: sent("singlePremium"), monthlyPremium: sent("monthlyPremium") };
  if (income) {
    const { months, growth } = projected;
    const [fund, opening] = [priceOf(income, factor, notes), savings.plus(ways.singlePremium.pure)];
    const funded = leftToFund(fund, opening.times(growth), notes);
    notes.explain?.(TO_FUND, "funded = max(0, fund - opening * growth)", { fund, opening, growth }, funded);
    const way = months === 0 ? "singlePremium" : "monthlyPremium";
    if (isMonthly(ledger)) ways[way].gross = premiumThrough(ledger, funded, projected, notes);
    else {
      const pure = premiumToBuild(funded, way, projected, notes);
      ways[way] = { pure, gross: grossPremium(pure, charges, WAYS_TO_PAY[way].gross, notes) };
    }
  }
  const { singlePremium: single, monthlyPremium: monthly } = ways;
  const byMonth = ledger.months && pureByMonth(ledger.months, monthly.gross);
  return {
    single: single.gross,
    gross: { opening: savings.plus(single.gross), monthly: monthly.gross },
    pure: { opening: savings.plus(single.pure), monthly: monthly.pure, byMonth },
  };
}
