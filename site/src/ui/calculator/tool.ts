import type { ComponentChildren } from "preact";
import type { CalculationName, LinkKind, Text } from "#engine";
import type { Call, Input } from "../../lib/api.ts";
import type { Link } from "../../lib/links.ts";
import type { Site } from "../../lib/site.ts";
import type { Prebuilt } from "../../lib/use-answer.ts";
import * as common from "../form/common-questions.ts";
import type { FieldsProps } from "../form/Form.tsx";
import type { Fix } from "../form/fixes.ts";
import type { FormTexts, Question } from "../form/question.ts";

/** One figure, and what it means in a sentence. */
export interface Headline {
  readonly label: string;
  readonly figure: string;
  /** A few words that stay in sight with the figure, such as the money it is in. */
  readonly basis?: string;
  readonly sentence: string;
  /** What must be read with the figure. */
  readonly warnings?: readonly string[];
}

/** Says what a calculator asks, calls and shows. `input` and `values` are those of `ParsedForm`. */
export interface Tool<Answer extends { version: string } = { version: string }> {
  readonly questions: readonly Question[];
  /** Lays out the questions that are not folded. Without it they come one after another. */
  readonly Fields?: (props: FieldsProps) => ComponentChildren;
  ask(call: Call, input: Input, values: Input): Promise<Answer>;
  /** Names the question that is to blame when the API refuses a field that no question asks for. */
  readonly filledFrom?: Readonly<Record<string, string>>;
  headline(answer: Answer): Headline;
  details(answer: Answer, isExample: boolean, change: (changes: FormTexts) => void): ComponentChildren;
  /** The tool's own ways out of a refusal, beside taking the refused answers back. */
  fixes?(refusals: Record<string, string>, values: Input): Fix[];
  /** Heads the printed page, in place of a list of the form's answers. */
  caseInWords?(answer: Answer): string;
  /** Replaces the usual link. `read` is also given the form that the visitor had typed before. */
  readonly link?: { readonly kind: LinkKind; read(link: Link, saved: FormTexts): FormTexts };
}

export interface ViewProps {
  site: Site;
  given?: FormTexts;
  example?: Prebuilt;
}

/** A folder of `features/tools/` whose `index.tsx` exports one of these gets a page, a tile and a sitemap entry. */
export interface ToolPage {
  readonly audience: "savers" | "professionals";
  readonly slug: Text;
  readonly title: Text;
  readonly summary: Text;
  /** All that the tool calls. Its page loads an engine of just these. */
  readonly calculations: readonly CalculationName[];
  /** What the tool is given never leaves the browser, even if that leaves it without an answer. */
  readonly isPrivate?: boolean;
  readonly tool: (site: Site) => Tool;
  /** Replaces the plain calculator, for a tool that needs more on its page. */
  readonly View?: (props: ViewProps) => ComponentChildren;
}

/** Every tool starts by asking for the plan. */
export function defineTool<Answer extends { version: string }>(site: Site, tool: Tool<Answer>): Tool<Answer> {
  return { ...tool, questions: [common.plan(site), ...tool.questions] };
}
