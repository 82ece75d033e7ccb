import * as z from "zod/mini";
import type { Money } from "../../values/money.ts";
import type { Notes } from "../../values/notes.ts";
import { text } from "../../values/text.ts";
import { creditFor, creditingTerms, type MonthRates } from "../crediting.ts";
import { amount, figure } from "../figures.ts";

interface AnnuityInPayment {
  readonly income: Money;
  readonly interest: number;
  readonly transferShare: number;
  readonly months: readonly MonthRates[];
}

export const annuityIncreaseFigures = z.object({
  income: amount("After the last month."),
  months: z.array(
    z.object({
      guaranteedFactor: figure("Growth from the reference rate above the technical rate."),
      additionalFactor: figure("Growth from the additional return."),
      income: amount("After this month."),
    }),
  ),
});
type AnnuityIncrease = z.infer<typeof annuityIncreaseFigures>;

const INCOME = text("Income after the increase", "Renta tras el aumento");

/** The price already assumes the technical rate, so the income grows by what is earned above it (Silva Quintana, 3.17). */
export function annuityIncrease(annuity: AnnuityInPayment, notes: Notes): AnnuityIncrease {
  const terms = creditingTerms(annuity.interest, annuity.transferShare, notes);
  let income = annuity.income;
  const months = annuity.months.map((month, index) => {
    const { explain } = notes.under(`#${index + 1}`);
    const credit = creditFor(month, terms, explain);
    const before = income;
    income = before.times(credit.growth).div(terms.technicalGrowth);
    explain?.(
      INCOME,
      "income = before * G / (1 + i_12)",
      { before, G: credit.growth, i_12: terms.technicalRate },
      income,
    );
    return {
      guaranteedFactor: (1 + credit.guaranteedRate) / (1 + terms.technicalRate),
      additionalFactor: 1 + credit.additionalRate,
      income: notes.cents(income),
    };
  });
  return { income: notes.cents(income), months };
}
