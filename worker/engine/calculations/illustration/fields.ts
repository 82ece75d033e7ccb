import type * as z from "zod/mini";
import { type Context, type Defaulted, fromPlan, optional } from "../../input/field.ts";
import { type MoneyField, money, type NumberField, rate } from "../../input/numbers.ts";
import type { SaverSchedule } from "../../input/saver-schedule.ts";
import { ASSUMPTION_RANGES } from "../../values/limits.ts";
import type { Amounts } from "./premiums.ts";

// `retirement-age`, `income-gap` and `group-quote` take some of these fields too.

export function premiumFields(
  context: Context,
): Record<"singlePremium" | "monthlyPremium", z.ZodMiniOptional<MoneyField>> {
  return {
    singlePremium: optional(money(context), "Gross premium paid today. Default 0."),
    monthlyPremium: optional(money(context), "The first month's gross premium. Default 0."),
  };
}

export function paysNothing({
  savings,
  singlePremium,
  monthlyPremium,
  topUps,
}: Partial<Amounts> & SaverSchedule): boolean {
  return (savings ?? singlePremium ?? monthlyPremium ?? topUps?.[0]) === undefined;
}

type AssumptionShape = Record<"inflation" | "realReturn" | "spread", Defaulted<NumberField>> & {
  premiumGrowth: z.ZodMiniOptional<NumberField>;
};

export function assumptionFields({ plan: { assumptions } }: Context): AssumptionShape {
  const priceRise = rate(ASSUMPTION_RANGES.inflation);
  return {
    inflation: fromPlan(priceRise, "Yearly rise in prices.", assumptions.inflation),
    premiumGrowth: optional(priceRise, "Yearly growth of the monthly premium. Default: `inflation`."),
    realReturn: fromPlan(
      rate(ASSUMPTION_RANGES.realReturn),
      "What the saver is credited above inflation, after the insurer's share.",
      assumptions.realReturn,
    ),
    spread: fromPlan(
      rate(ASSUMPTION_RANGES.spread),
      "From `realReturn` to the low and the high scenario.",
      assumptions.spread,
    ),
  };
}
