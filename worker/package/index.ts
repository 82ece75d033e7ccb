import { calculations } from "../api/registry.ts";
import { asFunction } from "./answer.ts";

// All that `import … from "vitalicia"` offers. Whatever is added here is promised for good.
export { version } from "../products/built.ts";
export { InputError } from "./answer.ts";

export const quote = asFunction(calculations.quote);
export const annuityAmount = asFunction(calculations.annuityAmount);
export const annuityPrice = asFunction(calculations.annuityPrice);
export const annuityReserve = asFunction(calculations.annuityReserve);
export const annuityIncrease = asFunction(calculations.annuityIncrease);
export const policyStatement = asFunction(calculations.policyStatement);
export const lifeExpectancy = asFunction(calculations.lifeExpectancy);
export const programmedWithdrawal = asFunction(calculations.programmedWithdrawal);
export const offerCheck = asFunction(calculations.offerCheck);
export const lifeInsurance = asFunction(calculations.lifeInsurance);
export const termCoverValue = asFunction(calculations.termCoverValue);
export const safetyLoading = asFunction(calculations.safetyLoading);
export const returnFit = asFunction(calculations.returnFit);
export const projection = asFunction(calculations.projection);
