import { completedMonths } from "../../../worker/engine/index.ts";
import { isComplete, type Question, type ReadForm, readForm, type Typed } from "../form/question.ts";
import { askedAmount, type Illustrated } from "../illustration/illustrated.ts";
import { type AnswerOf, type BatchResponse, failureOf, type Input, type Route, routeName } from "../lib/api.ts";
import type { Site } from "../lib/site.ts";
import { today } from "../lib/today.ts";
import type { Goal } from "../quote/questions.ts";
import { askedFigure, type Quoted } from "../quote/quoted.ts";
import { isContract } from "./questions.ts";
import type { WhatIf } from "./what-ifs.ts";

// With the what-ifs, this keeps the batch within what counts as one ordinary request.
const MOST_OTHER_TABLES = 7;

/** All that the page shows for one state of its form. */
export interface Answered {
  readonly values: Input;
  readonly main: Quoted | Illustrated;
  /** The figure asked for under each what-if, and under each table. A refused one is left out. */
  readonly whatIfs: Readonly<Record<string, string>>;
  readonly tables: Readonly<Record<string, string>>;
}

interface Request {
  readonly goal: Goal;
  readonly route: Route;
  readonly input: Input;
}

/** One batch, and how to read its responses. `read` throws a Failure when the main request fails. */
export interface Asking<Read = Answered> {
  readonly requests: readonly { route: string; input: Input }[];
  read(responses: readonly BatchResponse[]): Read;
}

export function ageIn({ age, birthDate }: Input, site: Site): number {
  return typeof birthDate === "string" ? completedMonths(birthDate, today(site)) / 12 : Number(age);
}

export function requestFor({ values, input }: Pick<ReadForm, "values" | "input">, site: Site): Request {
  const goal = values.goal as Goal;
  // The day is ours, so that the API and the link count the same age.
  const dated: Input = input.birthDate ? { ...input, date: today(site) } : input;
  if (isContract(values)) return { goal, route: goal === "fund" ? "annuityAmount" : "quote", input: dated };
  const { fund, ...rest } = dated;
  const sent = goal === "fund" ? { ...rest, savings: fund, retirementAge: Math.max(0, ageIn(values, site)) } : dated;
  return { goal, route: "illustration", input: { ...sent, table: tablesFor(values, site)[0] } };
}

/** The tables chosen, then the plan's, then those of the general population. The first gives the figure. */
function tablesFor({ table }: Input, { plan, data }: Site): string[] {
  const chosen = table ? String(table).split(",") : [];
  const populations = data.tables.filter(({ purpose }) => purpose === "population").map(({ id }) => id);
  return [...new Set([...chosen, ...plan.defaultTables.annuity, ...populations])].slice(0, 1 + MOST_OTHER_TABLES);
}

function brief(request: Request, change?: Input): Request {
  const { route, input } = request;
  const table = String(input.table).split(",")[0];
  return { ...request, input: { ...input, table, ...(route === "illustration" && { yearByYear: false }), ...change } };
}

export function answerTo({ goal, route }: Request, { body }: BatchResponse): Answered["main"] {
  return { goal, route, answer: body as AnswerOf<Route> } as Answered["main"];
}

function figureOf(main: Answered["main"]): string {
  return main.route === "illustration" ? askedAmount(main) : askedFigure(main.goal, main.answer.results[0]);
}

/** The form must be complete. */
export function askingFor(
  site: Site,
  questions: readonly Question[],
  typed: Typed,
  whatIfs: readonly WhatIf[],
): Asking {
  const form = readForm(questions, typed);
  const main = requestFor(form, site);
  const varied = whatIfs.flatMap(({ id, changes }) => {
    const changed = readForm(questions, { ...typed, ...changes });
    return isComplete(changed) ? [{ id, ...brief(requestFor(changed, site)) }] : [];
  });
  const others =
    main.route === "illustration"
      ? tablesFor(form.values, site)
          .slice(1)
          .map((id) => ({ id, ...brief(main, { table: id }) }))
      : [];
  return {
    requests: [main, ...varied, ...others].map(({ route, input }) => ({ route: routeName(route), input })),
    read([first, ...rest]: readonly BatchResponse[]): Answered {
      if (first.status !== 200) throw failureOf(first.body);
      const figures = (requests: readonly (Request & { id: string })[], from: number): Record<string, string> =>
        Object.fromEntries(
          requests.flatMap((request, index) =>
            rest[from + index].status === 200 ? [[request.id, figureOf(answerTo(request, rest[from + index]))]] : [],
          ),
        );
      return {
        values: form.values,
        main: answerTo(main, first),
        whatIfs: figures(varied, 0),
        tables: figures(others, varied.length),
      };
    },
  };
}
