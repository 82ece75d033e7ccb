import { useEffect, useState } from "preact/hooks";

export type Later = typeof import("./index.ts");

const FIRST_USE = ["pointerdown", "focusin", "click"];

/** If the file fails to load, the page's own notice says so, and offers to reload. */
export function useLater(isNeeded: boolean): Later | undefined {
  const [later, setLater] = useState<Later>();
  useEffect(() => {
    const load = (): void => void import("./index.ts").then(setLater, () => {});
    if (isNeeded) load();
    else for (const name of FIRST_USE) addEventListener(name, load, { once: true });
  }, [isNeeded]);
  return later;
}
