// Compiled by .ci/package.sh against the installed package.
import { type InlineTable, InputError, type QuoteAnswer, quote, returnFit } from "vitalicia";

const table: InlineTable = { male: { firstAge: 100, q: [0.5, 1] } };
const answer: QuoteAnswer = quote({ sex: "male", age: 35, income: "1000,50", table: ["iam-1996", table] });

export const premium: string = answer.results[0].monthlyPremium.gross;
export const again: QuoteAnswer = quote(answer.input);
export const skewness: number | null = returnFit({ returns: [0.1, "5%"] }).result.skewness;
export const fieldsOf = (error: unknown): string[] =>
  error instanceof InputError ? error.errors.map(({ field }) => field) : [];

// @ts-expect-error: money is a string
export const amount: number = answer.results[0].income;
// @ts-expect-error: sex is required
quote({ age: 35, income: 1000 });
// @ts-expect-error: there is no such field
quote({ sex: "male", age: 35, incom: 1000 });
