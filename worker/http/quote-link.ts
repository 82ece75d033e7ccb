import {
  type Answer,
  ageMonthsOf,
  attempt,
  type Calculation,
  type Engine,
  InputError,
  isBlank,
  metadataOf,
  PAYOUT_OPTIONS,
  percentText,
  shownTables,
  writeLink,
} from "../engine/index.ts";
import { resultsOf } from "../files/rows/index.ts";

type Fields = Record<string, unknown>;

// These are the fields that the quote page asks for, and so all that its link can hold.
const GOALS = ["income", "monthlyPremium", "singlePremium", "fund"];
const OF_EITHER_VIEW = ["sex", "savings", "policyYears", ...PAYOUT_OPTIONS, "survivorSex", "survivorShare"];
const OF_THE_CONTRACT = ["interest", "indexation"];
const OF_TODAYS_MONEY = ["inflation", "realReturn", "spread", "premiumGrowth", "depositReturn"];
const OF_A_SCHEDULE = ["thirteenthPremium", "pauses", "topUps", "lumpSumShare", "taxRate"];
const MOST_ROWS = 3;

export const QUOTING_ROUTES = ["illustration", "quote", "annuity-amount"];

/**
 * The fragment that opens a quote on the site. The page asks fewer questions than the API has fields, so the link's
 * own case is priced too, and there is no link unless it gives the same figures. `stamp` ends the link.
 */
export function quoteFragment(
  engine: Engine,
  route: string,
  sent: Fields,
  answer: Answer,
  stamp: Fields = {},
): string | undefined {
  const { input } = answer;
  const { plan, tables } = engine.contextOf({ plan: input.plan });
  const isContract = route !== "illustration";
  const ageOf = (age: unknown, birthDate: unknown): number =>
    Number((ageMonthsOf({ age, birthDate, date: input.date } as never) / 12).toFixed(2));
  const age = ageOf(input.age, input.birthDate);
  const goal = GOALS.find((name) => Number(input[name]) > 0);
  if (!goal && (isContract || !Number(input.savings))) return undefined;

  const names = [
    goal ?? "savings",
    ...OF_EITHER_VIEW,
    ...(isContract ? OF_THE_CONTRACT : [...OF_TODAYS_MONEY, ...OF_A_SCHEDULE]),
  ];
  const table = resultsOf(answer)[0].table as string;
  const offered = shownTables(plan, tables.values());
  const linked: Fields = {
    plan: plan.id,
    age,
    ...("retirementAge" in input && { retirementAge: input.retirementAge }),
    ...Object.fromEntries(names.flatMap((name) => (isBlank(sent[name]) ? [] : [[name, input[name]]]))),
    survivorAge: input.survivorSex && ageOf(input.survivorAge, input.survivorBirthDate),
    table: !plan.fixedTariff && offered.indexOf(table) > 0 ? table : undefined,
  };
  const { prepare, fields } = engine.routes.get(route) as Calculation;
  const again = attempt(() => prepare(linked, [], true).run());
  if (again instanceof InputError || headlineOf(again) !== headlineOf(answer)) return undefined;
  if ([linked.pauses, linked.topUps].some((list) => Array.isArray(list) && list.length > MOST_ROWS)) return undefined;

  // The form holds a rate as a percentage, and has no answer for a box that is not ticked.
  const answers = Object.entries(linked).map(([name, value]) => [
    name,
    typeof value === "number" && metadataOf(fields[name]).isFraction
      ? percentText(value)
      : value === false
        ? undefined
        : value,
  ]);
  return writeLink("quote", {
    view: isContract ? "contract" : undefined,
    goal,
    partner: input.survivorSex && true,
    ...Object.fromEntries(answers),
    ...(!goal && asAFund(input)),
    ...stamp,
  });
}

/** The page takes savings alone as the fund of someone who retires now, and a later retirement as a what-if. */
function asAFund({ savings, retirementAge, ...input }: Fields): Fields {
  const waits = Math.round(12 * Number(retirementAge)) > ageMonthsOf(input);
  return {
    goal: "fund",
    fund: savings,
    savings: undefined,
    retirementAge: undefined,
    "if.retirementAge": waits ? retirementAge : undefined,
  };
}

function headlineOf(answer: Answer): string {
  const [{ table, income, incomeToday, fund, monthlyPremium, singlePremium }] = resultsOf(answer);
  return JSON.stringify([table, income, incomeToday, fund, monthlyPremium, singlePremium]);
}
