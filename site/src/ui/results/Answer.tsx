import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Site } from "../../lib/site.ts";
import type { Notice } from "./notice.ts";
import { useSteadyHeight } from "./use-steady-height.ts";

/** The answer in words. The first four parts read as one sentence, which stays in sight as the page scrolls. */
export interface AnswerWords {
  readonly lead: string;
  readonly figure: string;
  readonly unit: string;
  readonly basis: string;
  readonly details: string;
  readonly warnings: readonly string[];
}

export function inOneLine({ lead, figure, unit, basis }: AnswerWords): string {
  return (unit ? `${lead} ${figure} ${unit} ${basis}` : `${lead}: ${figure}. ${basis}`).trim();
}

interface Props {
  site: Site;
  words?: AnswerWords;
  notice: Notice;
  isExample: boolean;
  /** Badges for a figure that must not be taken at face value. An example has its own. */
  marks?: readonly string[];
  /** Goes right under the figure, before anything else that qualifies it. */
  beside?: ComponentChildren;
  children?: ComponentChildren;
}

/** Shows the figure, which stays in sight as the page scrolls, and under it the range, assumptions and warnings. */
export function Answer({ site: { t }, words, notice, isExample, marks, beside, children }: Props): JSX.Element {
  const top = useRef<HTMLDivElement>(null);
  const rest = useRef<HTMLDivElement>(null);
  useSteadyHeight(top, !words);
  useSteadyHeight(rest, !words);
  useAboveKeyboard(top);
  const length = words?.figure.length ?? 0;
  return (
    <>
      <div class="answer" ref={top}>
        {words ? (
          <p>
            <span class="lead">
              {isExample && <span class="example">{t("Example", "Ejemplo")}</span>}{" "}
              {marks?.map((mark) => [<span class="mark">{mark}</span>, " "])}
              {words.lead}
            </span>{" "}
            <strong class={`figure${length > 17 ? " longest" : length > 11 ? " long" : ""}`}>{words.figure}</strong>{" "}
            <span class="per">{words.unit}</span> <span class="basis">{words.basis}</span>
          </p>
        ) : (
          <p class="notice">{notice.title}</p>
        )}
      </div>
      <div class="qualifiers" ref={rest}>
        {beside}
        <p class="explanation">{words?.details ?? notice.words}</p>
        {words?.warnings.map((warning) => (
          <p class="warning">{warning}</p>
        ))}
        {!words && notice.actions.length > 0 && (
          <div class="fixes">
            {notice.actions.map((action) =>
              "href" in action ? (
                <a class="button" href={action.href} target={window === parent ? undefined : "_blank"} rel="noopener">
                  {action.label}
                </a>
              ) : (
                <button type="button" onClick={action.run}>
                  {action.label}
                </button>
              ),
            )}
          </div>
        )}
        {children && <div class="links">{children}</div>}
      </div>
    </>
  );
}

/** Safari's keyboard shifts the visible part of the page, so the sticky figure must follow it to stay in sight. */
function useAboveKeyboard(box: { current: HTMLElement | null }): void {
  useEffect(() => {
    const follow = (): void => {
      const { offsetTop = 0, scale = 1 } = visualViewport ?? {};
      if (box.current) box.current.style.top = `${scale === 1 ? offsetTop : 0}px`;
    };
    visualViewport?.addEventListener("scroll", follow);
    return () => visualViewport?.removeEventListener("scroll", follow);
  }, []);
}
