import { annuityOptionFields, annuityWork, contractOf } from "../../input/annuity.ts";
import { basisFields, PRICE_RISE_RANGE } from "../../input/basis.ts";
import { savingChargeFields } from "../../input/charges.ts";
import { type Context, fromPlan, optional } from "../../input/field.ts";
import { lifeFields } from "../../input/lives.ts";
import { money, rate, seedNumber, share, wholeNumber } from "../../input/numbers.ts";
import { rule } from "../../input/rules.ts";
import {
  monthsToRetirement,
  retirementFields,
  type SavingFields,
  savingDefaults,
  savingRules,
} from "../../input/saving.ts";
import { flag } from "../../input/words.ts";
import { annuityOn } from "../../mortality/basis.ts";
import { type Fault, fault } from "../../values/input-error.ts";
import { LIMITS, TRANSFER_SHARE_RANGE } from "../../values/limits.ts";
import { type Money, toCents, ZERO } from "../../values/money.ts";
import { text } from "../../values/text.ts";
import { amountBytes } from "../answer-size.ts";
import { calculation } from "../calculation.ts";
import { warnOfSmallPremium } from "../charges.ts";
import { offeredPerTable } from "../results.ts";
import { distributionFields, distributionOf, distributionRules } from "./distribution.ts";
import { projection, projectionFigures, simulateFund } from "./simulation.ts";

const DRAWS_IN_A_UNIT_OF_WORK = 125;

const NOTHING_SAVED = text(
  "Send monthlyPremium, savings, or both.",
  "Ingresá un aporte mensual, lo ya ahorrado o ambos.",
);

function somethingSaved({ savings, monthlyPremium }: { savings?: Money; monthlyPremium?: Money }): Fault | false {
  return (savings ?? monthlyPremium) === undefined && fault("monthlyPremium", "required", NOTHING_SAVED);
}

export default calculation({
  name: "projection",
  summary: "A simulated range for the fund and the income, in today's money",
  fields: (context: Context) => ({
    ...lifeFields,
    ...basisFields(context),
    ...annuityOptionFields(context),
    ...retirementFields(context),
    monthlyPremium: optional(money(context), "Gross, constant in today's money. Default 0."),
    ...savingChargeFields(context),
    ...distributionFields,
    transferShare: optional(
      share(TRANSFER_SHARE_RANGE),
      "Share of each drawn return that reaches the saver. Send the plan's when the returns are those of the insurer's investments.",
      1,
    ),
    inflation: fromPlan(
      rate(PRICE_RISE_RANGE),
      "Yearly rise in prices, by which returns are deflated.",
      context.plan.assumptions.inflation,
    ),
    floorReturns: optional(flag, "No year returns less than `interest`, before inflation.", true),
    paths: optional(wholeNumber({ min: 1, max: LIMITS.projectionPaths }), "Futures to simulate.", 1000),
    seed: optional(seedNumber, "The same seed gives the same answer.", 1),
  }),
  defaults: (sent: Partial<SavingFields>, context: Context) => ({
    ...savingDefaults(sent, context),
    savings: ZERO,
    monthlyPremium: ZERO,
  }),
  rules: [rule([], (_, __, sent) => somethingSaved(sent)), ...distributionRules, ...savingRules()],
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
  figures: projectionFigures,
  work: (fields) => annuityWork(fields, 4) + monthsToRetirement(fields) / 12,
  drawingWork: (fields) =>
    fields.distribution === "fixed" ? 0 : (fields.paths * monthsToRetirement(fields)) / 12 / DRAWS_IN_A_UNIT_OF_WORK,
  // A year has five amounts, which the highest returns can make a digit longer than the year before's.
  listBytes(fields) {
    const years = monthsToRetirement(fields) / 12 + 1;
    return years * (65 + 5 * amountBytes(years, 9));
  },
  simulates: true,
  run(fields, plan) {
    const contract = contractOf(fields);
    const months = monthsToRetirement(fields);
    const fund = simulateFund({
      ...fields,
      ageMonths: contract.annuitant.ageMonths,
      months,
      distribution: distributionOf(fields),
      floor: fields.floorReturns ? fields.interest : null,
    });
    return offeredPerTable(fields, plan, (basis, notes) => {
      warnOfSmallPremium(toCents(fund.scenario.monthlyPremium), "monthly", plan, notes);
      return projection(annuityOn(basis, contract, months), fund, notes);
    });
  },
});
