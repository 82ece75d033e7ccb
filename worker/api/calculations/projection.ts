import * as z from "zod/mini";
import { annuityOn } from "../../products/basis.ts";
import { type Money, ZERO } from "../../products/money.ts";
import { projection, simulateFund } from "../../products/projection.ts";
import { refuse } from "../../products/refusal.ts";
import { text } from "../../products/text.ts";
import { calculation } from "../calculation.ts";
import { optional } from "../fields/field.ts";
import { money, rate, wholeNumber } from "../fields/numbers.ts";
import { flag } from "../fields/words.ts";
import { amount, described, factor, figure } from "../figures.ts";
import { basisFieldsWithoutIndexation, PRICE_RISE_RANGE } from "../groups/basis.ts";
import { chargeFields } from "../groups/charges.ts";
import { distributionFields, distributionOf, distributionRules } from "../groups/distribution.ts";
import { annuityWork, contractOf, formFields } from "../groups/form.ts";
import { lifeFields } from "../groups/life.ts";
import { monthsToRetirement, retirementFields, retirementRules, savingsOf } from "../groups/retirement.ts";
import { DEFAULT_SEED, seedNumber } from "../groups/simulation.ts";
import { LIMITS } from "../limits.ts";
import { perTable } from "../results.ts";

const NOTHING_SAVED = text(
  "Send monthlyPremium, savings, or both.",
  "Ingresá un aporte mensual, lo ya ahorrado o ambos.",
);

function somethingSaved(fields: { savings?: Money; monthlyPremium?: Money }): void {
  if (fields.savings === undefined && fields.monthlyPremium === undefined)
    refuse("monthlyPremium", "required", NOTHING_SAVED);
  fields.savings ??= ZERO;
  fields.monthlyPremium ??= ZERO;
}

export default calculation({
  name: "projection",
  summary: "A simulated range for the fund and the income, in today's money",
  fields: {
    ...lifeFields,
    ...basisFieldsWithoutIndexation,
    ...formFields,
    ...retirementFields,
    monthlyPremium: optional(money, "Gross, constant in today's money. Default 0."),
    ...chargeFields,
    ...distributionFields,
    inflation: optional(rate(PRICE_RISE_RANGE), "Yearly rise in prices, by which returns are deflated.", 0),
    floorReturns: optional(flag, "No year returns less than `interest`, before inflation.", true),
    paths: optional(wholeNumber({ min: 1, max: LIMITS.projectionPaths }), "Futures to simulate.", 1000),
    seed: optional(seedNumber, "The same seed gives the same answer.", DEFAULT_SEED),
  },
  rules: [somethingSaved, ...distributionRules, ...retirementRules],
  example: {
    sex: "male",
    age: 60,
    retirementAge: 65,
    monthlyPremium: 50000,
    distribution: "triangular",
    min: -0.1,
    mode: 0.06,
    max: 0.15,
  },
  figures() {
    const percentiles = {
      p5: amount("5th percentile."),
      p25: amount("25th percentile."),
      p50: amount("Median."),
      p75: amount("75th percentile."),
      p95: amount("95th percentile."),
    };
    const range = { mean: amount("Mean."), ...percentiles };
    return z.object({
      factor: factor(),
      fundRange: described(z.object(range), "The fund at retirement."),
      incomeRange: described(z.object(range), "The first payment."),
      fundByYear: described(
        z.array(z.object({ age: figure("In years."), ...percentiles })),
        "At the end of each year until retirement.",
      ),
    });
  },
  work: annuityWork,
  simulates: () => true,
  run(fields) {
    const contract = contractOf(fields);
    const months = monthsToRetirement(fields);
    const fund = simulateFund({
      ...fields,
      ageMonths: contract.annuitant.ageMonths,
      months,
      savings: savingsOf(fields),
      monthlyPremium: fields.monthlyPremium ?? ZERO,
      distribution: distributionOf(fields),
      floor: fields.floorReturns ? fields.interest : null,
    });
    return perTable(fields, "annuity", (basis, notes) => projection(annuityOn(basis, contract, months), fund, notes));
  },
});
