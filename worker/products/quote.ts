import type { Annuity } from "../actuarial/annuity-terms.ts";
import { incomeFrom, payableFactor, priceOf } from "./annuity-value.ts";
import { type Money, ZERO } from "./money.ts";
import type { Notes } from "./notes.ts";
import { type Charges, explainShareKept, grossedUp, type Premium } from "./premium.ts";
import { explainSavingPeriod, type SavingPeriod } from "./saving-period.ts";
import { text } from "./text.ts";

export const TARGETS = ["income", "monthlyPremium", "singlePremium"] as const;
export type Target = (typeof TARGETS)[number];
type WayToPay = Exclude<Target, "income">;

/** What a saver asks, the same under every table. */
export interface SavingGoal {
  readonly period: SavingPeriod;
  readonly charges: Charges;
  readonly kept: Money;
  readonly savings: Money;
  /** Which figure was given; premiums are gross. */
  readonly target: Target;
  readonly amount: Money;
}

export interface Quote {
  factor: number;
  monthsToRetirement: number;
  income: string;
  fundAtRetirement: string;
  singlePremium: Premium;
  monthlyPremium: Premium;
}

const WAYS_TO_PAY = {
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
const SAVED = text("What today's savings grow to", "En cuánto se convierte lo ya ahorrado");
const TO_FUND = text("Part of the fund that premiums must build", "Parte del fondo que deben formar los aportes");
const FUNDED = text("What the premiums grow to", "En cuánto se convierten los aportes");
const FUND = text("Fund at retirement", "Fondo al retirarse");
const SAVINGS_SUFFICE = text(
  "The savings alone buy more than the income asked for. No premium is needed, and the income shown is what they buy.",
  "Lo ya ahorrado compra más que la renta pedida. No hace falta aportar, y la renta que se muestra es la que compra ese ahorro.",
);

/** `annuity` is as at retirement (Silva Quintana, 3.10). */
export function quote(annuity: Annuity, goal: SavingGoal, notes: Notes): Quote {
  const factor = payableFactor(annuity, "retirementAge", notes);
  explainSavingPeriod(goal.period, notes);
  explainShareKept(goal.charges, goal.kept, notes);
  const saved = savingsAtRetirement(goal, notes);
  const { income, fund, funded, sent } =
    goal.target === "income"
      ? fromIncome(goal.amount, factor, saved, notes)
      : fromPremium(goal, goal.target, factor, saved, notes);
  return {
    factor,
    monthsToRetirement: goal.period.months,
    income: notes.cents(income),
    fundAtRetirement: notes.cents(fund),
    singlePremium: sent?.singlePremium ?? premiumBuilding(funded, "singlePremium", goal, notes),
    monthlyPremium: sent?.monthlyPremium ?? premiumBuilding(funded, "monthlyPremium", goal, notes),
  };
}

interface Outcome {
  income: Money;
  fund: Money;
  /** The part of the fund that comes from premiums. */
  funded: Money;
  /** The premium that was given, which comes back unchanged. */
  sent?: Partial<Record<WayToPay, Premium>>;
}

function savingsAtRetirement({ savings, period: { growth } }: SavingGoal, notes: Notes): Money {
  if (savings.isZero()) return ZERO;
  const saved = savings.times(growth);
  notes.explain?.(SAVED, "saved = savings * growth", { savings, growth }, saved);
  return saved;
}

function fromIncome(income: Money, factor: number, saved: Money, notes: Notes): Outcome {
  const fund = priceOf(income, factor, notes);
  const shortfall = saved.isZero() ? fund : fund.minus(saved);
  const funded = shortfall.isNegative() ? ZERO : shortfall;
  notes.explain?.(TO_FUND, "funded = max(0, fund - saved)", { fund, saved }, funded);
  if (!shortfall.isNegative()) return { income, fund, funded };
  notes.warn("savings_exceed_target", SAVINGS_SUFFICE);
  return { income: incomeFrom(saved, factor, notes), fund: saved, funded };
}

function fromPremium(goal: SavingGoal, way: WayToPay, factor: number, saved: Money, notes: Notes): Outcome {
  const { amount: gross, kept } = goal;
  const { growsBy, pure: label } = WAYS_TO_PAY[way];
  const pure = gross.times(kept);
  notes.explain?.(label, "pure = gross * kept", { gross, kept }, pure);
  const funded = pure.times(goal.period[growsBy]);
  notes.explain?.(FUNDED, `funded = pure * ${growsBy}`, { pure, [growsBy]: goal.period[growsBy] }, funded);
  const fund = saved.isZero() ? funded : funded.plus(saved);
  notes.explain?.(FUND, "fund = saved + funded", { saved, funded }, fund);
  const sent = {
    [way]: { pure: notes.cents(pure), gross: notes.cents(gross) },
  };
  return { income: incomeFrom(fund, factor, notes), fund, funded, sent };
}

function premiumBuilding(funded: Money, way: WayToPay, { period, kept }: SavingGoal, notes: Notes): Premium {
  const { growsBy, pure: pureLabel, gross: grossLabel } = WAYS_TO_PAY[way];
  const pure = funded.times(period.reciprocals[growsBy]);
  notes.explain?.(pureLabel, `pure = funded / ${growsBy}`, { funded, [growsBy]: period[growsBy] }, pure);
  return grossedUp(pure, kept, grossLabel, notes);
}
