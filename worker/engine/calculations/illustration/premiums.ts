import { type Money, ZERO } from "../../values/money.ts";
import type { Notes } from "../../values/notes.ts";
import { grossPremium, purePremium } from "../charges.ts";
import { explainLedger, grossByMonth, type Ledger, pureByMonth } from "../ledger.ts";
import { priceOf } from "../pricing.ts";
import {
  grownByMonth,
  isMonthly,
  leftToFund,
  type Payments,
  premiumThrough,
  premiumToBuild,
  type SaverFund,
  WAYS_TO_PAY,
  type WayToPay,
} from "../saver-fund.ts";
import { labelIn, type Scenario } from "./scenarios.ts";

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
    const extra = grownTopUps(ledger, projected, "projected", notes);
    const funded = leftToFund(fund, opening.times(growth).plus(extra ?? ZERO), notes);
    const formula = `funded = max(0, fund - opening * growth${extra ? " - extra" : ""})`;
    notes.explain?.(TO_FUND, formula, { fund, opening, growth, ...(extra && { extra }) }, funded);
    const way = months === 0 ? "singlePremium" : "monthlyPremium";
    if (isMonthly(ledger)) ways[way].gross = premiumThrough(ledger, funded, projected, notes);
    else {
      const pure = premiumToBuild(funded, way, projected, notes);
      ways[way] = { pure, gross: grossPremium(pure, charges, WAYS_TO_PAY[way].gross, notes) };
    }
  }
  const { singlePremium: single, monthlyPremium: monthly } = ways;
  const { months, schedule, rises } = ledger;
  const ofPremiums = months && pureByMonth(months, monthly.gross);
  const byMonth = schedule
    ? ofPremiums?.map((pure, month) => pure + schedule.topUps[month] * schedule.keptOfTopUp)
    : ofPremiums;
  return {
    single: single.gross,
    gross: {
      opening: savings.plus(single.gross),
      monthly: monthly.gross,
      byMonth: schedule && grossByMonth(schedule, rises, monthly.gross),
    },
    pure: { opening: savings.plus(single.pure), monthly: monthly.pure, byMonth },
  };
}

/** What the top-ups grow to by retirement. It gives nothing if there are none. */
export function grownTopUps({ schedule }: Ledger, account: SaverFund, name: Scenario, notes: Notes): Money | undefined {
  if (!schedule?.topUps.some(Boolean)) return undefined;
  const extra = grownByMonth(account, schedule.topUps).times(schedule.keptOfTopUp);
  const label = labelIn(name, "what the extra payments grow to", "en cuánto se convierten los aportes extra");
  notes.explain?.(label, "extra = Σ topUp * growth^((n - k)/n)", { growth: account.growth, n: account.months }, extra);
  return extra;
}
