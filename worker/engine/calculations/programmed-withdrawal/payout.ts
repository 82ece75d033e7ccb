import * as z from "zod/mini";
import { chanceAlive, expectancies } from "../../actuarial/expectancy.ts";
import { annuityCertain, type PaymentSchedule } from "../../actuarial/interest.ts";
import type { Life } from "../../actuarial/life-table.ts";
import { type AnnuityTerms, MONTHLY_FOR_LIFE } from "../../actuarial/terms.ts";
import { refuse } from "../../values/input-error.ts";
import type { Money } from "../../values/money.ts";
import type { Notes } from "../../values/notes.ts";
import { text } from "../../values/text.ts";
import { amount, figure } from "../figures.ts";
import { annuityAmount } from "../pricing.ts";

export const programmedWithdrawalFigures = z.object({
  payoutYears: figure("The whole years of the life expectancy."),
  income: amount("Each withdrawal."),
  outliveProbability: figure("Chance of being alive when the money ends."),
  annuityIncome: amount("Each payment of the life annuity that the same fund buys."),
  balances: z.array(z.object({ elapsedYears: figure("From 0."), balance: amount("What heirs would get.") })),
});
type ProgrammedWithdrawal = z.infer<typeof programmedWithdrawalFigures>;

const YEARS = text("Years of payout", "Años de pago");
const INCOME = text("Programmed withdrawal", "Retiro programado");
const OUTLIVE = text("Chance of outliving the money", "Probabilidad de vivir más que el dinero");
const TOO_SHORT = text(
  "Life expectancy at that age is under a year, so there is nothing to spread the fund over. Use a younger age.",
  "A esa edad la esperanza de vida es menor a un año, y no hay plazo en el que repartir el fondo. Usá una edad menor.",
);

/** Spreads the fund over the whole years of the life expectancy, whether or not the saver lives (Dieulefait). */
export function programmedWithdrawal(
  life: Life,
  fund: Money,
  schedule: PaymentSchedule & Pick<AnnuityTerms, "method">,
  ageField: string,
  notes: Notes,
): ProgrammedWithdrawal {
  const { interest } = life.columns;
  const { complete } = expectancies(life.columns, life.ageMonths, notes.explain);
  const payoutYears = Math.floor(complete);
  if (payoutYears < 1) refuse(ageField, "out_of_range", TOO_SHORT);
  notes.explain?.(YEARS, "g = floor(complete)", { complete }, payoutYears);
  const certain = annuityCertain(interest, payoutYears, schedule, notes.explain);
  const income = fund.div(certain);
  notes.explain?.(INCOME, "withdrawal = fund / certain", { fund, certain }, income);
  const terms = {
    ...MONTHLY_FOR_LIFE,
    frequency: schedule.frequency,
    timing: schedule.timing,
    method: schedule.method,
  };
  return {
    payoutYears,
    income: notes.cents(income),
    outliveProbability: chanceAlive(life, 12 * payoutYears, OUTLIVE, notes.explain),
    annuityIncome: annuityAmount({ terms, interest, annuitant: life, survivor: null }, fund, ageField, notes).income,
    balances: Array.from({ length: payoutYears + 1 }, (_, elapsedYears) => ({
      elapsedYears,
      balance: notes.cents(income.times(annuityCertain(interest, payoutYears - elapsedYears, schedule))),
    })),
  };
}
