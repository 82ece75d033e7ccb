import { InputError } from "../../engine/index.ts";
import { builtData, dataIn } from "../engine.ts";
import { type Quoter, quoterOn } from "./quoter.ts";

// All that `import … from "vitalicia"` offers. Whatever is added here is promised for good.
export { InputError };

export const {
  version,
  batch,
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
} = quoterOn(builtData);

/** The same functions, on the plans, tables and saved tariffs of an insurer's folder. */
export async function openFolder(folder: string): Promise<Quoter & { warnings: string[] }> {
  // An unset variable must not quietly open the sample plans.
  if (typeof folder !== "string" || !folder.trim())
    throw new TypeError("openFolder takes the path of a folder, which holds plan.json and catalogue.json.");
  const warnings: string[] = [];
  return { ...quoterOn(dataIn(folder, (line) => warnings.push(line), "openFolder")), warnings };
}
