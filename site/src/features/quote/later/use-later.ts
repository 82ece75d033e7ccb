import { useEffect, useState } from "preact/hooks";

export type Later = typeof import("./index.ts");

const SIGNS_OF_USE = ["pointerdown", "focusin", "click", "scroll", "online"];

/** If the file fails to load, the page's own notice says so, and offers to reload. */
export function useLater(isNeeded: boolean): Later | undefined {
  const [later, setLater] = useState<Later>();
  // A browser never retries an import that has failed, so none is tried while it is offline.
  const load = (): void => void (navigator.onLine && import("./index.ts").then(setLater, () => {}));
  useEffect(() => void (isNeeded && load()), [isNeeded]);
  useEffect(() => {
    for (const name of SIGNS_OF_USE) addEventListener(name, load, { once: name !== "online" });
  }, []);
  return later;
}
