import {
  type Answer,
  ageMonthsOf,
  attempt,
  clockIn,
  type Engine,
  InputError,
  isBlank,
  shiftPoint,
  shownTables,
} from "../../engine/index.ts";
import { resultsOf } from "../../files/rows/index.ts";

type Fields = Record<string, unknown>;

// A quote's link is a stored format, which docs/architecture.md describes. These are the fields that it can hold.
const GOALS = ["income", "monthlyPremium", "singlePremium", "fund"];
const PLAIN = ["sex", "savings", "guaranteeYears", "termYears", "cashRefund", "survivorSex"];
const RATES = ["escalation", "survivorShare"];
const OF_THE_CONTRACT = ["interest", "indexation"];
const OF_TODAYS_MONEY = ["inflation", "realReturn", "spread", "premiumGrowth", "depositReturn"];
const OF_FORMAT_4 = ["thirteenthPremium", "pauses", "topUps", "lumpSumShare", "taxRate"];
const PERCENTAGES = [...RATES, ...OF_THE_CONTRACT, ...OF_TODAYS_MONEY, "lumpSumShare", "taxRate"];
const MOST_ROWS = 3;

export const QUOTING_ROUTES = ["illustration", "quote", "annuity-amount"];

/**
 * The fragment that opens a quote on the site. The page asks fewer questions than the API has fields, so the link's
 * own case is priced too, and there is no link unless it gives the same figures.
 */
export function quoteFragment(engine: Engine, route: string, sent: Fields, answer: Answer): string | undefined {
  const { input } = answer;
  const { plan, tables } = engine.contextOf({ plan: input.plan });
  const isContract = route !== "illustration";
  const ageOf = (age: unknown, birthDate: unknown): number =>
    Number((ageMonthsOf({ age, birthDate, date: input.date } as never) / 12).toFixed(2));
  const age = ageOf(input.age, input.birthDate);
  const goal = GOALS.find((name) => Number(input[name]) > 0);
  if (!goal) return undefined;

  const names = [goal, ...PLAIN, ...RATES, ...(isContract ? OF_THE_CONTRACT : [...OF_TODAYS_MONEY, ...OF_FORMAT_4])];
  const [table, offered] = [resultsOf(answer)[0].table as string, shownTables(plan, tables.values())];
  const linked: Fields = {
    plan: plan.id,
    age,
    ...("retirementAge" in input && { retirementAge: input.retirementAge }),
    ...Object.fromEntries(names.flatMap((name) => (isBlank(sent[name]) ? [] : [[name, input[name]]]))),
    survivorAge: input.survivorSex && ageOf(input.survivorAge, input.survivorBirthDate),
    table: !plan.fixedTariff && offered.indexOf(table) > 0 ? table : undefined,
  };
  const again = attempt(() => engine.routes.get(route)?.prepare(linked, [], true).run() as Answer);
  if (again instanceof InputError || headlineOf(again) !== headlineOf(answer)) return undefined;
  if ([linked.pauses, linked.topUps].some((list) => Array.isArray(list) && list.length > MOST_ROWS)) return undefined;

  const isDated = engine.tariff !== null || plan.quoteValidDays !== undefined;
  const fields = {
    v: OF_FORMAT_4.some((name) => linked[name]) ? 4 : 2,
    view: isContract ? "contract" : undefined,
    goal,
    partner: input.survivorSex && true,
    ...linked,
    ...(isDated && { tariff: engine.tariff ?? undefined, day: clockIn(plan.timeZone).today() }),
  };
  return `#${new URLSearchParams(Object.entries(fields).flatMap(([name, value]) => asAnswers(name, value)))}`;
}

function headlineOf(answer: Answer): string {
  const [{ table, income, incomeToday, fund, monthlyPremium, singlePremium }] = resultsOf(answer);
  return JSON.stringify([table, income, incomeToday, fund, monthlyPremium, singlePremium]);
}

/** Writes a field as the form's answers: a rate as a percentage, and a list as `pauses.1.fromAge` and so on. */
function asAnswers(name: string, value: unknown): string[][] {
  if (value === undefined || value === false) return [];
  if (Array.isArray(value))
    return value.flatMap((item, row) =>
      Object.entries(item).flatMap(([key, cell]) => asAnswers(`${name}.${row + 1}.${key}`, cell)),
    );
  const isFraction = PERCENTAGES.includes(name) && typeof value === "number";
  return [[name, isFraction ? `${shiftPoint(value, 2)}%` : String(value)]];
}
