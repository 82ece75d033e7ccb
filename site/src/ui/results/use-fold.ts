import type { RefObject, TargetedEvent } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

interface Fold {
  readonly isOpen: boolean;
  /** Spread these over the `details` element. */
  readonly attributes: { ref: RefObject<HTMLDetailsElement>; onToggle(event: TargetedEvent<HTMLDetailsElement>): void };
}

/** Follows a fold, so that what it holds can be worked out only once it is open. */
export function useFold(): Fold {
  const [isOpen, setOpen] = useState(false);
  const ref = useRef<HTMLDetailsElement>(null);
  // She may have opened it before the script arrived.
  useLayoutEffect(() => setOpen(Boolean(ref.current?.open)), []);
  return { isOpen, attributes: { ref, onToggle: ({ currentTarget }) => setOpen(currentTarget.open) } };
}
