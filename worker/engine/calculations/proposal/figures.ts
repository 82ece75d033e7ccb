import * as z from "zod/mini";
import { illustrationFigures } from "../illustration/figures.ts";

export const proposalFigures = z.pick(illustrationFigures, {
  singlePremium: true,
  monthlyPremium: true,
  fund: true,
  income: true,
});
