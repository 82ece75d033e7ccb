import { attempt, InputError } from "../../../worker/engine/index.ts";
import { initialOf } from "../form/use-typed.ts";
import { Failure } from "../lib/api.ts";
import { engine } from "../lib/built-site.ts";
import type { Site } from "../lib/site.ts";
import { type Asking, askingFor } from "./ask.ts";
import { exampleQuestions } from "./questions.ts";
import { type Known, keyOf } from "./use-quote.ts";
import { whatIfsFor } from "./what-ifs.ts";

/** The opening example, answered at build time. */
export function answeredExample(site: Site): Known | undefined {
  const questions = exampleQuestions(site);
  const typed = initialOf(questions);
  return answeredNow(askingFor(site, questions, typed, whatIfsFor(site, questions, typed)), site);
}

/** Nothing when the insurer's tables refuse it. */
export function answeredNow<Read>(asking: Asking<Read>, { lang }: Site): Known<Read> | undefined {
  const responses = asking.requests.map(({ route, input }) => {
    const body = attempt(
      () =>
        engine.routes
          .get(route)
          ?.prepare({ ...input, lang })
          .run() ?? {},
    );
    return { status: body instanceof InputError ? 400 : 200, body };
  });
  try {
    return { key: keyOf(asking), answered: asking.read(responses) };
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
  }
}
