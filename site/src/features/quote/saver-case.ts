import { type CalculationName, completedMonths } from "#engine";
import type { Input } from "../../lib/api.ts";
import type { Site } from "../../lib/site.ts";
import { type Goal, isContract } from "./questions.ts";

// With the what-ifs, this keeps the page's batch within what the rate limit counts as one ordinary request.
const MOST_OTHER_TABLES = 7;

/** What the saver has answered. The request, the what-ifs, the link and the message are all made from it. */
export interface SaverCase {
  /** The answers by question name, in the API's notation. */
  readonly values: Input;
  readonly goal: Goal;
  /** Today's age in years, whether it was typed or comes from a birth date. It is NaN while there is none. */
  readonly age: number;
}

export function caseOf(values: Input, site: Site): SaverCase {
  const { goal, age, birthDate } = values;
  const years = typeof birthDate === "string" ? completedMonths(birthDate, site.today()) / 12 : Number(age);
  return { values, goal: goal as Goal, age: years };
}

export interface Request {
  readonly goal: Goal;
  readonly route: CalculationName;
  readonly input: Input;
  /** For each API field that was filled from another question, the name of that question. */
  readonly filledFrom?: Readonly<Record<string, string>>;
}

export function requestFor({ values, goal, age }: SaverCase, site: Site): Request {
  const { view, goal: _, byBirthDate, partner, survivorSex, survivorAge, survivorShare, fund, ...answers } = values;
  const input = {
    ...answers,
    ...(partner ? { survivorSex, survivorAge, survivorShare } : {}),
    // The page sends its own date, so that the API and the link count the same age.
    ...(answers.birthDate ? { date: site.today() } : {}),
  };
  if (isContract(values))
    return goal === "fund"
      ? { goal, route: "annuityAmount", input: { ...input, fund } }
      : { goal, route: "quote", input };
  const [table] = tablesFor(values, site);
  if (goal !== "fund") return { goal, route: "illustration", input: { ...input, table } };
  // To the illustration, someone who retires now has the fund as savings, and retires at today's age.
  return {
    goal,
    route: "illustration",
    input: { ...input, table, savings: fund, retirementAge: Math.max(0, age) },
    filledFrom: { savings: "fund", retirementAge: byBirthDate ? "birthDate" : "age" },
  };
}

/** Lists the chosen tables, then the plan's, then those of the general population. The first gives the figure. */
export function tablesFor({ table }: Input, { plan, data }: Site): string[] {
  const chosen = table ? String(table).split(",") : [];
  const populations = data.tables.filter(({ purpose }) => purpose === "population").map(({ id }) => id);
  return [...new Set([...chosen, ...plan.defaultTables.annuity, ...populations])].slice(0, 1 + MOST_OTHER_TABLES);
}
