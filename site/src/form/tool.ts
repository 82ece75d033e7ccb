import type { ComponentChildren } from "preact";
import type { Text } from "../../../worker/engine/index.ts";
import type { Call, Input } from "../lib/api.ts";
import type { Site } from "../lib/site.ts";
import { planQuestion } from "./common-questions.ts";
import type { FieldsProps } from "./Form.tsx";
import type { Question, Typed } from "./question.ts";

/** One figure, and what it means in a sentence. */
export interface Headline {
  readonly label: string;
  readonly figure: string;
  readonly sentence: string;
}

/** A calculator: what it asks, what it calls, and what it shows. `values` are the answers, local ones too. */
export interface Tool<Answer = unknown> {
  readonly questions: readonly Question[];
  /** Lays out the questions that are not folded, where one after another will not do. */
  readonly Fields?: (props: FieldsProps) => ComponentChildren;
  ask(call: Call, input: Input, values: Input): Promise<Answer>;
  headline(answer: Answer): Headline;
  details(answer: Answer, values: Input): ComponentChildren;
}

/** A file in `tools/` whose default export is one of these gets its page, its links and its sitemap entry. */
export interface ToolPage {
  readonly audience: "savers" | "professionals";
  readonly slug: Text;
  readonly title: Text;
  readonly summary: Text;
  readonly tool: (site: Site) => Tool;
  /** Stands in for the plain calculator. */
  readonly View?: (props: { site: Site; given?: Typed }) => ComponentChildren;
}

/** Every tool starts by asking for the plan. */
export function defineTool<Answer>(site: Site, tool: Tool<Answer>): Tool<Answer> {
  return { ...tool, questions: [planQuestion(site), ...tool.questions] };
}
