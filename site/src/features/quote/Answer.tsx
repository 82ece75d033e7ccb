import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Site } from "../../lib/site.ts";
import { useSteadyHeight } from "../../ui/results/use-steady-height.ts";
import type { Notice } from "./notice.ts";
import type { AnswerWords } from "./words.ts";

interface Props {
  site: Site;
  words?: AnswerWords;
  notice: Notice;
  isExample: boolean;
  children?: ComponentChildren;
}

/** Shows the figure, which stays in sight as the page scrolls, and under it the range, assumptions and warnings. */
export function Answer({ site: { t }, words, notice, isExample, children }: Props): JSX.Element {
  const [top, rest] = [useRef<HTMLDivElement>(null), useRef<HTMLDivElement>(null)];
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
              {isExample && <span class="example">{t("Example", "Ejemplo")}</span>} {words.lead}
            </span>{" "}
            <strong class={`figure${length > 17 ? " longest" : length > 11 ? " long" : ""}`}>{words.figure}</strong>{" "}
            <span class="per">{words.unit}</span> <span class="basis">{words.basis}</span>
          </p>
        ) : (
          <p class="notice">{notice.title}</p>
        )}
      </div>
      <div class="qualifiers" ref={rest}>
        <p>{words?.details ?? notice.words}</p>
        {words?.warnings.map((warning) => (
          <p class="warning">{warning}</p>
        ))}
        <div class="links">
          {!words && notice.retry && (
            <button type="button" onClick={notice.retry}>
              {t("Try again", "Reintentar")}
            </button>
          )}
          {!words && notice.instead && (
            <a href={notice.instead} target="_blank" rel="noopener">
              {t("See figures already worked out", "Ver cifras ya calculadas")}
            </a>
          )}
          {children}
        </div>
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
