import annuityAmount from "./annuity-amount/index.ts";
import annuityIncrease from "./annuity-increase/index.ts";
import annuityPrice from "./annuity-price/index.ts";
import annuityReserve from "./annuity-reserve/index.ts";
import bookValuation from "./book-valuation/index.ts";
import { locally } from "./calculation.ts";
import groupQuote from "./group-quote/index.ts";
import illustration from "./illustration/index.ts";
import incomeGap from "./income-gap/index.ts";
import lifeExpectancy from "./life-expectancy/index.ts";
import lifeInsurance from "./life-insurance/index.ts";
import offerCheck from "./offer-check/index.ts";
import offerRanking from "./offer-ranking/index.ts";
import policyStatement from "./policy-statement/index.ts";
import programmedWithdrawal from "./programmed-withdrawal/index.ts";
import projection from "./projection/index.ts";
import quote from "./quote/index.ts";
import retirementAge from "./retirement-age/index.ts";
import returnFit from "./return-fit/index.ts";
import safetyLoading from "./safety-loading/index.ts";
import termCoverValue from "./term-cover-value/index.ts";
import trackRecord from "./track-record/index.ts";

/** Every calculation, in the order of the reference. */
export const allCalculations = {
  quote,
  illustration,
  retirementAge,
  incomeGap,
  trackRecord,
  groupQuote,
  annuityAmount,
  annuityPrice,
  annuityReserve,
  bookValuation,
  annuityIncrease,
  policyStatement,
  lifeExpectancy,
  programmedWithdrawal,
  offerCheck,
  offerRanking,
  lifeInsurance,
  termCoverValue,
  safetyLoading,
  returnFit,
  projection,
};

/** The same, without the limits that only HTTP needs. */
export const localCalculations: typeof allCalculations = {
  ...allCalculations,
  groupQuote: locally(groupQuote),
  bookValuation: locally(bookValuation),
};
