import type { Site } from "../../lib/site.ts";
import { takingBack } from "../form/fixes.ts";
import { type FormTexts, isComplete, parseForm } from "../form/question.ts";
import { refusalsByQuestion } from "../form/refusals.ts";
import type { Trial } from "../form/use-fixes.ts";
import { exampleForm, isUntouched } from "./example.ts";
import type { Tool } from "./tool.ts";

/** A tool's form as it would be with these texts, for trying a fix before it is offered. */
export function trialOfTool(tool: Tool, typed: FormTexts, site: Site): Trial {
  const isExample = isUntouched(tool.questions, typed);
  const form = (isExample ? exampleForm : parseForm)(tool.questions, typed);
  return {
    price: isComplete(form) ? (call) => tool.ask(call, form.input, form.values) : undefined,
    fixesFor(refusal) {
      const refusals = refusalsByQuestion(refusal, form.shown, site, tool.filledFrom);
      const refused = form.shown.filter(({ name }) => refusals[name]);
      const own = isExample ? [] : (tool.fixes?.(refusals, form.values) ?? []);
      return [...own, ...takingBack(refused, typed, site)];
    },
  };
}
