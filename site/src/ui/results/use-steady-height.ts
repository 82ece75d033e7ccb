import { useLayoutEffect, useRef } from "preact/hooks";

/** Holds a panel's height while its figures are away, so the page does not jump at each key. */
export function useSteadyHeight(panel: { current: HTMLElement | null }, isWaiting: boolean): void {
  const height = useRef(0);
  if (isWaiting && panel.current) height.current = panel.current.getBoundingClientRect().height;
  useLayoutEffect(() => {
    if (panel.current) panel.current.style.minHeight = isWaiting ? `${height.current}px` : "";
  }, [isWaiting]);
}
