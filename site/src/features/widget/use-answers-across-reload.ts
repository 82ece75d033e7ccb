import { useLayoutEffect } from "preact/hooks";
import type { FormTexts } from "../../ui/form/question.ts";
import type { Options } from "./options.ts";

/** The widget stores nothing, so an outdated one carries its answers over its reload in the frame's own history entry. */
export function useAnswersAcrossReload(
  isOutdated: boolean,
  typed: FormTexts,
  { plans }: Options,
  change: (changes: FormTexts) => void,
): void {
  useLayoutEffect(() => void (isOutdated && history.replaceState(typed, "")), [isOutdated, typed]);
  useLayoutEffect(() => {
    const carried: FormTexts | null = history.state;
    if (!carried) return;
    history.replaceState(null, "");
    // The amounts are dropped with a plan that is gone, because its currency may have been another.
    if (plans.some(({ id }) => id === carried.plan)) change(carried);
  }, []);
}
