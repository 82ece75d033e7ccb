import { changes } from "./changes.ts";

const LIFTING = ["pointerup", "pointercancel", "blur"];

let isHeld = false;
const { announce, useRedraw } = changes();

/** A finger that is still on a slider, even at rest, has not settled on a value. */
export function isSliding(): boolean {
  return isHeld;
}

/** Does as `isSliding`, and redraws the component when a slider is taken or let go. */
export function useSliding(): boolean {
  useRedraw();
  return isHeld;
}

export function startSliding(): void {
  isHeld = true;
  for (const event of LIFTING) addEventListener(event, stopSliding);
  announce();
}

function stopSliding(): void {
  isHeld = false;
  for (const event of LIFTING) removeEventListener(event, stopSliding);
  announce();
}
