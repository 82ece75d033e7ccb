import type { Money } from "../../values/money.ts";
import { grossPremium, purePremium } from "../charges.ts";
import { evenPayments } from "./payments.ts";
import { type MonthlyPremium, WAYS_TO_PAY, type Way, type WayToPay } from "./premium.ts";
import type { LedgerTerms } from "./terms.ts";

/** A premium that bears the same charges whenever it is paid grows by one factor, in decimals. */
export function closedForm(way: WayToPay, { charges, months, rises }: LedgerTerms): Way<MonthlyPremium> {
  const labels = WAYS_TO_PAY[way];
  const { growsBy } = labels;
  const premium = (gross: Money, pure: Money): MonthlyPremium => ({
    gross,
    pure: () => pure,
    funded(fund, label, explain) {
      const funded = pure.times(fund[growsBy]);
      explain?.(label, `funded = pure * ${growsBy}`, { pure, [growsBy]: fund[growsBy] }, funded);
      return funded;
    },
    warn() {},
    paid: () => evenPayments(gross, months, rises.premium),
    invested: () => evenPayments(pure, months, rises.premium),
  });
  return {
    paying: (gross, explain) => premium(gross, purePremium(gross, charges, labels.pure, explain)),
    building(funded, fund, explain) {
      const pure = months === 0 ? funded : funded.div(fund[growsBy]);
      if (months > 0) explain?.(labels.pure, `pure = funded / ${growsBy}`, { funded, [growsBy]: fund[growsBy] }, pure);
      return premium(grossPremium(pure, charges, labels.gross, explain), pure);
    },
  };
}
