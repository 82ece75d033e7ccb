import { type Money, ZERO } from "../../values/money.ts";
import type { Notes } from "../../values/notes.ts";
import { explainKept, grossOf, type Kept, nettedDown, WAYS_TO_PAY, warnThatSavingsSuffice } from "../charges.ts";
import { priceOf } from "../pricing.ts";
import { labelIn, type Outlook, type Payments } from "./outlook.ts";

/** The amounts that were sent. Premiums are gross. */
export interface Amounts {
  readonly savings?: Money;
  readonly singlePremium?: Money;
  readonly monthlyPremium?: Money;
  readonly income?: Money;
}

export interface Premiums {
  /** Gross, as sent or found. */
  readonly single: Money;
  /** What the saver hands over, savings included. */
  readonly gross: Payments;
  /** What reaches the fund. */
  readonly pure: Payments;
}

const TO_FUND = labelIn("projected", "part of the fund left to pay for", "parte del fondo que falta aportar");

/** The premiums that were sent and, for a wanted income, the one that gives it in the projected scenario. */
export function premiumsOf(amounts: Amounts, kept: Kept, outlook: Outlook, factor: number, notes: Notes): Premiums {
  const { savings = ZERO, income } = amounts;
  explainKept(kept, notes);
  const sent = (way: keyof typeof WAYS_TO_PAY): { gross: Money; pure: Money } => {
    const gross = amounts[way] ?? ZERO;
    return { gross, pure: gross.isZero() ? ZERO : nettedDown(gross, kept, WAYS_TO_PAY[way].pure, notes) };
  };
  const ways = { singlePremium: sent("singlePremium"), monthlyPremium: sent("monthlyPremium") };
  if (income) {
    const way = outlook.months === 0 ? "singlePremium" : "monthlyPremium";
    const pure = pureBuying(priceOf(income, factor, notes), savings.plus(ways.singlePremium.pure), outlook, notes);
    ways[way] = { pure, gross: grossOf(pure, kept, WAYS_TO_PAY[way].gross, notes) };
  }
  const { singlePremium: single, monthlyPremium: monthly } = ways;
  return {
    single: single.gross,
    gross: { opening: savings.plus(single.gross), monthly: monthly.gross },
    pure: { opening: savings.plus(single.pure), monthly: monthly.pure },
  };
}

function pureBuying(fund: Money, opening: Money, { scenarios, months }: Outlook, notes: Notes): Money {
  const { growth } = scenarios.projected;
  const shortfall = fund.minus(opening.times(growth));
  if (shortfall.isNegative()) warnThatSavingsSuffice(notes);
  const funded = shortfall.isNegative() ? ZERO : shortfall;
  notes.explain?.(TO_FUND, "funded = max(0, fund - opening * growth)", { fund, opening, growth }, funded);
  if (months === 0) return funded;
  const accumulation = scenarios.projected.accumulation(months);
  const pure = funded.div(accumulation);
  notes.explain?.(WAYS_TO_PAY.monthlyPremium.pure, "pure = funded / accumulation", { funded, accumulation }, pure);
  return pure;
}
