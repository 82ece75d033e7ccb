import type { AnswerOf } from "#engine";
import { type Figure, kindAsked } from "../figure.ts";
import { withoutScenarioWarnings } from "../illustration/answer.ts";
import type { Goal } from "../questions.ts";

/** A quote for someone saving, the income of a fund, or what someone who retires now pays in and gets. */
export type ContractAnswer = { readonly goal: Goal; readonly view: "contract" } & (
  | { readonly route: "quote"; readonly answer: AnswerOf<"quote"> }
  | { readonly route: "annuityAmount"; readonly answer: AnswerOf<"annuityAmount"> }
  | { readonly route: "illustration"; readonly answer: AnswerOf<"illustration"> }
);

/** One table's contract, whichever route priced it. Premiums are gross. */
export interface Contract extends Pick<AnswerOf<"quote">["results"][number], "table" | "warnings" | "income"> {
  readonly months: number;
  readonly figure: Figure;
  readonly fund: string;
  readonly singlePremium: string;
  readonly monthlyPremium: string;
}

export function contractsOf({ goal, answer }: ContractAnswer): Contract[] {
  return answer.results.map((result) => {
    const amounts =
      "fundAtRetirement" in result
        ? {
            income: result.income,
            fund: result.fundAtRetirement,
            singlePremium: result.singlePremium.gross,
            monthlyPremium: result.monthlyPremium.gross,
          }
        : "paidIn" in result
          ? { ...result, income: result.income.guaranteed, fund: result.fund.guaranteed }
          : { income: result.income, fund: "", singlePremium: "", monthlyPremium: "" };
    const months = "monthsToRetirement" in result ? result.monthsToRetirement : 0;
    const kind = kindAsked(goal, months);
    const warnings = withoutScenarioWarnings(result);
    return { ...amounts, table: result.table, warnings, months, figure: { amount: amounts[kind], kind } };
  });
}
