import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Site } from "../lib/site.ts";
import { useSteadyHeight } from "../lib/use-steady-height.ts";
import type { Notice } from "./obstacles.ts";
import type { Verdict } from "./verdict.ts";

interface Props {
  site: Site;
  verdict?: Verdict;
  notice: Notice;
  isExample: boolean;
  children?: ComponentChildren;
}

/** The figure, which stays in sight, and under it what qualifies it. */
export function Answer({ site: { t }, verdict, notice, isExample, children }: Props): JSX.Element {
  const [top, rest] = [useRef<HTMLDivElement>(null), useRef<HTMLDivElement>(null)];
  useSteadyHeight(top, !verdict);
  useSteadyHeight(rest, !verdict);
  useAboveKeyboard(top);
  const length = verdict?.figure.length ?? 0;
  return (
    <>
      <div class="answer" ref={top}>
        {verdict ? (
          <p>
            <span class="lead">
              {isExample && <span class="example">{t("Example", "Ejemplo")}</span>} {verdict.lead}
            </span>{" "}
            <strong class={`figure${length > 17 ? " longest" : length > 11 ? " long" : ""}`}>{verdict.figure}</strong>{" "}
            <span class="per">{verdict.unit}</span> <span class="basis">{verdict.basis}</span>
          </p>
        ) : (
          <p class="notice">{notice.title}</p>
        )}
      </div>
      <div class="qualifiers" ref={rest}>
        <p>{verdict?.details ?? notice.words}</p>
        {verdict?.warnings.map((warning) => (
          <p class="warning">{warning}</p>
        ))}
        <div class="links">
          {!verdict && notice.retry && (
            <button type="button" onClick={notice.retry}>
              {t("Try again", "Reintentar")}
            </button>
          )}
          {!verdict && notice.instead && (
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

/** Safari's keyboard scrolls the screen within the page's viewport, which would carry a sticky box out of sight. */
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
