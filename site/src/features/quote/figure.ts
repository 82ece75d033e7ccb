import type { Site } from "../../lib/site.ts";
import type { Goal } from "./questions.ts";

export type FigureKind = Exclude<Goal, "fund">;

/** The one amount that answers the saver's question. */
export interface Figure {
  readonly amount: string;
  readonly kind: FigureKind;
}

/** Someone who names an income asks for a premium, which is a single one if no month is left to save in. */
export function kindAsked(goal: Goal, monthsToRetirement: number): FigureKind {
  if (goal !== "income") return "income";
  return monthsToRetirement > 0 ? "monthlyPremium" : "singlePremium";
}

export function kindInWords(kind: FigureKind, { t }: Site): string {
  return {
    income: t("income a month", "renta por mes"),
    monthlyPremium: t("to pay each month", "aporte por mes"),
    singlePremium: t("to pay once", "aporte único"),
  }[kind];
}
