import { optional } from "../../input/field.ts";
import { share } from "../../input/numbers.ts";
import { type PolicyAge, policyMonthsOf } from "../../input/policy-years.ts";
import { type Money, ONE, ZERO } from "../../values/money.ts";
import type { Notes } from "../../values/notes.ts";
import { chargeAt, type Plan } from "../../values/plan.ts";
import { text } from "../../values/text.ts";
import { inEach, labelIn, type Scenario } from "./scenarios.ts";

export const lumpSumField = {
  lumpSumShare: optional(
    share({ min: 0, max: 0.9999 }),
    "The share of the fund taken in cash at retirement. `income` is what the rest buys.",
    0,
  ),
};

const WHOLE_FUND = text("Whole fund that 1 per payment needs", "Fondo total necesario para 1 por pago");

/** The fund that an income of 1 needs, when a share of it is taken in cash first. */
export function factorWithCash(factor: number, L: number, notes: Notes): number {
  if (L) notes.explain?.(WHOLE_FUND, "factor = price / (1 - L)", { price: factor, L }, factor / (1 - L));
  return factor / (1 - L);
}

/** Someone who retires now bears no surrender charge, unless `policyYears` says that her money is in a policy. */
export function chargeOnCash(months: number, saver: PolicyAge, { surrenderScale }: Plan): number {
  const isInPolicy = months > 0 || saver.policyYears !== undefined;
  return isInPolicy ? chargeAt(surrenderScale, policyMonthsOf(saver) + months) : 0;
}

export function lumpSums(
  funds: Record<Scenario, Money>,
  L: number,
  charge: number,
  notes: Notes,
): Record<Scenario, Money> {
  if (L === 0) return inEach(() => ZERO);
  return inEach((scenario) => {
    const fund = funds[scenario];
    const cash = fund.times(L).times(ONE.minus(charge));
    const label = labelIn(scenario, "cash at retirement", "efectivo al retirarse");
    notes.explain?.(label, "cash = fund * L * (1 - charge)", { fund, L, charge }, cash);
    return cash;
  });
}
