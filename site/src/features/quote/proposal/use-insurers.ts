import type { Site } from "../../../lib/site.ts";
import { useLiveAnswer } from "../../../lib/use-answer.ts";
import type { FormTexts } from "../../../ui/form/question.ts";
import { batchOf } from "../batch.ts";
import { requestFor } from "../saver-case.ts";
import type { CaseSoFar } from "../sharing/message.ts";
import { insurersCase } from "./insurers-case.ts";

/** Gives her answers on the insurer's assumptions, and their figure too once they are complete and it has come. */
export function useInsurers(typed: FormTexts | undefined, site: Site, isComplete: boolean): CaseSoFar | undefined {
  const saver = typed && insurersCase(typed, site);
  const { answer } = useLiveAnswer(
    saver && isComplete ? batchOf(saver, requestFor(saver, site)) : undefined,
    site.lang,
  );
  return answer ?? (saver && { saver });
}
