import type { Calculation } from "./calculation.ts";
import annuityAmount from "./calculations/annuity-amount.ts";
import annuityIncrease from "./calculations/annuity-increase.ts";
import annuityPrice from "./calculations/annuity-price.ts";
import annuityReserve from "./calculations/annuity-reserve.ts";
import lifeExpectancy from "./calculations/life-expectancy.ts";
import lifeInsurance from "./calculations/life-insurance.ts";
import offerCheck from "./calculations/offer-check.ts";
import policyStatement from "./calculations/policy-statement.ts";
import programmedWithdrawal from "./calculations/programmed-withdrawal.ts";
import projection from "./calculations/projection.ts";
import quote from "./calculations/quote.ts";
import returnFit from "./calculations/return-fit.ts";
import safetyLoading from "./calculations/safety-loading.ts";
import termCoverValue from "./calculations/term-cover-value.ts";
import { factsOf } from "./fields/field.ts";

/** Every calculation, in the order of the reference. */
export const calculations = {
  quote,
  annuityAmount,
  annuityPrice,
  annuityReserve,
  annuityIncrease,
  policyStatement,
  lifeExpectancy,
  programmedWithdrawal,
  offerCheck,
  lifeInsurance,
  termCoverValue,
  safetyLoading,
  returnFit,
  projection,
};

export const calculationsByName: ReadonlyMap<string, Calculation> = new Map(
  Object.values(calculations).map((calculation) => [calculation.name, calculation]),
);

/** A calculation that needs a list cannot be asked in a query string. */
export function takesGet({ example, input }: Calculation): boolean {
  return Object.entries(example).every(
    ([name, value]) => !Array.isArray(value) || !factsOf(input.shape[name])?.isRequired,
  );
}
