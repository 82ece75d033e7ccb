import type { Failure } from "../lib/api.ts";
import type { Site } from "../lib/site.ts";
import type { Question } from "./question.ts";

/** The API's errors by the question they belong to; under "" those that belong to none. */
export function refusalsByQuestion(
  failure: Failure | undefined,
  questions: readonly Question[],
  { t }: Site,
): Record<string, string> {
  const refusals: Record<string, string> = {};
  for (const { field, message } of failure?.errors ?? []) {
    const [name, row] = field.split(".");
    const question = questions.find((candidate) => candidate.name === name);
    const place = question?.control === "textarea" && row ? `${t("Row", "Fila")} ${Number(row) + 1}: ` : "";
    refusals[question?.name ?? ""] ??= place + message;
  }
  return refusals;
}
