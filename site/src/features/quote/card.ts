import type { ComponentChildren } from "preact";
import type { Site } from "../../lib/site.ts";
import type { Asking } from "../../lib/use-answer.ts";
import type { FormTexts } from "../../ui/form/question.ts";
import type { QuoteAnswer } from "./batch.ts";
import type { SaverCase } from "./saver-case.ts";

type AnyMain = QuoteAnswer["main"];

/** One finding under the figure. `cards.tsx` lists them all. */
export interface Card<Main extends AnyMain = AnyMain, Found = unknown> {
  readonly name: string;
  /** The view that it belongs to. Without one, it is in both. */
  readonly view?: Main["view"];
  isShown?(site: Site): boolean;
  /** The requests that go out with the figure's, and how to read their responses. */
  asks?(saver: SaverCase, site: Site): Asking<Found>;
  View(props: CardProps<Main, Found>): ComponentChildren;
}

/** While a new answer is awaited, `page` is up to date and the rest still describes the previous answer. */
export interface CardProps<Main extends AnyMain = AnyMain, Found = unknown> {
  readonly site: Site;
  readonly saver: SaverCase;
  readonly main: Main;
  /** What the card's own requests gave. It is missing while the saver is still typing. */
  readonly found?: Found;
  readonly isPassing?: boolean;
  readonly page: PageState;
}

/** The form as it stands now. */
export interface PageState {
  readonly site: Site;
  readonly typed: FormTexts;
  readonly hasPaused: boolean;
  /** The case that the form gives. It is missing while the form is incomplete. */
  readonly saver?: SaverCase;
  /** The saver's own answers, without the example's. */
  readonly ownCase: SaverCase;
  /** The example fills some gap in her answers. */
  readonly isExample: boolean;
  /** The answer to the form has yet to come. */
  readonly isWaiting: boolean;
  /** The fold of further details is open. */
  readonly showsDetails?: boolean;
  onChange(changes: FormTexts): void;
}
