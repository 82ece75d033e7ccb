import { realRate } from "../actuarial/interest.ts";
import { fractionOf, percentText } from "../values/numerals.ts";
import type { Plan } from "../values/plan.ts";

/** The terms of a link's plan, which an old link may have left unsaid. */
export type LinkedPlan = Pick<Plan, "interest" | "assumptions">;

type Migration = (fields: URLSearchParams, plan: LinkedPlan) => void;

/** Each offer's answers end in its letter. */
const OFFER_LETTERS = [..."ABCDEF"];

/** For each kind of link, the steps from format 1 to 2, from 2 to 3, and so on. Today's format is the last. */
export const MIGRATIONS = {
  // Formats 3 to 5 only added answers: the what-ifs, a saver's schedule, and her policy's years and other incomes.
  quote: [quoteToFormat2, () => {}, () => {}, () => {}],
  offers: [offersToFormat2, offersToFormat3],
  tool: [toolToFormat2],
} satisfies Record<string, Migration[]>;

/** Format 1 had only the contract's view. */
function quoteToFormat2(fields: URLSearchParams): void {
  fields.set("view", "contract");
}

/** In format 1, a partner with no mortality of their own had the annuitant's. */
function toolToFormat2(fields: URLSearchParams): void {
  const scale = fields.get("mortalityScale") ?? "100%";
  if (fields.has("partner") && scale !== "100%" && !fields.has("survivorMortalityScale"))
    fields.set("survivorMortalityScale", scale);
}

/** In format 1, "never" was the usual offer, and each mix of rises had its own rate. */
function offersToFormat2(fields: URLSearchParams, plan: LinkedPlan): void {
  const rises = OFFER_LETTERS.map((letter) => fields.get(`rise${letter}`));
  for (const letter of OFFER_LETTERS) if (fields.get(`rise${letter}`) === "never") fields.set(`rise${letter}`, "fund");
  const interest = fields.get("interest");
  const realInterest = fields.get("realInterest");
  if (realInterest) fields.set("realReturn", realInterest);
  // Beside a set rise, an interest that was typed was what the fund could earn, inflation included.
  if (interest && rises.includes("set") && fractionOf(interest) !== plan.interest) {
    fields.set("realReturn", percentText(realRate(fractionOf(interest), plan.assumptions.inflation)));
    if (fractionOf(interest) > plan.interest) fields.delete("interest");
  }
}

/** In format 2, a set step was a kind of rise, and a deferred income rose from today. */
function offersToFormat3(fields: URLSearchParams): void {
  for (const letter of OFFER_LETTERS) {
    if (fields.get(`rise${letter}`) === "set") fields.set(`rise${letter}`, "never");
    else fields.delete(`escalation${letter}`);
    if (fields.has(`deferYears${letter}`)) fields.set(`amountIs${letter}`, "today");
  }
}
