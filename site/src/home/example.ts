import { attempt, InputError } from "../../../worker/engine/index.ts";
import { initialOf } from "../form/use-typed.ts";
import { engine } from "../lib/built-site.ts";
import type { Site } from "../lib/site.ts";
import { askingFor } from "./ask.ts";
import { exampleQuestions } from "./questions.ts";
import { type Known, keyOf } from "./use-quote.ts";
import { whatIfsFor } from "./what-ifs.ts";

/** The opening example, answered at build time. Nothing when the insurer's tables refuse it. */
export function answeredExample(site: Site): Known | undefined {
  const questions = exampleQuestions(site);
  const typed = initialOf(questions);
  const asking = askingFor(site, questions, typed, whatIfsFor(site, questions, typed));
  const responses = asking.requests.map(({ route, input }) => {
    const body = attempt(
      () =>
        engine.routes
          .get(route)
          ?.prepare({ ...input, lang: site.lang })
          .run() ?? {},
    );
    return { status: body instanceof InputError ? 400 : 200, body };
  });
  return responses[0].status === 200 ? { key: keyOf(asking), answered: asking.read(responses) } : undefined;
}
