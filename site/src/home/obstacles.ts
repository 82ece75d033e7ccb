import { type Question, type ReadForm, shownQuestions, stillNeeded, type Typed } from "../form/question.ts";
import { refusalsByQuestion } from "../form/refusals.ts";
import { Capped, Failure, type Input } from "../lib/api.ts";
import { COMPARED_AGES, COMPARED_SEXES, comparisonPath, PATHS } from "../lib/paths.ts";
import type { Site } from "../lib/site.ts";
import { failureInWords } from "../results/Retry.tsx";
import { ageIn } from "./ask.ts";

/** Stands where the verdict would. */
export interface Notice {
  readonly title: string;
  readonly words?: string;
  /** A page with figures that need no request. */
  readonly instead?: string;
  retry?(): void;
}

interface State {
  readonly site: Site;
  readonly questions: readonly Question[];
  readonly typed: Typed;
  readonly form: ReadForm;
  readonly hasPaused: boolean;
  readonly failure: Failure | undefined;
  retry(): void;
}

/** What keeps a quote from its figure: the errors by question, and what to say meanwhile. */
export function obstaclesIn(state: State): { errors: Record<string, string>; notice: Notice } {
  const { site, questions, typed, form, hasPaused, failure, retry } = state;
  const { t } = site;
  const refusals = refusalsByQuestion(inFormTerms(failure, typed), shownQuestions(questions, typed), site);
  const errors = hasPaused ? { ...form.errors, ...refusals } : {};
  if (failure && failure.code !== "invalid_input") {
    const instead = failure instanceof Capped ? comparisonFor(form.values, site) : undefined;
    return { errors, notice: { title: failureInWords(failure, site), instead, retry } };
  }
  const words = Object.values(errors).join(" ");
  if (words) return { errors, notice: { title: t("Check the marked answers", "Revisá los datos marcados"), words } };
  const title = form.missing.length > 0 ? stillNeeded(form.missing, site) : t("Working it out…", "Calculando…");
  return { errors, notice: { title } };
}

/** Retiring now sends the fund as savings, and today's age as that of retirement. */
function inFormTerms(failure: Failure | undefined, typed: Typed): Failure | undefined {
  if (!failure || typed.goal !== "fund") return failure;
  const asked: Record<string, string> = { savings: "fund", retirementAge: typed.byBirthDate ? "birthDate" : "age" };
  return new Failure(
    failure.code,
    failure.errors.map((error) => ({ ...error, field: asked[error.field] ?? error.field })),
  );
}

function comparisonFor(values: Input, site: Site): string {
  const { lang, plan, data } = site;
  const [sex, age] = [COMPARED_SEXES.find((each) => each === values.sex), Math.floor(ageIn(values, site))];
  if (!sex || !COMPARED_AGES.includes(age)) return PATHS.compare[lang];
  return comparisonPath(sex, age, plan === data.plans[0] ? undefined : plan.id)[lang];
}
