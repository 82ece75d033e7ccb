import { useLayoutEffect, useRef } from "preact/hooks";
import type { FormTexts } from "../../../ui/form/question.ts";

/** A tap adds a line beside the figure, further up. The button is kept under the finger, for the tap that undoes it. */
export function useUnderFinger(onChange: (changes: FormTexts) => void): (button: Element, changes: FormTexts) => void {
  const tapped = useRef<{ button: Element; top: number }>();
  useLayoutEffect(() => {
    if (tapped.current) scrollBy(0, tapped.current.button.getBoundingClientRect().top - tapped.current.top);
    tapped.current = undefined;
  });
  return (button, changes) => {
    tapped.current = { button, top: button.getBoundingClientRect().top };
    onChange(changes);
  };
}
