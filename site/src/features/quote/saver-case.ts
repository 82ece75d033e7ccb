import { ageOf } from "../../lib/ages.ts";
import type { Input } from "../../lib/api.ts";
import type { Site } from "../../lib/site.ts";
import type { ParsedForm } from "../../ui/form/question.ts";
import { type Goal, isContract, OPENED_LINK } from "./questions.ts";
import { withScheduleLists } from "./schedule/lists.ts";
import { withWhatIfs } from "./what-ifs/overlay.ts";

// With the what-ifs, this keeps the page's batch within what the rate limit counts as one ordinary request.
const MOST_OTHER_TABLES = 7;

/** What the saver has answered. The request, the what-ifs, the link and the message are all made from it. */
export interface SaverCase {
  /** The form's answers by question name, in the API's notation. The what-ifs are among them, under names of their own. */
  readonly answers: Input;
  /** What she typed for questions that are not asked now, such as those of the other view. It is not priced. */
  readonly aside: Input;
  /** What is priced: her answers, with the what-ifs laid over them. */
  readonly values: Input;
  readonly goal: Goal;
  /** Today's age in years, whether it was typed or comes from a birth date. It is NaN while there is none. */
  readonly age: number;
  readonly openedLink?: string;
}

export function caseOf(
  { values: { [OPENED_LINK]: openedLink, ...answers }, aside = {} }: { values: Input } & Partial<ParsedForm>,
  site: Site,
): SaverCase {
  const age = ageOf(answers, site);
  const values = withWhatIfs({ answers, aside, age }, site.plan);
  return { answers, aside, values, goal: answers.goal as Goal, age, openedLink: openedLink as string | undefined };
}

/** The months until the income starts. They are negative for a retirement age that is already past. */
export function monthsToRetire({ values, age }: SaverCase): number {
  return Math.round(12 * Number(values.retirementAge ?? age)) - Math.round(12 * age);
}

export const CALCULATIONS = ["illustration", "quote", "annuityAmount", "incomeGap"] as const;

export interface Request {
  readonly goal: Goal;
  readonly view: "today" | "contract";
  readonly route: (typeof CALCULATIONS)[number];
  readonly input: Input;
  /** For each API field that was filled from another question, the name of that question. */
  readonly filledFrom?: Readonly<Record<string, string>>;
}

export function requestFor(saver: SaverCase, site: Site): Request {
  const { values, goal, age } = saver;
  const { view: _, goal: __, byBirthDate, partner, survivorSex, survivorAge, survivorShare, fund, ...answers } = values;
  const schedule = withScheduleLists(answers);
  const input = {
    ...schedule.input,
    ...(partner ? { survivorSex, survivorAge, survivorShare } : {}),
    // The page sends its own date, so that the API and the link count the same age.
    ...(answers.birthDate ? { date: site.today() } : {}),
  };
  // A fund that is left to wait is savings. To the illustration, retiring now is retiring at today's age.
  const saving = goal === "fund" ? { retirementAge: Math.max(0, age), ...input, savings: fund } : input;
  const isNow = monthsToRetire(saver) === 0;
  const ageFrom = isNow && { retirementAge: byBirthDate ? "birthDate" : "age" };
  const asked = {
    goal,
    filledFrom: { ...schedule.filledFrom, ...(goal === "fund" && { savings: "fund", ...ageFrom }) },
  };
  if (!isContract(values))
    return { ...asked, view: "today", route: "illustration", input: { ...saving, table: tablesFor(values, site)[0] } };
  if (isNow && goal === "fund")
    return { goal, view: "contract", route: "annuityAmount", input: { ...input, fund, policyYears: undefined } };
  // `quote` needs a month of saving. With none, an illustration's first payment and single premium are the contract's.
  return isNow && !values.indexation
    ? { goal, view: "contract", route: "illustration", input: { ...input, yearByYear: false } }
    : { ...asked, view: "contract", route: "quote", input: saving };
}

/** Lists the chosen tables, and then those that the plan shows. The first gives the figure. */
export function tablesFor({ table }: Input, { plan }: Site): string[] {
  const chosen = table && !plan.fixedTariff ? String(table).split(",") : [];
  return [...new Set([...chosen, ...plan.tables.compared])].slice(0, 1 + MOST_OTHER_TABLES);
}
