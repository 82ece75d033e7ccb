import { useLayoutEffect, useState } from "preact/hooks";
import type { Failure } from "../../lib/api.ts";
import type { Details, Faults } from "./details.ts";
import type { SentLead } from "./send.ts";

interface Draft {
  readonly details: Details;
  readonly faults: Faults;
  readonly isOpen: boolean;
  readonly isSending: boolean;
  readonly failure?: Failure;
  readonly sent?: SentLead;
  /** What takes the focus once it is drawn: a field, or the outcome. */
  readonly focusOn?: keyof Details | "outcome";
}

// The draft outlives the form, which leaves the page while there is no figure. It is never put in storage.
export let draft: Draft = {
  details: { name: "", phone: "", email: "", consent: false, trap: "" },
  faults: {},
  isOpen: false,
  isSending: false,
};
const listeners = new Set<() => void>();

export function changeDraft(changes: Partial<Draft>): void {
  draft = { ...draft, ...changes };
  for (const listener of listeners) listener();
}

export function openForm(): void {
  changeDraft({ isOpen: true, sent: undefined, focusOn: "name" });
}

export function useDraft(): Draft {
  const [, redraw] = useState({});
  useLayoutEffect(() => {
    const listener = (): void => redraw({});
    listeners.add(listener);
    return () => listeners.delete(listener);
  }, []);
  return draft;
}
