import * as z from "zod/mini";
import { returnFit } from "../../products/return-fit.ts";
import { calculation } from "../calculation.ts";
import { required } from "../fields/field.ts";
import { list } from "../fields/structures.ts";
import { described, figure } from "../figures.ts";
import { yearlyReturn } from "../groups/distribution.ts";
import { single } from "../results.ts";

export default calculation({
  name: "return-fit",
  summary: "Statistics of a history of returns, and a distribution for the projection",
  fields: { returns: required(list(yearlyReturn, 2), "Yearly returns.") },
  rules: [],
  example: {
    returns: [0.197, 0.198, 0.148, -0.015, 0.16, 0.032, -0.117, 0.844, 0.152, 0.107],
  },
  figures: () =>
    z.object({
      mean: figure("Arithmetic mean."),
      sd: figure("Sample standard deviation."),
      variation: z.nullable(figure("`sd` over `mean`. Null when the mean is 0.")),
      median: figure("By linear interpolation."),
      q1: figure("First quartile."),
      q3: figure("Third quartile."),
      skewness: z.nullable(figure("Mean cubed z-score. Null when all returns are equal.")),
      outliers: described(z.array(z.number()), "Returns over 1.5 interquartile ranges outside the quartiles."),
      triangular: z.object({
        min: figure("Lowest of the other returns."),
        mode: figure("Their median."),
        max: figure("Their highest."),
      }),
    }),
  work: (fields) => 1 + fields.returns.length / 10,
  run: (fields) => single(fields, (notes) => returnFit(fields.returns, notes)),
});
