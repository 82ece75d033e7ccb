/** Each other income is two questions: its amount under this name, and her age when it starts. */
export const OTHER_INCOMES = ["pension", "partnerIncome", "rent"] as const;
export type OtherIncome = (typeof OTHER_INCOMES)[number];

export function ageKey(income: OtherIncome): string {
  return `${income}Age`;
}

/** These answers are saved and linked, and are no part of the case that is priced. */
export const NEEDS = ["need", ...OTHER_INCOMES.flatMap((income) => [income, ageKey(income)])];
