import { type Answer, attempt, type Calculation, InputError, languageOf } from "../engine/index.ts";
import { engine } from "./engine.ts";

/** A calculation as a plain function, which returns what the API would send. */
function asFunction<Input, Body>(calculation: Calculation<Input, Body>): (input: Input) => Answer<Input, Body> {
  return (input) => {
    const answer = attempt(() => calculation.prepare(input).run());
    if (answer instanceof InputError) throw new InputError(answer.faults, languageOf(input));
    // Through JSON, so that the caller holds nothing of the engine's that it could change.
    return JSON.parse(JSON.stringify(answer));
  };
}

const { calculations } = engine;

// All that `import … from "vitalicia"` offers. Whatever is added here is promised for good.
export { InputError };
export const version: string = engine.version;
export const quote = asFunction(calculations.quote);
export const illustration = asFunction(calculations.illustration);
export const retirementAge = asFunction(calculations.retirementAge);
export const trackRecord = asFunction(calculations.trackRecord);
export const annuityAmount = asFunction(calculations.annuityAmount);
export const annuityPrice = asFunction(calculations.annuityPrice);
export const annuityReserve = asFunction(calculations.annuityReserve);
export const annuityIncrease = asFunction(calculations.annuityIncrease);
export const policyStatement = asFunction(calculations.policyStatement);
export const lifeExpectancy = asFunction(calculations.lifeExpectancy);
export const programmedWithdrawal = asFunction(calculations.programmedWithdrawal);
export const offerCheck = asFunction(calculations.offerCheck);
export const offerRanking = asFunction(calculations.offerRanking);
export const lifeInsurance = asFunction(calculations.lifeInsurance);
export const termCoverValue = asFunction(calculations.termCoverValue);
export const safetyLoading = asFunction(calculations.safetyLoading);
export const returnFit = asFunction(calculations.returnFit);
export const projection = asFunction(calculations.projection);
