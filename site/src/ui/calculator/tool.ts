import type { ComponentChildren } from "preact";
import type { Text } from "#engine";
import type { Call, Input } from "../../lib/api.ts";
import type { Site } from "../../lib/site.ts";
import * as common from "../form/common-questions.ts";
import type { FieldsProps } from "../form/Form.tsx";
import type { FormTexts, Question } from "../form/question.ts";

/** One figure, and what it means in a sentence. */
export interface Headline {
  readonly label: string;
  readonly figure: string;
  readonly sentence: string;
}

/** Says what a calculator asks, calls and shows. `input` and `values` are those of `ParsedForm`. */
export interface Tool<Answer = unknown> {
  readonly questions: readonly Question[];
  /** Lays out the questions that are not folded. Without it they come one after another. */
  readonly Fields?: (props: FieldsProps) => ComponentChildren;
  ask(call: Call, input: Input, values: Input): Promise<Answer>;
  headline(answer: Answer): Headline;
  details(answer: Answer, values: Input): ComponentChildren;
}

/** A folder of `features/tools/` whose `index.tsx` exports one of these gets a page, a tile and a sitemap entry. */
export interface ToolPage {
  readonly audience: "savers" | "professionals";
  readonly slug: Text;
  readonly title: Text;
  readonly summary: Text;
  readonly tool: (site: Site) => Tool;
  /** Replaces the plain calculator, for a tool that needs more on its page. */
  readonly View?: (props: { site: Site; given?: FormTexts }) => ComponentChildren;
}

/** Every tool starts by asking for the plan. */
export function defineTool<Answer>(site: Site, tool: Tool<Answer>): Tool<Answer> {
  return { ...tool, questions: [common.plan(site), ...tool.questions] };
}
