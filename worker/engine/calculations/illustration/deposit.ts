import type { AnnuityTerms } from "../../actuarial/annuity.ts";
import { discount } from "../../actuarial/interest.ts";
import { type Life, survival } from "../../actuarial/life-table.ts";
import { stepAfter } from "../../actuarial/yearly-step.ts";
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
  { columns, ageMonths }: Life,
  notes: Notes,
): Deposit {
  const { frequency, timing, termYears, escalation: e } = terms;
  // Each payment is discounted to the day of retirement, at the deposit's own rate.
  const rise = rateBetween(scenarios.projected.credited, ONE.plus(interest).times(deposit.credited));
  const perPayment = discount(rise, -1 / frequency);
  const first = timing === "arrears" ? 1 : 0;
  const available = fund.toNumber() * (1 + NOISE);
  let payment = income.toNumber() * perPayment ** first;
  let paid = cash.toNumber();
  for (let made = 0; made < frequency * termYears; made++, payment *= perPayment) {
    if (made > 0 && made % frequency === 0) payment *= stepAfter(terms, 1);
    const months = ((first + made) * 12) / frequency;
    if (ageMonths + months >= 12 * (columns.lastAge + 1)) break;
    paid += payment;
    if (paid <= available) continue;
    const [runsOutAge, outliveProbability] = [(ageMonths + months) / 12, survival(columns, ageMonths, months)];
    const [x, t] = [ageMonths / 12, months / 12];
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
