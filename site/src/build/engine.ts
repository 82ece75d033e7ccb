import {
  type AnswerOf,
  allCalculations,
  attempt,
  type CalculationName,
  createEngine,
  type Engine,
  type EngineData,
  InputError,
  localCalculations,
  type Plan,
} from "#engine";
import built from "../../../worker/generated/columns.json" with { type: "json" };

/** The engine that the Worker runs, so that a static page's figures are the API's own. */
export const engine: Engine = createEngine(built as unknown as EngineData, allCalculations);

/** It takes the longer lists that a page's own engine does. */
export const localEngine: Engine = createEngine(built as unknown as EngineData, localCalculations);

type Input = Record<string, unknown>;
type ResultOf<Name extends CalculationName> = AnswerOf<Name> extends { results: (infer Result)[] } ? Result : never;

const AGE_OR_SEX = /^(survivor|retirement)?(age|sex)$|^(lives|deferYears)$/i;

// The two languages ask for the same figures, and sharing them takes a sixth off the build.
const answers = new Map<string, unknown>();

/** Answers under the site's plan, and by default on its first table. It is null if the table does not cover the person. */
export function answerUnder<Name extends CalculationName>(
  { plan }: { plan: Plan },
  name: Name,
  input: Input,
): AnswerOf<Name> | null {
  const sent = { plan: plan.id, table: plan.defaultTables.annuity[0], ...input };
  const key = name + JSON.stringify(sent);
  if (!answers.has(key)) {
    const answer = attempt(() => engine.calculations[name].prepare(sent).run());
    if (answer instanceof InputError && !answer.faults.every(({ field }) => AGE_OR_SEX.test(field))) throw answer;
    answers.set(key, answer instanceof InputError ? null : answer);
  }
  return answers.get(key) as AnswerOf<Name> | null;
}

export function resultUnder<Name extends CalculationName>(
  site: { plan: Plan },
  name: Name,
  input: Input,
): ResultOf<Name> | null {
  return (answerUnder(site, name, input) as { results: ResultOf<Name>[] } | null)?.results[0] ?? null;
}
