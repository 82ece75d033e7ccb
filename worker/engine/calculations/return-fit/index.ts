import { described, list } from "../../input/field.ts";
import { yearlyReturn } from "../../input/numbers.ts";
import { calculation } from "../calculation.ts";
import { resultOf } from "../results.ts";
import { returnFit, returnFitFigures } from "./fit.ts";

export default calculation({
  name: "return-fit",
  summary: "Statistics of a history of returns, and a distribution for the projection",
  fields: () => ({ returns: described(list(yearlyReturn, 2), "Yearly returns.") }),
  rules: [],
  example: { returns: [0.197, 0.198, 0.148, -0.015, 0.16, 0.032, -0.117, 0.844, 0.152, 0.107] },
  figures: returnFitFigures,
  work: (fields) => 1 + fields.returns.length / 10,
  run: (fields) => ({ result: resultOf(fields, (notes) => returnFit(fields.returns, notes)) }),
});
