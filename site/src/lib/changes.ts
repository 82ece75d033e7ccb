import { useLayoutEffect, useState } from "preact/hooks";

interface Changes {
  announce(): void;
  /** Redraws the calling component at each announcement. */
  useRedraw(): void;
}

/** Lets components follow a value that a module keeps for the whole page. */
export function changes(): Changes {
  const listeners = new Set<() => void>();
  return {
    announce(): void {
      for (const listener of listeners) listener();
    },
    useRedraw(): void {
      const [, redraw] = useState({});
      useLayoutEffect(() => {
        const listener = (): void => redraw({});
        listeners.add(listener);
        return () => listeners.delete(listener);
      }, []);
    },
  };
}
