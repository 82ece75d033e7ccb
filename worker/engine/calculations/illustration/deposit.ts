import { discount } from "../../actuarial/interest.ts";
import type { Life } from "../../actuarial/life-table.ts";
import { paymentsWhileAlive } from "../../actuarial/payments.ts";
import type { AnnuityTerms } from "../../actuarial/terms.ts";
import { type Money, ONE } from "../../values/money.ts";
import type { Notes } from "../../values/notes.ts";
import type { Deposit } from "./figures.ts";
import { labelIn, type Outlook, rateBetween } from "./scenarios.ts";

// A deposit that covers its last payment exactly must not fail by a double's rounding.
const NOISE = 1e-12;

const RUNS_OUT = labelIn("deposit", "age at the first payment it cannot cover", "edad al primer pago que no cubre");
const OUTLIVED = labelIn("deposit", "chance of being alive then", "probabilidad de vivir a esa edad");

/** Finds when a deposit of `fund` runs out, if it pays the projected `cash` and then an annuity that starts at `income`. */
export function depositPaying(
  fund: Money,
  cash: Money,
  income: Money,
  { scenarios, deposit, assumptions: { interest } }: Outlook,
  terms: AnnuityTerms,
  life: Life,
  notes: Notes,
): Deposit {
  const e = terms.escalation;
  // Each payment is discounted to the day of retirement, at the deposit's own rate.
  const rise = rateBetween(scenarios.projected.credited, ONE.plus(interest).times(deposit.credited));
  const available = fund.toNumber() * (1 + NOISE);
  const first = income.toNumber();
  let paid = cash.toNumber();
  for (const { months, amount, chance: outliveProbability } of paymentsWhileAlive(terms, life)) {
    paid += first * amount * discount(rise, -months / 12);
    if (paid <= available || outliveProbability === 0) continue;
    const runsOutAge = (life.ageMonths + months) / 12;
    const x = life.ageMonths / 12;
    const t = months / 12;
    notes.explain?.(
      RUNS_OUT,
      `Σ income * (1 + rise)^t${e ? " * (1 + e)^k" : ""} > fund${cash.isZero() ? "" : " - cash"} → x + t`,
      { income, rise, ...(e !== 0 && { e }), fund, ...(!cash.isZero() && { cash }), x, t },
      runsOutAge,
    );
    notes.explain?.(OUTLIVED, "table → l_(x+t) / l_x", { x, t }, outliveProbability);
    return { fund: notes.cents(fund), runsOutAge, outliveProbability };
  }
  return { fund: notes.cents(fund), runsOutAge: null, outliveProbability: 0 };
}
