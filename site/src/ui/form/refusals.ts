import type { Failure } from "../../lib/api.ts";
import type { Site } from "../../lib/site.ts";
import type { Question } from "./question.ts";

/** Sorts the API's errors by question name, with "" for the rest. `filledFrom` names the question behind a field. */
export function refusalsByQuestion(
  failure: Failure | undefined,
  questions: readonly Question[],
  { t }: Site,
  filledFrom: Readonly<Record<string, string>> = {},
): Record<string, string> {
  const refusals: Record<string, string> = {};
  for (const { field, message } of failure?.errors ?? []) {
    const [name, row] = field.split(".");
    const question = questions.find((candidate) => candidate.name === (filledFrom[field] ?? filledFrom[name] ?? name));
    const place = question?.control === "textarea" && row ? `${t("Row", "Fila")} ${Number(row) + 1}: ` : "";
    refusals[question?.name ?? ""] ??= place + message;
  }
  return refusals;
}
