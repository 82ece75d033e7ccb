import { CloudflareLimit, type Failure } from "../../lib/api.ts";
import { COMPARED_AGES, COMPARED_SEXES, PATHS, personPath } from "../../lib/paths.ts";
import type { Site } from "../../lib/site.ts";
import { type ParsedForm, stillNeeded } from "../../ui/form/question.ts";
import { failureInWords } from "../../ui/results/Retry.tsx";
import { caseOf, type SaverCase } from "./saver-case.ts";

/** What the page says in the figure's place, while there is no figure. */
export interface Notice {
  readonly title: string;
  readonly words?: string;
  /** The address of a page whose figures need no request. */
  readonly instead?: string;
  retry?(): void;
}

export function noticeFor(
  { values, missing }: ParsedForm,
  errors: Record<string, string>,
  failure: Failure | undefined,
  retry: () => void,
  site: Site,
): Notice {
  const { t } = site;
  if (failure && failure.code !== "invalid_input") {
    const instead = failure instanceof CloudflareLimit ? comparisonFor(caseOf(values, site), site) : undefined;
    return { title: failureInWords(failure, site), instead, retry };
  }
  const words = Object.values(errors).join(" ");
  if (words) return { title: t("Check the marked answers", "Revisá los datos marcados"), words };
  return { title: missing.length > 0 ? stillNeeded(missing, site) : t("Working it out…", "Calculando…") };
}

function comparisonFor(saver: SaverCase, site: Site): string {
  const [sex, age] = [COMPARED_SEXES.find((each) => each === saver.values.sex), Math.floor(saver.age)];
  return sex && COMPARED_AGES.includes(age) ? personPath({ sex, age }, site) : PATHS.compare[site.lang];
}
